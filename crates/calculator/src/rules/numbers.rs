//! The check that each number of a rule is still in the words that the rule rests on.

use klauzula_values::Language;
use rust_decimal::Decimal;

use super::RuleUse;

/// How a number's words start, in any case form: in Slovak, Czech, Slovenian and English. A final `$` ends the word.
const NUMBERS: [(u32, [&str; Language::ALL.len()]); 25] = [
    (1, ["jeden$ jedn", "jeden$ jedn", "en$ ena$ eno$ ene enim eden$", "one$"]),
    (2, ["dva$ dve$ dvoch dvom dvoma", "dva$ dvě dvou$", "dva$ dve$ dveh dvema", "two$"]),
    (3, ["tri$ troch trom tromi", "tři$ tří$ třech třem", "tri$ trije treh trem", "three$"]),
    (4, ["štyri$ štyroch štyrom štyrmi", "čtyři$ čtyř$ čtyřech čtyřem čtyřmi", "štiri$ štirje štirih štirim", "four$"]),
    (5, ["päť$ piati", "pět$ pěti$", "pet$ petih petim", "five$"]),
    (6, ["šesť$ šiesti", "šest$ šesti$", "šest$ šestih šestim", "six$"]),
    (7, ["sedem$ siedmi", "sedm$ sedmi$", "sedem$ sedmih sedmim", "seven$"]),
    (8, ["osem$ ôsmi", "osm$ osmi$", "osem$ osmih osmim", "eight$"]),
    (9, ["deväť$ deviati", "devět$ devíti$", "devet$ devetih devetim", "nine$"]),
    (10, ["desať desiati", "deset desíti", "deset", "ten$"]),
    (11, ["jedenás", "jedenáct", "enajst", "eleven$"]),
    (12, ["dvanás", "dvanáct", "dvanajst", "twelve$"]),
    (13, ["trinás", "třináct", "trinajst", "thirteen$"]),
    (14, ["štrnás", "čtrnáct", "štirinajst", "fourteen$"]),
    (15, ["pätnás", "patnáct", "petnajst", "fifteen$"]),
    (18, ["osemnás", "osmnáct", "osemnajst", "eighteen$"]),
    (20, ["dvadsať$ dvadsiatich$ dvadsiatimi$", "dvacet$ dvaceti$", "dvajset", "twenty$"]),
    (21, ["dvadsaťjed", "jednadvacet", "enaindvajset", "twenty-one$"]),
    (24, ["dvadsaťštyr dvadsiatichštyr", "čtyřiadvacet", "štiriindvajset", "twenty-four$"]),
    (25, ["dvadsaťpäť dvadsiatichpiat", "pětadvacet", "petindvajset", "twenty-five$"]),
    (30, ["tridsať$ tridsiatich$ tridsiatimi$", "třicet$ třiceti$", "trideset", "thirty$"]),
    (36, ["tridsaťšesť tridsiatichšiest", "šestatřicet", "šestintrideset", "thirty-six$"]),
    (50, ["päťdesiat", "padesát", "petdeset", "fifty$"]),
    (60, ["šesťdesiat", "šedesát", "šestdeset", "sixty$"]),
    (90, ["deväťdesiat", "devadesát", "devetdeset", "ninety$"]),
];

fn begins(word: &str, start: &str) -> bool {
    start.strip_suffix('$').map_or_else(|| word.starts_with(start), |whole| word == whole)
}

/// The number that a word spells. The longest start wins, so that "jedenásť" is not "jeden".
fn spelt(word: &str, language: Language) -> Option<u32> {
    let starts = NUMBERS
        .iter()
        .flat_map(|(number, starts)| starts[language as usize].split(' ').map(move |start| (start, *number)));
    starts.filter(|(start, _)| begins(word, start)).max_by_key(|(start, _)| start.len()).map(|(_, number)| number)
}

/// How a unit's words start in the four languages, the key that it is counted in, and how many of those it is.
const UNITS: [(&str, &str, u32); 5] = [
    ("dn dň deň$ den$ dan$ day", "days", 1),
    ("týžd týd ted week", "days", 7),
    ("mes měs month", "months", 1),
    ("rok roc let year", "months", 12),
    ("% percent procent odstot", "percent", 1),
];

/// How the words for a half, a third, a quarter, a fifth and a tenth start, in the four languages.
const FRACTIONS: [(u32, &str); 5] = [
    (2, "polovic polovin half"),
    (3, "tretin tretín třetin tretjin third"),
    (4, "štvrtin štvrtín čtvrtin četrtin quarter"),
    (5, "pätin pätín pětin petin fifth"),
    (10, "desatin desatín desetin tenth"),
];

type Quantity = (Option<&'static str>, Decimal);

/// "2,5", "15ti", "5.000,-" or "5 000" with the groups that follow it. A mark before three digits may be either kind.
fn in_figures(words: &[&str]) -> Vec<Decimal> {
    let is_group =
        |word: &&&str| word.split([',', '.']).next().is_some_and(|own| own.len() == 3 && own.parse::<u32>().is_ok());
    let first = words[0].trim_end_matches(|c: char| c.is_alphabetic() || c == '-');
    let groups = words[1..].iter().take_while(is_group).take(4).copied().collect::<String>();
    let digits = format!("{first}{groups}");
    let readings = [digits.replace('.', "").replace(',', "."), digits.replace(',', "")];
    let is_possible =
        |mark: char| digits.split(mark).skip(1).all(|group| group.split([',', '.']).next().unwrap_or("").len() == 3);
    let possible = readings.iter().zip(['.', ',']).filter(|(_, thousands)| is_possible(*thousands));
    possible.filter_map(|(reading, _)| reading.parse().ok()).collect()
}

/// Each number in a text, with the key of its unit if one follows: "dveh let" is 24 `months`.
fn quantities(text: &str, language: Language) -> Vec<Quantity> {
    let text = text.to_lowercase().replace('%', " % ");
    // A comma or a point stays inside a word, so that "2,5" holds neither 2 nor 5.
    let words = text.split(|c: char| !c.is_alphanumeric() && !",.-%".contains(c));
    let words: Vec<&str> =
        words.map(|word| word.trim_matches([',', '.', '-'])).filter(|word| !word.is_empty()).collect();
    let has = |starts: &str, word: &str| starts.split(' ').any(|start| begins(word, start));
    let mut found = Vec::new();
    for (at, word) in words.iter().enumerate() {
        if let Some((parts, _)) = FRACTIONS.iter().find(|(_, starts)| has(starts, word)) {
            found.extend([(None, (*parts).into()), (Some("percent"), Decimal::ONE_HUNDRED / Decimal::from(*parts))]);
            continue;
        }
        let unit = words[at + 1..].iter().take(3).find_map(|word| UNITS.iter().find(|(starts, ..)| has(starts, word)));
        let (key, size) = unit.map_or((None, 1), |(_, key, size)| (Some(*key), *size));
        let numbers = in_figures(&words[at..]).into_iter().chain(spelt(word, language).map(Decimal::from));
        found.extend(numbers.map(|number| (key, number.saturating_mul(size.into()))));
    }
    found
}

fn states(text: &str, (key, number): (&str, impl Into<Decimal>), language: Language) -> bool {
    let (found, number) = (quantities(text, language), number.into());
    found.iter().any(|(unit, own)| *own == number && (key.is_empty() || unit.is_none_or(|unit| unit == key)))
}

/// Each number that a rule uses and its words do not state. A statute's or the schedule's is not expected there.
pub(crate) fn stray_numbers(uses: &[RuleUse], language: Language) -> impl Iterator<Item = (&RuleUse, String)> {
    uses.iter().filter(|used| used.is_from_wording).flat_map(move |used| {
        let names_months = used.is_about_a_year
            && quantities(&used.rests_on, language).iter().any(|(unit, _)| *unit == Some("months"));
        let numbers = used.stated.iter().copied().chain(names_months.then_some(("months", 12.into())));
        let stray = numbers.filter(move |number| !states(&used.rests_on, *number, language));
        stray.map(move |(_, number)| (used, number.to_string()))
    })
}

#[cfg(test)]
mod tests {
    use Language::{Cs, Sk, Sl};

    use super::*;

    #[test]
    fn a_number_is_found_in_figures_or_words_and_not_inside_another() {
        assert!(
            states("do 15ti dnů", ("days", 15), Cs)
                && states("v treh dneh", ("days", 3), Sl)
                && states("(10%)", ("percent", 10), Sk)
        );
        assert!(states("jedenásť dní", ("days", 11), Sk) && !states("jedenásť dní", ("days", 1), Sk));
        assert!(!states("110 %", ("percent", 10), Sl) && !states("2,5 %", ("percent", 5), Sk));
    }

    #[test]
    fn decimals_thousands_and_fractions_are_read() {
        let states_plainly = |text, number: &str| states(text, ("", number.parse::<Decimal>().unwrap()), Cs);
        assert!(states("2,5 %", ("percent", Decimal::new(25, 1)), Sk) && !states("2,5 %", ("percent", 25), Sk));
        assert!(
            ["5 000 Kč", "5.000,- Kč", "5,000.00", "5\u{a0}000,00"].iter().all(|text| states_plainly(text, "5000"))
        );
        assert!(!states_plainly("15 000 Kč", "5000") && !states_plainly("5 000 Kč", "5"));
        assert!(states("desetiny částky", ("percent", 10), Cs) && !states("desetiny částky", ("percent", 20), Cs));
        assert!(states_plainly("čtyři třetiny", "4") && states_plainly("čtyři třetiny", "3"));
    }

    #[test]
    fn its_unit_counts() {
        assert!(!states("v treh tednih", ("days", 3), Sl) && !states("12 týdnů", ("months", 12), Cs));
        assert!(states("v treh tednih", ("days", 21), Sl) && states("enega leta", ("months", 12), Sl));
    }
}
