// The answer to a query, and the words that are shown. The twin of src/answer.rs and src/snippet.rs.

/**
 * @typedef {{ wording: string, clause: string, language: string, citation: string, title: string, snippet: string,
 *   marks: [number, number][], score: number }} SearchHit
 * @typedef {{ wording: string, topic: string, text: Record<string, string> }} SearchSilence
 * @typedef {{ hits: SearchHit[], suggestion: string | null, missing: string | null, silences: SearchSilence[] }} SearchAnswer
 */

/* global klauzulaWords, klauzulaIndex, klauzulaQuery, klauzulaCitation, klauzulaRank */
/* exported klauzulaSearch */
/** @param {SearchData} data */
function klauzulaSearch(data) {
  const [WORDS_SHOWN, WORDS_BEFORE, MOST_SILENCES] = [28, 6, 3];
  const stem = klauzulaWords.stemmer(data.stemming);
  const { parse, bits } = klauzulaQuery(data, stem);
  const cited = klauzulaCitation(data, stem);
  const { match, rank, isCertain } = klauzulaRank(data, stem, bits);
  /** @type {Map<string | undefined, SearchIndex>} */
  const indexes = new Map();

  /**
   * For each wording in which no clause prints all of the query's words, the best topic that has them all.
   * @param {SearchIndex} index @param {SearchQuery} query @param {Map<number, ClauseMatch>} matches
   */
  function silentTopics(index, { ways, counted, quoted }, matches) {
    const printing = [...matches].filter(([, found]) => (found.printed & counted) === counted);
    const speaking = new Set(printing.map(([entry]) => data.entries[entry][0]));
    const found = data.topics.map((topic) => ({ topic, words: 0, score: 0 }));
    for (const way of quoted ? [] : ways.filter(isCertain)) {
      index.find("topic", way.language, way.stems, (position, score) => {
        found[position].words |= bits(way.start, way.end);
        found[position].score += score;
      });
    }
    /** @type {Map<number, typeof found[number]>} */
    const best = new Map();
    for (const own of found) {
      if ((own.words & counted) !== counted || speaking.has(own.topic.wording)) continue;
      if (own.score > (best.get(own.topic.wording)?.score ?? 0)) best.set(own.topic.wording, own);
    }
    return [...best.values()].map(({ topic }) => topic).slice(0, MOST_SILENCES);
  }

  /** Puts first the first clause that a topic rests on. @param {Scored[]} ranked @param {number[]} entries @returns {Scored[]} */
  function lift(ranked, [first]) {
    if (first === undefined) return ranked;
    return [[first, ranked[0]?.[1] ?? 0], ...ranked.filter(([entry]) => entry !== first)];
  }

  /** @param {SearchIndex} index @param {Scored} scored @param {Way[]} ways @returns {SearchHit[]} */
  function hit(index, [position, score], ways) {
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
        if (way.stems.every((own, offset) => stems[start + offset] === own))
          isMarked.fill(true, start, start + way.stems.length);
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
    /** @type {[number, number][]} */
    const marks = shown.map((word) => [word.start + shift, word.end + shift]);
    return [{ wording, clause, language, citation, title, snippet, marks, score }];
  }

  /** The same words without their quotes, or a known word that starts like one of them. @param {SearchIndex} index @param {SearchQuery} query */
  function suggestion(index, { words, quoted }) {
    const typed = words.map((word) => word.folded);
    const start = typed.reduce((longest, word) => (word.length > longest.length ? word : longest), "").slice(0, 4);
    const forms = [...index.vocabularies.values()].flatMap((vocabulary) => [...vocabulary.forms.values()]);
    const similar = forms.find((form) => start.length === 4 && form.folded.startsWith(start));
    const text = quoted ? typed.join(" ") : similar?.printed;
    const other = parse(text ?? "", index);
    return text && rank(index, other, match(index, other)).length > 0 ? text : null;
  }

  /** @param {string} text @param {{ wording?: string, limit?: number }} [options] @returns {SearchAnswer} */
  function search(text, { wording, limit = 10 } = {}) {
    const index = indexes.get(wording) ?? klauzulaIndex(data, stem, wording);
    indexes.set(wording, index);
    /** @param {Scored[]} scored @param {Way[]} ways */
    const hits = (scored, ways) => scored.slice(0, limit).flatMap((own) => hit(index, own, ways));
    const citation = cited(index, text);
    if (citation)
      return { hits: hits(citation.entries, []), suggestion: null, missing: citation.missing, silences: [] };
    const query = parse(text, index);
    const matches = match(index, query);
    const topics = silentTopics(index, query, matches);
    let ranked = rank(index, query, matches);
    if (topics.length === 1 && (wording || data.wordings.length === 1)) ranked = lift(ranked, topics[0].entries);
    return {
      hits: hits(ranked, query.ways),
      suggestion: ranked.length + topics.length > 0 ? null : suggestion(index, query),
      missing: null,
      silences: topics.map((topic) => ({
        wording: data.wordings[topic.wording].id,
        topic: topic.id,
        text: topic.text,
      })),
    };
  }

  return { stem, search };
}
