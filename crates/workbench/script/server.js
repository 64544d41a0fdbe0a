// The one way to ask the server. A route's name decides the types of its request and of its reply.

import { LANGUAGE, html, today, word } from "./dom.js";
import { state } from "./state.js";

const TAB = crypto.randomUUID();

export class Refusal extends Error {
  /** @param {Server.LocatedFault[]} faults */
  constructor(faults) {
    super(faults.map((fault) => `${fault.message} ${fault.hint}`).join(" "));
    this.faults = faults;
  }
}

/** @template {keyof Server.Routes} Name @param {Name} route @param {Server.Routes[Name]["parameters"]} parameters */
export function address(route, parameters) {
  const all = Object.entries({ page: LANGUAGE, today: today(), tab: TAB, ...parameters });
  const query = new URLSearchParams(all.map(([name, value]) => [name, `${value ?? ""}`]).filter(([, value]) => value));
  return `${state.base}${route.split(" /")[1]}?${query}`;
}

/**
 * @template {keyof Server.Routes} Name
 * @param {Name} route @param {Server.Routes[Name]["parameters"] & Server.Routes[Name]["body"]} request
 * @param {AbortSignal} [signal] @returns {Promise<Server.Routes[Name]["reply"]>}
 */
export async function ask(route, request, signal) {
  const body = request.body instanceof Blob ? request.body : JSON.stringify(request.body);
  const [method] = route.split(" ");
  const response = await fetch(address(route, { ...request, body: "" }), { method, body, signal }).catch(() => {
    throw new Error(word("offline"));
  });
  if (!response.ok) throw new Refusal((await response.json()).faults);
  return response.headers.get("content-type") === "application/json" ? response.json() : response.blob();
}

/** @param {Blob} file @param {string} name @param {string} extension */
export function download(file, name, extension) {
  const href = URL.createObjectURL(file);
  const plain = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "claim";
  html.a({ href, download: `${plain}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
