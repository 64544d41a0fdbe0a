//! Reads one value as it was typed. What could mean two things is refused.

use std::{borrow::Cow, str::FromStr};

use compact_str::{CompactString, ToCompactString};
use itertools::Itertools;
use klauzula_tabular::local::{
    self,
    amount::{Amount, DecimalMark},
    date::When,
    unit,
};
use klauzula_values::{Currency, Date, Message, Money, NumberError, Percent, closest, text::excerpt};
use rust_decimal::Decimal;

use unicode_normalization::UnicodeNormalization;

use crate::{
    Field, KeyUse, Kind, Month,
    exact::Exact,
    labels, limits,
    node::{Node, Raw},
};

const WORD_BULLETS: [char; 5] = ['\u{f0b7}', '\u{f0a7}', '\u{f0d8}', '\u{f076}', '\u{f0fc}'];

/// The value in the one form that the model deserializes.
pub(crate) fn read(
    node: &Node,
    kind: &Kind,
    used: Option<&KeyUse>,
    policy: Option<Currency>,
) -> Result<Exact<'static>, Message> {
    if let Kind::Flag = kind {
        return flag(node).map(Exact::Flag);
    }
    let typed = node.text().ok_or_else(|| Message::new("fault-not-single"))?;
    // Only text may be in a local form: a bare number means what TOML or JSON says.
    let is_text = matches!(node.raw, Raw::Text(_));
    let choices = used.map_or(&[][..], |used| &used.choices);
    Ok(Exact::Text(match kind {
        Kind::Amount { signed } => amount(typed, is_text, *signed, policy)?.to_compact_string(),
        Kind::Percent { least, most } => percent(typed, *least, *most)?.to_compact_string(),
        Kind::Count { least, most } | Kind::Counts { least, most } => {
            return count(typed, *least, used.and_then(|used| used.most).map_or(*most, i64::from)).map(Exact::Count);
        }
        Kind::Date => date(typed, is_text)?.to_compact_string(),
        Kind::Month => String::from(month(typed, is_text)?).into(),
        Kind::Iban => iban(typed)?.into(),
        Kind::Clause => clause(typed, choices, used.map_or(&[], |used| &used.unfit))?.into(),
        Kind::Choice(choices) => choice(typed, choices)
            .or_else(|fault| currency(typed).and_then(|named| choice(named.code(), choices).ok()).ok_or(fault))?,
        _ if choices.is_empty() => text(typed)?,
        _ => choice(typed, choices)?,
    }))
}

/// Takes a refused value's place, so that the rest of the claim can still be checked.
pub(crate) fn stand_in(kind: &Kind) -> Exact<'_> {
    let text = |text: &str| Exact::Text(text.into());
    match kind {
        Kind::Amount { .. } | Kind::Percent { .. } => text("0"),
        Kind::Count { least, .. } => Exact::Count(*least),
        Kind::Date => text("2000-01-01"),
        Kind::Month => text("2000-01"),
        Kind::Flag => Exact::Flag(false),
        Kind::Choice(choices) => text(choices.first().map_or("", String::as_str)),
        Kind::Text | Kind::Iban | Kind::Clause => text(""),
        Kind::Lines | Kind::Choices | Kind::Counts { .. } | Kind::List(_) | Kind::Rows(_) => Exact::List(Vec::new()),
        Kind::Table(fields) => stand_in_table(fields),
    }
}

pub(crate) fn stand_in_table(fields: &[Field]) -> Exact<'_> {
    let needed = fields.iter().filter(|field| field.required);
    Exact::Table(needed.map(|field| (field.name.as_str(), stand_in(&field.kind))).collect())
}

/// The fault `id`, quoting what was typed.
fn about(id: &'static str, typed: &str) -> Message {
    Message::new(id).with("value", excerpt(typed))
}

pub(crate) fn flag(node: &Node) -> Result<bool, Message> {
    match (&node.raw, node.text()) {
        (Raw::Flag(flag), _) => Ok(*flag),
        (_, typed) => typed.and_then(local::yes_or_no).ok_or_else(|| about("fault-not-flag", typed.unwrap_or("…"))),
    }
}

/// The policy's currency by its code, its sign or its name.
pub(crate) fn currency(typed: &str) -> Option<Currency> {
    let named = |code| Currency::ALL.iter().copied().find(|currency| currency.code() == code);
    named(typed).or_else(|| named(unit::currency(typed)?))
}

fn amount(typed: &str, is_text: bool, signed: bool, currency: Option<Currency>) -> Result<Money, Message> {
    let spelt_out = typed.contains(['e', 'E']).then(|| Decimal::from_scientific(typed).ok()).flatten();
    let spelt_out = spelt_out.map(|number| number.normalize().to_string());
    let digits = spelt_out.as_deref().unwrap_or(typed);
    let (parsed, digits) = match Money::from_str(digits) {
        Err(NumberError::NotANumber) if is_text => {
            let digits = local_amount(typed, currency)?;
            (Money::from_str(&digits), Cow::Owned(digits))
        }
        parsed => (parsed, Cow::Borrowed(digits)),
    };
    // Even three zeros are refused: 120.000 may well mean 120 thousand.
    let third_decimal = digits.split_once('.').is_some_and(|(_, decimals)| decimals.len() > 2);
    let fault = match parsed {
        Err(NumberError::TooLarge) => "fault-amount-too-large",
        Err(NumberError::NotANumber) => "fault-not-amount",
        Ok(amount) if amount < Money::ZERO && !signed => "fault-negative",
        Ok(amount) if !third_decimal => return Ok(amount),
        _ => "fault-third-decimal",
    };
    Err(about(fault, typed))
}

/// The plain digits of "1 234,50 €". A claim is typed by hand, so its other amounts prove nothing about this one.
fn local_amount(typed: &str, currency: Option<Currency>) -> Result<String, Message> {
    let amount = Amount::parse(typed).ok_or_else(|| about("fault-not-amount", typed))?;
    match (amount.currency, currency.map(Currency::code)) {
        (Some(found), Some(policy)) if found != policy => {
            Err(Message::new("fault-currency").with("found", found).with("currency", policy))
        }
        _ => amount.sure().map(Into::into).ok_or_else(|| about("fault-amount-doubt", typed)),
    }
}

fn out_of_range(id: &'static str, typed: &str, least: i64, most: i64) -> Message {
    about(id, typed).with("least", least.to_string()).with("most", most.to_string())
}

fn percent(typed: &str, least: i64, most: i64) -> Result<Percent, Message> {
    let number = typed.trim_end_matches('%').trim_end();
    let in_range = |digits: &str| {
        let percent = Percent::from_str(digits).ok();
        percent.filter(|percent| (Decimal::from(least)..=most.into()).contains(&percent.decimal()))
    };
    let local = || {
        let amount = Amount::parse(number).filter(|amount| amount.currency.is_none())?;
        Some([DecimalMark::Comma, DecimalMark::Point].map(|mark| amount.with(mark).and_then(in_range)))
    };
    match Percent::from_str(number).map_or_else(|_| local(), |_| Some([in_range(number), None])) {
        Some([Some(one), Some(other)]) if one != other => Err(about("fault-amount-doubt", typed)),
        Some([Some(percent), _] | [_, Some(percent)]) => Ok(percent),
        _ => Err(out_of_range("fault-not-percent", typed, least, most)),
    }
}

pub(crate) fn whole(typed: &str) -> Option<i64> {
    typed.strip_suffix(".0").unwrap_or(typed).parse().ok()
}

fn count(typed: &str, least: i64, most: i64) -> Result<i64, Message> {
    let count = whole(typed).filter(|count| (least..=most).contains(count));
    count.ok_or_else(|| out_of_range("fault-not-count", typed, least, most))
}

fn plain_date(typed: &str) -> Option<Date> {
    Date::from_str(typed).ok().filter(|date| limits::YEARS.contains(&date.year()))
}

/// A time is refused, since in its time zone the day may be another. A bare midnight is how some programs write a day.
fn has_time(typed: &str, is_iso: bool) -> bool {
    let after_digit = |(at, _): &(usize, &str)| typed[..*at].ends_with(|c: char| c.is_ascii_digit());
    let hour = match typed.find(':') {
        Some(colon) => Some(typed[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len()),
        // The parser of ISO dates also takes an hour alone: 2026-02-08T23.
        None if is_iso => typed.match_indices(['T', 't', ' ', '[']).find(after_digit).map(|(at, _)| at + 1),
        None => None,
    };
    hour.is_some_and(|at| !typed[at..].chars().all(|c| matches!(c, '0' | ':' | '.')))
}

fn date(typed: &str, is_text: bool) -> Result<Date, Message> {
    let plain = plain_date(typed);
    if has_time(typed, plain.is_some()) {
        return Err(about("fault-date-time", typed));
    }
    plain.map(Ok).unwrap_or_else(|| {
        let when = When::parse(typed, false).filter(|when| is_text && matches!(when, When::Day(_) | When::Either(..)));
        match when.map(|when| when.days(None)) {
            Some(Some(days)) if days.days() == 1 => Ok(days.from()),
            Some(None) => Err(about("fault-date-doubt", typed)),
            _ => Err(about("fault-not-date", typed)),
        }
    })
}

fn month(typed: &str, is_text: bool) -> Result<Month, Message> {
    let plain = plain_date(&[typed, "-01"].concat()).map(Month::of);
    let local = || match When::parse(typed, false) {
        Some(When::Month(first)) if is_text => Some(Month::of(first)),
        _ => None,
    };
    plain.or_else(local).ok_or_else(|| about("fault-not-month", typed))
}

fn iban(typed: &str) -> Result<String, Message> {
    let compact: String = typed.chars().filter(|c| !c.is_whitespace()).map(|c| c.to_ascii_uppercase()).collect();
    compact.parse::<iban::Iban>().map(|iban| iban.to_string()).map_err(|_| about("fault-iban", typed))
}

fn clause(typed: &str, fit: &[String], unfit: &[String]) -> Result<String, Message> {
    let is_typed = |id: &&String| id.eq_ignore_ascii_case(typed.trim_end_matches(['.', ')']));
    fit.iter().find(is_typed).cloned().ok_or_else(|| match unfit.iter().find(is_typed) {
        Some(id) => about("fault-unfit-clause", id),
        None => about("fault-unknown-clause", typed),
    })
}

pub(crate) fn choice(typed: &str, choices: &[impl AsRef<str>]) -> Result<CompactString, Message> {
    let names = || choices.iter().map(AsRef::as_ref);
    names().find(|name| name.eq_ignore_ascii_case(typed)).map(Into::into).ok_or_else(|| match closest(typed, names()) {
        Some(near) => about("fault-misspelt-choice", typed).with("near", near),
        None => about("fault-unknown-choice", typed).with("choices", labels::list(names())),
    })
}

/// One line of composed text. Line breaks and tabs become spaces; soft hyphens and zero-width marks are dropped.
pub(crate) fn text(typed: &str) -> Result<CompactString, Message> {
    if typed.len() > limits::TEXT_CHARS && typed.chars().count() > limits::TEXT_CHARS {
        return Err(Message::new("fault-text-too-long").with("most", limits::TEXT_CHARS));
    }
    if is_plain_text(typed) {
        return Ok(typed.into());
    }
    // Direction overrides could make a letter show other figures than it holds.
    let hidden = |c: &char| {
        (c.is_control() && !c.is_ascii_whitespace())
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    if let Some(character) = typed.chars().find(hidden) {
        return Err(Message::new("fault-control-character").with("code", format!("U+{:04X}", u32::from(character))));
    }
    // The marks go first, so that a clean text stays as it is when it is read again from a record.
    let mut line = String::new();
    for sign in typed.chars() {
        match sign {
            '\u{ad}' | '\u{200b}' | '\u{feff}' => {}
            // A PDF gives "ﬁ" for "fi" to whoever copies from it.
            '\u{fb00}'..='\u{fb06}' => line.extend(sign.nfkc()),
            // Word's bullets are letters of its own fonts, which show nowhere else.
            _ if WORD_BULLETS.contains(&sign) => line.push('•'),
            _ => line.push(sign),
        }
    }
    let line: String = line.trim().split_ascii_whitespace().join(" ").nfc().collect();
    if line.is_empty() { Err(Message::new("fault-empty")) } else { Ok(line.into()) }
}

/// Words of Latin letters and plain signs, with one space between them. They need no cleaning.
fn is_plain_text(typed: &str) -> bool {
    let mut previous = ' ';
    for character in typed.chars() {
        if !matches!(character, ' '..='~' | '\u{c0}'..'\u{300}') || (previous, character) == (' ', ' ') {
            return false;
        }
        previous = character;
    }
    previous != ' '
}
