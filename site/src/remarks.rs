//! The remarks in the margin beside a clause.

use std::collections::{BTreeMap, HashMap};

use klauzula_calculator::{Pack, Role};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::{Erratum, Wording};

use crate::frame::Frame;

/// After these starts of a word, "1.5" is a quantity.
const UNITS: [&str; 12] = ["%", "×", "€", "EUR", "CZK", "Kč", "times", "year", "month", "week", "day", "per cent"];

/// A stretch of a remark, and whether it is a clause's id.
pub(crate) type Piece = (String, bool);

/// The margin of one wording, in one language.
pub(crate) struct Remarks<'a> {
    wording: &'a Wording,
    beside: HashMap<&'a str, Beside<'a>>,
}

#[derive(Default)]
pub(crate) struct Beside<'a> {
    /// Each text with its language, since a pack need not give it in the page's.
    pub(crate) texts: BTreeMap<Kind, Vec<(Language, Vec<Piece>)>>,
    pub(crate) errata: Vec<&'a Erratum>,
}

/// It displays as its CSS class, which also ends the id of its label.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Kind {
    Role,
    Rule,
    Reading,
    Note,
}

impl<'a> Remarks<'a> {
    pub(crate) fn new(pack: &'a Pack, frame: &Frame<'_>) -> Self {
        let (mut remarks, language) = (Self { wording: &pack.wording, beside: HashMap::new() }, frame.language);
        if let Some(rules) = &pack.rules {
            let locale = Locale::new(language).with_currency(rules.currency());
            // A formula is written in keys, which tell a customer nothing.
            for used in rules.uses().iter().filter(|used| frame.site.options.is_full() || !used.has_formula) {
                remarks.add(&used.clause, Kind::Rule, (language, &locale.text(&used.message)));
            }
            for reading in rules.readings() {
                remarks.add(&reading.clause, Kind::Reading, reading.text.get(language));
            }
        }
        for note in pack.wording.notes() {
            remarks.add(&note.clause, Kind::Note, note.text.get(language));
        }
        if frame.site.options.is_full() {
            remarks.add_roles_and_errata(pack, language);
        }
        remarks
    }

    fn add_roles_and_errata(&mut self, pack: &'a Pack, language: Language) {
        let locale = Locale::new(language);
        for clause in pack.wording.clauses() {
            let Some(role) = pack.roles.as_ref().and_then(|roles| roles.of(clause.id())) else { continue };
            let name = locale.text(&Message::new(format!("site-role-{}", role.key())));
            let mut add = |text: (Language, &str)| self.add(clause.id(), Kind::Role, text);
            match role {
                Role::Input { keys } => add((language, &format!("{name} ({})", keys.join(", ")))),
                Role::NoEffect { why } => {
                    [(language, &*format!("{name}.")), why.get(language)].into_iter().for_each(add)
                }
                _ => add((language, &name)),
            }
        }
        for erratum in pack.wording.errata() {
            self.beside.entry(&erratum.clause).or_default().errata.push(erratum);
        }
    }

    pub(crate) fn of(&self, clause: &str) -> Option<&Beside<'a>> {
        self.beside.get(clause)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.beside.is_empty()
    }

    /// Whether any remark is a role or an erratum, which fold away.
    pub(crate) fn has_apparatus(&self) -> bool {
        self.beside.values().any(|beside| beside.texts.contains_key(&Kind::Role) || !beside.errata.is_empty())
    }

    fn add(&mut self, clause: &'a str, kind: Kind, (language, text): (Language, &str)) {
        // A rule's sentence names no clause, and its figures could pass for ids.
        let pieces = if kind == Kind::Rule { vec![(text.to_owned(), false)] } else { mentions(text, self.wording) };
        let texts = self.beside.entry(clause).or_default().texts.entry(kind).or_default();
        // Several covers often rest the same rule on one clause.
        if texts.iter().all(|(_, earlier)| *earlier != pieces) {
            texts.push((language, pieces));
        }
    }
}

impl Beside<'_> {
    /// Whether nothing is left of it when the roles and errata are folded away.
    pub(crate) fn is_all_apparatus(&self) -> bool {
        self.texts.keys().all(|kind| *kind == Kind::Role)
    }
}

/// Parts a remark at its clause ids, as in "since 7.3.b insures costs".
/// An id without a dot is not taken for one, since it reads as any number does.
fn mentions(text: &str, wording: &Wording) -> Vec<Piece> {
    let is_in_id = |c: char| c.is_alphanumeric() || ".:-".contains(c);
    let (mut pieces, mut taken, mut start) = (Vec::new(), 0, 0);
    for word in text.split_inclusive(|c| !is_in_id(c)) {
        let id = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        let after = text[start + id.len()..].trim_start();
        if id.contains('.') && wording.clause(id).is_some() && !UNITS.iter().any(|unit| after.starts_with(unit)) {
            pieces.extend([(text[taken..start].to_owned(), false), (id.to_owned(), true)]);
            taken = start + id.len();
        }
        start += word.len();
    }
    pieces.push((text[taken..].to_owned(), false));
    pieces
}
