// Queries that are citations. The twin of src/citation.rs.

/* global klauzulaWords */
/* exported klauzulaCitation */
/** @param {SearchData} data @param {Stemmer} stem */
function klauzulaCitation(data, stem) {
  const [POINT, CITED_SCORE] = [3, 300];
  const { split, fold } = klauzulaWords;
  const lists = data.settings.citation_words;
  const levels = ["section", "article", "paragraph", "point", "subpoint"].map((name) => lists[name].split(" "));

  /** @param {string | undefined} token */
  const level = (token = "") => levels.findIndex((list) => list.includes(token));
  /** @param {string} part */
  const isRoman = (part) => /^[ivx]+$/.test(part);

  /** Takes "až c" out of "písm. a až c". True if there was a range. @param {string[]} tokens */
  function dropEndOfRange(tokens) {
    const dash = tokens.findIndex((token) => lists.range.split(" ").includes(token));
    if (dash < 1 || dash === tokens.length - 1) return false;
    let end = dash + (level(tokens[dash + 1]) >= 0 ? 3 : 2);
    while (end < tokens.length && level(tokens[end]) < 0 && level(tokens[end + 1]) < 0 && tokens[end].length <= 3)
      end += 1;
    tokens.splice(dash, end - dash);
    return true;
  }

  /** "10 %", "0,5", "5 000 €", "72 h". @param {string} text @param {string[]} tokens */
  const isQuantity = (text, tokens) =>
    /[^\p{Alphabetic}\p{N}\s.()/]/u.test(text) ||
    tokens.some((token) => token.startsWith("0")) ||
    (!/[.(/]/.test(text) && tokens.length === 2 && (tokens[1].length === 3 || !/\d/.test(tokens[1])));

  /** The parts of the id that `query` cites, in lower case; none if it is no citation. @param {string} query */
  function citedParts(query) {
    const text = fold(query).replaceAll("§", " par ").replace(/[-–—]/g, " az ");
    const tokens = split(text).map((word) => word.text);
    const isRange = dropEndOfRange(tokens);
    const named = tokens.map((token) => level(token));
    const hasName = named.some((own) => own >= 0);
    const isCitation = tokens.every((token, position) => named[position] >= 0 || /^([a-z]|\d.*|[ivx]+)$/.test(token));
    if (!isCitation || (!hasName && (!/\d/.test(text) || isQuantity(text, tokens)))) return [];
    // Slovenian puts a number before its noun, but a letter after it.
    const first = tokens.findIndex((token) => /^\d/.test(token));
    const numbersComeFirst = first >= 0 && named[first + 1] >= 0 && !(named[first - 1] >= 0);
    /** @type {{ level: number, token: string }[]} */
    const parts = [];
    tokens.forEach((token, position) => {
      if (named[position] >= 0) return;
      const [before, after] = [named[position - 1] ?? -1, named[position + 1] ?? -1];
      const isLetterOfPoint = before >= POINT && !/^\d/.test(token);
      const own = numbersComeFirst && !isLetterOfPoint && after >= 0 ? after : before;
      parts.push({ level: own >= 0 ? own : (parts.at(-1)?.level ?? 0), token });
    });
    parts.sort((one, other) => one.level - other.level);
    if (isRange && parts.length > 1) parts.pop();
    return parts.map((part) => part.token);
  }

  /**
   * A wording that cites in the query's own words comes first.
   * @param {SearchIndex} index @param {string} id @param {string | undefined} wording @param {string} query
   */
  function withId(index, id, wording, query) {
    /** @param {string} text */
    const letters = (text) => fold(text).replace(/[^\p{L}\p{N}]/gu, "");
    /** @type {Scored[]} */
    const found = [];
    for (const [position, entry] of index.entries) {
      const clause = entry.clause.toLowerCase();
      const fit = clause === id ? 2 : Number(clause.replace(/^[ivx]+\./, "") === id);
      if (fit === 0 || (wording && entry.wording !== wording)) continue;
      const known = index.vocabularies.get(entry.language)?.stems;
      const hasOwnWord = split(query).some(({ text }) => text.length > 4 && known?.has(stem(text, entry.language)));
      const [printed, typed] = [letters(entry.citation), letters(query)];
      const isOwnStyle = hasOwnWord || printed.endsWith(typed) || typed.startsWith(printed);
      found.push([position, CITED_SCORE + fit + (isOwnStyle ? 2 : 0)]);
    }
    return found.sort((one, other) => other[1] - one[1]);
  }

  /** Nothing if the query is to be searched as words. @param {SearchIndex} index @param {string} typed */
  return (index, typed) => {
    const wording = data.wordings.find(({ id }) => typed.trim().startsWith(`${id}:`))?.id;
    const query = wording ? typed.slice(typed.indexOf(":") + 1) : typed;
    const parts = citedParts(query);
    const shown = parts
      .map((part, position) => (position === 0 && isRoman(part) ? part.toUpperCase() : part))
      .join(".");
    for (let length = parts.length; length > 0; length -= 1) {
      const entries = withId(index, parts.slice(0, length).join("."), wording, query);
      if (entries.length > 0) return { entries, missing: length < parts.length ? shown : null };
    }
    const isSurelyOne =
      parts.length > 0 && !query.includes("§") && (wording || parts.length > 1 || /\p{L}/u.test(query));
    return isSurelyOne ? { entries: [], missing: shown } : null;
  };
}
