// What has been typed? Keys that begin with # are the page's own notes, and no part of the claim.

/**
 * @typedef {{ required: boolean, clause: [string, string] | null, choices: [string, string][], groups: [string, string[]][],
 *   question: [string, string] | null, condition: { paths: string[], values: string[] } | null }} Use
 * @typedef {{ name: string, kind: string, label: string, dated: string | null, help: string | null,
 *   uses: Record<string, Use>, children: Field[] }} Field
 * @typedef {{ covers: string[], blank: Table, fields: Field[] }} Form
 * @typedef {Record<string, any>} Table
 */

/** In each table, the values that its present cover has no field for. They come back with their cover. */
const SET_ASIDE = "#set-aside";

/** @type {{ claim: Table | null }} */
export const draft = { claim: null };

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

/** Whether nothing is typed in it. A row that was added counts. @param {unknown} value @returns {boolean} */
export function isBlank(value) {
  if (Array.isArray(value)) return value.every((row) => !isTable(row) && isBlank(row));
  if (isTable(value)) return Object.entries(value).every(([name, inner]) => name.startsWith("#") || isBlank(inner));
  return String(value ?? "").trim() === "";
}

/** As in a file, one value stands for a list of one. @param {any} value @returns {any[]} */
export function listOf(value) {
  return [value ?? []].flat();
}

export function draftText() {
  return JSON.stringify(draft.claim);
}

/** What the claim's files are called. */
export function draftName() {
  return String(draft.claim?.claim?.number ?? "");
}

/** @param {string} code @param {boolean} isConfirmed */
export function confirmDoubt(code, isConfirmed) {
  const event = draft.claim?.claim;
  event.confirmed = [...listOf(event.confirmed).filter((other) => other !== code), ...(isConfirmed ? [code] : [])];
}

/** The table that holds a key such as `item[1].costs[2].amount`, and its last part. @param {string} key @returns {[Table | undefined, string]} */
export function holderOf(key) {
  const parts = key
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((part) => (/^\d+$/.test(part) ? String(Number(part) - 1) : part));
  return [
    parts.slice(0, -1).reduce((/** @type {any} */ table, part) => table?.[part], draft.claim),
    parts.at(-1) ?? "",
  ];
}
