// How do a ledger's rows get in, from files or the clipboard? Each file is added to those before it.

import { isYesOrNo, optionFields, previewTable, questionParts, yesOrNo } from "./answers.js";
import { attempt, button, element, word } from "./dom.js";
import { confirmDoubt, draft, isBlank, isTable, listOf } from "./draft.js";
import { ask } from "./server.js";

/**
 * @typedef {import("./controls.js").Slot} Slot
 * @typedef {import("./draft.js").Table} Table
 * @typedef {{ text: string, code: string, isDoubt: boolean, question?: import("./answers.js").Question }} Told
 * @typedef {{ name: string, list: string, options: Table, digest?: string, warnings?: Told[] }} Source
 *   An entry of an item's `#files`.
 */

/** Without a desk to keep them, files can be read again only until the page is left. @type {WeakMap<Source, Blob>} */
const contents = new WeakMap();
/** By the ledger's item, the files that have not been read yet, and the first one's refusal. @type {WeakMap<Table, Record<string, { files: Source[], refusal: any }>>} */
const waiting = new WeakMap();

/** The files that a claim file names in place of rows, each with its options. @param {any} given @returns {Table[]} */
export function references(given) {
  const all = listOf(given)
    .map((one) => (typeof one === "string" ? { file: one } : one))
    .filter((one) => one?.file);
  return all.flatMap((one) => listOf(one.file).map((file) => ({ ...one, file })));
}

/** Removes a ledger's rows with their sources: all, or those of one file. @param {Table} item @param {string} list @param {string} [name] */
export function forgetFiles(item, list, name) {
  /** @param {string} own */
  const stays = (own) => name !== undefined && own !== name;
  item[list] = listOf(item[list]).filter((row) => isTable(row) && !row.file && stays(row["#file"]));
  item.sources = listOf(item.sources).filter((source) => source.list !== list || stays(source.file));
  item["#files"] = listOf(item["#files"]).filter((source) => source.list !== list || stays(source.name));
}

/** @param {Slot} slot @param {Source} source */
async function readOnServer({ key }, source) {
  const [content, currency] = [contents.get(source), draft.claim?.policy?.currency];
  const parameters = {
    ...source.options,
    what: source.name,
    key,
    currency,
    digest: content ? undefined : source.digest,
  };
  return (await ask("ledger", parameters, content ?? "")).json();
}

/** Puts a file's rows among the others. @param {Slot} slot @param {Source} source @param {any} read */
async function add({ field: { name: list }, table }, source, read) {
  const others = { [list]: table[list], sources: table.sources, "#files": table["#files"] };
  forgetFiles(others, list, source.name);
  const doubts = read.warnings
    .filter((/** @type {Told} */ told) => told.isDoubt)
    .map((/** @type {Told} */ told) => told.code);
  const item = [
    {
      [list]: others[list].filter((/** @type {Table} */ row) => !isBlank(row)),
      sources: others.sources.filter((/** @type {Table} */ own) => own.list === list),
    },
    {
      [list]: read.rows.map((/** @type {Table} */ row) => ({ ...row, "#file": source.name })),
      sources: [{ ...read.source, file: source.name, doubts }],
    },
  ];
  const joined = await (
    await ask("join", { what: list }, JSON.stringify({ policy: { currency: draft.claim?.policy?.currency }, item }))
  ).json();
  if (joined.replaced && !confirm(`${joined.replaced}: ${word("ledger-replace")}`)) return;
  Object.assign(source, { digest: read.digest ?? undefined, warnings: read.warnings });
  table[list] = joined[list];
  table.sources = [...others.sources.filter((/** @type {Table} */ own) => own.list !== list), ...joined.sources];
  const isInUse = (/** @type {Source} */ own) =>
    own.list !== list || joined.sources.some((/** @type {Table} */ used) => used.file === own.name);
  table["#files"] = [...others["#files"].filter(isInUse), source];
  if (doubts.length > 0) confirmDoubt("source-doubt", false);
}

/** The files' places in the form: where they are dropped, the one that asks a question, and those that were read. @param {Slot} slot @param {(focus: string) => void} redraw */
export function dropZone(slot, redraw) {
  const { field, key, table } = slot;
  const pending = waiting.get(table) ?? {};
  waiting.set(table, pending);
  /** @returns {Source[]} */
  const kept = () => listOf(table["#files"]).filter((source) => source.list === field.name);

  /** Stops at the first file that is refused. @param {Source[]} files */
  const readAll = (files) =>
    attempt(async () => {
      delete pending[field.name];
      for (const [index, source] of files.entries()) {
        const read = await readOnServer(slot, source);
        if (read.faults) {
          pending[field.name] = { files: files.slice(index), refusal: read };
          return redraw(`${key}:question`);
        }
        await add(slot, source, read);
      }
      redraw(`${key}:file`);
    });

  /** The same file with more options. The old entry stands until this one is read. @param {Source} source @param {Table} options */
  function withOptions(source, options) {
    const [again, content] = [{ ...source, options: { ...source.options, ...options } }, contents.get(source)];
    if (content) contents.set(again, content);
    return again;
  }

  /** @param {File[]} files */
  function take(files) {
    const names = [...listOf(table.sources).map((source) => source.file), ...kept().map((source) => source.name)];
    const sources = files.map((file) => {
      let name = file.name;
      for (let number = 2; names.includes(name); number += 1) name = file.name.replace(/(\.\w+)?$/, ` (${number})$1`);
      names.push(name);
      // The claim file may say how it is read.
      const given = references(table[field.name]).find((own) => own.file.split(/[\\/]/).at(-1) === file.name) ?? {};
      const options = Object.entries(given)
        .filter(([own]) => own !== "file")
        .map(([own, value]) => [own, listOf(value).join(";")]);
      const source = { name, list: field.name, options: Object.fromEntries(options) };
      contents.set(source, file);
      return source;
    });
    return readAll(sources);
  }

  /** @param {{ files: Source[], refusal: any }} asked */
  function questionBox({ files: [source, ...rest], refusal: { faults, question, preview } }) {
    /** @type {import("./answers.js").Answer} */
    const answer = (options) => readAll([withOptions(source, options), ...rest]);
    /** @type {HTMLElement[]} */
    const said = faults.map((/** @type {any} */ { line, message, hint }) =>
      element(
        "p",
        { class: question ? "help" : "refusal" },
        line && `${word("row")} ${line}: `,
        message,
        !question && ` ${hint}`,
      ),
    );
    const parts = question ? questionParts(question, preview, field, answer) : [previewTable(preview, [], () => {})];
    const fold = element(
      "details",
      {},
      element("summary", {}, word("ledger-options")),
      ...optionFields(field, source.options, answer),
    );
    const skip = button(word("skip-file"), () => readAll(rest), { class: "add" });
    const attributes = {
      class: "file asking",
      id: `${key}:question`,
      tabindex: "-1",
      role: "group",
      "aria-label": source.name,
    };
    return element(
      "div",
      attributes,
      element("p", {}, element("b", {}, source.name)),
      ...said.slice(0, question ? 1 : undefined),
      ...parts,
      fold,
      skip,
    );
  }

  /** @param {Source} source */
  function fileBox(source) {
    const entry = listOf(table.sources).find((own) => own.list === field.name && own.file === source.name) ?? {};
    const canRead = Boolean(source.digest) || contents.has(source);
    /** @type {import("./answers.js").Answer} */
    const answer = (options) => readAll([withOptions(source, options)]);
    const told = listOf(source.warnings).map((/** @type {Told} */ warning) => {
      const deny = () => {
        source.warnings = source.warnings?.filter((other) => other !== warning);
        entry.doubts = listOf(entry.doubts).filter((code) => code !== warning.code);
        redraw(`${key}:file`);
      };
      const asked =
        canRead && warning.question && isYesOrNo(warning.question) && yesOrNo(warning.question, answer, deny);
      return element("div", { class: warning.isDoubt ? "doubts" : "warnings" }, warning.text, asked);
    });
    const fold = element("details", { hidden: !canRead }, element("summary", {}, word("ledger-options")));
    const fill = async () => {
      const { preview } = await readOnServer(slot, source);
      const places = /\d/.test(preview.read[0] ?? "")
        ? preview.rows.map((/** @type {string[]} */ [number]) => number)
        : preview.letters;
      fold.append(
        previewTable(preview, places, (column) => answer({ column })),
        ...optionFields(field, source.options, answer),
      );
    };
    fold.addEventListener("toggle", () => attempt(fill), { once: true });
    const remove = () => {
      if (!confirm(`${word("remove")}: ${source.name}?`)) return;
      forgetFiles(table, field.name, source.name);
      redraw(`${key}:add`);
    };
    const said = [entry.sheet, entry.column, entry.accounts]
      .filter(Boolean)
      .map((part) => ` · ${part}`)
      .join("");
    const removal = button(word("remove"), remove, {
      class: "remove",
      "aria-label": `${word("remove")}: ${source.name}`,
    });
    return element(
      "div",
      { class: "file" },
      element("p", {}, element("span", {}, element("b", {}, source.name), said), removal),
      ...told,
      fold,
    );
  }

  const chooser = element("input", {
    type: "file",
    multiple: true,
    id: `${key}:file`,
    accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods,.xml,.htm,.html",
  });
  chooser.addEventListener("change", () => take([...(chooser.files ?? [])]));
  const paste = element("textarea", {
    id: `${key}:paste`,
    rows: "2",
    placeholder: word("ledger-paste"),
    "aria-label": word("ledger-paste"),
  });
  paste.addEventListener("paste", (event) => {
    event.preventDefault();
    take([new File([event.clipboardData?.getData("text/plain") ?? ""], word("ledger-pasted"))]);
  });
  paste.addEventListener("beforeinput", (event) => event.preventDefault());
  const zone = element(
    "div",
    { class: "drop" },
    element("label", { class: "button" }, word(kept().length > 0 ? "ledger-more" : "ledger-file"), chooser),
    paste,
  );
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.files[0]) take([...dataTransfer.files]);
  });
  return [zone, ...kept().map(fileBox), ...(pending[field.name] ? [questionBox(pending[field.name])] : [])];
}
