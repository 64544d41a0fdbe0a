//! Are the amounts whole units of the policy's currency?

use klauzula_tabular::{
    grid::Flaw,
    local::{amount::Amount, unit},
};
use klauzula_values::{Currency, Message, text::excerpt};

use super::{Reading, columns::Series, headings, layout::Kind, table::Spot};

/// A text, and the row that it is on.
type Said<'a> = (Option<u32>, &'a str);

impl Reading<'_> {
    /// The currency that the file names, unless it names another than the policy's or counts in thousands.
    pub(super) fn currency(&self, series: &[Series], candidates: &[usize]) -> Result<Option<&'static str>, Flaw> {
        let (own, around) = (self.said_of_amounts(series, candidates), self.said_around(series, candidates));
        if let Some((row, text)) = own.iter().chain(&around).find(|(_, text)| unit::is_scaled(text)) {
            return Err(Flaw { row: *row, message: Message::new("fault-ledger-scaled").with("value", excerpt(text)) });
        }
        let named = |texts: &[Said<'_>]| -> Vec<(Option<u32>, &'static str)> {
            texts.iter().flat_map(|(row, text)| unit::currencies(text).into_iter().map(|code| (*row, code))).collect()
        };
        let (mut own, around) = (named(&own), named(&around));
        let amounts =
            self.layout.body.iter().flat_map(|(_, line)| series.iter().filter_map(|series| line.get(series.slot)));
        own.extend(amounts.filter_map(|spot| Some((Some(spot.row), Amount::parse(spot.text())?.currency?))));
        let expected =
            self.options.currency.map(Currency::code).or(own.first().or(around.first()).map(|(_, code)| *code));
        // A title may name a second currency, as in a rate of exchange, if the amounts are clear about their own.
        let is_settled = !own.is_empty() && around.iter().any(|(_, code)| Some(*code) == expected);
        let mut all = own.iter().chain(around.iter().filter(|_| !is_settled));
        if let Some((row, code)) = all.clone().find(|(_, code)| Some(*code) != expected) {
            return Err(self.foreign(*row, code, expected));
        }
        match self.unknown_currency(series, candidates) {
            Some(spot) if expected.is_some() => Err(self.foreign(Some(spot.row), spot.text(), expected)),
            _ => Ok(all.next().map(|(_, code)| *code)),
        }
    }

    fn foreign(&self, row: Option<u32>, found: &str, expected: Option<&str>) -> Flaw {
        let id = if self.options.currency.is_some() { "fault-currency" } else { "fault-ledger-currencies" };
        Flaw {
            row,
            message: Message::new(id).with("found", excerpt(found)).with("currency", expected.unwrap_or_default()),
        }
    }

    /// Where one column is the other converted, and says so, the column of currencies is about the other.
    fn is_converted(&self, series: &[Series], candidates: &[usize]) -> bool {
        candidates.len() > series.len()
            && series.iter().all(|series| !unit::currencies(self.layout.heading(series.slot)).is_empty())
    }

    fn unknown_currency(&self, series: &[Series], candidates: &[usize]) -> Option<&Spot<'_>> {
        let layout = self.layout;
        let (slot, _) = layout.headings.iter().find(|(_, heading)| headings::is_currency(heading))?;
        let mut cells = layout.dated().filter_map(|line| line.get(*slot));
        cells.find(|spot| unit::currencies(spot.text()).is_empty()).filter(|_| !self.is_converted(series, candidates))
    }

    /// The amounts' headings, their number formats, and the cells beside them that hold only a unit.
    fn said_of_amounts(&self, series: &[Series], candidates: &[usize]) -> Vec<Said<'_>> {
        let layout = self.layout;
        let row_of = |slot: usize| if layout.table.across { Some(slot as u32) } else { layout.header_row };
        let mut said: Vec<Said<'_>> =
            series.iter().map(|series| (row_of(series.slot), layout.heading(series.slot))).collect();
        let is_converted = self.is_converted(series, candidates);
        for spot in layout.dated().flat_map(|line| &line.0) {
            let text = match series.iter().any(|series| series.slot == spot.slot) {
                true => spot.unit,
                false => spot.words().filter(|text| !is_converted && unit::is_unit(text)),
            };
            if let Some(text) = text.filter(|text| said.last().is_none_or(|(_, last)| last != text)) {
                said.push((Some(spot.row), text));
            }
        }
        said
    }

    /// Titles, notes, labels and the sheet's name, but not the headings of other amounts.
    fn said_around(&self, series: &[Series], candidates: &[usize]) -> Vec<Said<'_>> {
        let layout = self.layout;
        let is_other = |slot: &usize| candidates.contains(slot) && series.iter().all(|series| series.slot != *slot);
        let undated = layout.body.iter().filter(|(kind, _)| *kind != Kind::Dated).flat_map(|(_, line)| &line.0);
        let spots = layout.around().flat_map(|line| &line.0).chain(undated.filter(|spot| !is_other(&spot.slot)));
        let headings = layout.headings.iter().filter(|(slot, _)| !candidates.contains(slot));
        let mut said: Vec<Said<'_>> = spots.filter_map(|spot| Some((Some(spot.row), spot.words()?))).collect();
        said.extend(headings.map(|(_, heading)| (layout.header_row, heading.as_str())));
        said.extend(self.sheet.map(|name| (None, name)));
        said
    }
}
