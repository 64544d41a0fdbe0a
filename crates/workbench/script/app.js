// The page's start, with a desk or without one.

import { IS_DESK, attempt, find, notify, onClick } from "./dom.js";
import { ask } from "./server.js";

/** Each takes a claim into the form in its own way, and a file too. */
const { start, begin, openFile } = IS_DESK ? await import("./desk.js") : await import("./tab.js");

onClick("[data-new]", ({ dataset }) => begin({ wording: dataset.new }));
onClick("[data-example]", async ({ dataset: { wording = "", example: file = "" } }) => {
  await begin(await ask("GET /ui/example", { wording, file }));
});

const opener = find("#open", HTMLInputElement);
opener.addEventListener("change", async () => {
  const file = opener.files?.[0];
  notify("");
  if (file) await attempt(async () => openFile(await ask("POST /ui/open", { body: file }), file));
  opener.value = "";
});

// A file that misses its place must not replace the page.
for (const kind of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(kind, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}

await attempt(start);
