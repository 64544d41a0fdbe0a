// The reading and changing of a draft. Keys that begin with # are the page's own notes, and no part of the claim.

import { state } from "./state.js";

/** In each table, the values that its present cover has no field for. They come back with their cover. */
const SET_ASIDE = "#set-aside";

/** @param {unknown} value @returns {value is Table} */
export function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** As in a file, one value stands for a list of one. @param {any} value @returns {any[]} */
export function listOf(value) {
  return [value ?? []].flat();
}

/** The table under a name, made if need be. @param {Table} table @param {string} name @returns {Table} */
export function tableIn(table, name) {
  return isTable(table[name]) ? table[name] : (table[name] = {});
}

/** The same for a list of tables. @param {Table} table @param {string} name @returns {Table[]} */
export function rowsIn(table, name) {
  return (table[name] = listOf(table[name]).filter(isTable));
}

/** How a field is used with these covers, if at all. @param {Server.FormField} field @param {string[]} covers */
export function useOf(field, covers) {
  return covers.map((cover) => field.uses[cover]).find(Boolean);
}

/** After a change of cover. @param {Table} table @param {Server.FormField[]} fields @param {string[]} covers */
export function setAside(table, fields, covers) {
  const aside = tableIn(table, SET_ASIDE);
  for (const field of fields) {
    const [from, to] = useOf(field, covers) ? [aside, table] : [table, aside];
    if (field.name in from) to[field.name] = from[field.name];
    delete from[field.name];
    for (const inner of listOf(table[field.name]).filter(isTable)) setAside(inner, field.children, covers);
  }
}

/** Whether nothing is typed in it. A row that was added counts. @param {unknown} value @returns {boolean} */
export function isBlank(value) {
  if (Array.isArray(value)) return value.every((row) => !isTable(row) && isBlank(row));
  if (isTable(value)) return Object.entries(value).every(([name, inner]) => name.startsWith("#") || isBlank(inner));
  return String(value ?? "").trim() === "";
}

/** Findings name items by their numbers, so they follow when one is removed. Those on it alone go with it. @param {number} removed */
export function renumberFindings(removed) {
  state.claim.declined = rowsIn(state.claim, "declined").filter((finding) => {
    const named = listOf(finding.items).flatMap((typed) => String(typed).match(/[^,;\s]+/g) ?? []);
    const others = named.filter((number) => Number(number) !== removed);
    finding.items = others.map((number) => (Number(number) > removed ? Number(number) - 1 : number));
    return others.length > 0 || named.length === 0;
  });
}

/** What the claim's files are called. */
export function draftName() {
  return String(state.claim.claim?.number ?? "");
}

/** @param {string} code @param {boolean} isConfirmed */
export function confirmDoubt(code, isConfirmed) {
  const event = state.claim.claim;
  event.confirmed = [...listOf(event.confirmed).filter((other) => other !== code), ...(isConfirmed ? [code] : [])];
}

/** The table that holds a key such as `item[1].costs[2].amount`, and its last part. @param {string} key @returns {[Table | undefined, string]} */
export function holderOf(key) {
  const written = key.split(/[.[\]]+/).filter(Boolean);
  const parts = written.map((part) => (/^\d+$/.test(part) ? String(Number(part) - 1) : part));
  return [parts.slice(0, -1).reduce((table, part) => table?.[part], state.claim), parts.at(-1) ?? ""];
}
