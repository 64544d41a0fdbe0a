// What is to be looked for? The twin of src/query.rs and src/citation.rs.

/**
 * @typedef {{ folded: string, phrase: number | null }} QueryWord
 * @typedef {{ language: string, stems: string[], start: number, end: number, isDirect: boolean }} Way
 * @typedef {{ words: QueryWord[], counted: number, quoted: number, ways: Way[] }} SearchQuery
 */

/* global klauzulaWords */
/* exported klauzulaQuery */
/** @param {SearchData} data @param {Stemmer} stem */
function klauzulaQuery(data, stem) {
  const [MOST_WORDS, MOST_COMPLETIONS, SHORTEST_COMPLETED, SHORTEST_TYPED, SHORTEST_WITH_TYPO] = [32, 12, 5, 3, 4];
  const { split, fold, oneEditApart } = klauzulaWords;
  const stopWords = new Set(data.settings.stop_words.split(" "));
  const concepts = data.glossary.map((concept) =>
    Object.entries(concept).flatMap(([language, terms]) =>
      terms.map((term) => ({ language, stems: split(term).map((word) => stem(word.text, language)) })),
    ),
  );

  /** A bit for each word from `start` to `end`. @param {number} start @param {number} end */
  const bits = (start, end) => (2 ** end - 2 ** start) | 0;

  /** A quote that is never closed is no quote. @param {string} text @returns {QueryWord[]} */
  function wordsOf(text) {
    const words = text.split(/["„“”»«]/).flatMap((part, number, parts) => {
      const phrase = number % 2 === 1 && number + 1 < parts.length ? number : null;
      return split(part).map((word) => ({ folded: fold(word.text), phrase }));
    });
    return words.filter((word) => word.folded !== "").slice(0, MOST_WORDS);
  }

  /** @param {string} text @param {SearchIndex} index @returns {SearchQuery} */
  function parse(text, { vocabularies }) {
    const words = wordsOf(text);
    /** @param {(word: QueryWord) => boolean} test */
    const having = (test) => words.reduce((found, word, position) => (test(word) ? found | (1 << position) : found), 0);
    const quoted = having((word) => word.phrase !== null);
    const counted = having((word) => word.phrase !== null || !stopWords.has(word.folded)) || having(() => true);
    const stems = new Map(Object.keys(data.stemming).map((code) => [code, words.map((word) => stem(word.folded, code))]));
    /** @param {string} language */
    const stemsIn = (language) => stems.get(language) ?? [];
    /** @type {Way[]} */
    const ways = [];

    /** @param {typeof concepts[number]} concept @param {number} start @param {number} end */
    function addConcept(concept, start, end) {
      const present = concept.filter((term) => term.stems.every((own) => vocabularies.get(term.language)?.stems.has(own)));
      ways.push(...present.map((term) => ({ ...term, start, end, isDirect: false })));
    }

    for (let start = 0, end = 1; start < words.length; start = end++) {
      while (words[start].phrase !== null && words[end]?.phrase === words[start].phrase) end += 1;
      for (const language of counted & (1 << start) ? vocabularies.keys() : []) {
        ways.push({ language, stems: stemsIn(language).slice(start, end), start, end, isDirect: true });
      }
    }
    let translated = 0;
    for (const concept of concepts) {
      for (const term of concept) {
        words.forEach((_, start) => {
          const end = start + term.stems.length;
          const isTerm = term.stems.every((own, offset) => stemsIn(term.language)[start + offset] === own);
          if (!isTerm || bits(start, end) & quoted) return;
          translated |= bits(start, end);
          addConcept(concept, start, end);
        });
      }
    }
    words.forEach((word, start) => {
      if (!(counted & ~quoted & (1 << start))) return;
      const isKnown =
        (translated & (1 << start)) !== 0 ||
        [...vocabularies].some(([language, vocabulary]) => vocabulary.stems.has(stemsIn(language)[start]));
      for (const [language, vocabulary] of vocabularies) {
        for (const near of nearStems(vocabulary, word.folded, stemsIn(language)[start], isKnown)) {
          ways.push({ language, stems: [near], start, end: start + 1, isDirect: false });
        }
      }
      for (const concept of isKnown ? [] : concepts) {
        const isMisspelt = concept.some(({ language, stems: [first, second] }) => {
          const typed = stemsIn(language)[start];
          return second === undefined && typed.length > SHORTEST_COMPLETED && oneEditApart(typed, first);
        });
        if (isMisspelt) addConcept(concept, start, start + 1);
      }
    });
    return { words, counted, quoted, ways };
  }

  /**
   * Longer words that start with this one and, only if no wording has it, words one typo away.
   * @param {Vocabulary} vocabulary @param {string} folded @param {string} own @param {boolean} isKnown
   */
  function nearStems(vocabulary, folded, own, isKnown) {
    /** @param {string} typed @param {string} known */
    const isNear = (typed, known) => typed.length >= SHORTEST_WITH_TYPO && oneEditApart(typed, known);
    const forms = isKnown ? [] : [...vocabulary.forms.values()];
    const corrections = forms.filter((form) => isNear(folded, form.folded) || isNear(own, form.stem));
    const isLong = own.length >= (isKnown ? SHORTEST_COMPLETED : SHORTEST_TYPED);
    const longer = [...vocabulary.stems].filter((known) => isLong && known !== own && known.startsWith(own));
    return new Set([...corrections.map((form) => form.stem), ...longer.sort().slice(0, MOST_COMPLETIONS)]);
  }

  /** The clause id that `query` cites, in lower case. @param {string} query */
  function citedId(query) {
    const POINT = 3;
    const names = ["section", "article", "paragraph", "point", "subpoint"];
    const levels = names.map((name) => data.settings.citation_words[name].split(" "));
    const tokens = split(fold(query).replaceAll("§", " par ")).map((word) => word.text);
    const named = tokens.map((token) => levels.findIndex((list) => list.includes(token)));
    const first = tokens.findIndex((token) => /^\d/.test(token));
    const isCitation = tokens.every((token, position) => named[position] >= 0 || /^(.|\d.*|[ivx]+)$/.test(token));
    if (!isCitation || (first < 0 && named.every((level) => level < 0))) return null;
    // Slovenian puts a number before its noun, but a letter after it.
    const numbersComeFirst = first >= 0 && named[first + 1] >= 0 && !(named[first - 1] >= 0);
    /** @type {{ level: number, token: string }[]} */
    const parts = [];
    tokens.forEach((token, position) => {
      if (named[position] >= 0) return;
      const [before, after] = [named[position - 1] ?? -1, named[position + 1] ?? -1];
      const isLetterOfPoint = before >= POINT && !/^\d/.test(token);
      const level = numbersComeFirst && !isLetterOfPoint && after >= 0 ? after : before;
      parts.push({ level: level >= 0 ? level : (parts.at(-1)?.level ?? 0), token });
    });
    return parts.sort((one, other) => one.level - other.level).map((part) => part.token).join(".") || null;
  }

  return { parse, citedId, bits };
}
