//! Reads a cell's amount to the cent. A decimal mark that the sheet does not prove is asked for, and never guessed.

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Flaw, Row, cell_name},
    local::amount::{self, Amount},
};
use klauzula_values::{Message, Money, Note, NumberError, RaisedWarning, text::excerpt};
use rust_decimal::{Decimal, RoundingStrategy};

use crate::{DecimalMark, options::Setting, origin::Origin};

/// Reads the amounts of one sheet.
pub(crate) struct Amounts<'a> {
    origin: &'a Origin<'a>,
    /// The mark that the user gave, or that the amounts prove, unless some prove the other.
    pub(crate) mark: Option<DecimalMark>,
    /// The note about the first amount that was rounded.
    pub(crate) rounded: Option<RaisedWarning>,
    /// The currencies that stand beside amounts, each with the first row that has it.
    pub(crate) currencies: Vec<(Option<u32>, &'static str)>,
}

impl<'a> Amounts<'a> {
    pub(crate) fn new<'c>(origin: &'a Origin<'a>, cells: impl Iterator<Item = &'c Cell>) -> Self {
        let texts = cells.filter_map(|cell| if let Cell::Text(text) = cell { Some(text) } else { None });
        let proven = || texts.filter_map(|text| Amount::parse(text)?.proves()).all_equal_value().ok();
        let mark = origin.options.decimal.or_else(proven);
        Self { origin, mark, rounded: None, currencies: Vec::new() }
    }

    pub(crate) fn read(&mut self, row: &Row, column: usize) -> Result<Money, Flaw> {
        let (cell, format, row) = (row.cell(column), row.format(column), row.number);
        let about =
            |message: Message| message.with("value", excerpt(&cell.shown())).with("cell", cell_name(row, column));
        let refuse = |id| Flaw::at(row, about(Message::new(id)));
        let number = match cell {
            Cell::Number(digits) => digits.parse::<Decimal>().ok(),
            Cell::Text(text) => match Amount::parse(text) {
                Some(amount) => {
                    self.number_of(&amount, text, row).map_err(|message| Flaw::of_every_row(row, about(message)))?
                }
                None => amount::is_nothing(text).then_some(Decimal::ZERO),
            },
            Cell::Unworked => return Err(refuse("fault-ledger-no-result")),
            _ => None,
        };
        let scale = Decimal::from(self.origin.options.factor());
        let number = number.ok_or_else(|| refuse("fault-ledger-not-amount"))?;
        // Six decimals drop what is left of a formula's binary fractions, and nothing that anyone typed.
        let number = number.checked_mul(scale).ok_or_else(|| refuse("fault-amount-too-large"))?.round_dp(6).normalize();
        // Three decimals that are plain to see may be thousands. More are a formula's.
        let shows_cents = format.and_then(|format| format.decimals).is_some_and(|decimals| decimals <= 2);
        let cents = match number.scale() {
            0..=2 => number,
            3 if !shows_cents => return Err(refuse("fault-ledger-third-decimal")),
            _ => {
                let note = || Note::FileRounded.with("value", excerpt(&cell.shown()));
                self.rounded.get_or_insert_with(|| note().with("cell", cell_name(row, column)));
                number.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero)
            }
        };
        cents.to_string().parse().map_err(|error| match error {
            NumberError::TooLarge => refuse("fault-amount-too-large"),
            _ => refuse("fault-ledger-not-amount"),
        })
    }

    /// Fails if the decimal mark is in doubt.
    fn number_of(&mut self, amount: &Amount, text: &str, row: u32) -> Result<Option<Decimal>, Message> {
        if let Some(code) = amount.currency.filter(|code| self.currencies.iter().all(|(_, known)| known != code)) {
            self.currencies.push((Some(row), code));
        }
        let digits = match self.origin.options.decimal {
            Some(mark) => amount.with(mark),
            // The other amounts can prove that 78.790 is thousands, but never that it is 78.79.
            None => {
                let proven = || amount.with(self.mark?).filter(|digits| !digits.contains('.'));
                let way = || [Setting::To("decimal", if text.contains('.') { "comma" } else { "point" }.into())];
                Some(amount.sure().or_else(proven).ok_or_else(|| self.origin.asking("fault-ledger-decimal", &way()))?)
            }
        };
        Ok(digits.and_then(|digits| digits.parse().ok()))
    }
}

/// A sum of cents as an amount, unless it is too large for one.
pub fn sum_as_money(cents: i128) -> Result<Money, Message> {
    let shown = || Decimal::from_i128_with_scale(cents, 2).to_string();
    Money::from_cents(cents).ok_or_else(|| Message::new("fault-ledger-sum-too-large").with("value", shown()))
}
