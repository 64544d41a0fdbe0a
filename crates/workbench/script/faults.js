// Where is a fault shown? At its field, and in a list beside the form.

import { IS_DESK, button, element, find, goTo, word } from "./dom.js";
import { draft, holderOf, isBlank } from "./draft.js";

/** @typedef {import("./server.js").Fault} Fault */

const MISSING = ["missing", "missing-total", "losses-or-books", "needed-for-letter", "empty", "repair-or-destroyed"];
/** An empty field is not painted as wrong until it has been visited. */
const visited = new Set();

/** @param {string} key */
export function visit(key) {
  visited.add(key);
}

export function forgetVisits() {
  visited.clear();
}

/** The key itself or, failing that, the nearest group around it that the form shows. @param {string} key @returns {string} */
function shownKey(key) {
  if (key === "" || document.getElementById(`${key}:fault`)) return key;
  return shownKey(key.slice(0, Math.max(0, key.lastIndexOf("."), key.lastIndexOf("["))));
}

/** The names of the groups around a field, and its own. @param {HTMLElement} target */
function nameOf(target) {
  const own =
    target.getAttribute("aria-label") ??
    target.closest(".field, fieldset")?.querySelector("label, legend")?.textContent;
  const group = target.parentElement?.closest("fieldset");
  const around = group?.getAttribute("aria-label") ?? group?.querySelector("legend")?.textContent;
  return [around, own].filter(Boolean).join(" › ").replaceAll(" *", "");
}

/** @param {Fault} fault @param {() => void} changed */
function entry(fault, changed) {
  if (fault.key === "to-insurer") {
    return element(
      "li",
      {},
      button(word("insurer"), () => find("#to-insurer", HTMLElement).click(), { class: "link" }),
      !MISSING.includes(fault.code) && ` ${fault.message}`,
    );
  }
  const target = document.getElementById(shownKey(fault.key));
  const [table, name] = holderOf(fault.key);
  if (target?.id === fault.key || !fault.code.includes("key") || !table) {
    const link = target && button(nameOf(target), () => goTo(target), { class: "link" });
    return element("li", {}, link, !(link && MISSING.includes(fault.code)) && ` ${fault.message}`);
  }
  // A key from an opened file that the form has no field for is dropped only on the user's word.
  const remove = () => {
    delete table[name];
    changed();
  };
  const said = `${fault.key} = ${JSON.stringify(table[name])}: ${fault.message} ${fault.hint} `;
  return element("li", {}, said, button(word("remove-key"), remove));
}

/** Points at the usual way to give what is missing, where that is not the key itself. @param {Fault} fault @returns {Fault} */
function redirected(fault) {
  const [table] = holderOf(fault.key);
  if (
    fault.code === "missing-total" &&
    ["standard", "actual", "annual"].every((name) => isBlank(table?.[`${name}_turnover`]))
  ) {
    return { ...fault, key: fault.key.replace(/\w+$/, "turnover") };
  }
  const isForInsurer =
    fault.code === "desk-insurer" || (fault.key.startsWith("insurer.") && isBlank(draft.claim?.insurer));
  return IS_DESK && isForInsurer ? { ...fault, key: "to-insurer" } : fault;
}

/** Shows each fault at its field. @param {string} within A selector. @param {Fault[]} faults */
export function markFields(within, faults) {
  for (const place of document.querySelectorAll(`${within} .fault:not([hidden])`)) {
    place.replaceChildren();
    place.toggleAttribute("hidden", true);
  }
  document.querySelectorAll(`${within} [aria-invalid]`).forEach((field) => field.removeAttribute("aria-invalid"));
  for (const fault of faults.filter(({ code, key }) => !MISSING.includes(code) || visited.has(key))) {
    const key = shownKey(fault.key);
    const [field, place] = [document.getElementById(key), document.getElementById(`${key}:fault`)];
    const hint = fault.code.endsWith("-clause") ? word("clause-pick") : fault.hint;
    place?.append(MISSING.includes(fault.code) ? word("required") : `${fault.message} ${hint} `);
    place?.removeAttribute("hidden");
    if (!(field instanceof HTMLFieldSetElement)) field?.setAttribute("aria-invalid", "true");
  }
}

/** @param {Fault[]} found @param {boolean} isSettled @param {() => void} changed */
export function showFaults(found, isSettled, changed) {
  const faults = [
    ...new Map(
      found.map(redirected).map((fault) => [fault.key + (MISSING.includes(fault.code) ? "" : fault.message), fault]),
    ).values(),
  ];
  markFields("#fields", faults);
  /** @param {string} heading @param {Fault[]} own */
  const list = (heading, own) =>
    own.length > 0
      ? [
          element("h3", { class: heading }, word(heading)),
          element("ul", {}, ...own.map((fault) => entry(fault, changed))),
        ]
      : [];
  const order = [...document.querySelectorAll("#fields [id]:not(tr *)")].map(({ id }) => id);
  const missing = faults
    .filter((fault) => MISSING.includes(fault.code))
    .toSorted((one, other) => order.indexOf(one.key) - order.indexOf(other.key));
  const wrong = list(
    "to-correct",
    faults.filter((fault) => !missing.includes(fault)),
  );
  find("#faults", HTMLElement).replaceChildren(...wrong, ...list(isSettled ? "for-letter" : "to-fill-in", missing));
}
