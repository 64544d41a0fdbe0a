//! Numbers and dates as each language writes them.

use itertools::Itertools;
use klauzula_values::{Date, Language, Message, Money, Period};
use rust_decimal::Decimal;

use crate::{Locale, missing};

const NO_BREAK_SPACE: char = '\u{a0}';

impl Locale {
    /// A number with its groups of thousands, exactly as many decimals as it has, and a true minus sign.
    pub fn number(self, number: Decimal) -> String {
        let (group, point) = self.language.number_marks();
        let digits = number.abs().to_string();
        let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
        let groups = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).join(&group.to_string());
        let sign = if number < Decimal::ZERO { "−" } else { "" };
        if decimals.is_empty() { format!("{sign}{groups}") } else { format!("{sign}{groups}{point}{decimals}") }
    }

    /// An amount, with the currency if the locale has one.
    pub fn money(self, amount: Money) -> String {
        self.cents(amount.cents())
    }

    /// The same for a sum of amounts, which may be larger than any amount.
    #[doc(hidden)]
    pub fn cents(self, cents: i128) -> String {
        let number = self.number(Decimal::from_i128_with_scale(cents, 2));
        match self.currency {
            Some(currency) if self.language == Language::En => format!("{number}{NO_BREAK_SPACE}{}", currency.code()),
            Some(currency) => format!("{number}{NO_BREAK_SPACE}{}", currency.sign()),
            None => number,
        }
    }

    /// A number of per cent, with its sign.
    pub fn percent(self, percent: Decimal) -> String {
        format!("{}{NO_BREAK_SPACE}%", self.number(percent.normalize()))
    }

    /// A date as it stands in a sentence.
    pub fn date(self, date: Date) -> String {
        self.dated("date", date)
    }

    /// A date as it stands alone.
    pub fn date_alone(self, date: Date) -> String {
        self.dated("date-alone", date)
    }

    /// A month's short name, for an axis.
    pub fn short_month(self, date: Date) -> String {
        self.month(date, Some("short"))
    }

    /// A whole month by its name; other days in figures, which need no case.
    pub fn period(self, period: Period) -> String {
        let (from, to) = (period.from(), period.to());
        match () {
            () if period.is_month() => self.dated("date-month", from),
            () if from == to => self.dated("date-short", from),
            () => {
                let first =
                    self.dated(if from.year() == to.year() { "date-short-no-year" } else { "date-short" }, from);
                self.text(&Message::new("date-range").with("from", first).with("to", self.dated("date-short", to)))
            }
        }
    }

    fn dated(self, id: &'static str, date: Date) -> String {
        let message = Message::new(id).with("day", date.day().to_string()).with("year", date.year().to_string());
        let message = message.with("number", date.month().to_string()).with("month", self.month(date, None));
        self.text(&message.with("of-month", self.month(date, Some("of"))).with("short", self.short_month(date)))
    }

    /// The month's name, or another `form` of it.
    fn month(self, date: Date, form: Option<&str>) -> String {
        let id = format!("month-{}", date.month());
        self.format(&id, form, &[]).unwrap_or_else(|| missing(&id))
    }
}
