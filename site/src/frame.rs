//! What every page knows: its language, its address, and the way to the others.

use std::collections::HashMap;

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::Wording;

use crate::{File, Options, paths};

/// The pages of the main menu, and their names.
pub(crate) const MENU: [(&str, &str); 3] =
    [(paths::HOME, "site-wordings"), (paths::COMPARISON, "site-comparison"), (paths::GLOSSARY, "site-glossary")];

/// What holds for the whole site.
pub(crate) struct Site<'a> {
    pub(crate) options: &'a Options,
    published: HashMap<&'a str, &'a Wording>,
}

impl<'a> Site<'a> {
    pub(crate) fn new(options: &'a Options, wordings: &[&'a Wording]) -> Self {
        Self { options, published: wordings.iter().map(|&wording| (wording.id(), wording)).collect() }
    }

    pub(crate) fn has(&self, wording: &str) -> bool {
        self.published.contains_key(wording)
    }

    /// The text that a wording replaces, if that is published too.
    pub(crate) fn earlier(&self, wording: &Wording) -> Option<&'a Wording> {
        self.published.get(wording.revises()?).copied()
    }
}

pub(crate) struct Frame<'a> {
    pub(crate) site: &'a Site<'a>,
    pub(crate) language: Language,
    pub(crate) locale: Locale,
    /// The way up to the site's root.
    pub(crate) root: String,
    /// The page's path in its language's folder.
    path: String,
}

impl<'a> Frame<'a> {
    pub(crate) fn new(site: &'a Site<'a>, language: Language, path: &str) -> Self {
        let root = "../".repeat(path.split('/').count());
        Self { site, language, locale: Locale::new(language), root, path: path.to_owned() }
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

    /// A link to a clause of the wording, or of another of its documents.
    pub(crate) fn clause(&self, wording: &Wording, id: &str) -> String {
        let (wording, id) = wording.clause(id).map_or((wording, id), |clause| (clause.wording(), clause.id()));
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

    /// The same page in each language.
    pub(crate) fn translations(&self) -> Vec<Self> {
        Language::ALL.iter().map(|&language| Self::new(self.site, language, &self.path)).collect()
    }

    /// A link to this page from the same one in any language.
    pub(crate) fn address(&self) -> String {
        format!("{}{}/{}", self.root, self.language, paths::encode(&self.path))
    }
}
