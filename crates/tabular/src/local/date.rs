//! Reads a date, a month or a range that is written the local way. Where the order is in doubt, both meanings are kept.

use klauzula_values::{Date, Period, add_days, end_of_months};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{fold, is_among, words};
use crate::limits;

/// The order of a date such as 01/02/2026.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum When {
    Day(Date),
    Month(Date),
    Range(Period),
    Quarter(Period),
    /// A month without its year.
    Bare(i8),
    /// A month and its day, without their year.
    BareDay(i8, i8),
    /// Days written with slashes or dashes, read with the day first and with the month first. At least one exists.
    Either(Option<Period>, Option<Period>),
}

/// Each month's folded names. A start of three letters or more counts if no other month shares it.
const MONTHS: [&str; 12] = [
    "january januara januari januarja januarju leden ledna lednu",
    "february februara februari februarja februarju unor unora unoru",
    "march marec marca marci marcu brezen brezna breznu",
    "april aprila aprili aprilu duben dubna dubnu",
    "may maja maji maju kveten kvetna kvetnu",
    "june juna junij junija juniju cerven cervna cervnu cvn",
    "july jula julij julija juliju cervenec cervence cervenci cvc",
    "august augusta auguste avgust avgusta avgustu srpen srpna srpnu",
    "september septembra septembri septembru zari",
    "october oktober oktobra oktobri oktobru rijen rijna rijnu",
    "november novembra novembri novembru listopad listopadu",
    "december decembra decembri decembru prosinec prosince prosinci",
];
const ROMAN: &str = "i ii iii iv v vi vii viii ix x xi xii";
const WEEKDAYS: &str = "po ut st ct pa pi so ne pon tor sre cet pet sob ned pondel* ponedel* utor* uter* stred* \
    stvrtok ctvrtek piatok patek sobota nedel* torek sreda cetrtek petek mon tue wed thu fri sat sun monday tuesday \
    wednesday thursday friday saturday sunday";
/// Words that people put beside a month, and that add nothing.
const BESIDE_MONTHS: &str = "za mesiac mesic mesec month mes r rok roku leta leto";
const QUARTER: &str = "q quarter stvrtrok ctvrtleti cetrtletje kvartal";

impl When {
    /// With `short_years`, a year of two digits is taken too, as spreadsheets print it: "Mar-26".
    pub fn parse(text: &str, short_years: bool) -> Option<Self> {
        if text.len() > 80 {
            return None;
        }
        let text = fold(text).replace(['–', '—', '−', '‐'], "-").replace('’', "'");
        // A star points to a footnote.
        let text = text.trim_end_matches(['*', ' ']);
        months_to(text).or_else(|| single(text, short_years)).or_else(|| range(text, short_years))
    }

    /// The periods with a year that a title or a note names.
    pub fn all_in(text: &str) -> Vec<Self> {
        let parts = text.split(|c: char| c.is_whitespace() || "():;|".contains(c));
        let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).take(60).collect();
        let (mut found, mut first) = (Vec::new(), 0);
        while first < parts.len() {
            let read = |end: usize| {
                let when = Self::parse(parts[first..end].join(" ").trim_end_matches([',', '.']), false)?;
                when.bare_month().is_none().then_some((end, when))
            };
            let longest = (first + 1..=parts.len().min(first + 8)).rev().find_map(read);
            found.extend(longest.map(|(_, when)| when));
            first = longest.map_or(first + 1, |(end, _)| end);
        }
        found
    }

    /// Its month, if it lacks a year.
    pub fn bare_month(self) -> Option<i8> {
        if let Self::Bare(month) | Self::BareDay(month, _) = self { Some(month) } else { None }
    }

    /// The days of one that lacks a year, in this one.
    pub fn in_year(self, year: i16) -> Option<Period> {
        match self {
            Self::Bare(month) => Date::new(year, month, 1).ok().map(Period::month_of),
            Self::BareDay(month, day) => Date::new(year, month, day).ok().map(Period::day),
            _ => None,
        }
    }

    /// What bare digits mean where a date is promised: `202603`, `20260314`, `14032026`, or a spreadsheet's own number.
    pub fn of_digits(digits: &str) -> Option<Self> {
        let number: u32 = digits.parse().ok().filter(|_| !digits.starts_with('+'))?;
        let is_in_range = |day: &Date| limits::YEARS.contains(&day.year());
        let day =
            |year: u32, month: u32, day: u32| Date::new(year as i16, month as i8, day as i8).ok().filter(is_in_range);
        match digits.len() {
            5 => Some(day_of_serial(number.into(), false)).filter(is_in_range).map(Self::Day),
            6 => day(number / 100, number % 100, 1).map(Self::Month),
            // A spreadsheet drops the first zero of 05032026.
            7 | 8 => day(number / 10_000, number / 100 % 100, number % 100)
                .or_else(|| day(number % 10_000, number / 10_000 % 100, number / 1_000_000))
                .map(Self::Day),
            _ => None,
        }
    }

    /// Its days, if it has a year and the `order` settles any doubt.
    pub fn days(self, order: Option<DateOrder>) -> Option<Period> {
        match (self, order) {
            (Self::Day(day), _) => Some(Period::day(day)),
            (Self::Month(first), _) => Some(Period::month_of(first)),
            (Self::Range(days) | Self::Quarter(days), _) => Some(days),
            (Self::Bare(_) | Self::BareDay(..), _) => None,
            (Self::Either(days, _), Some(DateOrder::Dmy)) | (Self::Either(_, days), Some(DateOrder::Mdy)) => days,
            (Self::Either(Some(one), Some(other)), None) => (one == other).then_some(one),
            (Self::Either(one, other), None) => one.or(other),
        }
    }

    /// The order that it proves its writer to use.
    pub fn proves(self) -> Option<DateOrder> {
        match self {
            Self::Either(Some(_), None) => Some(DateOrder::Dmy),
            Self::Either(None, Some(_)) => Some(DateOrder::Mdy),
            _ => None,
        }
    }

    fn either(day_first: Option<Period>, month_first: Option<Period>) -> Option<Self> {
        day_first.or(month_first).map(|_| Self::Either(day_first, month_first))
    }
}

/// The day that a spreadsheet stores as this number.
pub fn day_of_serial(serial: i64, from_1904: bool) -> Date {
    add_days(if from_1904 { Date::constant(1904, 1, 1) } else { Date::constant(1899, 12, 30) }, serial)
}

/// A year of four digits.
pub fn year(word: &str) -> Option<i16> {
    word.parse().ok().filter(|year| word.len() == 4 && limits::YEARS.contains(year))
}

fn small(word: &str) -> Option<i8> {
    word.parse().ok().filter(|_| word.len() <= 2)
}

fn roman(word: &str) -> Option<i8> {
    (1..).zip(ROMAN.split(' ')).find(|(_, numeral)| *numeral == word).map(|(number, _)| number)
}

fn named_month(word: &str) -> Option<i8> {
    if word.len() < 3 || !word.starts_with(char::is_alphabetic) {
        return roman(word);
    }
    let months = || (1..).zip(MONTHS);
    // The whole name first: červen is also the start of červenec.
    let whole = months().find(|(_, names)| is_among(word, names));
    let mut begun = months().filter(|(_, names)| names.split(' ').any(|name| name.starts_with(word)));
    let found = whole.or_else(|| begun.next().filter(|_| begun.next().is_none()));
    found.map(|(number, _)| number).or_else(|| roman(word))
}

/// The seconds since midnight of the time of day after a date.
pub fn seconds(text: &str) -> Option<u32> {
    let (start, rest) = text.split_once(':')?;
    let two_digits = |part: &str| part.get(..2)?.parse::<u32>().ok();
    let hour: u32 = start.rsplit(|c: char| !c.is_ascii_digit()).next()?.parse().ok().filter(|hour| *hour < 24)?;
    let hour = if rest.ends_with("PM") { hour % 12 + 12 } else { hour };
    let second = rest.get(2..)?.strip_prefix(':').and_then(two_digits);
    Some(hour * 3600 + two_digits(rest)? * 60 + second.unwrap_or(0))
}

/// "01-03/2026" is January to March, as accounting programs head their totals since the start of the year.
fn months_to(text: &str) -> Option<When> {
    let (months, of_year) = text.split_once('/')?;
    let (first, last) = months.split_once('-')?;
    let month = |number: &str| Date::new(year(of_year.trim())?, small(number.trim())?, 1).ok();
    Period::new(month(first)?, month(last)?.last_of_month()).map(When::Range)
}

/// The text before a time of day. In another zone it may be another day, so a zone is taken only at midnight.
fn without_time(text: &str) -> Option<&str> {
    let Some((start, rest)) = text.split_once(':') else { return Some(text) };
    let date = start.trim_end_matches(|c: char| c.is_ascii_digit());
    let rest = rest.trim_end_matches(['a', 'p', 'm', ' ']);
    let (time, zone) = rest.split_at(rest.find(['z', '+', '-']).unwrap_or(rest.len()));
    let digits = || start[date.len()..].chars().chain(time.chars()).filter(|c| !matches!(c, ':' | '.' | ' '));
    let is_zone = zone.len() <= 6 && digits().all(|c| c == '0');
    (digits().all(|c| c.is_ascii_digit()) && (zone.is_empty() || is_zone)).then(|| date.strip_suffix(['t', ' ']))?
}

fn single(text: &str, short_years: bool) -> Option<When> {
    let text = without_time(text)?.trim();
    if !text.chars().all(|c| c.is_ascii_alphanumeric() || " ./-,_'".contains(c)) || text.starts_with('-') {
        return None;
    }
    let mut parts: Vec<&str> = words(text).collect();
    if parts.len() > 3 && is_among(parts[0], WEEKDAYS) {
        parts.remove(0);
    }
    if let Some(at) = parts.iter().position(|word| is_among(word, QUARTER)) {
        parts.remove(at);
        let [one, other] = parts[..] else { return None };
        let (number, year) = year(other).map(|year| (one, year)).or(year(one).map(|year| (other, year)))?;
        let number = small(number).or(roman(number)).filter(|number| (1..=4).contains(number))?;
        let first = Date::new(year, number * 3 - 2, 1).ok()?;
        return Period::new(first, end_of_months(first, 3)).map(When::Quarter);
    }
    let says_month = parts.len() > 1 && parts.iter().any(|word| is_among(word, "m mesiac mesic mesec month mes"));
    if parts.len() > 1 {
        parts.retain(|word| !is_among(word, BESIDE_MONTHS) && !is_among(word, "st nd rd th of m"));
    }
    if parts.len() == 3 && is_among(parts[0], WEEKDAYS) && parts[1..].iter().all(|part| small(part).is_some()) {
        parts.remove(0);
    }
    let any_year = |word: &str| {
        year(word).or(small(word).filter(|_| short_years && word.len() == 2).map(|year| 2000 + i16::from(year)))
    };
    let month = |word| named_month(word).or(small(word));
    let is_name = |word: &str| roman(word).is_none() && named_month(word).is_some();
    let day = |year, month, day| Date::new(year?, month?, day?).ok();
    match parts[..] {
        [name] => {
            named_month(name).or(small(name).filter(|month| says_month && (1..=12).contains(month))).map(When::Bare)
        }
        [first, last]
            if small(first).is_some() && (is_name(last) || (small(last).is_some() && text.ends_with('.'))) =>
        {
            // 2024 has every day that a year can have.
            day(Some(2024), month(last), small(first)).map(|day| When::BareDay(day.month(), day.day()))
        }
        [first, number, name] if year(first).is_some() && is_name(name) && small(number) == named_month(name) => {
            day(year(first), small(number), Some(1)).map(When::Month)
        }
        [first, last] if named_month(first).is_some() => day(any_year(last), month(first), Some(1)).map(When::Month),
        [first, last] if named_month(last).is_some() => day(year(first), month(last), Some(1)).map(When::Month),
        // With a comma or a space between them, two numbers are an amount.
        [_, _] if !says_month && (!text.contains(['.', '/', '-', '_']) || text.contains(',')) => None,
        [first, last] if year(first).is_some() => day(year(first), month(last), Some(1)).map(When::Month),
        [first, last] => {
            day(if text.contains('/') { any_year(last) } else { year(last) }, month(first), Some(1)).map(When::Month)
        }
        [first, middle, last] if named_month(middle).is_some() && year(first).is_none() => {
            day(any_year(last), month(middle), small(first)).map(When::Day)
        }
        [first, middle, last] if named_month(first).is_some() => {
            day(year(last), month(first), small(middle)).map(When::Day)
        }
        [_, _, _] if text.contains(',') && !text.starts_with(char::is_alphabetic) => None,
        [first, middle, last] if year(first).is_some() => day(year(first), month(middle), small(last)).map(When::Day),
        // Nobody who writes dots puts the month first.
        [first, middle, last] if text.contains('.') => day(any_year(last), small(middle), small(first)).map(When::Day),
        [first, middle, last] if text.contains(['/', '-']) => {
            let read = |month, number| day(any_year(last), small(month), small(number)).map(Period::day);
            When::either(read(middle, first), read(first, middle))
        }
        _ => None,
    }
}

/// "1. 3. 2026 – 13. 3. 2026", where the first end may leave out what it shares with the last: "1.–13. 3. 2026".
fn range(text: &str, short_years: bool) -> Option<When> {
    let text = text.strip_prefix("od ").or(text.strip_prefix("from ")).unwrap_or(text);
    let mut splits = ["-", " az ", " do ", " to ", ".."].into_iter().flat_map(|joint| text.match_indices(joint));
    splits.find_map(|(at, joint)| {
        let (start, last) = (text[..at].trim(), single(&text[at + joint.len()..], short_years)?);
        let first = match (single(start, short_years), last, &words(start).collect::<Vec<_>>()[..]) {
            (Some(When::Bare(month)), When::Month(end), _) => When::Month(Date::new(end.year(), month, 1).ok()?),
            (_, When::Day(end), [day]) => When::Day(Date::new(end.year(), end.month(), small(day)?).ok()?),
            (None | Some(When::BareDay(..)), When::Day(end), [day, month]) => {
                When::Day(Date::new(end.year(), named_month(month).or(small(month))?, small(day)?).ok()?)
            }
            (first, ..) => first?,
        };
        let [day_first, month_first] = [DateOrder::Dmy, DateOrder::Mdy]
            .map(|order| Period::new(first.days(Some(order))?.from(), last.days(Some(order))?.to()));
        if day_first == month_first { day_first.map(When::Range) } else { When::either(day_first, month_first) }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn days(text: &str) -> Option<String> {
        When::parse(text, true)?.days(None).map(|days| format!("{} {}", days.from(), days.to()))
    }

    #[test]
    fn each_way_of_writing_gives_the_same_days() {
        let forms = [
            (
                "2026-03-01 2026-03-31",
                "2026-03|03/2026|3.2026|III/2026|III. 2026|2026/3|2026M03|MAREC 2026|března 2026|Mar-26|bře. 2026|\
                 za marec 2026|3. mesiac 2026|2026-03 březen|marec 2026*|marec r. 2026",
            ),
            ("2026-06-01 2026-06-30", "červen 2026|cervna 2026|čvn 2026|jún 2026|junij 2026|1.6.2026 - 30.6.2026"),
            ("2026-07-01 2026-07-31", "červenec 2026|července 2026|čvc 2026|2026 Jul"),
            (
                "2026-03-14 2026-03-14",
                "14. 3. 2026|14.03.26|14. marca 2026|14/3/2026|3/14/2026|March 14th, 2026|\
                 14-Mar-2026|so 14.3.2026|14. III. 2026|2026-03-14T10:00:00|14.3.2026 0:00",
            ),
            (
                "2026-03-01 2026-03-13",
                "1.–13. 3. 2026|1. 3. – 13. 3. 2026|2026-03-01 - 2026-03-13|od 1.3.2026 do 13.3.2026",
            ),
            ("2026-01-01 2026-03-31", "Q1 2026|1. štvrťrok 2026|I.Q 2026|január – marec 2026|01-03/2026"),
        ];
        for (expected, texts) in forms {
            for text in texts.split('|') {
                assert_eq!(days(text).as_deref(), Some(expected), "{text}");
            }
        }
    }

    #[test]
    fn doubt_and_nonsense_give_no_days() {
        for text in
            "01/02/2026|čer 2026|30.2.2026|13/2026|3.14.2026|3,2026|1 2026|2026|marec|2026-02-28T23:00:00Z".split('|')
        {
            assert_eq!(days(text), None, "{text}");
        }
    }
}
