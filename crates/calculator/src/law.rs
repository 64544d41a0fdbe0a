//! The law of a wording's country. It changes, so it is dated data: one file a country, in `law/`.

use std::sync::LazyLock;

use klauzula_values::{Currency, Date, Doubt, Money, RaisedWarning, add_days, add_months};
use serde::Deserialize;
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::outcome::Statute;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Law {
    /// The day up to which the file was compared with the statutes.
    pub(crate) checked: Date,
    days_off: Vec<DayOff>,
    #[serde(rename = "statute")]
    statutes: Vec<Dated<Provision>>,
    #[serde(rename = "deadline")]
    deadlines: Vec<Dated<TimeLimit>>,
    #[serde(default, rename = "flat_sum")]
    flat_sums: Vec<Dated<FlatSum>>,
}

/// For so long after the day up to which it was checked, the law is taken to be unchanged.
const MONTHS_TRUSTED: i32 = 6;

/// What a business that is paid late may ask beside interest.
#[derive(Debug, Deserialize)]
pub(crate) struct FlatSum {
    pub(crate) amount: Money,
    pub(crate) currency: Currency,
    /// As it is cited in its own country.
    pub(crate) statute: String,
}

/// A rule for the losses from `since` to `until`.
#[derive(Debug, Deserialize)]
struct Dated<T> {
    since: Option<Date>,
    until: Option<Date>,
    #[serde(flatten)]
    rule: T,
}

#[derive(Debug, Deserialize)]
struct Provision {
    about: Subject,
    is: Statute,
    /// Set where only a knowing breach lets the insurer cut.
    #[serde(default)]
    knowing: bool,
}

/// What a statute is about. A pack cites one by this, so that it follows the law as that changes.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, EnumString, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Subject {
    Advance,
    /// The days within which the indemnity is due.
    Payment,
    /// A debt ends as far as it is paid.
    Performance,
    Interest,
    Pledge,
    RescueCosts,
    Breach,
    /// A term that forfeits the claim for a breach after the loss is void.
    Forfeiture,
    PremiumSetOff,
    /// What was paid without ground must be returned.
    Enrichment,
    /// When a dispute may go to mediation.
    Mediation,
}

#[derive(Debug, Deserialize)]
pub(crate) struct TimeLimit {
    pub(crate) code: Duty,
    pub(crate) from: Start,
    #[serde(default)]
    pub(crate) days: i64,
    #[serde(default)]
    months: i32,
    /// As it is cited in its own country.
    pub(crate) statute: String,
}

/// What must be done within a time limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[doc(hidden)]
pub enum Duty {
    Advance,
    DelayNotice,
    Payment,
    /// The customer's, to sue.
    Limitation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Start {
    Loss,
    EndOfLossYear,
    Reported,
    Settled,
}

fn in_force<T>(all: &[Dated<T>], loss: Date) -> impl Iterator<Item = &T> {
    let holds = move |dated: &&Dated<T>| {
        dated.since.is_none_or(|since| since <= loss) && dated.until.is_none_or(|until| loss <= until)
    };
    all.iter().filter(holds).map(|dated| &dated.rule)
}

impl TimeLimit {
    /// Months end on the day of the same number, or else on the month's last. That is not the indemnity period's rule.
    pub(crate) fn end(&self, start: Date) -> Date {
        let month = add_months(start.first_of_month(), self.months);
        add_days(month, i64::from(start.day().min(month.days_in_month())) - 1 + self.days)
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct DayOff {
    month: Option<i8>,
    day: Option<i8>,
    easter: Option<i64>,
    since: Option<i16>,
    until: Option<i16>,
    #[serde(default)]
    except: Vec<i16>,
}

impl Law {
    /// A pack's country is `sk`, `cz` or `si`.
    pub(crate) fn of(country: &str) -> &'static Self {
        static SK: LazyLock<Law> = LazyLock::new(|| Law::parse(include_str!("../law/sk.toml")));
        static CZ: LazyLock<Law> = LazyLock::new(|| Law::parse(include_str!("../law/cz.toml")));
        static SI: LazyLock<Law> = LazyLock::new(|| Law::parse(include_str!("../law/si.toml")));
        match country {
            "sk" => &SK,
            "cz" => &CZ,
            _ => &SI,
        }
    }

    fn parse(text: &str) -> Self {
        toml::from_str(text).expect("the tests read every file of law")
    }

    pub(crate) fn statute(&self, subject: Subject, loss: Date) -> Option<&Statute> {
        in_force(&self.statutes, loss).find(|provision| provision.about == subject).map(|provision| &provision.is)
    }

    pub(crate) fn needs_knowing_breach(&self, loss: Date) -> bool {
        in_force(&self.statutes, loss).any(|provision| provision.knowing)
    }

    /// Whether it did so for the losses of any time.
    pub(crate) fn ever_needed_knowing_breach(&self) -> bool {
        self.statutes.iter().any(|dated| dated.rule.knowing)
    }

    pub(crate) fn flat_sum(&self, loss: Date) -> Option<&FlatSum> {
        in_force(&self.flat_sums, loss).next()
    }

    /// The doubt about a letter that is dated too long after the law was checked.
    pub(crate) fn doubt_on(&self, letter: Date) -> Option<RaisedWarning> {
        let is_stale = letter > add_months(self.checked, MONTHS_TRUSTED);
        is_stale.then(|| Doubt::LawUnchecked.with("checked", self.checked).with("date", letter))
    }

    pub(crate) fn time_limits(&self, loss: Date) -> impl Iterator<Item = &TimeLimit> {
        in_force(&self.deadlines, loss)
    }

    pub(crate) fn is_working_day(&self, day: Date) -> bool {
        day.weekday().to_monday_one_offset() <= 5 && !self.days_off.iter().any(|off| off.falls_on(day))
    }

    /// The last of `count` working days, of which `first` may be the first.
    pub(crate) fn end_of_working_days(&self, first: Date, count: u32) -> Date {
        let (mut day, mut left) = (add_days(first, -1), count);
        while left > 0 && day < Date::MAX {
            day = add_days(day, 1);
            left -= u32::from(self.is_working_day(day));
        }
        day
    }
}

impl DayOff {
    fn falls_on(&self, day: Date) -> bool {
        let year = day.year();
        let is_in_force = self.since.is_none_or(|since| since <= year)
            && self.until.is_none_or(|until| year <= until)
            && !self.except.contains(&year);
        is_in_force
            && match self.easter {
                Some(offset) => easter_sunday(year).is_some_and(|sunday| add_days(sunday, offset) == day),
                None => (self.month, self.day) == (Some(day.month()), Some(day.day())),
            }
    }
}

/// By Gauss's rule for the Gregorian calendar, in Lichtenberg's form.
fn easter_sunday(year: i16) -> Option<Date> {
    let (number, century) = (i64::from(year), i64::from(year / 100));
    let leap_days_dropped = (3 * century + 3) / 4;
    let moon = (19 * (number % 19) + 15 + leap_days_dropped - (8 * century + 13) / 25) % 30;
    // The spring full moon and the first Sunday are given as days of March, so that 32 is 1 April.
    let full_moon = 21 + moon - (moon + number % 19 / 11) / 29;
    let first_sunday = 7 - (number + number / 4 + 2 - leap_days_dropped) % 7;
    Some(add_days(Date::new(year, 3, 1).ok()?, full_moon + 6 - (full_moon - first_sunday) % 7))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn easter_falls_on_its_known_days() {
        for day in ["1981-04-19", "2000-04-23", "2008-03-23", "2024-03-31", "2026-04-05", "2038-04-25", "2049-04-18"] {
            assert_eq!(easter_sunday(day[..4].parse().unwrap()).unwrap().to_string(), day);
        }
    }

    #[test]
    fn each_statute_has_one_text_for_any_day_of_loss() {
        for law in ["sk", "cz", "si"].map(Law::of) {
            let changes = law.statutes.iter().flat_map(|dated| [dated.since, dated.until]).flatten();
            for day in changes.flat_map(|day| [add_days(day, -1), day, add_days(day, 1)]).chain([law.checked]) {
                for subject in Subject::VARIANTS {
                    let is_known = law.statutes.iter().any(|dated| dated.rule.about == *subject);
                    let texts = in_force(&law.statutes, day).filter(|provision| provision.about == *subject);
                    assert_eq!(texts.count(), usize::from(is_known), "{subject:?} on {day}");
                }
            }
        }
    }

    #[test]
    fn days_off_follow_their_country_and_year() {
        let days = [
            ("sk", "2025-05-08", false),
            ("sk", "2026-05-08", true),
            ("sk", "2023-09-01", false),
            ("sk", "2025-09-01", true),
            ("cz", "2015-04-03", true),
            ("cz", "2026-04-03", false),
            ("si", "2026-04-03", true),
            ("si", "2023-08-14", false),
            ("si", "2024-08-14", true),
            ("si", "2026-04-04", false),
        ];
        for (country, day, is_working) in days {
            assert_eq!(Law::of(country).is_working_day(day.parse().unwrap()), is_working, "{country} {day}");
        }
    }
}
