//! Where may a line break?

use klauzula_values::Language;

/// Whether `word` belongs on one line with the word after it.
pub(crate) fn clings_to_next(word: &str, next: &str, language: Language) -> bool {
    let word = word.trim_start_matches(['(', '„', '“', '»']);
    let is_ordinal =
        word.strip_suffix('.').is_some_and(|n| (1..=3).contains(&n.len()) && n.bytes().all(|b| b.is_ascii_digit()));
    // Slovak and Czech never leave a one-letter preposition at the end of a line.
    let is_preposition =
        matches!(language, Language::Sk | Language::Cs) && word.len() == 1 && "kosuvzKOSUVZ".contains(word);
    is_preposition
        || (is_ordinal && !next.starts_with(char::is_uppercase))
        || matches!(word, "§" | "č." | "čl." | "ods." | "odst." | "písm." | "bod" | "Art.")
}
