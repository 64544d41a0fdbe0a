//! Finding the amounts and the bank accounts in a text.

use klauzula_values::{Currency, Money};

const SHORTEST_IBAN: usize = 15;
/// How people spell a currency out, beside its sign and its code.
const SPELT: &str = "euro euros eura eurá evro evra evri evre evrov korun korún koruny kc";

/// A number that a currency follows.
pub(crate) struct Amount<'a> {
    pub(crate) text: &'a str,
    /// As it is written.
    pub(crate) currency: &'a str,
    /// Without a sign. A plain space may part groups of digits or two numbers, so there may be several, the longest first.
    pub(crate) readings: Vec<Money>,
}

/// Whether a word is a currency's sign or code, just as a letter prints it.
pub(crate) fn is_printed_currency(word: &str) -> bool {
    printed_currencies().any(|name| name == word)
}

fn printed_currencies() -> impl Iterator<Item = &'static str> {
    Currency::ALL.iter().flat_map(|currency| [currency.sign(), currency.code()])
}

pub(crate) fn amounts(text: &str) -> Vec<Amount<'_>> {
    let mut found = Vec::new();
    for (last_digit, _) in text.match_indices(|sign: char| sign.is_ascii_digit()) {
        let (before, after) = text.split_at(last_digit + 1);
        let after = after.trim_start_matches(",-").trim_start_matches([' ', '\u{a0}']);
        let rest = after.trim_start_matches(|sign: char| sign.is_alphabetic() || sign == '€');
        let currency = &after[..after.len() - rest.len()];
        let word = currency.to_lowercase();
        if word.is_empty() || !printed_currencies().chain(SPELT.split(' ')).any(|name| name.to_lowercase() == word) {
            continue;
        }
        let start = before.trim_end_matches(|sign: char| sign.is_ascii_digit() || " \u{a0}.,".contains(sign)).len();
        let number = before[start..].trim_start_matches(|sign: char| !sign.is_ascii_digit());
        let tails = number.match_indices(' ').map(|(space, _)| &number[space + 1..]);
        let readings = [number].into_iter().chain(tails).filter_map(read).collect();
        found.push(Amount { text: &text[before.len() - number.len()..text.len() - rest.len()], currency, readings });
    }
    found
}

/// In the form of any of the four languages. A mark before three digits parts groups.
fn read(number: &str) -> Option<Money> {
    let decimal = number.rsplit_once(['.', ',']).filter(|(_, decimals)| decimals.len() < 3);
    let (whole, decimals) = decimal.unwrap_or((number, "0"));
    let mut groups = whole.split([' ', '\u{a0}', '.', ',']);
    let first = groups.next().filter(|first| *first == "0" || !first.starts_with('0'))?;
    let rest: Vec<&str> = groups.collect();
    let is_grouped = rest.is_empty() || (first.len() <= 3 && rest.iter().all(|group| group.len() == 3));
    is_grouped.then(|| format!("{first}{}.{decimals}", rest.concat()).parse().ok())?
}

/// Whatever has the form of an IBAN, without its spaces. A wrong check digit does not hide it.
pub(crate) fn accounts(text: &str) -> Vec<String> {
    let is_sign = |sign: char| sign.is_ascii_digit() || sign.is_ascii_uppercase();
    let words: Vec<&str> = text.split(|sign: char| !sign.is_alphanumeric()).collect();
    let mut found = Vec::new();
    for (at, word) in words.iter().enumerate() {
        let [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9', ..] = word.as_bytes() else { continue };
        let groups = words[at + 1..].iter().take(8).take_while(|group| (1..=4).contains(&group.len()));
        let account: String =
            [*word].into_iter().chain(groups.copied()).take_while(|group| group.chars().all(is_sign)).collect();
        if account.len() >= SHORTEST_IBAN {
            found.push(account);
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    fn readings(text: &str) -> Vec<String> {
        amounts(text).iter().flat_map(|amount| &amount.readings).map(Money::to_string).collect()
    }

    #[test]
    fn an_amount_is_read_in_each_language_and_only_before_a_currency() {
        let text = "−1\u{a0}234,50\u{a0}€, 1.234,51 €; 1,234.52 EUR a 9000 Kč (10.14, 33,33 %, 5 Európanov), 700,- Kč";
        assert_eq!(readings(text), ["1234.50", "1234.51", "1234.52", "9000.00", "700.00"]);
    }

    #[test]
    fn a_plain_space_leaves_both_readings_open() {
        assert_eq!(readings("bod 5 100,00 €"), ["5100.00", "100.00"]);
        assert_eq!(readings("v roku 2026 100,00 € a 99 000,00 €"), ["100.00", "99000.00"]);
    }

    #[test]
    fn an_account_is_found_with_or_without_spaces() {
        let text = "SK31 1200 0000 1987 4263 7541, GB29NWBK60161331926819 a CZ12 2026.";
        assert_eq!(accounts(text), ["SK3112000000198742637541", "GB29NWBK60161331926819"]);
    }
}
