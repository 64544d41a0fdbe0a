//! The places where a line may not break.

use klauzula_values::Language;

/// Whether `word` belongs on one line with the word after it.
pub(crate) fn clings_to_next(word: &str, next: &str, language: Language) -> bool {
    let word = word.trim_start_matches(['(', '[', '„', '“', '»']);
    let number = word.strip_suffix('.').unwrap_or(word);
    let is_count =
        (1..=3).contains(&number.len()) && number.bytes().all(|byte| byte.is_ascii_digit() || b"IVX".contains(&byte));
    // Slovak and Czech never leave a word of one letter at the end of a line.
    let is_one_letter =
        matches!(language, Language::Sk | Language::Cs) && word.len() == 1 && "aikosuvzAIKOSUVZ".contains(word);
    is_one_letter
        || (is_count && next.starts_with(|c: char| c.is_lowercase() || c.is_ascii_digit()) && !is_citation_word(next))
        || is_citation_word(word)
        || (is_iban_group(word) && next.starts_with(|c: char| c.is_ascii_digit()))
}

fn is_iban_group(word: &str) -> bool {
    word.len() == 4 && word.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_uppercase())
}

fn is_citation_word(word: &str) -> bool {
    matches!(word, "§" | "č." | "čl." | "ods." | "odst." | "písm." | "bod" | "Art." | "oddíl" | "oddiel")
}
