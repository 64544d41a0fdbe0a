//! Reads an amount that is written the local way. Where the decimal mark is in doubt, both meanings are kept.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{fold, is_among, is_invisible, unit, words};

/// The mark before the decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DecimalMark {
    /// 1.234,50
    Comma,
    /// 1,234.50
    Point,
}

/// An amount's two readings, each as plain digits such as `-1234.50`. At least one exists.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Amount {
    with_comma: Option<String>,
    with_point: Option<String>,
    pub currency: Option<&'static str>,
}

pub const MINUS: [char; 6] = ['-', '−', '–', '—', '‐', '‑'];

impl Amount {
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > 80 {
            return None;
        }
        let (first, last) = (text.find(|c: char| c.is_ascii_digit())?, text.rfind(|c: char| c.is_ascii_digit())?);
        let (before, digits, mut after) = (&text[..first], &text[first..=last], &text[last + 1..]);
        // In "1 234,-" the dash stands for the decimals.
        let dash = after.strip_prefix([',', '.']).filter(|rest| rest.trim_start().starts_with(MINUS));
        let digits = dash.map_or(digits.to_owned(), |_| format!("{digits}{}00", &after[..1]));
        after = dash.map_or(after, |rest| rest.trim_start().trim_start_matches(MINUS));

        let is_sign = |c: char| MINUS.contains(&c) || matches!(c, '+' | '(' | ')');
        let signs = |side: &str| -> String {
            side.chars().filter(|c| is_sign(*c)).map(|c| if MINUS.contains(&c) { '-' } else { c }).collect()
        };
        let sign = match (signs(before).as_str(), signs(after).as_str()) {
            ("" | "+", "") => "",
            ("-", "") | ("", "-") | ("(", ")") => "-",
            _ => return None,
        };
        let is_gap = |c: char| is_sign(c) || c.is_whitespace() || is_invisible(c);
        // A leading apostrophe is how a spreadsheet is told to keep text.
        let sides = [before.trim_start_matches('\''), after].into_iter();
        let mut names = sides.flat_map(|side| side.split(is_gap)).filter(|name| !name.is_empty());
        let currency = match (names.next(), names.next()) {
            (None, _) => None,
            (Some(name), None) => Some(unit::currency(name)?),
            _ => return None,
        };
        let [with_comma, with_point] = [',', '.'].map(|mark| Some(format!("{sign}{}", plain(&digits, mark)?)));
        (with_comma.is_some() || with_point.is_some()).then_some(Self { with_comma, with_point, currency })
    }

    /// Its digits if `mark` comes before the decimals.
    pub fn with(&self, mark: DecimalMark) -> Option<&str> {
        if mark == DecimalMark::Comma { self.with_comma.as_deref() } else { self.with_point.as_deref() }
    }

    /// Its digits, unless it can be read both ways, as 1.234 can.
    pub fn sure(&self) -> Option<&str> {
        match (self.with_comma.as_deref(), self.with_point.as_deref()) {
            (Some(comma), Some(point)) => (comma == point).then_some(comma),
            (comma, point) => comma.or(point),
        }
    }

    /// The mark that it proves its writer to use.
    pub fn proves(&self) -> Option<DecimalMark> {
        match (&self.with_comma, &self.with_point) {
            (Some(_), None) => Some(DecimalMark::Comma),
            (None, Some(_)) => Some(DecimalMark::Point),
            _ => None,
        }
    }
}

/// Whether a cell says that there was nothing: with the dash that Excel shows for 0, or with a word such as "closed".
pub fn is_nothing(text: &str) -> bool {
    let is_dash = text.contains(MINUS) && text.len() < 20 && words(text).all(|word| unit::currency(word).is_some());
    let is_closed =
        |word| is_among(word, "zatvoren* zavren* zaprt* closed sviatok svatek praznik holiday dovolen* dopust");
    is_dash || (text.len() < 40 && !text.contains(char::is_numeric) && words(&fold(text)).any(is_closed))
}

/// Thousands must come in threes, all with the same separator, so that a slip is not taken for a number.
fn plain(written: &str, mark: char) -> Option<String> {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, decimals) = written.split_once(mark).map_or((written, None), |(whole, rest)| (whole, Some(rest)));
    let whole: String =
        whole.chars().filter(|c| !is_invisible(*c)).map(|c| if c.is_whitespace() { ' ' } else { c }).collect();
    let mut digits = match whole.chars().find(|c| !c.is_ascii_digit()) {
        None => whole,
        Some(separator @ (' ' | '.' | ',' | '\'' | '’')) => {
            let (lead, rest) = whole.split_once(separator)?;
            let in_threes = rest.split(separator).all(|group| group.len() == 3 && is_digits(group));
            (in_threes && lead.len() <= 3 && !lead.starts_with('0')).then(|| whole.replace(separator, ""))?
        }
        Some(_) => return None,
    };
    if let Some(decimals) = decimals {
        digits = is_digits(decimals).then(|| format!("{digits}.{decimals}"))?;
    }
    Some(digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_writing_gives_the_same_digits() {
        let forms = [
            (
                "1234.50",
                "1 234,50|1.234,50|1,234.50|1\u{a0}234,50\u{a0}€|1\u{202f}234.50|€1,234.50|1'234.50|EUR 1234,50",
            ),
            ("1234.00", "1 234,-|1.234,– Kč|1234,--|1,234.-"),
            ("-12", "−12|(12)|12-|- 12|-€12|€-12|(12 €)|12 € -"),
            ("1234567", "1.234.567|1,234,567|1\u{2009}234\u{2009}567"),
        ];
        for (digits, texts) in forms {
            for text in texts.split('|') {
                assert_eq!(Amount::parse(text).unwrap().sure(), Some(digits), "{text}");
            }
        }
    }

    #[test]
    fn a_slip_is_no_amount() {
        for text in
            "|-|12 34|1.23.456|1,234,5|1 234.567,8|--1|(1|-1-|(-1)|1e3|5 tis.|,50|12%|1.|€ 1 Kč|1,5,-".split('|')
        {
            assert_eq!(Amount::parse(text), None, "{text}");
        }
        assert_eq!(Amount::parse("1.234").unwrap().sure(), None);
    }
}
