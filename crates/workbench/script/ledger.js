// How do dated rows get in, from a file, the clipboard or the keyboard, and how are they shown back?

import { control, faultPlace } from "./controls.js";
import { button, element, word } from "./dom.js";
import { draft, isBlank, isTable } from "./draft.js";
import { Refusal, ask } from "./server.js";

/**
 * @typedef {import("./controls.js").Slot} Slot
 * @typedef {import("./draft.js").Table} Table
 * @typedef {{ period: string, amount: string, top: number, height: number }} Bar
 */

/** Ten years of days would make a slow page, so a long table is drawn only when it is opened. */
const ROWS_OPEN = 40;
/** For each list of rows that came from a file, how the file was read. @type {WeakMap<Table[], string>} */
const origins = new WeakMap();

/** The fields that tell the reader what it would not guess. @param {Slot} slot */
function waysOut({ field }) {
  const heads = field.children.filter(({ kind, name }) => kind === "amount" && name !== "amount");
  /** @type {Record<string, string[][] | null>} */
  const ways = {
    sheet: null,
    column: null,
    year: null,
    decimal: [["comma", "1,5"], ["point", "1.5"]],
    dates: [["dmy", word("ledger-day-first")], ["mdy", word("ledger-month-first")]],
    period: [["day", word("ledger-one-day")], ["month", word("ledger-whole-month")]],
    ...(heads.length > 0 && { head: heads.map(({ name, label }) => [name, label]) }),
  };
  return Object.entries(ways).map(([name, choices]) => {
    const options = choices && [["", "–"], ...choices].map(([value, label]) => new Option(label, value));
    const input = options ? element("select", { name }, ...options) : element("input", { name });
    return { input, place: element("div", { class: "field" }, element("label", {}, word(`ledger-${name}`), input)) };
  });
}

/** @param {Slot} slot @param {(focus: string) => void} redraw */
function dropZone(slot, redraw) {
  const { field, key, table } = slot;
  const [refusal, retry] = [element("div", { role: "alert", class: "refusal" }), element("div", { hidden: true })];
  const ways = waysOut(slot);

  /** @param {File} file @param {Table} options */
  async function read(file, options) {
    try {
      const parameters = { ...options, what: file.name, key, currency: draft.claim?.policy?.currency };
      const { rows, encoding, sheet, columns } = await (await ask("ledger", parameters, file)).json();
      if (Array.isArray(table[field.name]) && !isBlank(table[field.name]) && !confirm(word("ledger-replace"))) return;
      const used = columns.filter((/** @type {Table} */ column) => column.role !== "ignored");
      const headings = used.map((/** @type {Table} */ column) => column.heading || column.place).join(", ");
      origins.set((table[field.name] = rows), [file.name, sheet ?? encoding, headings].filter(Boolean).join(" · "));
      redraw(`${key}:rows`);
    } catch (error) {
      const said = error instanceof Refusal ? error.faults.slice(0, 5) : [{ line: null, message: String(error), hint: "" }];
      const lines = said.map(({ line, message, hint }) => `${line ? `${word("row")} ${line}: ` : ""}${message} ${hint}`);
      refusal.replaceChildren(...lines.map((line) => element("p", {}, line)));
      const again = () => read(file, Object.fromEntries(ways.map(({ input }) => [input.name, input.value])));
      retry.replaceChildren(element("div", { class: "grid" }, ...ways.map(({ place }) => place)), button(word("ledger-retry"), again, { class: "add" }));
      retry.hidden = false;
    }
  }

  const chooser = element("input", { type: "file", id: `${key}:file`, accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods" });
  chooser.addEventListener("change", async () => {
    if (chooser.files?.[0]) await read(chooser.files[0], {});
    chooser.value = "";
  });
  const paste = element("textarea", { id: `${key}:paste`, rows: "2", placeholder: word("ledger-paste"), "aria-label": word("ledger-paste") });
  paste.addEventListener("paste", (event) => {
    event.preventDefault();
    read(new File([event.clipboardData?.getData("text/plain") ?? ""], word("ledger-pasted")), {});
  });
  paste.addEventListener("beforeinput", (event) => event.preventDefault());
  const zone = element("div", { class: "drop" }, element("label", { class: "button" }, word("ledger-file"), chooser), paste, refusal, retry);
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.files[0]) read(dataTransfer.files[0], {});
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
    redraw(`${key}:add`);
  };
  const adding = button(`+ ${word("add")}`, add, { id: `${key}:add`, class: "add", "aria-label": `${word("add")}: ${field.label}` });
  return [
    element("p", { class: "help" }, named && `${word("ledger-named")} ${named}`),
    dropZone(slot, redraw),
    element("div", { class: "chart", "data-key": key }),
    element("p", { class: "help" }, origins.get(rows)),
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
    const ends = element("p", { class: "help" }, element("span", {}, bars[0]?.period), element("span", {}, bars.at(-1)?.period));
    place.replaceChildren(...(bars.length > 1 ? [shape("svg", picture, ...drawn), ends] : []));
  }
}
