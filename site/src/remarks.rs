//! What stands in the margin beside a clause?

use std::collections::{BTreeMap, HashMap};

use klauzula_calculator::{Pack, Role};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::Erratum;

/// The margin of one wording, in one language.
#[derive(Default)]
pub(crate) struct Remarks<'a>(HashMap<&'a str, Beside<'a>>);

#[derive(Default)]
pub(crate) struct Beside<'a> {
    /// Each text with its language, since a pack need not give it in the page's.
    pub(crate) texts: BTreeMap<Kind, Vec<(Language, String)>>,
    pub(crate) errata: Vec<&'a Erratum>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Role,
    Rule,
    Reading,
    Note,
}

impl Kind {
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Role => "role",
            Self::Rule => "rule",
            Self::Reading => "reading",
            Self::Note => "note",
        }
    }

    pub(crate) fn label(self) -> String {
        format!("site-remark-{}", self.key())
    }
}

impl<'a> Remarks<'a> {
    pub(crate) fn new(pack: &'a Pack, language: Language) -> Self {
        let mut remarks = Self::default();
        if let Some(rules) = &pack.rules {
            let locale = Locale::new(language).with_currency(rules.currency());
            for used in rules.uses() {
                remarks.add(&used.clause, Kind::Rule, (language, &locale.text(&used.message)));
            }
            for reading in rules.readings() {
                remarks.add(&reading.clause, Kind::Reading, reading.text.get(language));
            }
        }
        let locale = Locale::new(language);
        for clause in pack.wording.clauses() {
            let Some(role) = pack.roles.as_ref().and_then(|roles| roles.of(clause.id())) else { continue };
            let name = locale.text(&Message::new(format!("site-role-{}", role.key())));
            let mut add = |text: (Language, &str)| remarks.add(clause.id(), Kind::Role, text);
            match role {
                Role::Input { keys } => add((language, &format!("{name} ({})", keys.join(", ")))),
                Role::NoEffect { why } => {
                    [(language, &*format!("{name}.")), why.get(language)].into_iter().for_each(add)
                }
                _ => add((language, &name)),
            }
        }
        for note in pack.wording.notes() {
            remarks.add(&note.clause, Kind::Note, note.text.get(language));
        }
        for erratum in pack.wording.errata() {
            remarks.0.entry(&erratum.clause).or_default().errata.push(erratum);
        }
        remarks
    }

    pub(crate) fn of(&self, clause: &str) -> Option<&Beside<'a>> {
        self.0.get(clause)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn add(&mut self, clause: &'a str, kind: Kind, (language, text): (Language, &str)) {
        let texts = self.0.entry(clause).or_default().texts.entry(kind).or_default();
        // Several covers often rest the same rule on one clause.
        if texts.iter().all(|(_, earlier)| earlier != text) {
            texts.push((language, text.to_owned()));
        }
    }
}
