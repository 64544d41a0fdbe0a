//! `klauzula ledger`

use std::{fmt::Write, path::PathBuf};

use klauzula_claim::{DateOrder, DecimalMark, Head, Ledger, LedgerOptions, PeriodUnit};
use klauzula_i18n::Locale;
use klauzula_values::{Currency, Language, Money};

use crate::{failure::Outcome, output};

/// Each option is also a key of `turnover = { file = "…", … }` in a claim, so a fault's hint fits both.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The ledger: CSV, TSV, XLSX, XLS or ODS
    file: PathBuf,
    /// The workbook's sheet
    #[arg(long)]
    sheet: Option<String>,
    /// The heading or the letter of the column of amounts
    #[arg(long)]
    column: Option<String>,
    /// The mark before the decimals, for amounts such as 1.234: comma or point
    #[arg(long, value_name = "MARK", value_parser = decimal)]
    decimal: Option<DecimalMark>,
    /// The order of dates such as 01/02/2026: dmy or mdy
    #[arg(long, value_name = "ORDER", value_parser = dates)]
    dates: Option<DateOrder>,
    /// What a single date stands for: day or month
    #[arg(long, value_name = "UNIT", value_parser = period)]
    period: Option<PeriodUnit>,
    /// The year of the first row, for months that have none
    #[arg(long, value_parser = clap::value_parser!(i16).range(1950..=2199))]
    year: Option<i16>,
    /// Refuse any other currency than this one, such as EUR
    #[arg(long, value_name = "CODE", value_parser = currency)]
    currency: Option<Currency>,
    /// Read `losses`, with a column for each head, rather than `turnover`
    #[arg(long)]
    losses: bool,
    /// The head of the one column of losses: fixed_costs, profit, depreciation or other_costs
    #[arg(long, requires = "losses", value_parser = head)]
    head: Option<Head>,
    /// Print it as JSON, with `rows` ready for a claim
    #[arg(long)]
    json: bool,
}

macro_rules! word_parsers {
    ($($name:ident: $kind:ty = $case:ident),*) => {$(
        fn $name(typed: &str) -> serde_json::Result<$kind> {
            serde_json::from_value(typed.$case().into())
        }
    )*};
}

word_parsers!(decimal: DecimalMark = to_lowercase, dates: DateOrder = to_lowercase, period: PeriodUnit = to_lowercase);
word_parsers!(head: Head = to_lowercase, currency: Currency = to_uppercase);

impl Args {
    pub(super) fn run(self) -> Outcome {
        let mut options = LedgerOptions::default();
        (options.sheet, options.column, options.year) = (self.sheet, self.column, self.year);
        (options.decimal, options.dates, options.period) = (self.decimal, self.dates, self.period);
        (options.currency, options.losses, options.head) = (self.currency, self.losses, self.head);
        let ledger = Ledger::open(&self.file, &options)?;
        if self.json {
            return output::print_json(&ledger.to_json());
        }
        output::print(&format!("{}\n{}\n{}", self.file.display(), facts(&ledger), rows(&ledger)))
    }
}

fn facts(ledger: &Ledger) -> String {
    let locale = Locale::new(Language::En);
    let mut text = String::new();
    let mut fact = |name: &str, values: Vec<String>| {
        for (index, value) in values.iter().enumerate() {
            let _ = writeln!(text, "  {:<10} {value}", if index == 0 { name } else { "" });
        }
    };
    let one = |value: Option<&str>| Vec::from_iter(value.map(str::to_owned));
    let or_else = |values: Vec<String>, none: &str| if values.is_empty() { vec![none.to_owned()] } else { values };
    fact("format", one(Some(ledger.format)));
    fact("encoding", one(ledger.encoding));
    let separator = |mark: char| if mark == '\t' { "tab".to_owned() } else { mark.to_string() };
    fact("separator", Vec::from_iter(ledger.separator.map(separator)));
    fact("sheet", one(ledger.sheet.as_deref()));
    let columns = ledger.columns.iter().map(|column| match column.heading.as_str() {
        "" => format!("{}: {}", column.place, column.role),
        heading => format!("{} “{heading}”: {}", column.place, column.role),
    });
    fact(if ledger.across { "rows" } else { "columns" }, columns.collect());
    fact("periods", one(ledger.across.then_some("across the columns")));
    fact("decimals", one(ledger.decimal.map(|mark| if mark == DecimalMark::Comma { "comma" } else { "point" })));
    let order = ledger.dates.map(|order| if order == DateOrder::Dmy { "day first" } else { "month first" });
    fact("dates", [one(order), one(ledger.dates_are_months.then_some("each stands for its month"))].concat());
    fact("currency", one(ledger.currency.or(Some("not stated"))));
    fact("skipped", ledger.skipped.iter().map(|(row, cells)| format!("row {row}: {cells}")).collect());
    let total = |(cell, total): &(String, Money)| format!("{cell}: {} agrees with the rows", locale.money(*total));
    fact("total", or_else(ledger.totals.iter().map(total).collect(), "none to check"));
    fact("gaps", or_else(ledger.gaps.iter().map(|gap| locale.period(*gap)).collect(), "none"));
    text
}

fn rows(ledger: &Ledger) -> String {
    let locale = Locale::new(Language::En);
    let line = |cell: &str, period: &str, amounts: Vec<String>| {
        let amounts: String = amounts.iter().map(|amount| format!(" {amount:>16}")).collect();
        format!("  {cell:<7} {period:<26}{amounts}\n")
    };
    let keys = ledger.rows.first().map_or(&[][..], |entry| &entry.amounts);
    let mut text = line("cell", "period", keys.iter().map(|(key, _)| (*key).to_owned()).collect());
    for entry in &ledger.rows {
        let amounts = entry.amounts.iter().map(|(_, amount)| locale.money(*amount));
        text += &line(&entry.cell, &locale.period(entry.period), amounts.collect());
    }
    let sum = |index: usize| {
        let cents = ledger.rows.iter().filter_map(|entry| entry.amounts.get(index)).map(|(_, amount)| amount.cents());
        Money::from_cents(cents.sum()).map(|sum| locale.money(sum)).unwrap_or_default()
    };
    let count = format!("{} row{}", ledger.rows.len(), if ledger.rows.len() == 1 { "" } else { "s" });
    text + &line("", &count, (0..keys.len()).map(sum).collect())
}
