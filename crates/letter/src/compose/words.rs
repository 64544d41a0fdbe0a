//! A settled claim with the voice that it is told in, and the names of its parts.

use std::ops::Deref;

use klauzula_calculator::{Case, Decision, Part, Reason, Refusal, Stage, Step, StepKind, StepName};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, Money};

use super::voice::Voice;
use crate::document::Text;

/// A case, and the voice that it is told in.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a> {
    pub(crate) case: &'a Case<'a>,
    voice: Voice<'a>,
}

impl<'a> Deref for Words<'a> {
    type Target = Voice<'a>;

    fn deref(&self) -> &Voice<'a> {
        &self.voice
    }
}

impl<'a> Words<'a> {
    /// For the handler.
    pub(crate) fn new(case: &'a Case<'a>, language: Language, cite_in: Language) -> Self {
        let locale = Locale::new(language).with_currency(case.claim.policy.currency);
        Self { case, voice: Voice { pack: case.pack, locale, cite_in, is_for_customer: false } }
    }

    pub(super) fn for_customer(self) -> Self {
        Self { voice: Voice { is_for_customer: true, ..self.voice }, ..self }
    }

    pub(crate) fn step(&self, position: usize) -> &'a Step {
        &self.case.settlement.steps[position]
    }

    /// A step that belongs to no item and no section.
    pub(super) fn of_payment(&self, name: impl Into<StepName>) -> Option<&'a Step> {
        self.case.settlement.step(&Part::Payment.step(name))
    }

    pub(super) fn amount_of(&self, kind: StepKind) -> Option<Money> {
        self.of_payment(kind)?.value.money()
    }

    pub(crate) fn label(&self, step: &Step, shown_in: Part) -> String {
        self.case.label(step, shown_in, self.locale.language())
    }

    /// The name of a cover or a peril: the pack's own, else the built-in one, else its id.
    pub(crate) fn name(&self, kind: &str, id: &str) -> String {
        self.case.name_of(kind, id, self.locale.language())
    }

    pub(super) fn item_name(&self, index: usize) -> String {
        self.case.item_name(index, self.locale.language())
    }

    /// Why cover is refused, with the names that the sentence needs.
    pub(super) fn refusal(&self, reason: &Reason) -> Message {
        let named = |index: &usize| Message::new("quoted").with("text", self.item_name(*index));
        let message = reason.message.clone().with("peril", self.name("peril", &self.case.claim.event.peril));
        message.with("count", reason.items.len()).with("items", reason.items.iter().map(named).collect::<Vec<_>>())
    }

    /// The same with its grounds.
    pub(crate) fn cited_refusal(&self, reason: &Reason) -> Text {
        let clauses: Vec<_> = [&reason.clause].into_iter().chain(&reason.also).cloned().collect();
        let is_by_schedule = matches!(reason.refusal, Refusal::PerilNotAgreed | Refusal::PerilOutsideNarrow);
        self.sentence(self.refusal(reason), self.preceded_if(is_by_schedule, "source-schedule", self.cite(&clauses)))
    }

    /// The heading of the reasons, which says how much of the claim they refuse.
    pub(crate) fn refusal_heading(&self) -> &'static str {
        match &self.case.settlement {
            settlement if settlement.decision == Decision::Declined => "heading-reasons",
            settlement if settlement.is_covered => "heading-reasons-items",
            _ => "heading-reasons-stoppage",
        }
    }

    pub(crate) fn title(&self, part: Part) -> String {
        match part {
            Part::Item(index) => self.case.item_title(index, self.locale.language()),
            Part::Section(section) => self.word(&format!("table-{}", section.key())),
            _ if self.case.stage() == Stage::Interim => self.word("table-payment-interim"),
            _ => self.word("table-payment"),
        }
    }
}
