// The search box, which answers as one types. It is a combobox: the focus stays in the field.
/* global one, element, klauzulaData, klauzulaSearch, klauzulaWordings */

(() => {
  /** @typedef {ReturnType<typeof klauzulaSearch>} Engine */
  /** @typedef {ReturnType<Engine["search"]>["hits"][number]} Hit */

  const HITS_SHOWN = 12;
  const form = one(document, ".search", HTMLFormElement);
  const field = one(form, "input", HTMLInputElement);
  const choice = one(form, "select", HTMLSelectElement);
  const panel = one(form, ".results", HTMLElement);
  const status = one(panel, "[role=status]", HTMLElement);
  const list = one(panel, "[role=listbox]", HTMLElement);
  const { root, wording, loading = "", failed = "", found, none = "", instead, everywhere = "" } = form.dataset;
  const { missing: noSuchClause, parent, silent } = form.dataset;
  const names = new Map(klauzulaWordings);

  /** @type {Promise<Engine> | undefined} */
  let engine;
  /** Counts questions and closings, so that an answer that waited for the data is dropped if it is too late. */
  let turn = 0;
  let active = -1;

  /**
   * A script element is the only way to load data from file://.
   * @param {string} name
   */
  function load(name) {
    return new Promise((resolve, reject) => {
      const script = element("script", { src: `${root}assets/${name}` });
      script.addEventListener("load", resolve);
      script.addEventListener("error", reject);
      document.head.append(script);
    });
  }

  /** The engine, or nothing if it could not be loaded; the next call then tries again. */
  async function ready() {
    engine ??= load("search.js").then(() => klauzulaSearch(klauzulaData));
    try {
      return await engine;
    } catch {
      return (engine = undefined);
    }
  }

  /** @param {Hit} hit */
  function snippet(hit) {
    const text = element("span", { class: "snippet", lang: hit.language });
    let position = 0;
    for (const [start, end] of hit.marks) {
      text.append(hit.snippet.slice(position, start), element("mark", {}, hit.snippet.slice(start, end)));
      position = end;
    }
    text.append(hit.snippet.slice(position));
    return text;
  }

  /** @param {Hit} hit */
  function link(hit) {
    const page = `${root}${document.documentElement.lang}/${encodeURIComponent(hit.wording)}.html`;
    const citation = element("b", { lang: hit.language }, `${hit.citation} ${names.get(hit.wording)}`);
    const title = element("span", { class: "quiet", lang: hit.language }, hit.title ? ` · ${hit.title}` : "");
    const made = element("a", { href: `${page}#${encodeURIComponent(hit.clause)}` }, citation, title, snippet(hit));
    made.addEventListener("click", () => {
      close();
      field.blur();
    });
    return made;
  }

  /**
   * An option that changes the question.
   * @param {string} label
   * @param {() => void} change
   */
  function offer(label, change) {
    const made = element("div", {}, element("b", {}, label));
    made.addEventListener("click", () => {
      change();
      answer();
    });
    return made;
  }

  /**
   * @param {string} message
   * @param {HTMLElement[]} options
   */
  function show(message, options = []) {
    options.forEach((option, index) => Object.assign(option, { id: `_result-${index}`, role: "option", tabIndex: -1 }));
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    list.scrollTop = 0;
    status.textContent = message;
    panel.classList.toggle("open", message !== "");
    field.setAttribute("aria-expanded", String(!list.hidden));
    activate(-1);
  }

  function close() {
    turn += 1;
    show("");
  }

  /** @param {number} index */
  function activate(index) {
    active = index;
    [...list.children].forEach((option, at) => option.setAttribute("aria-selected", String(at === index)));
    const option = list.children[index];
    if (!option) return field.removeAttribute("aria-activedescendant");
    field.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  async function answer() {
    if (field.value.trim() === "") return close();
    const asked = ++turn;
    const slow = setTimeout(() => asked === turn && show(loading), 150);
    const loaded = await ready();
    clearTimeout(slow);
    if (asked !== turn) return;
    if (!loaded) return show(failed);
    const given = loaded.search(field.value, { wording: choice.value || undefined, limit: HITS_SHOWN });
    const { hits, suggestion, missing } = given;
    const remarks = given.silences.map(({ wording: id, text }) => {
      return `${silent} ${names.get(id)}. ${text[document.documentElement.lang] ?? text.en ?? Object.values(text)[0]}`;
    });
    if (missing) remarks.push(`${noSuchClause}: ${missing}.`);
    if (hits.length > 0) {
      const count = missing ? `${parent}:` : `${found}: ${hits.length}${hits.length === HITS_SHOWN ? "+" : ""}`;
      return show([...remarks, count].join(" "), hits.map(link));
    }
    const offers = [];
    if (suggestion) offers.push(offer(`${instead}: ${suggestion}`, () => (field.value = suggestion)));
    if (choice.value) offers.push(offer(everywhere, () => (choice.value = "")));
    show(remarks.join(" ") || none, offers);
  }

  for (const [id, name] of names) choice.add(new Option(name, id, false, id === wording));
  choice.addEventListener("change", answer);
  field.addEventListener("input", answer);
  field.addEventListener("focus", () => {
    ready();
    answer();
  });
  field.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (event.isComposing) return;
    if (event.key === "Escape") {
      if (!panel.classList.contains("open")) field.value = "";
      close();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (count === 0) answer();
      else activate(event.key === "ArrowDown" ? (active + 1) % count : (Math.max(active, 0) + count - 1) % count);
    }
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (list.hidden) await answer();
    const option = list.children[Math.max(active, 0)];
    if (option instanceof HTMLElement) option.click();
  });
  // Pressing an option must not take the focus, which would close the list before the click.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  form.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && form.contains(relatedTarget))) close();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.metaKey || event.target === field) return;
    event.preventDefault();
    field.focus({ preventScroll: field.getBoundingClientRect().top >= 0 });
    field.select();
  });
})();
