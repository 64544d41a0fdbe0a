//! Turns a cell into the value of its key. One that holds something else than its user sees is refused.

use compact_str::format_compact;
use klauzula_tabular::{
    grid::{Cell, NumberFormat, Row, cell_name},
    local::unit,
};
use klauzula_values::{Message, text::excerpt};

use crate::{
    Kind, Syntax,
    node::{Node, Raw},
    syntax,
};

/// A spreadsheet keeps no more digits of a number.
const EXACT_DIGITS: usize = 15;

pub(super) fn value(row: &Row, column: usize, cell: &Cell, kind: &Kind) -> Result<Raw, Message> {
    let is_text = matches!(kind, Kind::Text | Kind::Clause | Kind::Lines | Kind::Iban);
    let list = |text: &str| {
        let parts = text.split(['\n', ';', '|']).filter(|part| !part.trim().is_empty());
        Raw::List(parts.map(|part| Node::new(row.number, Raw::Text(part.into()))).collect())
    };
    let is_reference = |text: &str| ["{", "[\"", "[{"].iter().any(|start| text.starts_with(start));
    Ok(match (cell, kind) {
        (Cell::Empty, _) => Raw::Absent,
        (Cell::Text(text), Kind::Lines | Kind::Choices | Kind::Counts { .. }) => list(text),
        (Cell::Text(text), Kind::Rows(_)) if is_reference(text) => reference(text, row.number)?,
        (Cell::Text(text), _) if has_exponent(text) => {
            return Err(Message::new("fault-sheet-exponent").with("value", excerpt(text)));
        }
        (Cell::Text(text), _) => Raw::Text(text.into()),
        (Cell::Date(_) | Cell::Moment(..), _) if is_text => return Err(Message::new("fault-cell-not-text")),
        (Cell::Number(digits), _) if is_text => as_shown(digits, row.format(column), kind)?,
        (Cell::Number(digits), Kind::Amount { .. }) => amount(digits, row.format(column))?,
        (Cell::Number(digits), _) => Raw::Number(digits.into()),
        (Cell::Percent(digits), _) => Raw::Text(format_compact!("{digits} %")),
        (Cell::Date(day), Kind::Month) if day.day() == 1 => {
            Raw::Text(format_compact!("{:04}-{:02}", day.year(), day.month()))
        }
        (Cell::Date(_) | Cell::Moment(..), _) => Raw::Text(cell.shown().into()),
        (Cell::Flag(flag), _) => Raw::Flag(*flag),
        (Cell::Unworked, _) => {
            return Err(Message::new("fault-ledger-no-result").with("cell", cell_name(row.number, column)));
        }
        (Cell::Error(shown), _) => return Err(Message::new("fault-sheet-cell-error").with("value", shown)),
    })
}

/// "4,41009E+11" is all that a spreadsheet saves of a long number.
fn has_exponent(text: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let Some((mantissa, exponent)) = text.split_once("E+").or_else(|| text.split_once("e+")) else { return false };
    is_digits(exponent) && mantissa.splitn(2, [',', '.']).all(is_digits)
}

/// A number that stands for a text, with the zeros that its format puts before it.
fn as_shown(digits: &str, format: Option<&NumberFormat>, kind: &Kind) -> Result<Raw, Message> {
    // A spreadsheet turns clause 7.10 into 7.1.
    let is_cut = digits.len() > EXACT_DIGITS || (digits.contains('.') && matches!(kind, Kind::Clause));
    let unit = format.and_then(|format| format.unit.as_deref());
    if is_cut || unit.is_some_and(|text| text.contains(['/', '-']) || text.contains(char::is_alphanumeric)) {
        return Err(Message::new("fault-cell-not-text"));
    }
    Ok(Raw::Text(format_compact!("{digits:0>width$}", width = format.map_or(0, |format| format.width))))
}

fn amount(digits: &str, format: Option<&NumberFormat>) -> Result<Raw, Message> {
    let shown = format.and_then(|format| format.unit.as_deref()).unwrap_or_default();
    if unit::scale(shown).is_some() {
        return Err(Message::new("fault-sheet-scaled").with("value", excerpt(&format!("{digits} {shown}"))));
    }
    let mut number: rust_decimal::Decimal =
        digits.parse().map_err(|_| Message::new("fault-not-amount").with("value", digits))?;
    if format.and_then(|format| format.decimals) == Some(2) {
        number = number.round_dp_with_strategy(2, rust_decimal::RoundingStrategy::MidpointAwayFromZero);
    }
    // A currency that only the format shows is checked like a typed one.
    let with_currency = unit::currencies(shown).pop().map(|currency| Raw::Text(format_compact!("{number} {currency}")));
    Ok(with_currency.unwrap_or_else(|| Raw::Number(number.to_string().into())))
}

/// A ledger's reference, written as in a claim file.
fn reference(text: &str, row: u32) -> Result<Raw, Message> {
    fn place(node: &mut Node, row: u32) {
        node.line = row;
        match &mut node.raw {
            Raw::List(all) => all.iter_mut().for_each(|inner| place(inner, row)),
            Raw::Table(all) => all.iter_mut().for_each(|(_, inner)| place(inner, row)),
            _ => {}
        }
    }
    let mut root = syntax::parse(&format!("file = {text}"), Some(Syntax::Toml)).map_err(|(_, message)| message)?;
    place(&mut root, row);
    Ok(root.get("file").map_or(Raw::Absent, |node| node.raw.clone()))
}
