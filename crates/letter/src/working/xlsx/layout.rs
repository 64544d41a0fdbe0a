//! What stands on each row of each tab.

use klauzula_calculator::{Operation, Part, Placement, Step, StepKind};
use klauzula_values::{Argument, Message, Period};

use super::{
    role::{Role, roles},
    subtotals,
    tab::{Line, Tab},
};
use crate::{compose::Words, document::plain};

/// The working, then the ledger and the subtotals if there are any.
pub(super) fn sheets(words: &Words<'_>, insurer: Option<&str>) -> Vec<Tab> {
    let shown = roles(&words.case.settlement).into_iter().enumerate();
    let (mut ledger, working): (Vec<_>, Vec<_>) =
        shown.filter_map(|(position, role)| Some((position, role?))).partition(|(position, _)| {
            matches!(words.step(*position).placement, Placement::Ledger | Placement::LedgerSubtotal)
        });
    ledger.sort_by_key(|(position, _)| ledger_order(words.step(*position)));

    let mut lines = facts(words, insurer);
    lines.extend(reasons(words));
    if working.iter().any(|(_, role)| *role == Role::Input) {
        lines.extend(notes(words));
    }
    lines.extend(checks(words));
    lines.extend(grouped(words, &working, |part| words.title(part)));
    let mut sheets = vec![Tab { name: words.word("working-sheet"), lines }];
    if !ledger.is_empty() {
        let heading = Message::new("label-of-item").with("label", words.word("table-ledger"));
        let lines = grouped(words, &ledger, |part| words.text(heading.clone().with("name", words.title(part))));
        sheets.push(Tab { name: words.word("working-sheet-ledger"), lines });
    }
    sheets.extend(subtotals::sheet(words, &sheets));
    sheets
}

/// An item's rows by date, so that a run of days is a range of cells; then their workings as they were recorded.
fn ledger_order(step: &Step) -> (Option<usize>, bool, bool, Option<Period>) {
    let item = if let Part::Item(index) = step.part { Some(index) } else { None };
    let days = match (&step.operation, step.label.arguments.first()) {
        (Operation::Input { .. }, Some((_, Argument::Period(days)))) => Some(*days),
        _ => None,
    };
    (item, days.is_none(), step.kind == StepKind::ExpectedRow, days)
}

fn grouped(words: &Words<'_>, steps: &[(usize, Role)], title: impl Fn(Part) -> String) -> Vec<Line> {
    let part = |(position, _): &(usize, Role)| words.step(*position).part;
    let mut lines = Vec::new();
    for group in steps.chunk_by(|one, next| part(one) == part(next)) {
        lines.extend(group.first().map(|first| Line::Heading(title(part(first)))));
        lines.extend(group.iter().map(|&(position, role)| Line::Step { position, role }));
    }
    lines
}

fn facts(words: &Words<'_>, insurer: Option<&str>) -> Vec<Line> {
    let (claim, wording) = (&words.case.claim, &words.case.pack.wording);
    let facts = [
        ("letter-claim-number", Some(claim.event.number.clone())),
        ("letter-policy-number", Some(claim.policy.number.clone())),
        ("working-insured", claim.insured.as_ref().and_then(|insured| insured.name.clone())),
        ("working-insurer", insurer.map(str::to_owned)),
        ("working-wording", Some(wording.title().to_owned())),
        ("working-decision", Some(words.word(&format!("decision-{}", words.case.settlement.decision.key())))),
    ];
    let facts = facts.into_iter().filter_map(|(id, value)| Some(Line::Fact { label: words.word(id), value: value? }));
    headed(words, "working-heading-claim", facts)
}

fn reasons(words: &Words<'_>) -> Vec<Line> {
    let reasons =
        words.case.settlement.reasons.iter().map(|reason| Line::Paragraph(plain(&words.cited_refusal(reason))));
    headed(words, words.refusal_heading(), reasons)
}

fn notes(words: &Words<'_>) -> Vec<Line> {
    let notes = [
        Line::Legend(words.word("working-legend")),
        Line::Paragraph(words.word("working-note-fixed")),
        Line::Paragraph(words.word("working-note-rounding")),
    ];
    headed(words, "working-heading-notes", notes.into_iter())
}

fn checks(words: &Words<'_>) -> Vec<Line> {
    let checks = words.case.settlement.assumptions.iter().map(|&assumption| {
        let part = words.step(assumption.amount).part;
        let name = |position| words.label(words.step(position), part);
        let message = Message::new(if assumption.reached { "working-check-reached" } else { "working-check-below" })
            .with("item", words.title(part))
            .with("amount", name(assumption.amount))
            .with("threshold", name(assumption.threshold));
        Line::Check { label: words.text(message), assumption }
    });
    headed(words, "working-heading-checks", checks)
}

/// The lines under their heading, or nothing if there are none.
fn headed(words: &Words<'_>, heading: &str, lines: impl Iterator<Item = Line>) -> Vec<Line> {
    let mut lines: Vec<Line> = lines.collect();
    if !lines.is_empty() {
        lines.insert(0, Line::Heading(words.word(heading)));
    }
    lines
}
