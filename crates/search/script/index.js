// The places where each stem occurs. The twin of src/index.rs, with the BM25 that tantivy uses.

/**
 * @typedef {{ stop_words: string, verb_prefixes: string, ambiguous_terms: string, strangers: string[],
 *   citation_words: Record<string, string>, weights: Record<string, number> }} SearchSettings
 * @typedef {{ wording: number, id: string, entries: number[], text: Record<string, string> }} SearchTopic
 * @typedef {{ stemming: Record<string, StemmingStep[]>, roots: Record<string, StemmingStep[]>,
 *   glossary: Record<string, string[]>[], settings: SearchSettings, wordings: { id: string, language: string }[],
 *   entries: [number, string, string, number | null, string[], string, string, boolean, Record<string, string>][],
 *   topics: SearchTopic[] }} SearchData
 * @typedef {{ wording: string, language: string, clause: string, citation: string, above: number[], names: string[],
 *   title: string, text: string }} SearchEntry
 * @typedef {{ printed: string, folded: string, stem: string }} WordForm
 * @typedef {{ forms: Map<string, WordForm>, stems: Set<string>, roots: Map<string, Set<string>> }} Vocabulary
 * @typedef {"own" | "exact" | "title" | "above" | "below" | "everyday" | "everyday_above" | "topic"} Zone
 * @typedef {ReturnType<typeof klauzulaIndex>} SearchIndex
 */

/* global klauzulaWords */
/* exported klauzulaIndex */
/** @param {SearchData} data @param {Stemmer} stem @param {string | undefined} only The one wording to index. */
function klauzulaIndex(data, stem, only) {
  /** @type {Map<number, SearchEntry>} */
  const entries = new Map();
  /** @type {Map<string, Vocabulary>} */
  const vocabularies = new Map();
  /** @type {Record<Zone, Map<number, string[]>>} */
  const tokens = {
    own: new Map(),
    exact: new Map(),
    title: new Map(),
    above: new Map(),
    below: new Map(),
    everyday: new Map(),
    everyday_above: new Map(),
    topic: new Map(),
  };
  const root = klauzulaWords.stemmer(data.roots);

  /** @param {string} text @param {string} language */
  function learn(text, language) {
    const vocabulary = vocabularies.get(language) ?? { forms: new Map(), stems: new Set(), roots: new Map() };
    vocabularies.set(language, vocabulary);
    return klauzulaWords.split(text).map(({ text: word }) => {
      /** @type {WordForm} */
      const form = vocabulary.forms.get(word) ?? {
        printed: word.toLowerCase(),
        folded: klauzulaWords.fold(word),
        stem: stem(word, language),
      };
      vocabulary.forms.set(word, form);
      if (!vocabulary.stems.has(form.stem)) {
        const own = root(form.stem, language);
        vocabulary.stems.add(form.stem);
        vocabulary.roots.set(own, (vocabulary.roots.get(own) ?? new Set()).add(form.stem));
      }
      return form;
    });
  }

  /** @param {Record<string, string>} texts By language. */
  const stemsOf = (texts) =>
    Object.entries(texts).flatMap(([language, text]) => learn(text, language).map((form) => language + form.stem));

  data.entries.forEach(([wording, clause, citation, parent, names, title, text, , everyday], position) => {
    const { id, language } = data.wordings[wording];
    if (only && id !== only) return;
    const above = parent === null || data.entries[parent][7] ? [] : [parent, ...(entries.get(parent)?.above ?? [])];
    entries.set(position, { wording: id, language, clause, citation, above, names, title, text });
    const [own, named] = [learn(text, language), learn(names.join(" "), language)];
    const stems = own.map((form) => language + form.stem);
    tokens.own.set(position, stems);
    tokens.title.set(
      position,
      named.map((form) => language + form.stem),
    );
    tokens.exact.set(
      position,
      [...named, ...own, ...learn(everyday[language] ?? "", language)].map((form) => language + form.folded),
    );
    tokens.above.set(
      position,
      above.flatMap((outer) => [tokens.title, tokens.own].flatMap((zone) => zone.get(outer) ?? [])),
    );
    tokens.everyday.set(position, stemsOf(everyday));
    tokens.everyday_above.set(
      position,
      above.flatMap((outer) => tokens.everyday.get(outer) ?? []),
    );
    tokens.below.set(position, []);
    for (const outer of above) tokens.below.get(outer)?.push(...stems);
  });

  data.topics.forEach(({ wording, text }, position) => {
    if (!only || data.wordings[wording].id === only) tokens.topic.set(position, stemsOf(text));
  });
  const documents = entries.size + tokens.topic.size;

  /** tantivy keeps only the four highest bits of a length beyond 24. @param {number} length */
  function storedLength(length) {
    const dropped = Math.max(0, 28 - Math.clz32(Math.max(0, length - 24)));
    return length < 24 ? length : 24 + (((length - 24) >> dropped) << dropped);
  }

  /** @param {Map<number, string[]>} texts */
  function invert(texts) {
    /** @type {Map<string, Set<number>>} */
    const postings = new Map();
    let total = 0;
    for (const [entry, text] of texts) {
      total += text.length;
      for (const token of text) postings.set(token, (postings.get(token) ?? new Set()).add(entry));
    }
    return { postings, average: total / documents };
  }
  const zones = Object.fromEntries(Object.entries(tokens).map(([zone, texts]) => [zone, invert(texts)]));

  /**
   * Calls `found` with each entry, or topic, that has these words side by side in `zone`, and their score there.
   * @param {Zone} zone @param {string} language @param {string[]} words
   * @param {(entry: number, score: number) => void} found
   */
  function find(zone, language, words, found) {
    const { postings, average } = zones[zone];
    const wanted = words.map((word) => language + word);
    const counts = wanted.map((token) => postings.get(token)?.size ?? 0);
    const rarity = counts.reduce((sum, count) => sum + Math.log(1 + (documents - count + 0.5) / (count + 0.5)), 0);
    for (const entry of postings.get(wanted[0]) ?? []) {
      const text = tokens[zone].get(entry) ?? [];
      const times = text.filter((_, start) => wanted.every((token, offset) => text[start + offset] === token)).length;
      const length = storedLength(text.length) / average;
      if (times > 0) found(entry, (rarity * 2.2 * times) / (times + 1.2 * (0.25 + 0.75 * length)));
    }
  }

  return { entries, vocabularies, root, find };
}
