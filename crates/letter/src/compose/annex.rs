//! The last annex, which quotes exactly the clauses that the letter cites.

use klauzula_values::Message;
use klauzula_wording::{Clause, QuotedLine, Wording};

use super::voice::Voice;
use crate::document::{Annex, Article, Block, Quotation};

/// Its title is left to the frame, which letters the annexes.
pub(super) fn annex<'b>(voice: &Voice<'_>, blocks: impl Iterator<Item = &'b Block>) -> Annex {
    let wording = &voice.pack.wording;
    let cited: Vec<&str> = blocks.flat_map(Block::texts).flatten().filter_map(|span| span.clause.as_deref()).collect();
    let lines = wording.quote(&cited);
    let is_quoted = |document: &&Wording| {
        lines
            .iter()
            .filter_map(|line| wording.clause(&line.clause))
            .any(|clause| clause.wording().id() == document.id())
    };
    let source = |document| voice.text(named("annex-source", document));
    let mut introduction: Vec<String> = wording.documents().filter(is_quoted).map(source).collect();
    let has_several = wording.documents().count() > 1;
    if wording.language() != voice.locale.language() {
        introduction.push(voice.word("annex-original-language"));
    }
    if lines.iter().any(|line| line.inferred) {
        introduction.push(voice.word("annex-inferred"));
    }
    let article = |lines: &[QuotedLine]| Article {
        id: lines[0].article.clone(),
        heading: wording.clause(&lines[0].article).map(|article| heading(article, has_several)).unwrap_or_default(),
        lines: lines.iter().map(quotation).collect(),
        notes: applied(voice, lines),
    };
    Annex {
        title: String::new(),
        introduction: introduction.join(" "),
        language: wording.language(),
        articles: lines.chunk_by(|one, next| one.article == next.article).map(article).collect(),
    }
}

/// A sentence that names a document by its title and its edition.
pub(super) fn named(id: &'static str, wording: &Wording) -> Message {
    let message = wording
        .effective()
        .map_or(Message::new("edition"), |date| Message::new("edition-effective").with("date", date));
    Message::new(id).with("title", wording.title()).with("edition", message.with("name", wording.short_name()))
}

/// The readings of the cited clauses among `lines` that depart from their words.
fn applied(voice: &Voice<'_>, lines: &[QuotedLine]) -> Vec<String> {
    let readings = voice.pack.rules.iter().flat_map(|rules| rules.readings());
    let cited = readings.filter(|reading| lines.iter().any(|line| line.cited && line.clause == *reading.clause));
    let note = |reading: &klauzula_calculator::Reading| {
        let has_mattered = voice.reported.iter().any(|warning| warning.reading.as_ref() == Some(&reading.text));
        let text =
            reading.applied.as_ref().filter(|_| has_mattered || reading.holds_always())?.get(voice.locale.language()).1;
        Some(
            voice.text(
                Message::new("annex-applied").with("clause", voice.citation(&reading.clause)).with("reading", text),
            ),
        )
    };
    cited.filter_map(note).collect()
}

/// With the section, where the article's number alone would not tell it apart.
fn heading(article: Clause<'_>, names_document: bool) -> String {
    let section = article.parent().filter(|section| article.id().starts_with(&format!("{}.", section.id())));
    let number =
        section.map_or(article.marker().to_owned(), |section| format!("{}, {}", section.marker(), article.marker()));
    let number = if names_document { format!("{}, {number}", article.wording().short_name()) } else { number };
    article.title().map_or(number.clone(), |title| format!("{number} – {title}"))
}

fn quotation(line: &QuotedLine) -> Quotation {
    Quotation {
        anchor: (line.cited && line.clause != line.article).then(|| line.clause.clone()),
        depth: line.depth,
        marker: line.marker.clone().unwrap_or_default(),
        text: line.text.clone(),
    }
}
