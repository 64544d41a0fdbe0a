//! `klauzula ledger`

use std::path::PathBuf;

use klauzula::Klauzula;
use klauzula_claim::{DateOrder, DecimalMark, Head, Ledger, LedgerOptions, PeriodUnit};
use klauzula_values::{Currency, Date, Language};

use crate::output::{Destination, Outcome, ReportLanguage};

/// Each option is also a key of `turnover = { file = "…", … }` in a claim, so a fault's hint fits both.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The ledger: CSV, TSV, XLSX, XLS or ODS. Several, such as one for each year, are read as one
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The workbook's sheet; repeat it for a sheet of each year
    #[arg(long)]
    sheet: Vec<String>,
    /// The heading or the letter of the column of amounts; repeat it to add several
    #[arg(long)]
    column: Vec<String>,
    /// Add up invoices, till closings or postings by day; a day without any is 0
    #[arg(long)]
    entries: bool,
    /// Read credit less debit of the accounts that begin so, such as 601,602
    #[arg(long, value_name = "PREFIXES")]
    accounts: Vec<String>,
    /// The heading or the letter of the entries' dates, in place of the date of supply
    #[arg(long, alias = "date_column", value_name = "COLUMN")]
    date_column: Option<String>,
    /// The first day that the entries are complete from, such as 2025-01-01
    #[arg(long, value_name = "DAY")]
    from: Option<Date>,
    /// The last day that the entries are complete to
    #[arg(long, value_name = "DAY")]
    to: Option<Date>,
    /// Read running totals, as their differences
    #[arg(long)]
    running: bool,
    /// Multiply each amount: 1000 for thousands, -1 to turn the signs
    #[arg(long, allow_negative_numbers = true, value_name = "N")]
    scale: Option<i64>,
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
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    pub(super) language: ReportLanguage,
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
    pub(super) fn run(self, klauzula: &Klauzula, language: Language) -> Outcome {
        let mut options = LedgerOptions::default();
        (options.more_sheets, options.more_columns, options.year) = (self.sheet, self.column, self.year);
        options.accounts = Some(self.accounts.join(",")).filter(|all| !all.is_empty());
        (options.entries, options.date_column) = (self.entries, self.date_column);
        (options.from, options.to, options.running, options.scale) = (self.from, self.to, self.running, self.scale);
        (options.decimal, options.dates, options.period) = (self.decimal, self.dates, self.period);
        (options.currency, options.losses, options.head) = (self.currency, self.losses, self.head);
        let ledger = Ledger::open_all(&self.files, &options)?;
        let inputs = klauzula.inputs().with(&self.files);
        if self.json || self.destination.asks_for_json() {
            return self.destination.value(&ledger.to_json(), &inputs);
        }
        let names: String = self.files.iter().map(|file| format!("{}\n", file.display())).collect();
        self.destination.text(&(names + &ledger.report(language)), &inputs)
    }
}
