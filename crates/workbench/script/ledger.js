// How do dated rows get in, from a file, the clipboard or the keyboard, and how are they shown back?

import { control, faultPlace } from "./controls.js";
import { button, element, word } from "./dom.js";
import { draft, isBlank, isTable } from "./draft.js";
import { Refusal, ask } from "./server.js";

/**
 * @typedef {import("./controls.js").Slot} Slot
 * @typedef {import("./draft.js").Table} Table
 * @typedef {{ period: string, amount: string, top: number, height: number }} Bar
 * @typedef {{ files: File[], options: Table, said: string[], warnings: { text: string, isDoubt: boolean }[] }} Origin
 */

/** Ten years of days would make a slow page, so a long table is drawn only when it is opened. */
const ROWS_OPEN = 40;
/** For each list of rows that came from files, how they were read. @type {WeakMap<Table[], Origin>} */
const origins = new WeakMap();

/** The fields that tell the reader what it would not guess. @param {Slot} slot @param {Table} given */
function waysOut({ field }, given) {
  const heads = field.children.filter(({ kind, name }) => kind === "amount" && name !== "amount");
  /** @type {Record<string, string[][] | null>} */
  const ways = {
    sheet: null,
    column: null,
    entries: [["true", word("yes")]],
    accounts: null,
    date_column: null,
    from: null,
    to: null,
    running: [["true", word("yes")]],
    scale: [["1000", word("ledger-thousands")], ["1000000", word("ledger-millions")], ["-1", word("ledger-turned")]],
    year: null,
    decimal: [["comma", "1,5"], ["point", "1.5"]],
    dates: [["dmy", word("ledger-day-first")], ["mdy", word("ledger-month-first")]],
    period: [["day", word("ledger-one-day")], ["month", word("ledger-whole-month")]],
    ...(heads.length > 0 && { head: heads.map(({ name, label }) => [name, label]) }),
  };
  return Object.entries(ways).map(([name, choices]) => {
    const options = choices && [["", "–"], ...choices].map(([value, label]) => new Option(label, value));
    const input = options ? element("select", { name }, ...options) : element("input", { name, type: ["from", "to"].includes(name) ? "date" : "text" });
    input.value = given[name] ?? "";
    return { input, place: element("div", { class: "field" }, element("label", {}, word(`ledger-${name}`), input)) };
  });
}

/** Tells the claim, and so its letter, where the slot's rows came from. @param {Slot} slot @param {Table[]} sources */
function setSources({ field, table }, sources) {
  table.sources = [...[table.sources ?? []].flat().filter((source) => source.list !== field.name), ...sources];
}

/** @param {Slot} slot @param {(focus: string) => void} redraw */
function dropZone(slot, redraw) {
  const { field, key, table } = slot;
  const [refusal, retry] = [element("div", { role: "alert", class: "refusal" }), element("details", { hidden: true })];
  const origin = origins.get(table[field.name]);
  const ways = waysOut(slot, origin?.options ?? {});

  /** @param {File[]} files */
  function offerWays(files) {
    const again = () => read(files, Object.fromEntries(ways.map(({ input }) => [input.name, input.value])));
    const fields = element("div", { class: "grid" }, ...ways.map(({ place }) => place));
    retry.replaceChildren(element("summary", {}, word("ledger-options")), fields, button(word("ledger-retry"), again, { class: "add" }));
    retry.hidden = false;
  }

  /** @param {File[]} files @param {Table} options */
  async function read(files, options) {
    let name = "";
    try {
      /** @type {Table[]} */
      const parts = [];
      for (const file of files) {
        name = files.length > 1 ? `${file.name}: ` : "";
        parts.push(await (await ask("ledger", { ...options, what: file.name, key, currency: draft.claim?.policy?.currency }, file)).json());
      }
      const isNew = files !== origin?.files && Array.isArray(table[field.name]) && !isBlank(table[field.name]);
      if (isNew && !confirm(word("ledger-replace"))) return;
      const said = parts.map(({ source, encoding }) => [source.file, source.sheet ?? encoding, source.column, source.accounts].filter(Boolean).join(" · "));
      origins.set((table[field.name] = parts.flatMap(({ rows }) => rows)), { files, options, said, warnings: parts.flatMap(({ warnings }) => warnings) });
      setSources(slot, parts.map(({ source }) => source));
      redraw(`${key}:rows`);
    } catch (error) {
      const said = error instanceof Refusal ? error.faults.slice(0, 5) : [{ line: null, message: String(error), hint: "" }];
      const lines = said.map(({ line, message, hint }) => `${name}${line ? `${word("row")} ${line}: ` : ""}${message} ${hint}`);
      refusal.replaceChildren(...lines.map((line) => element("p", {}, line)));
      offerWays(files);
      retry.open = true;
    }
  }

  const told = (origin?.warnings ?? []).map(({ text, isDoubt }) => element("p", { class: isDoubt ? "doubts" : "warnings" }, text));
  if (origin) offerWays(origin.files);
  const chooser = element("input", { type: "file", multiple: true, id: `${key}:file`, accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods,.xml,.htm,.html" });
  chooser.addEventListener("change", async () => {
    if (chooser.files?.[0]) await read([...chooser.files], {});
    chooser.value = "";
  });
  const paste = element("textarea", { id: `${key}:paste`, rows: "2", placeholder: word("ledger-paste"), "aria-label": word("ledger-paste") });
  paste.addEventListener("paste", (event) => {
    event.preventDefault();
    read([new File([event.clipboardData?.getData("text/plain") ?? ""], word("ledger-pasted"))], {});
  });
  paste.addEventListener("beforeinput", (event) => event.preventDefault());
  const zone = element("div", { class: "drop" }, element("label", { class: "button" }, word("ledger-file"), chooser), paste, ...told, refusal, retry);
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.files[0]) read([...dataTransfer.files], {});
  });
  return zone;
}

/**
 * @param {Slot} slot @param {(row: Table, prefix: string) => Slot[]} cellsOf @param {(focus: string) => void} redraw
 * @returns {HTMLElement[]}
 */
export function ledger(slot, cellsOf, redraw) {
  const { field, key, table } = slot;
  const given = table[field.name];
  const named = typeof given === "string" ? given : given?.file;
  /** @type {Table[]} */
  const rows = named ? [] : (table[field.name] = Array.isArray(given) && given.every(isTable) ? given : [given].flat().filter(isTable));

  /** @param {Table} row @param {number} index */
  function line(row, index) {
    const [at, name] = [`${key}[${index + 1}]`, `${word("row")} ${index + 1}`];
    const cells = cellsOf(row, `${at}.`).map((cell, column) => {
      const input = control(cell);
      input.setAttribute("aria-label", `${cell.field.label}, ${name}`);
      if (!isBlank(row)) input.removeAttribute("placeholder");
      return element("td", {}, input, faultPlace(cell.key), column === 0 && faultPlace(at));
    });
    const remove = () => {
      rows.splice(index, 1);
      redraw(`${key}:add`);
    };
    const removal = button("×", remove, { class: "remove", "aria-label": `${word("remove")}: ${name}` });
    return element("tr", { id: at, "aria-label": name }, ...cells, element("td", {}, removal));
  }

  const fold = element("details", { open: rows.length <= ROWS_OPEN }, element("summary", { id: `${key}:rows` }, `${word("rows")}: ${rows.length}`));
  const fill = () => {
    if (!fold.open || fold.childElementCount > 1) return;
    const head = element("tr", {}, ...cellsOf({}, "").map((cell) => element("th", { scope: "col" }, cell.field.label)), element("td"));
    fold.append(element("div", { class: "scroll" }, element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows.map(line)))));
  };
  fold.addEventListener("toggle", fill);
  fill();
  const add = () => {
    table[field.name] = rows;
    redraw(`${key}[${rows.push({})}].month`);
  };
  const clear = () => {
    if (rows.length > 0 && !confirm(`${word("ledger-clear")}?`)) return;
    delete table[field.name];
    setSources(slot, []);
    redraw(`${key}:add`);
  };
  const adding = button(`+ ${word("add")}`, add, { id: `${key}:add`, class: "add", "aria-label": `${word("add")}: ${field.label}` });
  return [
    element("p", { class: "help" }, named && `${word("ledger-named")} ${named}`),
    dropZone(slot, redraw),
    element("div", { class: "chart", "data-key": key }),
    ...(origins.get(rows)?.said ?? []).map((line) => element("p", { class: "help" }, line)),
    ...(rows.length > 0 ? [fold] : []),
    element("p", {}, adding, " ", (named || rows.length > 0) && button(word("ledger-clear"), clear, { class: "add" })),
  ];
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/** @param {Record<string, Bar[]>} charts */
export function showCharts(charts) {
  for (const place of document.querySelectorAll(".chart")) {
    const bars = charts[place.getAttribute("data-key") ?? ""] ?? [];
    const drawn = bars.map(({ period, amount, top, height }, index) =>
      shape("rect", { x: index + 0.1, width: 0.8, y: top, height }, shape("title", {}, `${period}: ${amount}`)),
    );
    const picture = { viewBox: `0 0 ${bars.length} 1000`, preserveAspectRatio: "none", role: "img", "aria-label": word("ledger-chart") };
    // The highest bar's amount gives the scale.
    const highest = bars.find(({ height }) => bars.every((other) => other.height <= height));
    const ends = element("p", { class: "help" }, ...[bars[0]?.period, `▲ ${highest?.amount}`, bars.at(-1)?.period].map((text) => element("span", {}, text)));
    place.replaceChildren(...(bars.length > 1 ? [shape("svg", picture, ...drawn), ends] : []));
  }
}
