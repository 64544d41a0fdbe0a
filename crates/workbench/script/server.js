// How is the server asked?

import { element, today, word } from "./dom.js";

/** @typedef {{ key: string, line: number | null, code: string, message: string, hint: string }} Fault */

export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults.map((fault) => `${fault.message} ${fault.hint}`).join(" "));
    this.faults = faults;
  }
}

/** What every path begins with. On a desk it holds the key, which is another after each start. */
export const server = { base: location.pathname };

/** A route without a folder is one of `ui`. @param {string} route @param {Record<string, string | undefined>} parameters */
export function address(route, parameters) {
  const given = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const query = new URLSearchParams([["page", document.documentElement.lang], ["today", today()], ...given]);
  return `${server.base}${route.includes("/") ? "" : "ui/"}${route}?${query}`;
}

/** Posts if there is a body. @param {string} route @param {Record<string, string | undefined>} parameters @param {BodyInit} [body] @param {AbortSignal} [signal] */
export async function ask(route, parameters, body, signal) {
  const response = await fetch(
    address(route, parameters),
    body === undefined ? {} : { method: "POST", body, signal },
  ).catch(() => {
    throw new Error(word("offline"));
  });
  if (!response.ok) throw new Refusal((await response.json()).faults);
  return response;
}

/** Saves an answer as a file. @param {Response} response @param {string} name @param {string} extension */
export async function download(response, name, extension) {
  const href = URL.createObjectURL(await response.blob());
  const plain = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "claim";
  element("a", { href, download: `${plain}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
