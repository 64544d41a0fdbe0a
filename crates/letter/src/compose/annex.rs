//! Which clauses does the annex quote? Exactly those that the letter cites. It also names the files that figures came from.

use klauzula_claim::{Item, LedgerSource};
use klauzula_values::Message;
use klauzula_wording::{Clause, QuotedLine};

use super::Words;
use crate::document::{Annex, Article, Block, Quotation};

pub(super) fn annex(words: &Words<'_>, body: &[Block]) -> Annex {
    let wording = &words.case.pack.wording;
    let cited: Vec<&str> =
        body.iter().flat_map(Block::texts).flatten().filter_map(|span| span.clause.as_deref()).collect();
    let lines = wording.quote(&cited);
    let mut introduction = vec![words.text(Message::new("annex-source").with("title", wording.title()))];
    if wording.language() != words.locale.language() {
        introduction.push(words.word("annex-original-language"));
    }
    if lines.iter().any(|line| line.inferred) {
        introduction.push(words.word("annex-inferred"));
    }
    if words.case.settlement.reasons.is_empty() {
        let items = words.case.claim.items.iter();
        introduction
            .extend(items.flat_map(|item| item.current_sources().map(move |source| origin(words, item, source))));
    }
    let article = |lines: &[QuotedLine]| Article {
        id: lines[0].article.clone(),
        heading: wording.clause(&lines[0].article).map(heading).unwrap_or_default(),
        lines: lines.iter().map(quotation).collect(),
    };
    Annex {
        title: words.word("annex-title"),
        introduction: introduction.join(" "),
        language: wording.language(),
        articles: lines.chunk_by(|one, next| one.article == next.article).map(article).collect(),
    }
}

fn origin(words: &Words<'_>, item: &Item, source: &LedgerSource) -> String {
    let named = [
        ("annex-file", Some(&source.file)),
        ("annex-sheet", source.sheet.as_ref()),
        ("annex-column", source.column.as_ref()),
        ("annex-accounts", source.accounts.as_ref()),
    ];
    let parts: Vec<Message> =
        named.into_iter().filter_map(|(id, name)| Some(Message::new(id).with("name", name?))).collect();
    words.text(Message::new("annex-figures").with("list", &source.list).with("name", &item.name).with("source", parts))
}

/// With the section, where the article's number alone would not tell it apart.
fn heading(article: Clause<'_>) -> String {
    let section = article.parent().filter(|section| article.id().starts_with(&format!("{}.", section.id())));
    let number =
        section.map_or(article.marker().to_owned(), |section| format!("{}, {}", section.marker(), article.marker()));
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
