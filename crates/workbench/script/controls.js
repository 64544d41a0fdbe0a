// The control that one value is entered in, with its label and its help.

import { citationButton, clausePicker } from "./clauses.js";
import { LANGUAGE, dropdown, html, today, word } from "./dom.js";
import { listOf } from "./draft.js";
import { state, whileDrawn } from "./state.js";

const YEAR = LANGUAGE === "sl" ? "llll" : "rrrr";
/** @type {Partial<Record<Server.Control, string>>} */
const PATTERNS =
  LANGUAGE === "en" ? { date: "yyyy-mm-dd", month: "yyyy-mm" } : { date: `d. m. ${YEAR}`, month: `mm/${YEAR}` };
/** What parts the values of a list that is typed in one box. @type {Partial<Record<Server.Control, RegExp>>} */
const PARTINGS = { lines: /\n/, counts: /[,;\s]+/ };
/** The names of the fields that hold a sentence. Those named for a language hold a paragraph in it. */
const PARAGRAPHS = ["cs", "en", "sk", "sl"];
const SENTENCES = ["changes", "note", "reason", "register", "standard_note", ...PARAGRAPHS];

/** What an empty field stands for, and shows. @param {string} key */
function byDefault(key) {
  if (key !== "claim.settled") return "";
  return LANGUAGE === "en" ? today() : today().split("-").reverse().map(Number).join(". ");
}

export function yesAndNo() {
  return Object.entries({ true: word("yes"), false: word("no") });
}

/** The place where a key's fault is shown. @param {string} key */
export function faultPlace(key) {
  return html.p({ class: "fault", id: `${key}:fault`, hidden: true });
}

/** @param {Slot} slot @param {string[][]} options */
function select({ field, key, table, changed }, options) {
  const sorted = options.length > 12 ? options.toSorted((one, other) => one[1].localeCompare(other[1])) : options;
  const made = dropdown({ id: key }, sorted, String(table[field.name] ?? ""));
  made.addEventListener("change", () => {
    table[field.name] = field.kind === "flag" && made.value !== "" ? made.value === "true" : made.value;
    changed();
  });
  return made;
}

/** @param {Slot} slot */
function typed({ field: { name, kind }, key, table, changed }) {
  const isLong = kind === "lines" || PARAGRAPHS.includes(name);
  const made = isLong ? html.textarea({ id: key, rows: 2 }) : html.input({ id: key, placeholder: PATTERNS[kind] });
  made.classList.toggle("number", kind === "amount" || kind === "percent" || kind === "count");
  made.spellcheck = false;
  const stored = () => listOf(table[name]).join(kind === "counts" ? ", " : "\n");
  made.value = stored() || byDefault(key);
  const store = () => {
    if (made.value === stored()) return;
    const parting = PARTINGS[kind];
    table[name] = parting ? made.value.split(parting) : made.value;
    changed();
  };
  made.addEventListener("input", store);
  made.addEventListener("change", store);
  made.addEventListener("blur", () => (made.value ||= byDefault(key)));
  return made;
}

/** Tells whether a field must be filled in, now and whenever that may change. @param {Slot} slot @param {(is: boolean) => unknown} tell */
function followRequired({ use, key }, tell) {
  const isWaived = () => state.view.waived.some((outer) => key === outer || key.startsWith(`${outer}.`));
  const follow = () => tell(use.required && !isWaived());
  if (use.required && key.startsWith("item[")) whileDrawn("settled", follow);
  follow();
}

/** @param {Slot} slot */
export function control(slot) {
  const options = slot.field.kind === "flag" ? yesAndNo() : slot.use.choices;
  const made = options.length > 0 ? select(slot, options) : typed(slot);
  made.setAttribute("aria-describedby", `${slot.key}:fault${slot.field.help ? ` ${slot.key}:help` : ""}`);
  followRequired(slot, (isRequired) => (made.ariaRequired = String(isRequired)));
  return made;
}

/** Adds the help and the clause of a field or a group to its `place`. @param {Slot} slot @param {HTMLElement} place */
export function explained({ field, use, key }, place) {
  const help = field.help && html.span({ id: `${key}:help` }, `${field.help} `);
  const clause = use.clause && citationButton(...use.clause, place);
  if (help || clause) place.append(html.p({ class: "help" }, help, clause));
  return place;
}

/** @param {Slot} slot */
export function caption(slot) {
  const { label, dated, kind, children } = slot.field;
  const name = html.span(label);
  /** @param {number | null} year */
  const inYear = (year) => year && dated?.replaceAll("{year}", `${year}`).replaceAll("{before}", `${year - 1}`);
  if (dated) whileDrawn("settled", () => (name.textContent = inYear(state.view.year) || label));
  const star = slot.use.required && children.length === 0 && html.span({ "aria-hidden": "true" }, " *");
  if (star) followRequired(slot, (isRequired) => (star.hidden = !isRequired));
  return [name, kind === "percent" && !label.includes("%") && " (%)", star];
}

/** A value with its label, its help, its clause and the place for its fault. @param {Slot} slot */
export function labelled(slot) {
  const [{ field, key }, input] = [slot, control(slot)];
  const picker = field.kind === "clause" && input instanceof HTMLInputElement && clausePicker(input, field.path);
  const style = field.kind === "clause" || SENTENCES.includes(field.name) ? "field wide" : "field";
  const label = html.label({ for: key }, caption(slot));
  return explained(slot, html.div({ class: style }, label, input, picker, faultPlace(key)));
}
