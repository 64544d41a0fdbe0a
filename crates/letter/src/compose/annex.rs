//! The last annex, which quotes exactly the clauses that the letter cites.

use klauzula_calculator::{AppliedReading, ClauseId};
use klauzula_values::Message;
use klauzula_wording::{Clause, QuotedLine, Wording};

use super::voice::Voice;
use crate::document::{Annex, Article, Block, Quotation, plain};

/// Its title is left to the frame, which letters the annexes.
pub(super) fn annex<'b>(
    voice: &Voice<'_>,
    blocks: impl Iterator<Item = &'b Block>,
    applied: &[AppliedReading],
) -> Annex {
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
        notes: notes(voice, lines, applied),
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

/// How the cited clauses among `lines` are applied, where that departs from their words and the letter has not said so.
fn notes(voice: &Voice<'_>, lines: &[QuotedLine], applied: &[AppliedReading]) -> Vec<String> {
    let standing = voice.pack.rules.iter().flat_map(|rules| rules.readings()).filter(|reading| reading.holds_always());
    let standing = standing.filter_map(|reading| {
        Some((&reading.clause, Message::new("reading-of-pack").with("words", reading.applied.as_ref()?)))
    });
    let untold = applied.iter().filter(|reading| !reading.is_in_body);
    let all = untold.map(|reading| (&reading.clause, reading.message.clone())).chain(standing);
    let note = |(clause, reading): (&ClauseId, Message)| {
        let reading = plain(&voice.uncited(reading));
        voice.text(Message::new("annex-applied").with("clause", voice.citation(clause)).with("reading", reading))
    };
    all.filter(|(clause, _)| lines.iter().any(|line| line.cited && line.clause == ***clause)).map(note).collect()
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
