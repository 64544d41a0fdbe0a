//! The tables that show the calculation and the ledgers.

use std::{cmp::Reverse, collections::HashSet};

use klauzula_calculator::{ExplanationKind, Part, Placement, StepKind};
use klauzula_claim::{Item, LedgerSource};
use klauzula_values::{Argument, Message, Period};

use super::{
    Words, charts,
    lines::{Line, Lines},
    operation, reasons,
    voice::joined,
};
use crate::{
    document::{Block, Columns, Fact, Grid, Row, Span, Table},
    look::colour::Colour,
};

/// One table for a single item; otherwise one for each item, each section and the payment.
fn main_tables(words: &Words<'_>, lines: &Lines<'_>) -> Vec<(Part, Table)> {
    let is_single = words.case.claim.items.len() == 1;
    let mut tables = Vec::new();
    for group in lines.calculation().chunk_by(|one, next| is_single || one.part == next.part) {
        let part = group[0].part;
        let mut main = table(words, lines, words.title(part), group);
        if matches!((part, main.rows.as_slice()), (Part::Section(_), [only]) if only.operation.is_empty()) {
            continue;
        }
        if let Some(last) = main.rows.last_mut() {
            last.is_total = true;
        }
        tables.push((part, main));
    }
    tables
}

fn ledger_caption(words: &Words<'_>, id: &str, item: &Item) -> String {
    let caption = words.word(id);
    if words.case.claim.items.len() == 1 {
        caption
    } else {
        words.text(Message::new("label-of-item").with("label", caption).with("name", &item.name))
    }
}

/// Every table, for the handler.
pub(super) fn tables(words: &Words<'_>) -> Vec<Block> {
    let (lines, mut blocks) = (Lines::of(&words.case.settlement.steps), Vec::new());
    for (part, main) in main_tables(words, &lines) {
        blocks.push(Block::Table(main));
        let ledger = lines.ledger(part);
        if let (Part::Item(index), false) = (part, ledger.is_empty()) {
            blocks.push(Block::Table(table(
                words,
                &lines,
                ledger_caption(words, "table-ledger", &words.case.claim.items[index]),
                &ledger,
            )));
        }
    }
    blocks
}

/// The annex with the full calculation, its methods and its charts.
pub(super) fn full(words: &Words<'_>, colour: Colour, has_ledger_annex: bool) -> Vec<Block> {
    let lines = Lines::of(&words.case.settlement.steps);
    let has_months = has_ledger_annex && !words.case.settlement.months.is_empty();
    let notes = [("calculation-rounding", true), ("calculation-ledger", has_months)];
    let notes: Vec<String> = notes.iter().filter(|(_, applies)| *applies).map(|(id, _)| words.word(id)).collect();
    let (mut blocks, mut told) = (vec![Block::Note(notes.join(" "))], HashSet::new());
    blocks.extend(charts::way(words, colour));
    let has_tables = words.case.claim.items.len() > 1;
    for (part, main) in main_tables(words, &lines) {
        blocks.push(table_or_line(main));
        // What holds for several items in the same words is said once.
        let methods = reasons::explanations(words, ExplanationKind::Method, has_tables.then_some(part)).into_iter();
        blocks.extend(methods.filter(|method| told.insert(crate::document::plain(method))).map(Block::Paragraph));
        blocks.extend(charts::turnover(words, part, colour));
    }
    blocks
}

/// One row is no table, to the eye or to a screen reader.
fn table_or_line(table: Table) -> Block {
    let [row] = &table.rows[..] else { return Block::Table(table) };
    let operation = if row.operation.is_empty() { String::new() } else { format!("{} = ", row.operation) };
    let line = vec![Span::plain(format!("{}. {}: {operation}{}", table.caption, row.label, row.amount))];
    let citation = (!row.citation.is_empty())
        .then(|| [vec![Span::plain("[")], row.citation.clone(), vec![Span::plain("]")]].concat());
    Block::Paragraph(joined([line].into_iter().chain(citation)))
}

/// The annex with the customer's figures: where they came from, their rows, and their parts by days.
pub(super) fn ledgers(words: &Words<'_>) -> Vec<Block> {
    let (lines, mut blocks) = (Lines::of(&words.case.settlement.steps), Vec::new());
    for (index, item) in words.case.claim.items.iter().enumerate() {
        blocks.extend(item.current_sources().map(|source| Block::Paragraph(words.uncited(origin(item, source)))));
        let mut rest = lines.ledger(Part::Item(index));
        for (kind, caption) in [(StepKind::LedgerRow, "table-ledger"), (StepKind::ExpectedRow, "table-expected")] {
            let is_row = |line: &Line| words.step(line.step).kind == kind;
            let rows = without_overlaps(words, rest.iter().copied().filter(is_row).collect());
            if rows.len() > 1 {
                let in_grid: HashSet<usize> = rows.iter().map(|row| row.step).collect();
                rest.retain(|line| !in_grid.contains(&line.step));
                blocks.extend(grid(words, ledger_caption(words, caption, item), &rows));
            }
        }
        if !rest.is_empty() {
            blocks.push(table_or_line(table(words, &lines, ledger_caption(words, "table-shares", item), &rest)));
        }
    }
    blocks
}

fn days_of(words: &Words<'_>, line: &Line) -> Option<Period> {
    if let Some((_, Argument::Period(days))) = words.step(line.step).label.arguments.first() {
        Some(*days)
    } else {
        None
    }
}

/// The rows by date, without those whose days another already shows. Those are listed as parts of periods.
fn without_overlaps(words: &Words<'_>, mut rows: Vec<Line>) -> Vec<Line> {
    rows.sort_by_key(|row| days_of(words, row).map(|days| (days.from(), Reverse(days.to()))));
    rows.dedup_by(|later, kept| {
        days_of(words, later).zip(days_of(words, kept)).is_some_and(|(one, other)| one.overlap(other).is_some())
    });
    rows
}

fn origin(item: &Item, source: &LedgerSource) -> Message {
    let named = [
        ("annex-file", Some(&source.file)),
        ("annex-sheet", source.sheet.as_ref()),
        ("annex-column", source.column.as_ref()),
        ("annex-accounts", source.accounts.as_ref()),
    ];
    let parts: Vec<Message> =
        named.into_iter().filter_map(|(id, name)| Some(Message::new(id).with("name", name?))).collect();
    Message::new("annex-figures").with("list", &source.list).with("name", &item.name).with("source", parts)
}

fn grid(words: &Words<'_>, caption: String, rows: &[Line]) -> [Block; 2] {
    let cell = |line: &Line| {
        let step = words.step(line.step);
        let label = days_of(words, line).map_or_else(|| words.label(step, line.part), |days| words.locale.period(days));
        Fact { label, value: words.value(step.value) }
    };
    let headings = Fact { label: words.word("column-period"), value: words.word("column-amount") };
    let are_sums = rows.iter().any(|line| words.step(line.step).placement == Placement::LedgerSubtotal);
    let basis = words.sentence(Message::new("ledger-basis"), words.cite_step(words.step(rows[0].step)));
    let sums = are_sums.then(|| words.uncited(Message::new("ledger-by-months")));
    [
        Block::Grid(Grid { caption, headings, cells: rows.iter().map(cell).collect() }),
        Block::Paragraph(joined([basis].into_iter().chain(sums))),
    ]
}

pub(super) fn columns(words: &Words<'_>) -> Columns {
    Columns {
        label: words.word("column-label"),
        operation: words.word("column-operation"),
        clause: words.word("column-clause"),
        amount: words.word("column-amount"),
    }
}

fn table(words: &Words<'_>, all: &Lines<'_>, caption: String, lines: &[Line]) -> Table {
    let row = |line: &Line| {
        let step = words.step(line.step);
        Row {
            step: step.id.clone(),
            label: words.label(step, line.part),
            operation: operation::text(words, step),
            operands: all.operands(step).into_iter().map(|operand| words.step(operand).id.clone()).collect(),
            amount: words.value(step.value),
            citation: words.cite_step(step),
            is_total: false,
        }
    };
    Table { caption, columns: columns(words), rows: lines.iter().map(row).collect() }
}
