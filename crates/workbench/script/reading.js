// The way of a ledger's rows into the form, from files or the clipboard. Each file is added to those before it.

import { optionFields, previewTable, questionParts, yesOrNo } from "./answers.js";
import { action, attempt, button, html, word } from "./dom.js";
import { confirmDoubt, isBlank, isTable, listOf } from "./draft.js";
import { ask } from "./server.js";
import { redraw, state } from "./state.js";

/** @typedef {{ files: LedgerFile[], refusal: Extract<Server.Reading, { faults: unknown }> }} Unread The first was refused. */

const EXTENSIONS = ".csv,.tsv,.txt,.xlsx,.xls,.ods,.xml,.htm,.html";
/** Without a desk to keep them, files can be read again only until the page is left. @type {WeakMap<LedgerFile, Blob>} */
const contents = new WeakMap();
/** By item, and by its ledger. @type {WeakMap<Table, Record<string, Unread>>} */
const waiting = new WeakMap();

/** The files that a claim file names in place of rows, each with its options. @param {any} given @returns {Table[]} */
export function references(given) {
  const all = listOf(given).map((one) => (typeof one === "string" ? { file: one } : one));
  return all.filter((one) => one?.file).flatMap((one) => listOf(one.file).map((file) => ({ ...one, file })));
}

/** Removes a ledger's rows with their sources: all, or those of one file. @param {Table} item @param {string} list @param {string} [name] */
export function forgetFiles(item, list, name) {
  /** @param {string} other */
  const stays = (other) => name !== undefined && other !== name;
  item[list] = listOf(item[list]).filter((row) => isTable(row) && !row.file && stays(row["#file"]));
  item.sources = listOf(item.sources).filter((source) => source.list !== list || stays(source.file));
  item["#files"] = listOf(item["#files"]).filter((file) => file.list !== list || stays(file.name));
}

/** @param {LedgerFile} file */
function readOnServer(file) {
  const [content, list] = [contents.get(file), /** @type {"turnover" | "expected" | "losses"} */ (file.list)];
  const [currency, digest] = [state.claim.policy?.currency, content ? undefined : file.digest];
  return ask("POST /ui/ledger", {
    ...file.options,
    name: file.name,
    list,
    currency,
    digest,
    body: content ?? new Blob(),
  });
}

/** Puts a file's rows among the others. @param {Table} table @param {LedgerFile} file @param {Extract<Server.Reading, { rows: unknown }>} read */
async function add(table, file, { rows, source, warnings, digest }) {
  const { list, name } = file;
  const others = { ...table };
  forgetFiles(others, list, name);
  const doubts = warnings.filter(({ isDoubt }) => isDoubt).map(({ code }) => code);
  const [oldRows, oldSources] = [listOf(others[list]).filter((row) => !isBlank(row)), listOf(others.sources)];
  const old = { [list]: oldRows, sources: oldSources.filter((other) => other.list === list) };
  const newRows = listOf(rows).map((row) => ({ ...row, "#file": name }));
  const added = { [list]: newRows, sources: [{ ...source, file: name, doubts }] };
  const body = { policy: { currency: state.claim.policy?.currency }, item: [old, added] };
  const { item, replaced } = await ask("POST /ui/join", { list, body });
  if (replaced && !confirm(`${replaced}: ${word("ledger-replace")}`)) return;
  Object.assign(file, { digest: digest ?? undefined, warnings });
  const inUse = listOf(item.sources).map((used) => used.file);
  const kept = listOf(others["#files"]).filter((other) => other.list !== list || inUse.includes(other.name));
  table[list] = item[list];
  table.sources = [...oldSources.filter((other) => other.list !== list), ...item.sources];
  table["#files"] = [...kept, file];
  if (doubts.length > 0) confirmDoubt("source-doubt", false);
}

/** The files' places in the form: where they are dropped, the one that asks a question, and those that were read. @param {Slot} slot */
export function dropZone({ field, key, table }) {
  const [list, unread] = [field.name, waiting.get(table) ?? {}];
  waiting.set(table, unread);
  /** @returns {LedgerFile[]} */
  const kept = () => listOf(table["#files"]).filter((file) => file.list === list);

  /** Stops at the first file that is refused. @param {LedgerFile[]} files */
  const readAll = (files) =>
    attempt(async () => {
      delete unread[list];
      for (const [index, file] of files.entries()) {
        const read = await readOnServer(file);
        if ("faults" in read) {
          unread[list] = { files: files.slice(index), refusal: read };
          return redraw(`${key}:question`);
        }
        await add(table, file, read);
      }
      redraw(`${key}:file`);
    });

  /** The file's old entry stands until the new one is read. @param {LedgerFile} file @param {LedgerFile[]} rest @returns {Reread} */
  const rereading = (file, rest) => (options) => {
    const [again, content] = [{ ...file, options: { ...file.options, ...options } }, contents.get(file)];
    if (content) contents.set(again, content);
    return readAll([again, ...rest]);
  };

  /** @param {File[]} chosen */
  function take(chosen) {
    const names = [...listOf(table.sources).map((source) => source.file), ...kept().map((file) => file.name)];
    const files = chosen.map((content) => {
      let name = content.name;
      for (let number = 2; names.includes(name); number += 1)
        name = content.name.replace(/(\.\w+)?$/, ` (${number})$1`);
      names.push(name);
      // The claim file may say how it is read.
      const given = references(table[list]).find(({ file }) => file.split(/[\\/]/).at(-1) === content.name) ?? {};
      const options = Object.entries(given).map(([option, value]) => [option, listOf(value).join(";")]);
      const file = { name, list, options: Object.fromEntries(options.filter(([option]) => option !== "file")) };
      contents.set(file, content);
      return file;
    });
    return readAll(files);
  }

  /** @param {Unread} asked */
  function questionBox({ files: [file, ...rest], refusal: { faults, question, preview } }) {
    const reread = rereading(file, rest);
    const said = (question ? faults.slice(0, 1) : faults).map(({ line, message, hint }) => {
      const row = line ? `${word("row")} ${line}: ` : "";
      return html.p({ class: question ? "help" : "refusal" }, row, message, !question && ` ${hint}`);
    });
    return html.div(
      { class: "file asking", id: `${key}:question`, tabindex: "-1", role: "group", "aria-label": file.name },
      html.p(html.b(file.name)),
      said,
      question ? questionParts(question, preview, field, reread) : previewTable(preview),
      html.details(html.summary(word("ledger-options")), optionFields(field, file.options, reread)),
      button(word("skip-file"), () => readAll(rest), { class: "add" }),
    );
  }

  /** @param {LedgerFile} file */
  function fileBox(file) {
    const source = listOf(table.sources).find((other) => other.list === list && other.file === file.name) ?? {};
    const [canRead, reread] = [Boolean(file.digest) || contents.has(file), rereading(file, [])];
    const told = file.warnings?.map((warning) => {
      const deny = () => {
        file.warnings = file.warnings?.filter((other) => other !== warning);
        source.doubts = listOf(source.doubts).filter((code) => code !== warning.code);
        redraw(`${key}:file`);
      };
      const asked = canRead && warning.question && yesOrNo(warning.question, reread, deny);
      return html.div({ class: warning.isDoubt ? "doubts" : "warnings" }, warning.text, asked);
    });
    const fold = html.details({ hidden: !canRead }, html.summary(word("ledger-options")));
    const showOptions = async () => {
      const { preview } = await readOnServer(file);
      const numbers = preview.rows.map(([number]) => number);
      const places = /\d/.test(preview.read[0] ?? "") ? numbers : preview.letters;
      fold.append(previewTable(preview, places, (column) => reread({ column })));
      fold.append(...optionFields(field, file.options, reread));
    };
    fold.addEventListener("toggle", () => attempt(showOptions), { once: true });
    const remove = () => {
      if (!confirm(`${word("remove")}: ${file.name}?`)) return;
      forgetFiles(table, list, file.name);
      redraw(`${key}:add`);
    };
    const said = [source.sheet, source.column, source.accounts].map((part) => part && ` · ${part}`);
    const removal = action("remove", file.name, remove, { style: "remove" });
    return html.div({ class: "file" }, html.p(html.span(html.b(`${file.name}`), said), removal), told, fold);
  }

  const chooser = html.input({ type: "file", multiple: true, id: `${key}:file`, accept: EXTENSIONS });
  chooser.addEventListener("change", () => take([...(chooser.files ?? [])]));
  const invitation = word("ledger-paste");
  const paste = html.textarea({ id: `${key}:paste`, rows: 2, placeholder: invitation, "aria-label": invitation });
  paste.addEventListener("paste", (event) => {
    event.preventDefault();
    take([new File([event.clipboardData?.getData("text/plain") ?? ""], word("ledger-pasted"))]);
  });
  paste.addEventListener("beforeinput", (event) => event.preventDefault());
  const choosing = html.label({ class: "button" }, word(kept().length > 0 ? "ledger-more" : "ledger-file"), chooser);
  const zone = html.div({ class: "drop" }, choosing, paste);
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer?.files[0]) take([...dataTransfer.files]);
  });
  return [zone, ...kept().map(fileBox), unread[list] ? questionBox(unread[list]) : ""];
}
