//! Is a value typed in the usual way? Most are, and need not be parsed and written out again.

use compact_str::CompactString;
use klauzula_values::Date;

use crate::{Kind, limits};

/// The digits before the point that an amount may have.
const MOST_DIGITS: usize = 12;

/// The exact form of `1200`, `1200.50`, `2026-03-14` or `2026-03`.
pub(crate) fn exact(typed: &str, kind: &Kind) -> Option<CompactString> {
    match (kind, typed.as_bytes()) {
        (Kind::Amount { .. }, [whole @ .., b'.', b'0'..=b'9', b'0'..=b'9']) if is_whole(whole) => Some(typed.into()),
        (Kind::Amount { .. }, whole) if is_whole(whole) => Some(CompactString::new(typed) + ".00"),
        (Kind::Date, bytes) => day(bytes).map(|_| typed.into()),
        (Kind::Month, bytes) => month(bytes).map(|_| typed.into()),
        _ => None,
    }
}

fn is_whole(digits: &[u8]) -> bool {
    matches!(digits, [b'1'..=b'9', ..]) && digits.len() <= MOST_DIGITS && digits.iter().all(u8::is_ascii_digit)
}

/// The first day of a month such as `2026-03`.
pub(crate) fn month(typed: &[u8]) -> Option<Date> {
    let [year @ .., b'-', tens, ones] = typed else { return None };
    let year = number(year).filter(|number| year.len() == 4 && limits::YEARS.contains(number))?;
    Date::new(year, number(&[*tens, *ones])? as i8, 1).ok()
}

fn day(typed: &[u8]) -> Option<Date> {
    let [start @ .., b'-', tens, ones] = typed else { return None };
    let first = month(start)?;
    Date::new(first.year(), first.month(), number(&[*tens, *ones])? as i8).ok()
}

fn number(digits: &[u8]) -> Option<i16> {
    let next = |number: i16, digit: &u8| number.checked_mul(10)?.checked_add(char::from(*digit).to_digit(10)? as i16);
    digits.iter().try_fold(0, next)
}

/// Words of Latin letters and plain signs, with one space between them.
pub(crate) fn is_plain_text(typed: &str) -> bool {
    let mut previous = ' ';
    for character in typed.chars() {
        if !matches!(character, ' '..='~' | '\u{c0}'..'\u{300}') || (previous, character) == (' ', ' ') {
            return false;
        }
        previous = character;
    }
    previous != ' '
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::scalar::rewritten;

    #[test]
    fn whatever_passes_here_has_the_form_that_the_long_way_gives() {
        let samples = [
            ("100000000000.50", Kind::Amount { signed: false }),
            ("100000000000", Kind::Amount { signed: true }),
            ("2028-02-29", Kind::Date),
            ("1950-12", Kind::Month),
        ];
        for (sample, kind) in samples {
            let mut passed = 0;
            for at in 0..sample.len() {
                for new in ["", "0", "1", "3", "9", "10", ".", "-", "+", " ", "e"] {
                    let typed = [&sample[..at], new, &sample[at + 1..]].concat();
                    let Some(short) = exact(&typed, &kind) else { continue };
                    let long = rewritten(&typed, true, &kind, None, None).map(Value::from);
                    assert_eq!(long, Ok(short.as_str().into()), "{typed}");
                    passed += 1;
                }
            }
            assert!(passed > 5, "{sample}");
        }
    }
}
