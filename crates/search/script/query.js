// A query's words, and the ways to find each. The twin of src/query.rs and src/vocabulary.rs.

/**
 * @typedef {{ typed: string, folded: string, phrase: number | null }} QueryWord
 * @typedef {"typed" | "glossary" | "related" | "guessed"} Route
 * @typedef {{ language: string, stems: string[], start: number, end: number, route: Route }} Way
 * @typedef {{ words: QueryWord[], counted: number, quoted: number, ways: Way[] }} SearchQuery
 */

/* global klauzulaWords */
/* exported klauzulaQuery */
/** @param {SearchData} data @param {Stemmer} stem */
function klauzulaQuery(data, stem) {
  const [MOST_WORDS, MOST_COMPLETIONS, SHORTEST_COMPLETED, SHORTEST_TYPED, SHORTEST_WITH_TYPO] = [32, 12, 5, 3, 4];
  const [SHORTEST_ROOT, SHORTEST_PART] = [4, 5];
  const { split, fold, oneEditApart } = klauzulaWords;
  const stopWords = new Set(data.settings.stop_words.split(" "));
  const strangers = data.settings.strangers.map((family) => family.split(" "));
  /** @param {string} term */
  const isAmbiguous = (term) => data.settings.ambiguous_terms.split(" ").includes(term);
  const concepts = data.glossary.map((concept) => ({
    ambiguous: Object.values(concept).flat().filter(isAmbiguous),
    terms: Object.entries(concept).flatMap(([language, terms]) =>
      terms
        .filter((term) => !isAmbiguous(term))
        .map((term) => ({ language, stems: split(term).map((word) => stem(word.text, language)) })),
    ),
  }));

  /** A bit for each word from `start` to `end`. @param {number} start @param {number} end */
  const bits = (start, end) => (2 ** end - 2 ** start) | 0;

  /** A quote that is never closed is no quote. @param {string} text @returns {QueryWord[]} */
  function wordsOf(text) {
    const words = text.split(/["„“”»«]/).flatMap((part, number, parts) => {
      const phrase = number % 2 === 1 && number + 1 < parts.length ? number : null;
      return split(part).map((word) => ({ typed: word.text.toLowerCase(), folded: fold(word.text), phrase }));
    });
    return words.filter((word) => word.folded !== "").slice(0, MOST_WORDS);
  }

  /** @param {string} text @param {SearchIndex} index @returns {SearchQuery} */
  function parse(text, { vocabularies, root }) {
    const words = wordsOf(text);
    /** @param {(word: QueryWord) => boolean} test */
    const having = (test) => words.reduce((found, word, position) => (test(word) ? found | (1 << position) : found), 0);
    const quoted = having((word) => word.phrase !== null);
    const counted = having((word) => word.phrase !== null || !stopWords.has(word.folded)) || having(() => true);
    const stems = new Map(
      Object.keys(data.stemming).map((code) => [code, words.map((word) => stem(word.folded, code))]),
    );
    /** @param {string} language */
    const stemsIn = (language) => stems.get(language) ?? [];
    /** @type {Way[]} */
    const ways = [];

    /** @param {typeof concepts[number]} concept @param {number} start @param {number} end */
    function addConcept(concept, start, end) {
      const present = concept.terms.filter((term) =>
        term.stems.every((own) => vocabularies.get(term.language)?.stems.has(own)),
      );
      for (const term of present) ways.push({ ...term, start, end, route: "glossary" });
    }

    for (let start = 0, end = 1; start < words.length; start = end++) {
      while (words[start].phrase !== null && words[end]?.phrase === words[start].phrase) end += 1;
      for (const language of counted & (1 << start) ? vocabularies.keys() : []) {
        ways.push({ language, stems: stemsIn(language).slice(start, end), start, end, route: "typed" });
      }
    }
    let translated = 0;
    for (const concept of concepts) {
      words.forEach((word, start) => {
        const terms = concept.terms.filter((term) =>
          term.stems.every((own, offset) => stemsIn(term.language)[start + offset] === own),
        );
        const ends = new Set(terms.map((term) => start + term.stems.length));
        if (concept.ambiguous.includes(word.typed)) ends.add(start + 1);
        for (const end of ends) {
          if (bits(start, end) & quoted) continue;
          translated |= bits(start, end);
          addConcept(concept, start, end);
        }
      });
    }
    words.forEach((word, start) => {
      if (!(counted & ~quoted & (1 << start))) return;
      const isKnown =
        (translated & (1 << start)) !== 0 ||
        [...vocabularies].some(([language, vocabulary]) => vocabulary.stems.has(stemsIn(language)[start]));
      const before = ways.length;
      /** @param {string} language @param {string[]} near @param {Route} route */
      const add = (language, near, route) => {
        for (const own of new Set(near)) ways.push({ language, stems: [own], start, end: start + 1, route });
      };
      for (const [language, vocabulary] of vocabularies) {
        const own = stemsIn(language)[start];
        /** @param {string} other */
        const isKin = (other) => !strangers.some((family) => family.includes(own) && family.includes(other));
        const isLong = own.length >= (isKnown ? SHORTEST_COMPLETED : SHORTEST_TYPED);
        const longer = isLong ? firstStems(vocabulary, (known) => known !== own && known.startsWith(own)) : [];
        add(language, [...relatives(vocabulary, own, root(own, language)), ...longer].filter(isKin), "related");
        if (!isKnown) add(language, corrections(vocabulary, word.folded, own).filter(isKin), "guessed");
      }
      for (const [language, vocabulary] of !isKnown && ways.length === before ? vocabularies : []) {
        add(language, sharingAPart(vocabulary, stemsIn(language)[start]), "guessed");
      }
      for (const concept of isKnown ? [] : concepts) {
        const isMisspelt = concept.terms.some(({ language, stems: [first, second] }) => {
          const typed = stemsIn(language)[start];
          return second === undefined && typed.length > SHORTEST_COMPLETED && oneEditApart(typed, first);
        });
        if (isMisspelt) addConcept(concept, start, start + 1);
      }
    });
    return { words, counted, quoted, ways };
  }

  /** @param {Vocabulary} vocabulary @param {(stem: string) => boolean} test */
  function firstStems(vocabulary, test) {
    return [...vocabulary.stems].filter(test).sort().slice(0, MOST_COMPLETIONS);
  }

  /**
   * The other stems of the same root. A root that has none is tried without a verb's prefix.
   * @param {Vocabulary} vocabulary @param {string} own @param {string} root
   */
  function relatives({ roots }, own, root) {
    const prefixes = ["", ...data.settings.verb_prefixes.split(" ")].filter((prefix) => root.startsWith(prefix));
    const known = prefixes
      .map((prefix) => root.slice(prefix.length))
      .find((bare) => bare.length >= SHORTEST_ROOT && roots.has(bare));
    return [...(known ? (roots.get(known) ?? []) : [])].filter((relative) => relative !== own);
  }

  /** The stems of the words that are one typo away. @param {Vocabulary} vocabulary @param {string} folded @param {string} own */
  function corrections({ forms }, folded, own) {
    /** @param {string} typed @param {string} known */
    const isNear = (typed, known) => typed.length >= SHORTEST_WITH_TYPO && oneEditApart(typed, known);
    return [...forms.values()]
      .filter((form) => isNear(folded, form.folded) || isNear(own, form.stem))
      .map((form) => form.stem);
  }

  /**
   * The last resort: stems that lie within this one or hold it, else those that start as it does.
   * @param {Vocabulary} vocabulary @param {string} own
   */
  function sharingAPart(vocabulary, own) {
    /** @param {string} whole @param {string} part */
    const holds = (whole, part) => part.length >= SHORTEST_PART && whole.includes(part);
    const nested = firstStems(vocabulary, (known) => holds(own, known) || holds(known, own));
    if (nested.length > 0 || own.length < SHORTEST_PART) return nested;
    return firstStems(vocabulary, (known) => known.startsWith(own.slice(0, SHORTEST_PART)));
  }

  return { parse, bits };
}
