//! Finds the currency that a text names, and whether it counts in thousands or millions.

use super::{fold, is_among, words};

/// Each currency with the folded words that stand for it beside an amount.
const NAMES: [(&str, &str); 10] = [
    ("EUR", "€ euro eura eur eurach eurech euros evro evra evri evrov evrih"),
    ("CZK", "kc korun koruny korunach"),
    ("USD", "$ us$ dollars dolaroch dolarech dolarjih"),
    ("GBP", "£"),
    ("PLN", "zł zl"),
    ("HUF", "ft"),
    ("CHF", "fr sfr"),
    ("SKK", "sk"),
    ("HRK", "kn"),
    ("JPY", "¥"),
];
const CODES: &str = "EUR CZK USD GBP CHF PLN HUF SKK SIT HRK RON BGN RSD BAM MKD UAH RUB SEK NOK DKK JPY CNY CAD AUD";
const SCALES: &str = "tis tisic tisice tisicoch tisicich tisicu tisoc tisocih tisocev tisicky tys thousand thousands ths tsd mil \
    mio mln milion* milijon* million* teur keur meur tiskc tiseur tkc kkc tczk kczk mczk kusd";

/// The ISO code of a currency's sign, code or name.
pub fn currency(word: &str) -> Option<&'static str> {
    let word = fold(word.trim_end_matches('.'));
    let code = CODES.split(' ').find(|code| code.eq_ignore_ascii_case(&word));
    code.or_else(|| NAMES.iter().find(|(_, names)| is_among(&word, names)).map(|(code, _)| *code))
}

/// The currencies that a heading or a title names. A word that could be part of a name counts only after "in", in
/// brackets or alone.
pub fn currencies(text: &str) -> Vec<&'static str> {
    let text = opening(text);
    let mut found: Vec<_> = text.matches(['€', '$', '£', '¥']).filter_map(currency).collect();
    let all: Vec<&str> = words(text).collect();
    for (index, word) in all.iter().enumerate() {
        let Some(code) = currency(word) else { continue };
        let is_sure = *word == code || is_among(&fold(word), "eur czk usd gbp chf pln huf kc zł");
        let after_in = all[..index].iter().rev().take(2).any(|before| is_among(&fold(before), "v ve in"));
        let in_brackets = ["(", "["].iter().any(|open| text.contains(&format!("{open}{word}")));
        // SK is more often the country.
        if is_sure || (*word != "SK" && (after_in || in_brackets || all.len() == 1)) {
            found.push(code);
        }
    }
    found
}

/// The thousand or the million that a heading or a title says amounts are counted in.
pub fn scale(text: &str) -> Option<i64> {
    let text = fold(opening(text));
    let all: Vec<&str> = words(&text).collect();
    let is_number = |word: &str| word.starts_with(char::is_numeric);
    let is_scale = |&(index, word): &(usize, &&str)| {
        let before = |steps| index.checked_sub(steps).map_or("", |index| all[index]);
        let after_in = |steps| is_among(before(steps), "v ve in x po");
        let next = all.get(index + 1).copied().unwrap_or_default();
        let before_currency =
            || currency(next).is_some() || ["€", " €", "$"].iter().any(|sign| text.contains(&format!("{word}{sign}")));
        match *word {
            "000" if before(1) == "1" => after_in(2) || currency(before(2)).is_some() || text.contains("(1 000"),
            "000" => !is_number(before(1)) || before(1).len() == 4,
            "1000" => after_in(1) || currency(before(1)).is_some() || text.contains("(1000") || text.contains("[1000"),
            // "5 tis." is an amount in a note, but "2025 tis. Kč" is a year and a unit.
            _ if is_number(before(1)) && before(1).len() != 4 => false,
            "k" | "m" | "t" => (before_currency() && next != "sk") || text.contains(&format!("€{word}")),
            // These are also names, and trees.
            "tis" | "mil" | "mio" => {
                after_in(1) || before_currency() || next.is_empty() || (*word == "tis" && text.contains("tis."))
            }
            word => is_among(word, SCALES),
        }
    };
    let (_, word) = all.iter().enumerate().find(is_scale)?;
    Some(if word.starts_with('m') || text.contains("000 000") { 1_000_000 } else { 1000 })
}

/// More than any title holds. Each word is looked up in the whole, so the whole must be short.
fn opening(text: &str) -> &str {
    &text[..text.floor_char_boundary(2_000)]
}

/// Whether a cell holds nothing but a unit, such as "Kč" or "v tis. EUR".
pub fn is_unit(text: &str) -> bool {
    text.len() < 32
        && words(&fold(text))
            .all(|word| currency(word).is_some() || is_among(word, SCALES) || is_among(word, "v in 000"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_not_a_currency() {
        for (text, found) in [("Tržby v Kč", "CZK"), ("Obrat [€]", "EUR"), ("v evrih", "EUR"), ("sales_usd", "USD")]
        {
            assert_eq!(currencies(text), [found]);
        }
        assert_eq!(currencies("Euro Pekárna SK, Ron Novák"), [""; 0]);
    }

    #[test]
    fn thousands_are_seen_in_each_language() {
        for text in [
            "v tis. Kč",
            "v 000 EUR",
            "EUR '000",
            "v tisočih",
            "in thousands",
            "TEUR",
            "k€",
            "v 1 000 €",
            "mil. €",
            "v T€",
            "[tis.Kč]",
            "T EUR",
        ] {
            assert!(scale(text).is_some(), "{text}");
        }
        for text in ["Pekáreň Tisovec", "imanie 5 000 €", "dotácia 5 tis.", "účet 602 000", "Pila, Tis u Blatna"]
        {
            assert_eq!(scale(text), None, "{text}");
        }
    }
}
