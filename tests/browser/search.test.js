// Does the site's script answer as the program does?

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { klauzula, launch, scratch, visit } from "./support.js";

const folder = scratch();
process.env.XDG_CACHE_HOME = scratch();
klauzula(["site", "-o", folder]);
const browser = await launch();
after(() => browser.close());
const engine = new Function(
  `${readFileSync(`${folder}/assets/search.js`, "utf8")}; return klauzulaSearch(klauzulaData);`,
)();

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** The same numbers at every run, from 0 up to `limit`. */
function seeded(seed) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

function* queries() {
  const next = seeded(2026);
  const pick = (list) => list[next(list.length)];
  const ids = JSON.parse(klauzula(["wordings", "--json"])).map(({ id }) => id);
  const wordsOf = (name) => ids.flatMap((id) => read(`wordings/${id}/${name}`).match(/\p{L}+/gu));
  const sources = [wordsOf("wording.md"), wordsOf("everyday.toml")];
  const spoil = [
    (word) => word,
    (word) => word,
    (word) => word.slice(0, -2),
    (word) => `z${word}ovat`,
    (word) => word.replace(/(..)./, "$1"),
  ];
  for (let round = 0; round < 90; round += 1) {
    const source = pick(sources);
    const start = next(source.length);
    const text = source
      .slice(start, start + 1 + next(4))
      .map((word) => pick(spoil)(word))
      .join(" ");
    yield [next(8) === 0 ? `"${text}"` : text, pick([...ids, undefined])];
  }
  const special = [
    "čl. 7 bod 44",
    "čl. 99",
    "6.3.a-c",
    "1. do 3. točka 5. odstavka 4. člena",
    "10 %",
    "II.9",
    "7 4",
    "policija",
    "kraja",
    "spoluúčasť",
    "lavína sopky",
  ];
  for (const text of special)
    yield* [
      [text, undefined],
      [text, "sk-opppp-2018"],
    ];
}

test("the script and the program rank seeded queries alike", () => {
  let compared = 0;
  for (const [text, wording] of queries()) {
    const flags = wording ? ["--wording", wording] : [];
    const expected = JSON.parse(klauzula(["search", "--json", "--limit", "8", ...flags, "--", text]));
    const { hits } = engine.search(text, { wording, limit: 1000 });
    const place = `${text} in ${wording}`;
    assert.equal(Math.min(hits.length, 8), expected.length, place);
    // Clauses with one score may change places, since the program counts in single precision.
    expected.forEach(({ id, score, snippet }, rank) => {
      const same = hits.find((hit) => `${hit.wording}:${hit.clause}` === id);
      assert.ok(Math.abs(hits[rank].score - score) < 0.002 && Math.abs(same?.score - score) < 0.002, `${place}: ${id}`);
      assert.equal(same.snippet, snippet, place);
      compared += 1;
    });
  }
  assert.ok(compared > 300);
});

test("the search box says that a wording is silent, and that a clause does not exist", () =>
  visit(browser, `${pathToFileURL(folder)}/`, "sk/sk-opppp-2018.html", {}, async (page) => {
    const [field, status] = [page.locator("input[role=combobox]"), page.locator(".results [role=status]")];
    await field.fill("spoluúčasť");
    await status.getByText("Podmienky spoluúčasť neupravujú.").waitFor();
    await field.fill("čl. 7 bod 44");
    await status.getByText("Také ustanovenie neexistuje: 7.44.").waitFor();
    assert.match(await page.locator("#_results [role=option]").getAttribute("href"), /#7$/);
  }));
