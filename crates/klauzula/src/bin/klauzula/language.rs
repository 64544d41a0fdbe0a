//! The handler's language, from a flag or from the system.

use klauzula::Language;

/// For a command that writes no letter, so that its only language is the handler's.
#[derive(Debug, clap::Args)]
pub(crate) struct ReportLanguage {
    /// The same as --handler-lang
    #[arg(long)]
    pub(crate) lang: Option<Language>,
}

/// The first of the system's languages that Klauzula has, or else English.
pub(crate) fn of_system() -> Language {
    // LC_ALL=C asks for no translation, whatever LANG says.
    let tags = sys_locale::get_locales().take_while(|tag| tag != "C" && tag != "POSIX");
    tags.filter_map(|tag| parse(&tag).ok()).next().unwrap_or(Language::En)
}

/// `sk`, or a locale such as `sk_SK.UTF-8`.
pub(crate) fn parse(tag: &str) -> Result<Language, String> {
    tag.split(['-', '_', '.']).next().unwrap_or(tag).parse()
}
