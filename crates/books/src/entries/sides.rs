//! Tells whether columns headed only "debit" and "credit" hold amounts, or the account numbers of split postings.
//!
//! Either way most rows fill one of the two, and 602 may be an account or a price. What tells them apart is another
//! column: if the amounts stand there, they do not stand here.

use std::collections::HashMap;

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Row},
    local::amount::{Amount, DecimalMark},
};
use rust_decimal::Decimal;

use super::header::{self, Header};
use crate::bookkeeping;

/// Each kind of accounts comes with the column that has their amounts.
#[derive(Clone, Copy)]
pub(super) enum Held {
    Amounts,
    /// They look like accounts, as a few prices that recur would too.
    LikelyAccounts(usize),
    /// The amounts beside them balance, as only double entry does.
    Accounts(usize),
}

/// So many accounts need not recur, since a short list has no room for it.
const FEW: usize = 6;

/// `sides` are the debit and the credit column, and `others` those that may hold amounts.
pub(super) fn held(header: &Header<'_>, sides: [usize; 2], others: &[usize]) -> Held {
    let filled: Vec<&Cell> = sides.iter().flat_map(|side| header.cells(*side)).filter(|cell| is_entry(cell)).collect();
    let groups: Vec<&str> = filled.iter().filter_map(|cell| group_of_account(cell)).collect();
    if groups.is_empty() || groups.len() * 10 < filled.len() * 9 {
        return Held::Amounts;
    }
    let beside: Vec<(usize, Vec<Line>)> = others
        .iter()
        .map(|column| (*column, header.body.iter().filter_map(|row| Line::of(row, sides, *column)).collect::<Vec<_>>()))
        .filter(|(_, lines)| lines.iter().any(|line| line.other >= Decimal::ONE_HUNDRED || !line.other.is_integer()))
        .collect();
    if let Some((column, _)) = beside.iter().find(|(_, lines)| balance(lines)) {
        return Held::Accounts(*column);
    }
    let are_few = groups.iter().unique().count() <= FEW.max(groups.len() / 2);
    // Rents and fees are round. So are Slovenia's accounts, but a journal of turnover credits revenue: class 6 or 7.
    let mut credited = header.cells(sides[1]).filter_map(group_of_account);
    let are_round = groups.iter().all(|group| group.ends_with('0')) && !credited.any(|it| it.starts_with(['6', '7']));
    match beside.iter().find(|(_, lines)| !follow_the_sides(lines) && !are_running_balance(lines)) {
        Some((column, _)) if are_few && !are_round => Held::LikelyAccounts(*column),
        _ => Held::Amounts,
    }
}

/// Whether a third of the credits would be revenue, if they were accounts. The rest may be its tax and its payment.
pub(super) fn credits_revenue(header: &Header<'_>, [_, credit]: [usize; 2]) -> bool {
    let groups: Vec<&str> = header.cells(credit).filter_map(group_of_account).collect();
    let revenue =
        groups.iter().filter(|group| matches!(**group, "600" | "601" | "602" | "604" | "760" | "761" | "762" | "763"));
    revenue.count() * 3 >= groups.len().max(4)
}

/// Whether whole numbers of one length never fall, as those of documents do not.
pub(super) fn counts_up(header: &Header<'_>, column: usize) -> bool {
    let numbers: Vec<Decimal> = header.cells(column).filter_map(number).collect();
    let is_next = |(one, next): (&Decimal, &Decimal)| {
        *next == one + Decimal::ONE || (one <= next && one.to_string().len() == next.to_string().len())
    };
    numbers.iter().all(Decimal::is_integer) && numbers.iter().tuple_windows().all(is_next)
}

/// Whether a column has amounts with cents, as no code has.
pub(super) fn has_cents(header: &Header<'_>, column: usize) -> bool {
    header.cells(column).filter_map(number).any(|number| !number.is_integer())
}

/// Repeated headings and the words of totals are none.
fn is_entry(cell: &Cell) -> bool {
    !header::is_blank(cell) && cell.text().is_some_and(|text| text.contains(|c: char| c.is_ascii_digit()))
}

/// The first three digits of what may be an account: 602, 602100, 602.100, 602/01, "602 Tržby".
fn group_of_account(cell: &Cell) -> Option<&str> {
    let text = cell.text()?;
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let is_like_cents = digits.len() > 3 && rest.starts_with('.') && rest.len() <= 3;
    let has_decimals = rest.starts_with(',') || rest == ".00" || is_like_cents;
    let has_currency = Amount::parse(text).is_some_and(|amount| amount.currency.is_some());
    (digits.len() >= 3 && !has_decimals && !has_currency).then(|| &digits[..3])
}

/// Without its sign. The decimal mark is not settled yet, and need only be taken the same way throughout.
fn number(cell: &Cell) -> Option<Decimal> {
    let number: Decimal = match cell {
        Cell::Number(digits) => digits.parse().ok()?,
        _ => {
            let amount = Amount::parse(cell.text()?)?;
            amount.sure().or(amount.with(DecimalMark::Comma))?.parse().ok()?
        }
    };
    // Larger ones are no money, and could overflow a sum.
    Some(number.abs().round_dp(2).normalize()).filter(|number| *number < Decimal::from(u64::MAX))
}

/// A row with its sides taken for numbers, and 0 for an empty one.
struct Line {
    debit: Decimal,
    credit: Decimal,
    other: Decimal,
}

impl Line {
    fn of(row: &Row, sides: [usize; 2], other: usize) -> Option<Self> {
        let as_account = |cell: &Cell| number(&Cell::Number(bookkeeping::account(cell.text()?)?));
        let side = |column| number(row.cell(column)).or_else(|| as_account(row.cell(column))).unwrap_or_default();
        let [debit, credit] = sides.map(side);
        let other = number(row.cell(other)).filter(|other| !other.is_zero())?;
        (!(debit + credit).is_zero()).then_some(Self { debit, credit, other })
    }
}

/// Whether most rows with one side make up postings: the other column adds up to the same on both sides, where the
/// sides themselves do not. An invoice and its payment balance in both.
fn balance(lines: &[Line]) -> bool {
    let halves: Vec<&Line> = lines.iter().filter(|line| line.debit.is_zero() || line.credit.is_zero()).collect();
    let (mut other, mut sides, mut open, mut balanced) = (Decimal::ZERO, Decimal::ZERO, 0, 0);
    for line in &halves {
        other += if line.debit.is_zero() { line.other } else { -line.other };
        sides += line.credit - line.debit;
        open += 1;
        if other.is_zero() {
            balanced += if sides.is_zero() { 0 } else { open };
            (sides, open) = (Decimal::ZERO, 0);
        }
    }
    balanced * 2 > halves.len()
}

/// Whether the other column is worked out from the sides: the same amount again, its VAT, or the two together.
fn follow_the_sides(lines: &[Line]) -> bool {
    let (lowest_tax, highest_gross) = (Decimal::new(4, 2), Decimal::new(128, 2));
    let mut seen = HashMap::new();
    lines.iter().all(|line| {
        let side = line.debit + line.credit;
        (side * lowest_tax..=side * highest_gross).contains(&line.other)
            && *seen.entry(side).or_insert(line.other) == line.other
    })
}

/// Whether the other column mostly moves by what each row's sides add.
fn are_running_balance(lines: &[Line]) -> bool {
    let moves_so = |pair: &&[Line]| (pair[1].other - pair[0].other).abs() == (pair[1].credit - pair[1].debit).abs();
    lines.windows(2).filter(moves_so).count() * 2 >= lines.len()
}
