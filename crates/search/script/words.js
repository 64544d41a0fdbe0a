// Words and their stems. The twin of src/stem.rs; the rules come with the data.

/**
 * @typedef {{ prefix?: string, keep?: number, after_consonant?: boolean, whole_word?: boolean,
 *   endings: Record<string, string> }} StemmingStep
 * @typedef {{ text: string, start: number, end: number }} PrintedWord
 * @typedef {(word: string, language: string) => string} Stemmer
 */

/* exported klauzulaWords */
const klauzulaWords = {
  /** @param {string} text @returns {PrintedWord[]} */
  split(text) {
    const found = [...text.matchAll(/[\p{Alphabetic}\p{N}\p{M}]+/gu)];
    return found.map((word) => ({ text: word[0], start: word.index, end: word.index + word[0].length }));
  },

  /** Lower case, without diacritics. @param {string} word */
  fold(word) {
    return word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  },

  /** @param {Record<string, StemmingStep[]>} rules @returns {Stemmer} */
  stemmer(rules) {
    /** @param {StemmingStep} step */
    const prepare = (step) => ({
      ...step,
      rewrites: Object.entries(step.endings)
        .flatMap(([replacement, endings]) => endings.split(" ").map((ending) => ({ ending, replacement })))
        .sort((one, other) => other.ending.length - one.ending.length),
    });
    const steps = new Map(Object.entries(rules).map(([language, list]) => [language, list.map(prepare)]));
    return (printed, language) => {
      let word = klauzulaWords.fold(printed);
      for (const { prefix = "", keep = 0, after_consonant, whole_word, rewrites } of steps.get(language) ?? []) {
        if (!word.startsWith(prefix)) continue;
        const rest = word.slice(prefix.length);
        /** @param {string} left */
        const isEnough = (left) =>
          whole_word ? left === "" : [...left].length >= keep && !(after_consonant && /[aeiouy]$/.test(left));
        const rewrite = rewrites.find(({ ending }) => rest.endsWith(ending) && isEnough(rest.slice(0, -ending.length)));
        if (rewrite) word = rest.slice(0, -rewrite.ending.length) + rewrite.replacement;
      }
      return word;
    };
  },

  /** One letter added, dropped, changed, or swapped with the next. @param {string} one @param {string} other */
  oneEditApart(one, other) {
    if (one === other || Math.abs(one.length - other.length) > 1) return false;
    let same = 0;
    while (one[same] === other[same]) same += 1;
    const [a, b] = [one.slice(same), other.slice(same)];
    const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
    return isSwap || a.slice(1) === b || b.slice(1) === a || a.slice(1) === b.slice(1);
  },
};
