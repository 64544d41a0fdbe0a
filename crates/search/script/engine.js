// Which clauses come first, and which words are shown? The twin of src/rank.rs and src/snippet.rs.

/**
 * @typedef {{ wording: string, clause: string, language: string, citation: string, title: string, snippet: string,
 *   marks: [number, number][] }} SearchHit
 * @typedef {{ hits: SearchHit[], suggestion: string | null }} SearchAnswer
 * @typedef {{ scores: number[], bonus: number, found: number, direct: number, own: number }} ClauseMatch
 */

/* global klauzulaWords, klauzulaIndex, klauzulaQuery */
/* exported klauzulaSearch */
/** @param {SearchData} data */
function klauzulaSearch(data) {
  const [ENOUGH, WORDS_SHOWN, WORDS_BEFORE] = [3, 28, 6];
  const stem = klauzulaWords.stemmer(data.stemming);
  const { parse, citedId, bits } = klauzulaQuery(data, stem);
  const { weights } = data.settings;
  /** @type {Map<string | undefined, SearchIndex>} */
  const indexes = new Map();

  /** @param {number} words */
  const countBits = (words) => (words >>> 0).toString(2).replaceAll("0", "").length;
  /** @param {[number, number][]} scored */
  const bestFirst = (scored) => scored.sort((one, other) => other[1] - one[1] || one[0] - other[0]);

  /** @param {SearchIndex} index @param {string} typed */
  function cited(index, typed) {
    const named = data.wordings.find(({ id }) => typed.trim().startsWith(`${id}:`))?.id;
    const query = named ? typed.slice(typed.indexOf(":") + 1) : typed;
    const id = citedId(query);
    /** @param {string} text */
    const letters = (text) => klauzulaWords.fold(text).replace(/[^\p{L}\p{N}]/gu, "");
    /** @type {[number, number][]} */
    const found = [];
    for (const [position, entry] of id ? index.entries : []) {
      const clause = entry.clause.toLowerCase();
      const fit = clause === id ? 2 : Number(clause.replace(/^[ivx]+\./, "") === id);
      if (fit === 0 || (named && entry.wording !== named)) continue;
      const known = index.vocabularies.get(entry.language)?.stems;
      const hasOwnWord = klauzulaWords.split(query).some(({ text }) => text.length > 4 && known?.has(stem(text, entry.language)));
      found.push([position, fit + (hasOwnWord || letters(entry.citation).endsWith(letters(query)) ? 2 : 0)]);
    }
    return bestFirst(found);
  }

  /** @param {SearchIndex} index @param {SearchQuery} query */
  function match(index, query) {
    /** @type {Map<number, ClauseMatch>} */
    const matches = new Map();
    /** @type {Zone[]} */
    const zones = ["own", "title", "above", "below"];
    for (const { language, stems, start, end, isDirect } of query.ways) {
      for (const zone of zones.slice(0, stems.length > 1 ? 2 : 4)) {
        index.find(zone, language, stems, (entry, score) => {
          const found = matches.get(entry) ?? { scores: query.words.map(() => 0), bonus: 0, found: 0, direct: 0, own: 0 };
          const share = (score * weights[zone] * (isDirect ? 1 : weights.inexact)) / (end - start);
          for (let word = start; word < end; word += 1) found.scores[word] = Math.max(found.scores[word], share);
          found.found |= bits(start, end);
          if (isDirect) found.direct |= bits(start, end);
          if (zone === "own" || zone === "title") found.own |= bits(start, end);
          matches.set(entry, found);
        });
      }
    }
    for (const language of index.vocabularies.keys()) {
      /** @param {Zone} zone @param {string[]} words @param {number} weight */
      const reward = (zone, words, weight) =>
        index.find(zone, language, words, (entry, score) => {
          const found = matches.get(entry);
          if (found) found.bonus += score * weight;
        });
      const stems = query.words.map((word) => stem(word.folded, language));
      query.words.forEach((word, position) => {
        if (query.counted & (1 << position)) reward("exact", [word.folded], weights.exact);
        if (position === 0) return;
        reward("own", stems.slice(position - 1, position + 1), weights.adjacent);
        reward("title", stems.slice(position - 1, position + 1), weights.adjacent);
      });
    }
    return matches;
  }

  /** @param {SearchIndex} index @param {SearchQuery} query */
  function rank(index, query) {
    const { counted, quoted } = query;
    const matches = match(index, query);
    const shadowed = new Set();
    /** @type {Map<number, number>} */
    const matchesBelow = new Map();
    for (const [entry, found] of matches) {
      for (const above of found.own ? (index.entries.get(entry)?.above ?? []) : []) {
        const outer = matches.get(above);
        if (outer && !(outer.found & ~found.found) && (outer.own & counted) !== (outer.found & counted)) shadowed.add(above);
        matchesBelow.set(above, (matchesBelow.get(above) ?? 0) + 1);
      }
    }
    /** @type {[number, number][]} */
    const ranked = [];
    for (const [entry, found] of matches) {
      if (shadowed.has(entry) || (found.found & quoted) !== quoted) continue;
      const tier = Number((found.found & counted) === counted) + Number((found.direct & counted) === counted);
      const isInArticle = Boolean(index.entries.get(entry)?.above.length);
      const joinsPoints = tier > 0 && countBits(counted) > 1 && isInArticle && (matchesBelow.get(entry) ?? 0) > 1;
      if (!found.own && !joinsPoints) continue;
      const share = countBits(found.found & counted) / countBits(counted);
      const relevance = found.scores.reduce((sum, score) => sum + score, found.bonus) * share * (found.own ? 1 : 0.5);
      ranked.push([entry, tier + relevance / (relevance + 20)]);
    }
    const whole = bestFirst(ranked).filter(([, score]) => score >= 1);
    return whole.length >= ENOUGH ? whole : ranked;
  }

  /** @param {SearchIndex} index @param {number} position @param {Way[]} ways @returns {SearchHit[]} */
  function hit(index, position, ways) {
    const entry = index.entries.get(position);
    if (!entry) return [];
    const { wording, clause, language, citation, title, names } = entry;
    const texts = names.length > 0 && !entry.text.includes(names[0]) ? [`${names[0]}:`, entry.text] : [entry.text];
    for (let inner = position + 1; index.entries.get(inner)?.above.includes(position); inner += 1) {
      texts.push(data.entries[inner][6]);
    }
    const text = texts.filter(Boolean).join(" ").replace(/:+$/, "");
    const all = klauzulaWords.split(text);
    const stems = all.map((word) => index.vocabularies.get(language)?.forms.get(word.text)?.stem);
    const isMarked = all.map(() => false);
    for (const way of ways.filter((own) => own.language === language)) {
      stems.forEach((_, start) => {
        if (way.stems.every((own, offset) => stems[start + offset] === own)) isMarked.fill(true, start, start + way.stems.length);
      });
    }
    /** @param {number} start */
    const markedFrom = (start) => isMarked.slice(start, start + WORDS_SHOWN).filter(Boolean).length;
    const starts = all.flatMap((_, word) => (isMarked[word] ? [Math.max(0, word - WORDS_BEFORE)] : []));
    const best = starts.reduce((first, start) => (markedFrom(start) > markedFrom(first) ? start : first), 0);
    const first = Math.min(best, Math.max(0, all.length - WORDS_SHOWN));
    const end = Math.min(all.length, first + WORDS_SHOWN);
    const [from, lead] = first > 0 ? [all[first].start, "… "] : [0, ""];
    const snippet = lead + (end < all.length ? `${text.slice(from, all[end - 1].end)} …` : text.slice(from));
    const shift = lead.length - from;
    const shown = all.slice(first, end).filter((_, word) => isMarked[first + word]);
    return [{ wording, clause, language, citation, title, snippet, marks: shown.map((word) => [word.start + shift, word.end + shift]) }];
  }

  /** The same words without their quotes, or a known word that starts like one of them. @param {SearchIndex} index @param {SearchQuery} query */
  function suggestion(index, { words, quoted }) {
    const typed = words.map((word) => word.folded);
    const start = typed.reduce((longest, word) => (word.length > longest.length ? word : longest), "").slice(0, 4);
    const forms = [...index.vocabularies.values()].flatMap((vocabulary) => [...vocabulary.forms.values()]);
    const text = quoted ? typed.join(" ") : forms.find((form) => start.length === 4 && form.folded.startsWith(start))?.printed;
    return text && rank(index, parse(text, index)).length > 0 ? text : null;
  }

  /** @param {string} text @param {{ wording?: string, limit?: number }} [options] @returns {SearchAnswer} */
  function search(text, { wording, limit = 10 } = {}) {
    const index = indexes.get(wording) ?? klauzulaIndex(data, stem, wording);
    indexes.set(wording, index);
    const citations = cited(index, text);
    const query = parse(citations.length > 0 ? "" : text, index);
    const ranked = citations.length > 0 ? citations : rank(index, query);
    const hits = ranked.slice(0, limit).flatMap(([position]) => hit(index, position, query.ways));
    return { hits, suggestion: ranked.length > 0 ? null : suggestion(index, query) };
  }

  return { stem, search };
}
