//! What a user can say about a ledger. These types are public in `klauzula-claim`, and their comments are the schema's help.

use klauzula_values::{Currency, Date, Doubt, Message, Question, RaisedWarning, schema::Day};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{DateOrder, DecimalMark, Head};

/// How to read a ledger. By default the file decides everything, and doubt is refused.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct LedgerOptions {
    /// The name of the workbook's sheet, or a list of sheets that follow each other.
    #[schemars(with = "Option<OneOrMore>")]
    pub sheet: Option<String>,
    /// The sheets after the first.
    #[serde(default)]
    #[schemars(skip)]
    pub more_sheets: Vec<String>,
    /// The heading or the letter of the column of amounts; with months across, the label or the number of their row. Several are added.
    #[schemars(with = "Option<OneOrMore>")]
    pub column: Option<String>,
    /// The columns after the first.
    #[serde(default)]
    #[schemars(skip)]
    pub more_columns: Vec<String>,
    /// Whether the file lists invoices, till closings or postings. They are added up by day, and a day without any is 0.
    #[serde(default)]
    pub entries: bool,
    /// How the numbers of the revenue accounts begin, parted by commas: "601, 602". Their credit less their debit is read.
    #[schemars(with = "Option<OneOrMore>")]
    pub accounts: Option<String>,
    /// With `entries`, the heading or the letter of the column of dates. By default the date of supply counts.
    pub date_column: Option<String>,
    /// With `entries`, the first day that the list is complete from, if that is before the month of its first entry.
    #[schemars(with = "Option<Day>")]
    pub from: Option<Date>,
    /// With `entries`, the last day that the list is complete to, if that is after the month of its last entry.
    #[schemars(with = "Option<Day>")]
    pub to: Option<Date>,
    /// Whether the amounts are running totals, whose differences are read.
    #[serde(default)]
    pub running: bool,
    /// What each amount is multiplied by: 1000 for thousands, 1000000 for millions, and with a minus to turn the signs.
    #[schemars(range(min = -1_000_000, max = 1_000_000))]
    pub scale: Option<i64>,
    /// The mark before the decimals, for amounts such as 1.234.
    pub decimal: Option<DecimalMark>,
    /// The order of dates such as 01/02/2026.
    pub dates: Option<DateOrder>,
    /// Whether a date stands for its day or for its whole month.
    pub period: Option<PeriodUnit>,
    /// The year of the first row, for months that have none.
    #[schemars(range(min = 1950, max = 2199))]
    pub year: Option<i16>,
    /// For `losses`, the head of the one column of amounts.
    pub head: Option<Head>,
    /// The policy's currency. Any other is refused.
    #[serde(skip)]
    pub currency: Option<Currency>,
    /// Whether the rows are `losses`, by head, rather than `turnover`.
    #[serde(skip)]
    pub losses: bool,
    /// Whether the rows are a forecast, so that a hint names the key `expected`.
    #[serde(skip)]
    pub is_forecast: bool,
}

impl LedgerOptions {
    pub(crate) fn sheets(&self) -> impl Iterator<Item = &str> {
        self.sheet.iter().chain(&self.more_sheets).map(String::as_str)
    }

    pub(crate) fn columns(&self) -> impl Iterator<Item = &str> {
        self.column.iter().chain(&self.more_columns).map(String::as_str)
    }

    pub(crate) fn accounts(&self) -> impl Iterator<Item = &str> {
        self.accounts.iter().flat_map(|all| all.split([',', ';', ' '])).filter(|prefix| !prefix.is_empty())
    }

    /// "602.1" and "60x" ask for accounts that begin with 6021 and with 60.
    pub(crate) fn asks_for(&self, account: &str) -> bool {
        self.accounts().any(|prefix| {
            let mut digits = account.chars();
            prefix.chars().filter(char::is_ascii_digit).all(|digit| digits.next() == Some(digit))
        })
    }

    pub(crate) fn adds_up(&self) -> bool {
        self.entries || self.accounts().next().is_some()
    }

    /// What each amount is multiplied by.
    pub(crate) fn factor(&self) -> i64 {
        self.scale.unwrap_or(1)
    }

    /// Revenue is credited, and costs are debited.
    pub(crate) fn sign_of_credit(&self) -> i128 {
        if self.losses && self.head != Some(Head::Profit) { -1 } else { 1 }
    }

    /// The claim's key that the rows are for.
    pub(crate) fn list(&self) -> &'static str {
        match (self.losses, self.is_forecast) {
            (true, _) => "losses",
            (_, true) => "expected",
            _ => "turnover",
        }
    }

    /// The message with its way out: the reference to `file` with more `settings`, which the form puts as a question.
    pub(crate) fn asking(&self, message: Message, file: &str, settings: &[Setting]) -> Message {
        let mut message = message.with("way", self.way_out(file, settings));
        let settings = settings.iter().map(|setting| (setting.key(), setting.proposed())).collect();
        message.question = Some(Box::new(Question { settings, choices: Vec::new() }));
        message
    }

    /// A doubt that asks in the same way.
    pub(crate) fn doubting(&self, doubt: Doubt, file: &str, settings: &[Setting]) -> RaisedWarning {
        let RaisedWarning { kind, message } = doubt.into();
        RaisedWarning { kind, message: self.asking(message, file, settings) }
    }

    fn way_out(&self, file: &str, settings: &[Setting]) -> String {
        let one_or_more = |all: Vec<&str>| if all.len() > 1 { json!(all) } else { json!(all.first()) };
        let given = [
            ("file", json!(file)),
            ("sheet", one_or_more(self.sheets().collect())),
            ("column", one_or_more(self.columns().collect())),
            ("entries", json!(self.entries.then_some(true))),
            ("accounts", json!(self.accounts)),
            ("date_column", json!(self.date_column)),
            ("from", json!(self.from)),
            ("to", json!(self.to)),
            ("running", json!(self.running.then_some(true))),
            ("scale", json!(self.scale)),
            ("decimal", json!(self.decimal)),
            ("dates", json!(self.dates)),
            ("period", json!(self.period)),
            ("year", json!(self.year)),
            ("head", json!(self.head)),
        ];
        let kept =
            given.into_iter().filter(|(key, value)| !value.is_null() && settings.iter().all(|new| new.key() != *key));
        let all: Vec<String> =
            kept.map(|(key, value)| Setting::To(key, value).line()).chain(settings.iter().map(Setting::line)).collect();
        format!("{} = {{ {} }}", self.list(), all.join(", "))
    }
}

/// An option that a way out sets, by its key.
pub(crate) enum Setting {
    /// To a text that the handler must give.
    Text(&'static str),
    /// To a number or a day that the handler must give.
    Figure(&'static str),
    To(&'static str, Value),
}

impl Setting {
    fn key(&self) -> &'static str {
        let (Self::Text(key) | Self::Figure(key) | Self::To(key, _)) = self;
        key
    }

    fn proposed(&self) -> Option<String> {
        let Self::To(_, value) = self else { return None };
        Some(value.as_str().map_or_else(|| value.to_string(), Into::into))
    }

    fn line(&self) -> String {
        match self {
            Self::Text(key) => format!("{key} = \"…\""),
            Self::Figure(key) => format!("{key} = …"),
            Self::To(key, value) => format!("{key} = {value}"),
        }
    }
}

/// Stands for a name or a list of names in the schema.
#[derive(JsonSchema)]
#[schemars(with = "Value", description = "")]
#[schemars(extend("anyOf" = [{ "type": "string" }, one_name(), { "type": "array", "items": one_name() }]))]
struct OneOrMore;

fn one_name() -> Value {
    json!({ "type": ["string", "integer"] })
}

/// What a row with a single date is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PeriodUnit {
    /// That day.
    Day,
    /// Its whole month.
    Month,
}

/// A file beside the claim, and how to read it.
#[derive(Debug, Deserialize, JsonSchema)]
#[schemars(deny_unknown_fields)]
pub struct Reference {
    /// The file's path, from the claim's folder; or a list of files that follow each other.
    #[schemars(with = "OneOrMore")]
    #[expect(dead_code, reason = "paths are read as typed, before the other keys")]
    file: String,
    #[serde(flatten)]
    pub options: LedgerOptions,
}
