//! What does the handler read before the letter goes out?

use klauzula_calculator::{Case, Part, Warning};
use klauzula_values::{Language, Message};
use textwrap::core::display_width;

use crate::{
    compose::{Words, working},
    document::{Block, Table, plain},
    render::text::{Page, wrap},
};

const LABEL_WIDTH: usize = 46;
const CLAUSE_WIDTH: usize = 30;

/// The steps as a table, then the warnings. Without a `language` it is English, with the wording's own citations.
pub fn summary(case: &Case<'_>, language: Option<Language>) -> String {
    let words = handler_words(case, language);
    let language = words.locale.language();
    let mut page = Page::new(language, 118);
    let decision = words.word(&format!("decision-{}", case.settlement.decision.key()));
    let title =
        Message::new("settled-title").with("number", &case.claim.event.number).with("wording", &case.claim.wording);
    page.heading(&words.text(title.with("decision", decision)), '=');
    for block in working(&words) {
        match block {
            Block::Table(table) => columns(&mut page, &words, &table),
            other => page.block(&other),
        }
    }
    if !case.settlement.warnings.is_empty() {
        page.heading(&words.word("heading-warnings"), '-');
        case.settlement.warnings.iter().for_each(|warning| page.wrapped("- ", &located(&words, warning)));
    }
    page.finish()
}

/// A warning in words, with its item and its clause.
pub fn warning_text(case: &Case<'_>, warning: &Warning, language: Option<Language>) -> String {
    located(&handler_words(case, language), warning)
}

fn handler_words<'a>(case: &'a Case<'a>, language: Option<Language>) -> Words<'a> {
    Words::new(case, language.unwrap_or(Language::En), language.unwrap_or(case.pack.wording.language()))
}

fn located(words: &Words<'_>, warning: &Warning) -> String {
    let reading = warning.reading.as_ref().map_or("", |reading| reading.get(words.locale.language()).1);
    let item = warning.item.map(|item| words.title(Part::Item(item)) + ": ").unwrap_or_default();
    let clause = warning.clause.as_ref().map(|id| format!(" [{id}: {}]", words.citation(id))).unwrap_or_default();
    format!("{item}{}{clause}", words.text(warning.message.clone().with("reading", reading)))
}

fn columns(page: &mut Page, words: &Words<'_>, table: &Table) {
    let language = words.locale.language();
    let (step_title, titles) = (words.word("column-step"), &table.columns);
    let steps = table.rows.iter().map(|row| row.step.len()).fold(step_title.len(), usize::max);
    let amounts = table.rows.iter().map(|row| display_width(&row.amount)).fold(titles.amount.len(), usize::max);
    let line = |[step, label, amount, clause]: [&str; 4]| {
        format!("{step:<steps$}  {label:<LABEL_WIDTH$}  {amount:>amounts$}  {clause}")
    };
    page.line(&table.caption);
    page.line(&line([&step_title, &titles.operation, &titles.amount, &titles.clause]));
    page.line(&"-".repeat(steps + LABEL_WIDTH + amounts + CLAUSE_WIDTH + 6));
    for row in &table.rows {
        let mut labels = wrap(&row.label, LABEL_WIDTH, language);
        labels.extend(wrap(&row.operation, LABEL_WIDTH - 2, language).iter().map(|part| format!("  {part}")));
        let clauses = wrap(&plain(&row.citation), CLAUSE_WIDTH, language);
        for index in 0..labels.len().max(clauses.len()) {
            let (step, amount) = if index == 0 { (&*row.step, &*row.amount) } else { ("", "") };
            let [label, clause] = [&labels, &clauses].map(|cells| cells.get(index).map_or("", String::as_str));
            page.line(&line([step, label, amount, clause]));
        }
    }
    page.line("");
}
