//! Is each number of a rule still in the words that the rule rests on?

use klauzula_values::Language;
use klauzula_wording::PackError;

use crate::Rules;

/// How a number's words start, in any case form: in Slovak, Czech, Slovenian and English. A final `$` ends the word.
const NUMBERS: [(u32, [&str; 4]); 25] = [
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

/// The number that a word spells. The longest start wins, so that "jedenásť" is not "jeden".
fn spelt(word: &str, language: Language) -> Option<u32> {
    let word = format!("{word}$");
    let starts = NUMBERS
        .iter()
        .flat_map(|(number, starts)| starts[language as usize].split(' ').map(move |start| (start, *number)));
    starts.filter(|(start, _)| word.starts_with(start)).max_by_key(|(start, _)| start.len()).map(|(_, number)| number)
}

fn states(text: &str, number: u32, language: Language) -> bool {
    let text = text.to_lowercase();
    // A comma or a point stays inside a word, so that "2,5" holds neither 2 nor 5.
    let words =
        text.split(|c: char| !c.is_alphanumeric() && !",.-".contains(c)).map(|word| word.trim_matches([',', '.', '-']));
    let in_figures = |word: &str| word.trim_end_matches(|c: char| c.is_alphabetic() || c == '-').parse().ok();
    words.filter_map(|word| in_figures(word).or_else(|| spelt(word, language))).any(|found| found == number)
}

/// A number that comes from a statute or the schedule is not expected in the wording.
pub(super) fn check(rules: &Rules, language: Language) -> impl Iterator<Item = PackError> {
    rules.uses().iter().filter(|used| used.is_from_wording).flat_map(move |used| {
        let absent = used.numbers.iter().filter(move |number| !states(&used.rests_on, **number, language));
        absent.map(|number| {
            let (clause, key, words) = (&used.clause, &used.key, &used.rests_on);
            let message = format!("clause {clause}: the rule `{key}` uses {number}, which is not in “{words}”; correct the number or `rests_on`");
            PackError::new("rules.toml", Some(used.line), message)
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_found_in_figures_or_words_and_not_inside_another() {
        assert!(
            states("do 15ti dnů", 15, Language::Cs)
                && states("v treh dneh", 3, Language::Sl)
                && states("(10%)", 10, Language::Sk)
        );
        assert!(states("jedenásť dní", 11, Language::Sk) && !states("jedenásť dní", 1, Language::Sk));
        assert!(
            !states("110 %", 10, Language::Sl)
                && !states("2,5 %", 5, Language::Sk)
                && !states("trideset dni", 3, Language::Sl)
        );
    }
}
