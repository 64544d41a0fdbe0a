// How is one value entered?

import { citationButton, clausePicker } from "./clauses.js";
import { element, today, word } from "./dom.js";

/**
 * @typedef {import("./draft.js").Field} Field
 * @typedef {import("./draft.js").Use} Use
 * @typedef {{ field: Field, use: Use, key: string, table: import("./draft.js").Table, changed: () => void }} Slot
 */

const IS_ENGLISH = document.documentElement.lang === "en";
/** @type {Record<string, string>} */
const PATTERNS = { date: IS_ENGLISH ? "yyyy-mm-dd" : "d. m. rrrr", month: IS_ENGLISH ? "yyyy-mm" : "mm/rrrr" };

/** @param {string} kind */
function pattern(kind) {
  return document.documentElement.lang === "sl" ? PATTERNS[kind]?.replace("rrrr", "llll") : PATTERNS[kind];
}

/** What an empty field stands for, and shows. @param {string} key */
function byDefault(key) {
  if (key !== "claim.settled") return "";
  return IS_ENGLISH ? today() : today().split("-").reverse().map(Number).join(". ");
}

/** The place where a key's fault is shown. @param {string} key */
export function faultPlace(key) {
  return element("p", { class: "fault", id: `${key}:fault`, hidden: true });
}

/** @param {Slot} slot @param {[string, string][]} options */
function select({ field, key, table, changed }, options) {
  const value = String(table[field.name] ?? "");
  // A value from a file that is not among the options stays visible, with its fault.
  const stray = value !== "" && !options.some(([own]) => own === value) ? [[value, value]] : [];
  const sorted = options.length > 12 ? options.toSorted((one, other) => one[1].localeCompare(other[1])) : options;
  const made = element(
    "select",
    { id: key },
    ...[["", "–"], ...sorted, ...stray].map(([own, label]) => new Option(label, own)),
  );
  made.value = value;
  made.addEventListener("change", () => {
    table[field.name] = field.kind === "flag" && made.value !== "" ? made.value === "true" : made.value;
    changed();
  });
  return made;
}

/** @param {Slot} slot */
function typed({ field, key, table, changed }) {
  const isLong = field.kind === "lines" || key.includes("objections.");
  const isNumber = ["amount", "percent", "count"].includes(field.kind);
  const made = isLong
    ? element("textarea", { id: key, rows: "2" })
    : element("input", { id: key, placeholder: pattern(field.kind) });
  made.classList.toggle("number", isNumber);
  made.spellcheck = false;
  made.value = [table[field.name] ?? ""].flat().join("\n") || byDefault(key);
  const store = () => {
    if (made.value === [table[field.name] ?? ""].flat().join("\n")) return;
    table[field.name] = field.kind === "lines" ? made.value.split("\n") : made.value;
    changed();
  };
  made.addEventListener("input", store);
  made.addEventListener("change", store);
  made.addEventListener("blur", () => (made.value ||= byDefault(key)));
  return made;
}

/** @param {Slot} slot */
export function control(slot) {
  const options =
    slot.field.kind === "flag"
      ? [
          ["true", word("yes")],
          ["false", word("no")],
        ]
      : slot.use.choices;
  const made = options.length > 0 ? select(slot, /** @type {[string, string][]} */ (options)) : typed(slot);
  made.setAttribute("aria-describedby", `${slot.key}:fault${slot.field.help ? ` ${slot.key}:help` : ""}`);
  made.setAttribute("aria-required", String(slot.use.required));
  return made;
}

/** The help and the clause of a field or a group. @param {Slot} slot @param {HTMLElement} place */
export function explanation({ field, use, key }, place) {
  const help = field.help && element("span", { id: `${key}:help` }, `${field.help} `);
  return (
    (help || use.clause) && element("p", { class: "help" }, help, use.clause && citationButton(...use.clause, place))
  );
}

/** @param {Slot} slot */
export function caption({ field, use }) {
  const name = element("span", { "data-dated": field.dated, "data-plain": field.dated && field.label }, field.label);
  return [
    name,
    field.kind === "percent" && !field.label.includes("%") && " (%)",
    use.required && field.children.length === 0 && element("span", { "aria-hidden": "true" }, " *"),
  ];
}

/** A value with its label, its help, its clause and the place for its fault. @param {Slot} slot */
export function labelled(slot) {
  const input = control(slot);
  const isWide =
    slot.field.kind === "clause" || /\b(note|standard_note|changes|reason|objections\.\w+|register)$/.test(slot.key);
  const place = element(
    "div",
    { class: isWide ? "field wide" : "field" },
    element("label", { for: slot.key }, ...caption(slot)),
    input,
  );
  if (slot.field.kind === "clause" && input instanceof HTMLInputElement) place.append(...clausePicker(input));
  place.append(faultPlace(slot.key), explanation(slot, place) || "");
  return place;
}
