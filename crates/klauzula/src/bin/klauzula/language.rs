//! The handler's language, from a flag or from the system.

use klauzula::Language;

/// The `chosen` one, or the first of the system's languages that Klauzula has, or else English.
pub(crate) fn of_handler(chosen: Option<Language>) -> Language {
    // LC_ALL=C asks for no translation, whatever LANG says.
    let tags = || sys_locale::get_locales().take_while(|tag| tag != "C" && tag != "POSIX");
    chosen.or_else(|| tags().find_map(|tag| parse(&tag).ok())).unwrap_or(Language::En)
}

/// `sk`, or a locale such as `sk_SK.UTF-8`.
pub(crate) fn parse(tag: &str) -> Result<Language, String> {
    tag.split(['-', '_', '.']).next().unwrap_or(tag).parse()
}
