//! The words that are shown with a hit, or offered when there is none.

use std::ops::Range;

use klauzula_values::Language;

use crate::{
    Index,
    entry::{Entry, ancestors},
    glossary,
    query::{Query, Way},
    stem::{fold, words},
};

const WORDS_SHOWN: usize = 28;
const WORDS_BEFORE: usize = 6;

/// The stretch of a clause with the most matched words, and where those are in it.
pub(crate) fn snippet(index: &Index, position: usize, ways: &[Way]) -> (String, Vec<Range<usize>>) {
    let (entry, text) = (&index.contents.entries[position], whole_text(index, position));
    let all: Vec<Range<usize>> = words(&text).collect();
    let stems: Vec<Option<&str>> =
        all.iter().map(|word| index.contents.vocabularies[&entry.language].stem_of(&text[word.clone()])).collect();
    let mut is_marked = vec![false; all.len()];
    for way in ways.iter().filter(|way| way.language == entry.language) {
        for (start, run) in stems.windows(way.stems.len()).enumerate() {
            if run.iter().copied().eq(way.stems.iter().map(|stem| Some(stem.as_str()))) {
                is_marked[start..start + run.len()].fill(true);
            }
        }
    }
    let starts = (0..all.len()).filter(|word| is_marked[*word]).map(|word| word.saturating_sub(WORDS_BEFORE));
    let marked_from = |start: &usize| is_marked[*start..].iter().take(WORDS_SHOWN).filter(|is| **is).count();
    let first = starts.rev().chain([0]).max_by_key(marked_from).unwrap_or(0).min(all.len().saturating_sub(WORDS_SHOWN));
    let end = all.len().min(first + WORDS_SHOWN);
    let (from, lead) = if first > 0 { (all[first].start, "… ") } else { (0, "") };
    let (to, tail) = if end < all.len() { (all[end - 1].end, " …") } else { (text.len(), "") };
    let shift = |offset: usize| offset - from + lead.len();
    let marks = (first..end).filter(|word| is_marked[*word]).map(|word| shift(all[word].start)..shift(all[word].end));
    ([lead, &text[from..to], tail].concat(), marks.collect())
}

/// A clause's title, its own words and then those of its sub-clauses.
fn whole_text(index: &Index, position: usize) -> String {
    let entries = &index.contents.entries;
    let below =
        (position + 1..entries.len()).take_while(|inner| ancestors(entries, *inner).any(|above| above == position));
    let Entry { names, text, .. } = &entries[position];
    let title = names.first().filter(|name| !text.contains(*name)).map(|title| format!("{title}:"));
    let texts =
        [position].into_iter().chain(below).map(|entry| entries[entry].text.as_str()).filter(|text| !text.is_empty());
    title.as_deref().into_iter().chain(texts).collect::<Vec<_>>().join(" ").trim_end_matches(':').to_owned()
}

/// The same words without their quotes, or the known word that is most like one of them.
pub(crate) fn suggestion(index: &Index, query: &Query) -> Option<String> {
    let finds = |text: &String| {
        let query = Query::parse(text, index);
        !index.rank(&query, &index.matches(&query)).is_empty()
    };
    if query.quoted != 0 {
        let unquoted: Vec<&str> = query.words.iter().map(|word| word.folded.as_str()).collect();
        return Some(unquoted.join(" ")).filter(finds);
    }
    let typed = &query.words.iter().max_by_key(|word| word.folded.len()).filter(|word| word.folded.len() < 40)?.folded;
    let forms = index.contents.vocabularies.values().flat_map(|vocabulary| &vocabulary.forms);
    let printed = forms.map(|form| (&form.printed, form.folded.clone()));
    let english = glossary().iter().flat_map(|concept| concept.terms(Language::En)).map(|term| (term, fold(term)));
    let similar = printed
        .chain(english)
        .filter(|(_, folded)| folded.len().abs_diff(typed.len()) <= 3 && folded.get(..1) == typed.get(..1));
    let (edits, word) = similar.map(|(word, folded)| (strsim::osa_distance(typed, &folded), word)).min()?;
    (edits * 5 <= typed.len() * 2).then(|| word.clone()).filter(finds)
}
