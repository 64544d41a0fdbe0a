// How is the server asked?

import { word } from "./dom.js";

/** @typedef {{ key: string, line: number | null, code: string, message: string, hint: string }} Fault */

export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults.map((fault) => `${fault.message} ${fault.hint}`).join(" "));
    this.faults = faults;
  }
}

/** @param {string} route @param {Record<string, string | undefined>} parameters */
export function address(route, parameters) {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `/ui/${route}?${new URLSearchParams([["page", document.documentElement.lang], ...given])}`;
}

/** Posts if there is a body. @param {string} route @param {Record<string, string | undefined>} parameters @param {BodyInit} [body] */
export async function ask(route, parameters, body) {
  const response = await fetch(address(route, parameters), body === undefined ? {} : { method: "POST", body }).catch(() => {
    throw new Error(word("offline"));
  });
  if (!response.ok) throw new Refusal((await response.json()).faults);
  return response;
}
