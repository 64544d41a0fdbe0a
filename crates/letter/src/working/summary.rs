//! The summary that the handler reads before the letter goes out.

use klauzula_calculator::{Case, Warning};
use klauzula_values::{Language, Message};
use textwrap::core::display_width;

use crate::{
    compose::{Words, working},
    document::{Block, Table, plain},
    render::text::{Page, wrap},
};

const LABEL_WIDTH: usize = 52;
const CLAUSE_WIDTH: usize = 30;

/// The doubts, the steps as a table, and then the other warnings. Without a `language` it is English, with the wording's own citations.
pub fn summary(case: &Case<'_>, language: Option<Language>) -> String {
    let words = Words::new(case, language.unwrap_or(Language::En), language.unwrap_or(case.pack.wording.language()));
    let language = words.locale.language();
    let mut page = Page::new(language, 104);
    let decision = words.word(&format!("decision-{}", case.settlement.decision.key()));
    let title = Message::new("settled-title")
        .with("number", &case.claim.event.number)
        .with("wording", case.pack.wording.short_name());
    page.heading(&words.text(title.with("decision", decision)), '=');
    let list = |heading, are_doubts, page: &mut Page| {
        let warnings: Vec<&Warning> =
            case.settlement.warnings.iter().filter(|warning| warning.is_doubt() == are_doubts).collect();
        if !warnings.is_empty() {
            page.heading(&words.word(heading), '-');
            warnings.iter().for_each(|warning| page.wrapped("- ", &case.warning_text(warning, language)));
            page.line("");
        }
    };
    list("heading-doubts", true, &mut page);
    for block in working(&words) {
        match block {
            Block::Table(table) => columns(&mut page, &words, &table),
            other => page.block(&other),
        }
    }
    list("heading-warnings", false, &mut page);
    page.finish()
}

/// A warning in words, with its item and its clause.
pub fn warning_text(case: &Case<'_>, warning: &Warning, language: Option<Language>) -> String {
    case.warning_text(warning, language.unwrap_or(Language::En))
}

fn columns(page: &mut Page, words: &Words<'_>, table: &Table) {
    let language = words.locale.language();
    let titles = &table.columns;
    let amounts = table.rows.iter().map(|row| display_width(&row.amount)).fold(titles.amount.len(), usize::max);
    let line = |[label, amount, clause]: [&str; 3]| format!("{label:<LABEL_WIDTH$}  {amount:>amounts$}  {clause}");
    page.line(&table.caption);
    page.line(&line([&titles.operation, &titles.amount, &titles.clause]));
    page.line(&"-".repeat(LABEL_WIDTH + amounts + CLAUSE_WIDTH + 4));
    for row in &table.rows {
        let mut labels = wrap(&row.label, LABEL_WIDTH, language);
        labels.extend(wrap(&row.operation, LABEL_WIDTH - 2, language).iter().map(|part| format!("  {part}")));
        let clauses = wrap(&plain(&row.citation), CLAUSE_WIDTH, language);
        for index in 0..labels.len().max(clauses.len()) {
            let amount = if index == 0 { &*row.amount } else { "" };
            let [label, clause] = [&labels, &clauses].map(|cells| cells.get(index).map_or("", String::as_str));
            page.line(&line([label, amount, clause]));
        }
    }
    page.line("");
}
