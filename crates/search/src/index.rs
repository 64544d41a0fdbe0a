//! The tantivy index of stems, with a field for each zone of a clause. `script/index.js` is its twin.

use std::collections::{BTreeMap, BTreeSet};

use klauzula_values::Language;
use klauzula_wording::Wording;
use serde::{Deserialize, Serialize};
use strum::VariantArray;
use tantivy::{
    ReloadPolicy, Searcher, TantivyDocument, Term,
    directory::RamDirectory,
    query::{EnableScoring, PhraseQuery, Query, TermQuery},
    schema::{Field, IndexRecordOption, Schema, TextFieldIndexing, TextOptions},
};

use crate::{
    entry::{Entry, Topic, ancestors, entries},
    stem::words,
    vocabulary::{Form, Vocabulary},
};

/// The parts of a clause that are searched, and a topic's text. `data/query.json` gives each its weight.
#[derive(Clone, Copy, PartialEq, Debug, VariantArray)]
pub(crate) enum Zone {
    Own,
    Exact,
    Title,
    Above,
    Below,
    Everyday,
    EverydayAbove,
    Topic,
}

/// The tokens of each zone, parted by spaces.
type Document = [String; Zone::VARIANTS.len()];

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
    pub(crate) contents: Contents,
    /// A document for each entry, and then one for each topic.
    pub(crate) searcher: Searcher,
}

/// All that an index holds beside tantivy's files.
#[derive(Serialize, Deserialize)]
pub(crate) struct Contents {
    pub(crate) wordings: Vec<String>,
    /// The languages that the wordings are written in.
    pub(crate) languages: BTreeSet<Language>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) topics: Vec<Topic>,
    pub(crate) vocabularies: BTreeMap<Language, Vocabulary>,
}

impl Index {
    /// Indexes the wordings in memory.
    pub fn new(wordings: &[&Wording]) -> Self {
        let (entries, topics) = entries(wordings);
        let mut vocabularies = BTreeMap::new();
        let searcher = build(documents(&entries, &topics, &mut vocabularies)).expect("an index in memory cannot fail");
        let languages = wordings.iter().map(|wording| wording.language()).collect();
        let wordings = wordings.iter().map(|wording| wording.id().to_owned()).collect();
        Self { contents: Contents { wordings, languages, entries, topics, vocabularies }, searcher }
    }

    /// Calls `found` with each document that has these words side by side in `zone`, and their BM25 score there.
    pub(crate) fn find(&self, zone: Zone, language: Language, words: &[String], mut found: impl FnMut(usize, f32)) {
        let is_printed = !matches!(zone, Zone::Everyday | Zone::EverydayAbove | Zone::Topic);
        if is_printed && !self.contents.languages.contains(&language) {
            return;
        }
        let term = |word: &String| Term::from_field_text(Field::from_field_id(zone as u32), &token(language, word));
        // Most words are not in most zones, and a look-up costs less than a query.
        if words.iter().any(|word| self.searcher.doc_freq(&term(word)).unwrap_or(0) == 0) {
            return;
        }
        let query: Box<dyn Query> = match words {
            [] => return,
            [word] => Box::new(TermQuery::new(term(word), IndexRecordOption::WithFreqs)),
            _ => Box::new(PhraseQuery::new(words.iter().map(term).collect())),
        };
        let Ok(weight) = query.weight(EnableScoring::enabled_from_searcher(&self.searcher)) else { return };
        // There is one segment, so a document's id is its position.
        for segment in self.searcher.segment_readers() {
            let _ = weight.for_each(segment, &mut |document, score| found(document as usize, score));
        }
    }
}

/// Stems of different languages never meet, although they share the fields.
fn token(language: Language, word: &str) -> String {
    [language.code(), word].concat()
}

fn documents(entries: &[Entry], topics: &[Topic], vocabularies: &mut BTreeMap<Language, Vocabulary>) -> Vec<Document> {
    let mut tokens = |language: Language, text: &str, pick: fn(&Form) -> &str| {
        let vocabulary = vocabularies.entry(language).or_default();
        words(text).fold(String::new(), |tokens, word| {
            let form = vocabulary.learn(&text[word], language);
            tokens + language.code() + pick(&vocabulary.forms[form]) + " "
        })
    };
    let mut documents = vec![Document::default(); entries.len() + topics.len()];
    for (position, entry) in entries.iter().enumerate() {
        let names = entry.names.join(" ");
        let own = tokens(entry.language, &entry.text, |form| &form.stem);
        for above in ancestors(entries, position) {
            let lead_in = [Zone::Title, Zone::Own].map(|zone| documents[above][zone as usize].as_str()).concat();
            let everyday = documents[above][Zone::Everyday as usize].clone();
            documents[position][Zone::Above as usize] += &lead_in;
            documents[position][Zone::EverydayAbove as usize] += &everyday;
            documents[above][Zone::Below as usize] += &own;
        }
        let document = &mut documents[position];
        document[Zone::Own as usize] = own;
        document[Zone::Title as usize] = tokens(entry.language, &names, |form| &form.stem);
        let spoken = entry.everyday.get(&entry.language).map_or("", String::as_str);
        document[Zone::Exact as usize] =
            tokens(entry.language, &[&names, entry.text.as_str(), spoken].join(" "), |form| &form.folded);
        for (language, text) in &entry.everyday {
            document[Zone::Everyday as usize] += &tokens(*language, text, |form| &form.stem);
        }
    }
    for (topic, document) in topics.iter().zip(&mut documents[entries.len()..]) {
        for (language, text) in topic.texts() {
            document[Zone::Topic as usize] += &tokens(language, text, |form| &form.stem);
        }
    }
    documents
}

fn build(documents: Vec<Document>) -> tantivy::Result<Searcher> {
    let mut schema = Schema::builder();
    for zone in Zone::VARIANTS {
        let has_phrases = matches!(zone, Zone::Own | Zone::Title | Zone::Everyday | Zone::Topic);
        let record = if has_phrases { IndexRecordOption::WithFreqsAndPositions } else { IndexRecordOption::WithFreqs };
        let indexing = TextFieldIndexing::default().set_tokenizer("whitespace").set_index_option(record);
        schema.add_text_field(&format!("{zone:?}"), TextOptions::default().set_indexing_options(indexing));
    }
    let builder = tantivy::Index::builder().schema(schema.build());
    let mut writer = builder.single_segment_index_writer(RamDirectory::create(), 3_000_000)?;
    for texts in documents {
        let mut document = TantivyDocument::new();
        (0..).zip(&texts).for_each(|(zone, text)| document.add_text(Field::from_field_id(zone), text));
        writer.add_document(document)?;
    }
    searcher(&writer.finalize()?)
}

pub(crate) fn searcher(index: &tantivy::Index) -> tantivy::Result<Searcher> {
    Ok(index.reader_builder().reload_policy(ReloadPolicy::Manual).try_into()?.searcher())
}

impl std::fmt::Debug for Index {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Index").field("wordings", &self.contents.wordings).finish_non_exhaustive()
    }
}
