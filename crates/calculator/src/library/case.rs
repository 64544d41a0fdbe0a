//! A settled claim, and the names that its items, steps and warnings go by.

use klauzula_claim::{Claim, Document, Fault, Severity, labels};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Language, Message, Money, Note};

use super::Pack;
use crate::{
    law::{Law, Subject},
    outcome::{Decision, Part, Settlement, Statute, Step, StepKind, Value, Warning},
    rules::Rules,
    settle::settle,
};

/// A claim, the wording that it was settled under, and the outcome.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case<'a> {
    /// The claim as it was read.
    pub claim: Claim,
    /// Its pack.
    pub pack: &'a Pack,
    /// The pack's rules.
    pub rules: &'a Rules,
    /// The outcome.
    pub settlement: Settlement,
}

/// Which of a claim's letters it is.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Interim,
    Final,
    Supplementary,
}

impl Pack {
    /// Settles a claim under this pack, whatever wording it names. A pack's own claims thus survive a copy of its folder.
    ///
    /// # Errors
    /// Every fault in the claim, each with its file and line.
    pub fn settle(&self, document: &mut Document) -> Result<Case<'_>, Vec<Fault>> {
        let id = self.wording.id();
        let no_rules = || vec![Fault::new("wording", Message::new("fault-no-rules").with("wording", id))];
        let rules = self.rules.as_ref().ok_or_else(|| document.locate(no_rules()))?;
        let mut claim = document.read(rules.keys())?;
        id.clone_into(&mut claim.wording);
        let mut settlement = settle(&claim, rules).map_err(|faults| document.locate(faults))?;
        let too_early = self.wording.effective().filter(|effective| claim.policy.start < *effective);
        let too_early =
            too_early.map(|date| Note::BeforeEffective.with("start", claim.policy.start).with("effective", date));
        settlement.warnings.extend(too_early.into_iter().chain(document.raised().iter().cloned()).map(Warning::from));
        settlement.warnings.extend_from_slice(self.stray_numbers(rules));
        settlement.warnings.extend_from_slice(self.unaccepted_findings());
        for warning in &mut settlement.warnings {
            if claim.event.confirmed.iter().any(|code| code == warning.code()) {
                warning.severity = Severity::Note;
            }
        }
        settlement.warnings.sort_by_key(|warning| warning.severity);
        Ok(Case { claim, pack: self, rules, settlement })
    }
}

/// A message's text. A handler's note loses its full stop, since the sentence around it has one; where it must keep
/// its last sign, the sentence loses its own.
#[doc(hidden)]
pub fn in_sentence(locale: Locale, mut message: Message) -> String {
    let mut closed_note = None;
    for (name, argument) in &mut message.arguments {
        if let ("text", Argument::Text(note)) = (*name, argument) {
            let last_word = note.rsplit(' ').next().unwrap_or_default();
            let is_short_word = last_word.chars().count() < 5 && last_word.contains(char::is_alphabetic);
            if note.ends_with('.') && last_word.matches('.').count() == 1 && !is_short_word {
                note.pop();
            }
            closed_note = note.ends_with(['.', '!', '?', '…']).then(|| note.clone());
        }
    }
    let text = locale.text(&message);
    let Some(note) = closed_note else { return text };
    ["”", "“", "«", ""]
        .iter()
        .fold(text, |text, quote| text.replacen(&format!("{note}{quote}."), &format!("{note}{quote}"), 1))
}

impl Case<'_> {
    #[doc(hidden)]
    pub fn stage(&self) -> Stage {
        match &self.claim {
            // A refusal is final, whatever was meant.
            claim if claim.event.interim.is_some() && self.settlement.decision != Decision::Declined => Stage::Interim,
            claim if claim.payments.is_empty() => Stage::Final,
            _ => Stage::Supplementary,
        }
    }

    /// A step's label, with its item's name where it is shown away from that item.
    #[doc(hidden)]
    pub fn label(&self, step: &Step, shown_in: Part, language: Language) -> String {
        let mut message = step.label.clone();
        message.id = match step.kind {
            StepKind::Payable if step.value < Value::Money(Money::ZERO) => "step-overpaid".into(),
            StepKind::Indemnity if self.stage() == Stage::Interim => "step-indemnity_so_far".into(),
            kind => kind.label_id().into(),
        };
        let locale = Locale::new(language).with_currency(self.claim.policy.currency);
        let label = in_sentence(locale, message);
        let name = step.label.arguments.iter().find(|(name, _)| *name == "name");
        match name.filter(|_| self.claim.items.len() > 1 && !matches!(shown_in, Part::Item(_))) {
            Some((_, name)) => {
                locale.text(&Message::new("label-of-item").with("label", label).with("name", name.clone()))
            }
            None => label,
        }
    }

    /// An item's name, with its cover if another item has that name too.
    #[doc(hidden)]
    pub fn item_name(&self, index: usize, language: Language) -> String {
        let item = &self.claim.items[index];
        let has_namesake = self.claim.items.iter().any(|other| other.name == item.name && other.cover != item.cover);
        if has_namesake { self.item_title(index, language) } else { item.name.clone() }
    }

    /// The statute on a subject, as it stood on the day of the loss.
    #[doc(hidden)]
    pub fn statute(&self, subject: Subject) -> Option<&'static Statute> {
        Law::of(self.pack.wording.country()).statute(subject, self.claim.event.loss_date)
    }

    /// A warning in words, with its item and its clause. A doubt also says how to confirm it, or that it is confirmed.
    pub fn warning_text(&self, warning: &Warning, language: Language) -> String {
        let locale = Locale::new(language);
        let text = labels::beside_keys(locale, &self.warning_with_keys(warning, language), "item");
        if !warning.is_doubt() && !warning.is_confirmed() {
            return text;
        }
        let ending = Message::new(if warning.is_doubt() { "doubt-confirm" } else { "doubt-confirmed" });
        format!("{text} {}", locale.text(&ending.with("code", warning.code())))
    }

    /// The same, with the claim's keys in backticks and without their names.
    #[doc(hidden)]
    pub fn warning_with_keys(&self, warning: &Warning, language: Language) -> String {
        let locale = Locale::new(language).with_currency(self.claim.policy.currency);
        let mut message = warning.message.clone();
        for (name, argument) in &mut message.arguments {
            if let ("peril", Argument::Text(id)) = (*name, argument) {
                *id = self.name_of("peril", id, language);
            }
        }
        let reading = warning.reading.as_ref().map_or("", |reading| reading.get(language).1);
        let mut text = locale.text(&message.with("reading", reading));
        if let Some(index) = warning.item {
            text = format!("{}: {text}", self.item_title(index, language));
        }
        if let Some(citation) = warning.clause.as_ref().and_then(|id| self.pack.wording.cite(id, language)) {
            text += &format!(" [{citation}]");
        }
        text
    }

    /// The name of a `cover` or a `peril`: the pack's own, else the built-in one, else its id.
    #[doc(hidden)]
    pub fn name_of(&self, kind: &str, id: &str, language: Language) -> String {
        let (locale, built_in) = (Locale::new(language), format!("{kind}-{id}"));
        match self.rules.name(id) {
            Some(name) => name.get(language).1.to_owned(),
            None if locale.has(&built_in) => locale.word(&built_in),
            None => id.to_owned(),
        }
    }

    /// An item's name and its cover.
    #[doc(hidden)]
    pub fn item_title(&self, index: usize, language: Language) -> String {
        let item = &self.claim.items[index];
        let cover = self.name_of("cover", &item.cover, language);
        Locale::new(language).text(&Message::new("table-item").with("name", &item.name).with("cover", cover))
    }
}
