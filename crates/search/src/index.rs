//! Where does each stem occur?

use std::collections::BTreeMap;

use klauzula_values::Language;
use klauzula_wording::Wording;
use tantivy::{
    ReloadPolicy, Searcher, TantivyDocument, Term,
    directory::RamDirectory,
    query::{EnableScoring, PhraseQuery, Query, TermQuery},
    schema::{Field, IndexRecordOption, Schema, TextFieldIndexing, TextOptions},
};

use crate::{
    entry::{Entry, ancestors, entries},
    stem::words,
    vocabulary::{Form, Vocabulary},
};

/// The parts of a clause that are searched. `data/query.json` gives each its weight.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Zone {
    Own,
    Exact,
    Title,
    Above,
    Below,
}

const ZONES: [&str; 5] = ["own", "exact", "title", "above", "below"];

/// The clauses of some wordings, ready to search.
///
/// ```
/// # use klauzula_search::Index;
/// # use klauzula_wording::{PackFiles, Wording};
/// let wordings: Vec<Wording> = PackFiles::built_in().iter().map(|pack| Wording::load(pack).unwrap()).collect();
/// let index = Index::new(&wordings.iter().collect::<Vec<_>>());
/// assert_eq!(index.search("akontacijami", 1).hits[0].id(), "si-ozp-2005:11.7");
/// ```
pub struct Index {
    pub(crate) wordings: Vec<String>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) vocabularies: BTreeMap<Language, Vocabulary>,
    searcher: Searcher,
}

impl Index {
    /// Indexes the wordings in memory.
    pub fn new(wordings: &[&Wording]) -> Self {
        let entries = entries(wordings);
        let mut vocabularies = BTreeMap::new();
        let searcher = build(&entries, &mut vocabularies).expect("an index in memory cannot fail");
        Self {
            wordings: wordings.iter().map(|wording| wording.id().to_owned()).collect(),
            entries,
            vocabularies,
            searcher,
        }
    }

    /// Calls `found` with each entry that has these words side by side in `zone`, and their BM25 score there.
    pub(crate) fn find(&self, zone: Zone, language: Language, words: &[String], mut found: impl FnMut(usize, f32)) {
        let term = |word: &String| Term::from_field_text(Field::from_field_id(zone as u32), &token(language, word));
        let query: Box<dyn Query> = match words {
            [] => return,
            [word] => Box::new(TermQuery::new(term(word), IndexRecordOption::WithFreqs)),
            _ => Box::new(PhraseQuery::new(words.iter().map(term).collect())),
        };
        let Ok(weight) = query.weight(EnableScoring::enabled_from_searcher(&self.searcher)) else { return };
        // There is one segment, so a document's id is its entry's position.
        for segment in self.searcher.segment_readers() {
            let _ = weight.for_each(segment, &mut |document, score| found(document as usize, score));
        }
    }
}

/// Stems of different languages never meet, although they share the fields.
fn token(language: Language, word: &str) -> String {
    [language.code(), word].concat()
}

fn build(entries: &[Entry], vocabularies: &mut BTreeMap<Language, Vocabulary>) -> tantivy::Result<Searcher> {
    let mut zones = vec![[const { String::new() }; ZONES.len()]; entries.len()];
    for (position, entry) in entries.iter().enumerate() {
        let vocabulary = vocabularies.entry(entry.language).or_default();
        let mut tokens = |text: &str, pick: fn(&Form) -> &str| {
            words(text).fold(String::new(), |tokens, word| {
                let form = vocabulary.learn(&text[word], entry.language);
                tokens + entry.language.code() + pick(&vocabulary.forms[form]) + " "
            })
        };
        let names = entry.names.join(" ");
        let (own, title) = (tokens(&entry.text, |form| &form.stem), tokens(&names, |form| &form.stem));
        zones[position][Zone::Exact as usize] =
            tokens(&names, |form| &form.folded) + &tokens(&entry.text, |form| &form.folded);
        for above in ancestors(entries, position) {
            let lead_in = [Zone::Title, Zone::Own].map(|zone| zones[above][zone as usize].as_str()).concat();
            zones[position][Zone::Above as usize] += &lead_in;
            zones[above][Zone::Below as usize] += &own;
        }
        (zones[position][Zone::Own as usize], zones[position][Zone::Title as usize]) = (own, title);
    }

    let mut schema = Schema::builder();
    let fields = ZONES.map(|name| {
        let record = if ["own", "title"].contains(&name) {
            IndexRecordOption::WithFreqsAndPositions
        } else {
            IndexRecordOption::WithFreqs
        };
        let indexing = TextFieldIndexing::default().set_tokenizer("whitespace").set_index_option(record);
        schema.add_text_field(name, TextOptions::default().set_indexing_options(indexing))
    });
    let builder = tantivy::Index::builder().schema(schema.build());
    let mut writer = builder.single_segment_index_writer(RamDirectory::create(), 3_000_000)?;
    for texts in zones {
        let mut document = TantivyDocument::new();
        fields.iter().zip(&texts).for_each(|(field, text)| document.add_text(*field, text));
        writer.add_document(document)?;
    }
    Ok(writer.finalize()?.reader_builder().reload_policy(ReloadPolicy::Manual).try_into()?.searcher())
}

impl std::fmt::Debug for Index {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Index").field("wordings", &self.wordings).finish_non_exhaustive()
    }
}
