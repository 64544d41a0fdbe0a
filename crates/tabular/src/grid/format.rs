//! What a number's format adds to its meaning: a unit, its decimals and leading zeros.

use crate::local::unit;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NumberFormat {
    pub(super) is_percent: bool,
    /// The text beside the number, such as `Kč`.
    pub unit: Option<String>,
    /// The most decimals that it shows, if it fixes them.
    pub decimals: Option<usize>,
    /// The digits that it is filled up to with zeros.
    pub width: usize,
}

impl NumberFormat {
    /// One of Excel's. Those below 164 are built in, and their code may be missing.
    pub(super) fn new(id: u32, code: &str) -> Self {
        let (mut is_percent, mut unit, mut pattern) = (matches!(id, 9 | 10), String::new(), String::new());
        let mut characters = code.chars().take(255);
        while let Some(character) = characters.next() {
            match character {
                ';' => break,
                '%' => is_percent = true,
                '"' => unit.extend(characters.by_ref().take_while(|c| *c != '"')),
                '\\' => unit.extend(characters.next()),
                '_' | '*' => drop(characters.next()),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|c| *c != ']').collect();
                    unit.extend(inside.strip_prefix('$').and_then(|currency| currency.split('-').next()));
                }
                '0' | '#' | '?' | '.' | ',' => pattern.push(character),
                other => unit.push(other),
            }
        }
        let (whole, decimals) = pattern.split_once('.').unwrap_or((&pattern, ""));
        let decimals = match id {
            1 | 3 | 5 | 6 | 37 | 38 | 41 | 42 => Some(0),
            2 | 4 | 7 | 8 | 39 | 40 | 43 | 44 => Some(2),
            _ => (!pattern.is_empty()).then(|| decimals.trim_end_matches(',').len()),
        };
        // A built-in format has no currency of its own: it shows that of the computer that opens it.
        let unit = if id >= 164 { unit.replace("General", "") } else { String::new() };
        let divides = pattern.ends_with(',') || whole.ends_with(',');
        Self { is_percent, unit: beside(&unit, divides), decimals, width: whole.matches('0').count() }
    }

    /// OpenDocument stores each number beside the text that it shows, which tells the same.
    pub(super) fn of_shown(digits: &str, shown: &str) -> Option<Self> {
        let (first, last) = (shown.find(|c: char| c.is_ascii_digit())?, shown.rfind(|c: char| c.is_ascii_digit())?);
        let (number, unit) = (&shown[first..=last], format!("{} {}", &shown[..first], &shown[last + 1..]));
        let whole = digits.trim_start_matches('-').split('.').next()?.len();
        let count = number.bytes().filter(u8::is_ascii_digit).count();
        let is_padded = number.starts_with('0') && count == number.len();
        // "41,2 tis." for 41,200 has fewer digits before its mark than the number has.
        let before_last_mark = number.rsplit_once([',', '.']).map_or(count, |(_, rest)| count - rest.len().min(count));
        let divides = count < whole || (before_last_mark + 2 < whole && count - before_last_mark < 3);
        Some(Self {
            is_percent: false,
            unit: beside(unit.trim_matches(|c: char| c.is_whitespace() || "-−()".contains(c)), divides),
            decimals: Some(if is_padded { 0 } else { count.saturating_sub(whole) }),
            width: if is_padded { count } else { 0 },
        })
    }

    pub(super) fn says_nothing(&self) -> bool {
        !self.is_percent && self.unit.is_none() && self.decimals.is_none()
    }
}

/// A format that itself `divides` by a thousand holds whole units, whatever its words say.
fn beside(text: &str, divides: bool) -> Option<String> {
    let unit = if divides { unit::currencies(text).pop()? } else { text.trim() };
    (!unit.is_empty()).then(|| unit.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_gives_its_currency_and_not_its_locale() {
        let unit = |code| NumberFormat::new(164, code).unit;
        assert_eq!(unit(r#"#,##0.00\ [$Kč-405];[Red]\-#,##0.00"#).unwrap(), "Kč");
        assert_eq!(unit(r##"_-* #,##0\ "€"_-"##).unwrap(), "€");
        assert_eq!(unit("[$-405]#,##0.00"), None);
        assert!(!NumberFormat::new(164, r#"0.0" %""#).is_percent);
    }

    #[test]
    fn thousands_count_only_if_the_format_does_not_divide() {
        assert_eq!(NumberFormat::new(164, r#"#,##0" tis. Kč""#).unit.unwrap(), "tis. Kč");
        assert_eq!(NumberFormat::new(164, r#"#,##0.0," tis. Kč""#).unit.unwrap(), "CZK");
        let unit = |digits, shown| NumberFormat::of_shown(digits, shown).unwrap().unit.unwrap();
        assert_eq!(unit("1400", "1,400 tis. Kč"), "tis. Kč");
        assert_eq!([unit("41200.5", "41 tis. Kč"), unit("4120", "4,12 tis. Kč")], ["CZK"; 2]);
    }
}
