//! An operation, written so that a pocket calculator can follow it.

use klauzula_calculator::{Operand, Operation, Placement, Step};
use klauzula_values::Message;
use rust_decimal::{Decimal, RoundingStrategy};

use super::{Words, lines::is_zero};

/// Empty where the figure is given, or only repeats one above it.
#[deny(clippy::wildcard_enum_match_arm)]
pub(super) fn text(words: &Words<'_>, step: &Step) -> String {
    let figure = |position: &usize| operand(words, Operand::Step(*position));
    let percent = |position: &usize| number(words, Operand::Step(*position)).normalize();
    match &step.operation {
        Operation::Least(_) | Operation::Greatest(_) | Operation::Sum { .. } if step.value.date().is_some() => {
            String::new()
        }
        Operation::Sum { add, .. } if step.placement == Placement::LedgerSubtotal => {
            words.text(Message::new("operation-rows").with("rows", add.len()))
        }
        Operation::Sum { add, subtract, not_below_zero } => sum(words, add, subtract, *not_below_zero),
        Operation::Reduce { numerator, denominator, .. }
            if number(words, *numerator) >= number(words, *denominator) =>
        {
            words.text(ratio(words, "operation-not-lower", *numerator, *denominator))
        }
        Operation::Proportion { amount, numerator, denominator: Operand::Number(1) }
            if number(words, *numerator) >= Decimal::ZERO =>
        {
            format!("{} × {}", figure(amount), operand(words, *numerator))
        }
        Operation::Proportion { amount, numerator: Operand::Number(1), denominator } => {
            format!("{} / {}", figure(amount), operand(words, *denominator))
        }
        Operation::DaysBetween { first, last, .. } => format!("{} – {}", figure(first), figure(last)),
        Operation::Proportion { amount, numerator, denominator }
        | Operation::Reduce { amount, numerator, denominator } => {
            words.text(proportion(words, *numerator, *denominator).with("amount", figure(amount)))
        }
        Operation::Percent { amount, percent: rate } => {
            format!("{} × {}", figure(amount), words.locale.percent(percent(rate)))
        }
        Operation::Raise { amount, percent: rate, .. } => {
            let sign = if percent(rate) < Decimal::ZERO { '−' } else { '+' };
            format!("{} × (100 {sign} {}) / 100", figure(amount), words.locale.number(percent(rate).abs()))
        }
        Operation::Least(among) if among.len() == 2 => words
            .text(Message::new("operation-lower").with("first", figure(&among[0])).with("second", figure(&among[1]))),
        Operation::Least(among) => words.text(
            Message::new("operation-lowest").with("amounts", among.iter().map(figure).collect::<Vec<_>>().join("; ")),
        ),
        Operation::Greatest(among) => {
            let counts = |term: &&usize| !is_zero(words.step(**term)) || is_zero(step);
            let amounts: Vec<String> = among.iter().filter(counts).map(figure).collect();
            words.text(match amounts.as_slice() {
                [first, second] => Message::new("operation-higher").with("first", first).with("second", second),
                _ => Message::new("operation-highest").with("amounts", amounts.join("; ")),
            })
        }
        Operation::Input { .. }
        | Operation::Fixed
        | Operation::IfPositive { .. }
        | Operation::EndOfMonths { .. }
        | Operation::AddDays { .. }
        | _ => String::new(),
    }
}

fn number(words: &Words<'_>, operand: Operand) -> Decimal {
    operand.decimal(&words.case.settlement.steps).expect("the sheet does arithmetic on no date, and on no missing step")
}

/// An amount goes without its currency, and anything else with its unit.
fn operand(words: &Words<'_>, operand: Operand) -> String {
    match operand {
        Operand::Step(step) if words.step(step).value.money().is_none() => words.value(words.step(step).value),
        _ => figure(words, number(words, operand)),
    }
}

fn figure(words: &Words<'_>, number: Decimal) -> String {
    let text = words.locale.number(number);
    if number < Decimal::ZERO { format!("({text})") } else { text }
}

fn sum(words: &Words<'_>, add: &[usize], subtract: &[usize], not_below_zero: bool) -> String {
    let signed = add.iter().map(|term| ('+', *term)).chain(subtract.iter().map(|term| ('−', *term)));
    let terms = signed.enumerate().filter(|(index, (_, term))| *index == 0 || !is_zero(words.step(*term)));
    let terms: Vec<(char, Operand)> = terms.map(|(_, (sign, term))| (sign, Operand::Step(term))).collect();
    let Some(((_, first), rest)) = terms.split_first() else { return String::new() };
    let rest_text: String = rest.iter().map(|(sign, term)| format!(" {sign}\u{a0}{}", operand(words, *term))).collect();
    let text = operand(words, *first) + &rest_text;
    let total: Decimal =
        terms.iter().map(|(sign, term)| if *sign == '+' { number(words, *term) } else { -number(words, *term) }).sum();
    match not_below_zero && total < Decimal::ZERO {
        true => words.text(Message::new("operation-not-below-zero").with("sum", text)),
        false if rest.is_empty() => String::new(),
        false => text,
    }
}

fn ratio(words: &Words<'_>, id: &'static str, part: Operand, whole: Operand) -> Message {
    Message::new(id).with("part", operand(words, part)).with("whole", operand(words, whole))
}

/// A ratio as its two amounts, with the percentage as a gloss.
fn proportion(words: &Words<'_>, part: Operand, whole: Operand) -> Message {
    let Some(exact) = (number(words, part) * Decimal::ONE_HUNDRED).checked_div(number(words, whole)) else {
        return Message::new("operation-no-rate").with("part", operand(words, whole));
    };
    let gloss = exact.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero);
    let id = match part {
        Operand::Days(_) => "operation-days",
        Operand::Months(_) => "operation-months",
        _ if number(words, part) < Decimal::ZERO => "operation-no-rate",
        _ if gloss == exact => "operation-ratio",
        _ => "operation-ratio-about",
    };
    ratio(words, id, part, whole).with("percent", words.locale.percent(gloss))
}
