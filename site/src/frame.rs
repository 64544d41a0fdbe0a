//! What does every page know: its language, its address, and the way to the others?

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::Wording;

use crate::{File, paths};

/// The pages of the main menu, and their names.
pub(crate) const MENU: [(&str, &str); 3] =
    [(paths::HOME, "site-wordings"), (paths::COMPARISON, "site-comparison"), (paths::GLOSSARY, "site-glossary")];

pub(crate) struct Frame {
    pub(crate) language: Language,
    pub(crate) locale: Locale,
    /// The way up to the site's root.
    pub(crate) root: String,
    /// The page's path in its language's folder.
    path: String,
}

/// The same page in one language.
pub(crate) struct Translation {
    pub(crate) language: Language,
    pub(crate) name: String,
    pub(crate) link: String,
}

pub(crate) fn language_name(language: Language) -> String {
    Locale::new(language).word("site-language-name")
}

impl Frame {
    pub(crate) fn new(language: Language, path: &str) -> Self {
        let root = "../".repeat(path.split('/').count());
        Self { language, locale: Locale::new(language), root, path: path.to_owned() }
    }

    pub(crate) fn file(&self, page: &impl ToString) -> File {
        File::new(format!("{}/{}", self.language, self.path), page.to_string())
    }

    pub(crate) fn word(&self, id: &str) -> String {
        self.locale.word(id)
    }

    /// The built-in name of a topic, cover or peril, else its id.
    pub(crate) fn name(&self, kind: &str, id: &str) -> String {
        let message = format!("{kind}-{id}");
        if self.locale.has(&message) { self.word(&message) } else { id.to_owned() }
    }

    pub(crate) fn is_at(&self, path: &str) -> bool {
        self.path == path
    }

    /// A link to another page in this language.
    pub(crate) fn link(&self, path: &str) -> String {
        "../".repeat(self.path.matches('/').count()) + &paths::encode(path)
    }

    pub(crate) fn wording(&self, wording: &Wording) -> String {
        self.link(&paths::wording(wording))
    }

    pub(crate) fn clause(&self, wording: &Wording, id: &str) -> String {
        format!("{}#{}", self.wording(wording), paths::encode(id))
    }

    pub(crate) fn citation(&self, wording: &Wording, id: &str) -> String {
        wording.clause(id).map_or_else(|| self.word("site-preamble"), |clause| clause.citation(self.language))
    }

    pub(crate) fn country(&self, wording: &Wording) -> String {
        self.name("site-country", wording.country())
    }

    /// A wording's country, insurer and date, as far as it states them.
    pub(crate) fn particulars(&self, wording: &Wording) -> String {
        let since =
            wording.effective().map(|date| self.locale.text(&Message::new("site-effective").with("date", date)));
        let parts = [Some(self.country(wording)), wording.insurer().map(str::to_owned), since];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
    }

    pub(crate) fn translations(&self) -> Vec<Translation> {
        let translation = |&language| Translation {
            language,
            name: language_name(language),
            link: format!("{}{language}/{}", self.root, paths::encode(&self.path)),
        };
        Language::ALL.iter().map(translation).collect()
    }
}
