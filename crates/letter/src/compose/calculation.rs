//! Which tables show the calculation?

use klauzula_calculator::{ExplanationKind, Part};
use klauzula_values::Message;

use super::{
    Words, charts,
    lines::{Line, Lines},
    operation, story,
};
use crate::{
    document::{Block, Columns, Row, Table},
    look::colour::Colour,
};

/// One table for a single item; otherwise one for each item, each section and the payment.
pub(super) fn blocks(words: &Words<'_>, colour: Colour) -> Vec<Block> {
    let lines = Lines::of(&words.case.settlement.steps);
    let calculation = lines.calculation();
    let is_single = words.case.claim.items.len() == 1;
    let mut blocks = vec![Block::Heading(words.word("heading-calculation"))];
    let notes = [
        ("calculation-rounding", words.case.settlement.reasons.is_empty()),
        ("calculation-ledger", !words.case.settlement.months.is_empty()),
    ];
    let notes: Vec<String> = notes.iter().filter(|(_, applies)| *applies).map(|(id, _)| words.word(id)).collect();
    if !notes.is_empty() {
        blocks.push(Block::Note(notes.join(" ")));
    }
    for group in calculation.chunk_by(|one, next| is_single || one.part == next.part) {
        let part = group[0].part;
        let mut main = table(words, &lines, words.title(part), group);
        if matches!((part, main.rows.as_slice()), (Part::Section(_), [only]) if only.operation.is_empty()) {
            continue;
        }
        if let Some(last) = main.rows.last_mut() {
            last.is_total = true;
        }
        blocks.push(Block::Table(main));
        if group.last().is_some_and(|line| line.step == words.case.settlement.payable) {
            blocks.extend(charts::way(words, colour));
        }
        blocks.extend(charts::turnover(words, part, colour));
        blocks
            .extend(story::explanations(words, ExplanationKind::Method, Some(part)).into_iter().map(Block::Paragraph));
        let ledger = lines.ledger(part);
        if let (Part::Item(index), false) = (part, ledger.is_empty()) {
            let caption = Message::new(if is_single { "table-ledger" } else { "table-ledger-of-item" });
            blocks.push(Block::Table(table(
                words,
                &lines,
                words.text(caption.with("name", &words.case.claim.items[index].name)),
                &ledger,
            )));
        }
    }
    blocks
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
    let columns = Columns {
        label: words.word("column-label"),
        operation: words.word("column-operation"),
        clause: words.word("column-clause"),
        amount: words.word("column-amount"),
    };
    Table { caption, columns, rows: lines.iter().map(row).collect() }
}
