// A fault's two places: at its field, and in a list beside the form.

import { IS_DESK, button, fill, find, goTo, headedList, html, word } from "./dom.js";
import { holderOf, isBlank } from "./draft.js";
import { changed, state } from "./state.js";

/** Stands for the key of a fault that is mended on the insurer's page. */
const INSURER_PAGE = "to-insurer";

/** @param {Server.LocatedFault} fault */
const isMissing = ({ kind }) => kind === "missing" || kind === "missingTotal";

/** The key itself or, failing that, the nearest group around it that the form shows. @param {string} key @returns {string} */
function shownKey(key) {
  if (key === "" || document.getElementById(`${key}:fault`)) return key;
  return shownKey(key.slice(0, Math.max(0, key.lastIndexOf("."), key.lastIndexOf("["))));
}

/** The name of the group around a field, and its own, as the form shows them. @param {HTMLElement} target */
function nameOf(target) {
  const name = target.ariaLabel ?? target.closest(".field, fieldset")?.querySelector("label, legend")?.textContent;
  const group = target.parentElement?.closest("fieldset");
  const around = group?.ariaLabel ?? group?.querySelector("legend")?.textContent;
  return [around, name].filter(Boolean).join(" › ").replaceAll(" *", "");
}

/** @param {Server.LocatedFault} fault */
function entry(fault) {
  if (fault.key === INSURER_PAGE) {
    const link = button(word("insurer"), () => find("#to-insurer").click(), { class: "link" });
    return html.li(link, !isMissing(fault) && ` ${fault.message}`);
  }
  const target = document.getElementById(shownKey(fault.key));
  const [table, name] = holderOf(fault.key);
  if (target?.id === fault.key || fault.kind !== "strayKey" || !table) {
    const link = target && button(nameOf(target), () => goTo(target), { class: "link" });
    return html.li(link, !(link && isMissing(fault)) && ` ${fault.message}`);
  }
  // A key from an opened file that the form has no field for is dropped only on the user's word.
  const remove = () => {
    delete table[name];
    changed();
  };
  const said = `${fault.key} = ${JSON.stringify(table[name])}: ${fault.message} ${fault.hint} `;
  return html.li(said, button(word("remove-key"), remove));
}

/** Points at the usual way to give what is missing, where that is not the key itself. @param {Server.LocatedFault} fault */
function redirected(fault) {
  const [table] = holderOf(fault.key);
  const hasNoTotal = [table?.standard_turnover, table?.actual_turnover, table?.annual_turnover].every(isBlank);
  if (fault.kind === "missingTotal" && hasNoTotal) return { ...fault, key: fault.key.replace(/\w+$/, "turnover") };
  const lacksInsurer = fault.key.startsWith("insurer.") && isBlank(state.claim.insurer);
  return IS_DESK && (fault.kind === "letterhead" || lacksInsurer) ? { ...fault, key: INSURER_PAGE } : fault;
}

/** Shows each fault at its field. @param {string} within A selector. @param {Server.LocatedFault[]} faults */
export function markFields(within, faults) {
  for (const place of document.querySelectorAll(`${within} .fault:not([hidden])`)) {
    place.replaceChildren();
    place.toggleAttribute("hidden", true);
  }
  document.querySelectorAll(`${within} [aria-invalid]`).forEach((field) => field.removeAttribute("aria-invalid"));
  for (const fault of faults.filter((fault) => !isMissing(fault) || state.visited.has(fault.key))) {
    const key = shownKey(fault.key);
    const [field, place] = [document.getElementById(key), document.getElementById(`${key}:fault`)];
    const hint = fault.kind === "badClause" ? word("clause-pick") : fault.hint;
    place?.append(isMissing(fault) ? word("required") : `${fault.message} ${hint} `);
    place?.removeAttribute("hidden");
    if (!(field instanceof HTMLFieldSetElement)) field?.setAttribute("aria-invalid", "true");
  }
}

export function showFaults() {
  const all = state.view.faults.map(redirected);
  const distinct = new Map(all.map((fault) => [fault.key + (isMissing(fault) ? "" : fault.message), fault]));
  const faults = [...distinct.values()];
  markFields("#fields", faults);
  const order = [...document.querySelectorAll("#fields [id]:not(tr *)")].map(({ id }) => id);
  const missing = faults.filter(isMissing).toSorted((one, other) => order.indexOf(one.key) - order.indexOf(other.key));
  const wrong = faults.filter((fault) => !isMissing(fault));
  /** @param {string} heading @param {Server.LocatedFault[]} some */
  const list = (heading, some) => headedList(heading, some.map(entry), heading);
  fill("#faults", list("to-correct", wrong), list(state.view.settlement ? "for-letter" : "to-fill-in", missing));
}

/** Shows all that stands in the way, also in fields that were never visited. @param {Server.LocatedFault[]} faults */
export function insist(faults) {
  state.view.faults = faults;
  faults.forEach(({ key }) => state.visited.add(key));
  showFaults();
  find("#faults").focus();
}
