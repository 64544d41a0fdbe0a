// What has been typed? It is kept as typed, in this tab's session storage: it survives a reload, and no more.

import { notify, word } from "./dom.js";

/**
 * @typedef {{ required: boolean, clause: [string, string] | null, choices: [string, string][] }} Use
 * @typedef {{ name: string, kind: string, label: string, help: string | null, uses: Record<string, Use>,
 *   children: Field[] }} Field
 * @typedef {{ covers: string[], blank: Table, fields: Field[] }} Form
 * @typedef {Record<string, any>} Table
 */

const STORE = "klauzula-draft";
/** In each table, the values that its present cover has no field for. They come back with their cover. */
const SET_ASIDE = "#set-aside";

/** @type {{ claim: Table | null, isSaved: boolean }} */
export const draft = { claim: null, isSaved: true };

export function restore() {
  try {
    Object.assign(draft, JSON.parse(sessionStorage.getItem(STORE) ?? "{}"));
  } catch {
    notify(word("not-kept"));
  }
}

/** @param {boolean} isSaved Whether a file holds all that the form does. */
export function keep(isSaved) {
  draft.isSaved = isSaved;
  try {
    sessionStorage.setItem(STORE, JSON.stringify(draft));
  } catch {
    notify(word("not-kept"));
  }
}

/** @param {unknown} value @returns {value is Table} */
export function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** How a field is used with these covers, if at all. @param {Field} field @param {string[]} covers */
export function useOf(field, covers) {
  return covers.map((cover) => field.uses[cover]).find(Boolean);
}

/** @param {Table[]} items @param {Form} form */
export function coversOf(items, form) {
  const known = items.map((item) => item.cover).filter((cover) => form.covers.includes(cover));
  return known.length > 0 ? known : form.covers;
}

/** After a change of cover. @param {Table} table @param {Field[]} fields @param {string[]} covers */
export function setAside(table, fields, covers) {
  const aside = (table[SET_ASIDE] ??= {});
  for (const field of fields) {
    const [from, to] = useOf(field, covers) ? [aside, table] : [table, aside];
    if (field.name in from) to[field.name] = from[field.name];
    delete from[field.name];
    for (const inner of [table[field.name]].flat().filter(isTable)) setAside(inner, field.children, covers);
  }
}

/** The value without what is blank or set aside. Rows stay, so that faults keep their numbers. @param {any} value @returns {any} */
function filled(value) {
  if (Array.isArray(value)) {
    const rows = value.map((row) => filled(row) ?? (isTable(row) ? {} : undefined)).filter((row) => row !== undefined);
    return rows.length > 0 ? rows : undefined;
  }
  if (!isTable(value)) return typeof value === "string" && value.trim() === "" ? undefined : value;
  const entries = Object.entries(value).map(([name, inner]) => [name, name === SET_ASIDE ? undefined : filled(inner)]);
  return entries.some(([, inner]) => inner !== undefined) ? Object.fromEntries(entries) : undefined;
}

/** @param {unknown} value */
export function isBlank(value) {
  return filled(value) === undefined;
}

/** The claim as JSON. Its two fixed tables are always there, so that each missing key is named. */
export function claimText() {
  return JSON.stringify({ claim: {}, policy: {}, ...JSON.parse(JSON.stringify(filled(draft.claim) ?? {})) });
}

/** The table that holds a key such as `item[1].costs[2].amount`, and its last part. @param {string} key @returns {[Table | undefined, string]} */
export function holderOf(key) {
  const parts = key.split(/[.[\]]+/).filter(Boolean).map((part) => (/^\d+$/.test(part) ? String(Number(part) - 1) : part));
  return [parts.slice(0, -1).reduce((/** @type {any} */ table, part) => table?.[part], draft.claim), parts.at(-1) ?? ""];
}
