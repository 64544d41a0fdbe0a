//! The report that `klauzula ledger` prints.

use std::collections::BTreeMap;

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, Period, Severity};

use super::Ledger;
use crate::{DateOrder, DecimalMark};

/// The characters in the longest bar.
const BAR: i128 = 40;
/// More gaps than this are counted, and not listed.
const GAPS_LISTED: usize = 6;

impl Ledger {
    /// How it was read, its months as a chart, and then its rows, as `klauzula ledger` prints them.
    pub fn report(&self, language: Language) -> String {
        let locale = Locale::new(language);
        let facts = self.facts(locale).into_iter().map(|(id, values)| (locale.word(&format!("ledger-{id}")), values));
        let facts: Vec<(String, Vec<String>)> = facts.collect();
        let width = facts.iter().map(|(name, _)| name.chars().count()).fold(10, usize::max);
        let mut text = String::new();
        for (name, values) in &facts {
            for (index, value) in values.iter().enumerate() {
                text += &format!("  {:<width$} {value}\n", if index == 0 { name } else { "" });
            }
        }
        text + "\n" + &self.chart(locale) + "\n" + &self.table(locale)
    }

    /// A bar for each month, which shows a wrong scale or a running total at a glance.
    fn chart(&self, locale: Locale) -> String {
        let mut months: BTreeMap<Period, i128> = BTreeMap::new();
        for entry in &self.rows {
            let month = Period::month_of(entry.period.from());
            *months.entry(if entry.period.to() > month.to() { entry.period } else { month }).or_default() +=
                entry.cents();
        }
        let most = months.values().map(|cents| cents.abs()).fold(1, i128::max);
        let line = |(days, cents): (&Period, &i128)| {
            let amount = locale.cents(*cents);
            let bar = if *cents < 0 { "░" } else { "█" }.repeat(((cents.abs() * BAR + most - 1) / most) as usize);
            format!("  {:<26}{amount:>18}  {bar}", locale.period(*days)).trim_end().to_owned() + "\n"
        };
        months.iter().map(line).collect()
    }

    fn facts(&self, locale: Locale) -> Vec<(&'static str, Vec<String>)> {
        let word = |id: &str| locale.word(&format!("ledger-{id}"));
        let or_else = |values: Vec<String>, none: &str| if values.is_empty() { vec![word(none)] } else { values };
        let separator = self.separator.map(|mark| if mark == '\t' { word("tab") } else { mark.to_string() });
        let columns = self.columns.iter().map(|column| {
            let heading = locale.text(&Message::new("quoted").with("text", &column.heading));
            let heading = if column.heading.is_empty() { String::new() } else { format!(" {heading}") };
            format!("{}{heading}: {}", column.place, role(locale, column.role))
        });
        let decimals = self.decimal.map(|mark| word(if mark == DecimalMark::Comma { "comma" } else { "point" }));
        let order = self.dates.map(|order| word(if order == DateOrder::Dmy { "day-first" } else { "month-first" }));
        let mut dates = Vec::from_iter(order);
        if self.dates_are_months {
            dates.push(word("dates-are-months"));
        }
        let skipped = self
            .skipped
            .iter()
            .map(|(row, cells)| locale.text(&Message::new("ledger-skipped-row").with("row", *row).with("text", cells)));
        let totals = self.totals.iter().map(|(cell, total)| {
            locale.text(&Message::new("ledger-total-agrees").with("cell", cell).with("total", *total))
        });
        let told = |severity| {
            let warnings = self.raised.iter().filter(|warning| warning.kind.severity() == severity);
            warnings.map(|warning| locale.text(&warning.message)).collect()
        };
        let mut gaps: Vec<String> = self.gaps.iter().take(GAPS_LISTED).map(|gap| locale.period(*gap)).collect();
        if self.gaps.len() > GAPS_LISTED {
            let many = Message::new("ledger-many-gaps").with("count", self.gaps.len());
            gaps = vec![locale.text(&many.with("first", gaps[..3].join(", ")))];
        }
        vec![
            ("doubts", told(Severity::Doubt)),
            ("notes", told(Severity::Note)),
            ("format", vec![self.format.into()]),
            ("encoding", Vec::from_iter(self.encoding.map(Into::into))),
            ("separator", Vec::from_iter(separator)),
            ("sheet", Vec::from_iter(self.sheet.clone())),
            (if self.across { "rows" } else { "columns" }, columns.collect()),
            ("accounts", self.source.iter().filter_map(|source| source.accounts.clone()).collect()),
            ("periods", Vec::from_iter(self.across.then(|| word("across")))),
            ("decimals", Vec::from_iter(decimals)),
            ("dates", dates),
            ("currency", or_else(Vec::from_iter(self.currency.map(Into::into)), "no-currency")),
            ("skipped", skipped.collect()),
            ("total", or_else(totals.collect(), "no-total")),
            ("gaps", or_else(gaps, "no-gaps")),
        ]
    }

    fn table(&self, locale: Locale) -> String {
        let line = |cell: &str, period: &str, amounts: Vec<String>| {
            let amounts: String = amounts.iter().map(|amount| format!(" {amount:>18}")).collect();
            format!("  {cell:<7} {period:<26}{amounts}\n")
        };
        let keys = self.rows.first().map_or(&[][..], |entry| &entry.amounts);
        let heads = keys.iter().map(|(key, _)| role(locale, key)).collect();
        let mut text = line(&locale.word("ledger-cell"), &role(locale, "period"), heads);
        // The days of a list that had no entry have no cell.
        for entry in self.rows.iter().filter(|entry| !entry.cell.is_empty()) {
            let amounts = entry.amounts.iter().map(|(_, amount)| locale.money(*amount));
            text += &line(&entry.cell, &locale.period(entry.period), amounts.collect());
        }
        let sum = |index: usize| {
            let cents = self.rows.iter().filter_map(|entry| entry.amounts.get(index)).map(|(_, amount)| amount.cents());
            locale.cents(cents.sum())
        };
        let count = locale.text(&Message::new("ledger-count").with("count", self.rows.len()));
        text + &line("", &count, (0..keys.len()).map(sum).collect())
    }
}

fn role(locale: Locale, role: &str) -> String {
    locale.text(&Message::new("ledger-role").with("role", role))
}
