// The order of the hits. The twin of src/rank.rs.

/**
 * @typedef {[entry: number, score: number]} Scored
 * @typedef {{ scores: number[][], bonus: number, found: number, own: number, printed: number }} ClauseMatch
 */

/* exported klauzulaRank */
/** @param {SearchData} data @param {Stemmer} stem @param {(start: number, end: number) => number} bits */
function klauzulaRank(data, stem, bits) {
  const ENOUGH = 3;
  const { weights } = data.settings;
  /** @type {Zone[]} */
  const zones = ["own", "title", "everyday", "above", "below", "everyday_above"];

  /** Whether it surely means what was typed. @param {Way} way */
  const isCertain = (way) => way.route === "typed" || way.route === "glossary";

  /** @param {SearchIndex} index @param {SearchQuery} query */
  function match(index, query) {
    /** @type {Map<number, ClauseMatch>} */
    const matches = new Map();
    const unmatched = () => ({ scores: query.words.map(() => [0, 0]), bonus: 0, found: 0, own: 0, printed: 0 });
    for (const way of query.ways) {
      const words = bits(way.start, way.end);
      for (const zone of zones) {
        const [isEveryday, isOwn] = [zone.startsWith("everyday"), ["own", "title", "everyday"].includes(zone)];
        if ((way.stems.length > 1 && !isOwn) || (isEveryday && words & query.quoted)) continue;
        index.find(zone, way.language, way.stems, (entry, score) => {
          const found = matches.get(entry) ?? unmatched();
          const isForeign = way.language !== index.entries.get(entry)?.language;
          const factor = (way.route === "typed" ? 1 : weights[way.route]) * (isForeign ? weights.foreign : 1);
          const share = (score * weights[zone] * factor) / (way.end - way.start);
          for (const best of found.scores.slice(way.start, way.end)) {
            best[Number(isEveryday)] = Math.max(best[Number(isEveryday)], share);
          }
          found.found |= words;
          if (isOwn) found.own |= words;
          if (!isEveryday && isCertain(way)) found.printed |= words;
          matches.set(entry, found);
        });
      }
    }
    rewardTypedWords(index, query, matches);
    return matches;
  }

  /** @param {SearchIndex} index @param {SearchQuery} query @param {Map<number, ClauseMatch>} matches */
  function rewardTypedWords(index, { words, counted }, matches) {
    for (const language of index.vocabularies.keys()) {
      /** @param {Zone} zone @param {string[]} wanted @param {number} weight */
      const reward = (zone, wanted, weight) =>
        index.find(zone, language, wanted, (entry, score) => {
          const found = matches.get(entry);
          if (found) found.bonus += score * weight;
        });
      const stems = words.map((word) => stem(word.folded, language));
      words.forEach((word, position) => {
        if (counted & (1 << position)) reward("exact", [word.folded], weights.exact);
        if (position === 0 || !(counted & bits(position - 1, position + 1))) return;
        const pair = stems.slice(position - 1, position + 1);
        reward("own", pair, weights.adjacent);
        reward("title", pair, weights.adjacent);
        reward("everyday", pair, weights.everyday_adjacent);
      });
    }
  }

  /** @param {SearchIndex} index @param {SearchQuery} query @param {Map<number, ClauseMatch>} matches */
  function rank(index, { words, counted, quoted }, matches) {
    const shadowed = new Set();
    /** @param {ClauseMatch} found */
    const relevanceOf = (found) => found.scores.flat().reduce((sum, score) => sum + score, found.bonus);
    /** @type {Map<number, number[]>} */
    const below = new Map();
    for (const [entry, found] of matches) {
      for (const above of found.own ? (index.entries.get(entry)?.above ?? []) : []) {
        const outer = matches.get(above);
        if (outer && !(outer.found & ~found.found) && (outer.own & counted) !== (outer.found & counted))
          shadowed.add(above);
        below.set(above, [...(below.get(above) ?? []), relevanceOf(found)]);
      }
    }
    const rarities = words.map((_, word) => {
      const count = [...matches.values()].filter((found) => found.own & (1 << word)).length;
      return count === 0 ? 0 : Math.log(1 + index.entries.size / count);
    });
    /** @param {number} chosen */
    const rarityOf = (chosen) => rarities.reduce((sum, rarity, word) => (chosen & (1 << word) ? sum + rarity : sum), 0);
    /** @param {number} entry */
    const isWhole = (entry) => ((matches.get(entry)?.found ?? 0) & counted) === counted;
    const hasSeveralWords = (counted & (counted - 1)) !== 0;
    /** @type {Scored[]} */
    const ranked = [];
    for (const [entry, found] of matches) {
      const isInArticle = Boolean(index.entries.get(entry)?.above.length);
      const points = below.get(entry) ?? [];
      const joinsPoints = hasSeveralWords && points.length > 1 && isWhole(entry) && isInArticle;
      if (shadowed.has(entry) || (found.found & quoted) !== quoted || !(found.own || joinsPoints)) continue;
      const share = rarityOf(found.found & counted) / rarityOf(counted);
      const relevance = found.own ? relevanceOf(found) : Math.max(...points);
      ranked.push([entry, relevance * share]);
    }
    ranked.sort((one, other) => other[1] - one[1] || one[0] - other[0]);
    const lastNeeded = ranked.filter(([entry]) => isWhole(entry))[ENOUGH - 1];
    return ranked.filter(([entry, score]) => !lastNeeded || isWhole(entry) || score > lastNeeded[1]);
  }

  return { match, rank, isCertain };
}
