//! How many cents does a cell hold?

use klauzula_tabular::{
    grid::{Cell, Flaw},
    local::amount::Amount,
};
use klauzula_values::{Message, Money, NumberError, text::excerpt};
use rust_decimal::Decimal;

use super::{Reading, columns::Series, layout::Kind, table::Spot};
use crate::DecimalMark;

impl Reading<'_> {
    /// The mark that the amounts prove, unless some prove the other or the user gave one.
    pub(super) fn decimal_mark(&self, series: &[Series]) -> Option<DecimalMark> {
        let lines = self.layout.body.iter().filter(|(kind, _)| matches!(kind, Kind::Dated | Kind::Total));
        let spots = lines.flat_map(|(_, line)| series.iter().filter_map(|series| line.get(series.slot)));
        let texts = spots.filter(|spot| matches!(spot.cell, Cell::Text(_)));
        let mut proven = texts.filter_map(|spot| Amount::parse(spot.text())?.proves().map(DecimalMark::of));
        self.options.decimal.or_else(|| proven.next().filter(|first| proven.all(|mark| mark == *first)))
    }

    pub(super) fn money(&self, spot: &Spot<'_>, mark: Option<DecimalMark>) -> Result<Money, Flaw> {
        let refuse = |message: Message| {
            Flaw::at(spot.row, message.with("value", excerpt(&spot.cell.shown())).with("cell", spot.name()))
        };
        let not_amount = || refuse(Message::new("fault-ledger-not-amount"));
        let digits = match spot.cell {
            // Six decimals drop what is left of a formula's binary fractions, and nothing that anyone typed.
            Cell::Number(digits) => digits.parse::<Decimal>().map_err(|_| not_amount())?.round_dp(6).to_string(),
            Cell::Text(text) => {
                let amount = Amount::parse(text).ok_or_else(not_amount)?;
                let digits = match self.options.decimal {
                    Some(mark) => amount.with(mark.for_reading()).ok_or_else(not_amount)?,
                    // The other amounts can prove that 78.790 is thousands, but never that it is 78.79.
                    None => amount
                        .sure()
                        .or_else(|| amount.with(mark?.for_reading()).filter(|digits| !digits.contains('.')))
                        .ok_or_else(|| {
                            let way = if text.contains('.') { "decimal = \"comma\"" } else { "decimal = \"point\"" };
                            refuse(self.doubt("fault-ledger-decimal", way))
                        })?,
                };
                digits.to_owned()
            }
            _ => return Err(not_amount()),
        };
        digits.parse().map_err(|error| match error {
            NumberError::TooPrecise => refuse(Message::new("fault-ledger-third-decimal")),
            NumberError::TooLarge => refuse(Message::new("fault-amount-too-large")),
            _ => not_amount(),
        })
    }
}
