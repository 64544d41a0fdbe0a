//! What are the parts and the steps of a settled claim called?

use std::ops::Deref;

use klauzula_calculator::{Case, Part, Step};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};

use super::voice::Voice;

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
        Self {
            case,
            voice: Voice {
                pack: case.pack,
                locale,
                cite_in,
                is_for_customer: false,
                reported: &case.settlement.warnings,
            },
        }
    }

    pub(super) fn for_customer(self) -> Self {
        Self { voice: Voice { is_for_customer: true, ..self.voice }, ..self }
    }

    pub(crate) fn step(&self, position: usize) -> &'a Step {
        &self.case.settlement.steps[position]
    }

    pub(super) fn step_named(&self, id: &str) -> Option<&'a Step> {
        self.case.settlement.steps.iter().rfind(|step| step.id == id)
    }

    /// `final`, `interim` or `supplementary`.
    pub(super) fn stage(&self) -> &'static str {
        match &self.case.claim {
            claim if claim.event.interim.is_some() => "interim",
            claim if claim.payments.is_empty() => "final",
            _ => "supplementary",
        }
    }

    /// A step's label, with its item's name where it is shown away from that item.
    pub(crate) fn label(&self, step: &Step, shown_in: Part) -> String {
        let is_overpaid = step.label.id == "payable" && step.value.money().is_some_and(|amount| amount.cents() < 0);
        let id = match &*step.label.id {
            _ if is_overpaid => "overpaid",
            "indemnity" if self.stage() == "interim" => "indemnity_so_far",
            own => own,
        };
        let mut message = step.label.clone();
        message.id = format!("step-{}", id.replace('.', "-")).into();
        let label = self.text(message);
        let name = step.label.arguments.iter().find(|(name, _)| *name == "name");
        match name.filter(|_| self.case.claim.items.len() > 1 && !matches!(shown_in, Part::Item(_))) {
            Some((_, name)) => self.text(Message::new("label-of-item").with("label", label).with("name", name.clone())),
            None => label,
        }
    }

    /// The name of a cover or a peril: the pack's own, else the built-in one, else its id.
    pub(crate) fn name(&self, kind: &str, id: &str) -> String {
        self.case.name_of(kind, id, self.locale.language())
    }

    pub(crate) fn title(&self, part: Part) -> String {
        match part {
            Part::Item(index) => self.case.item_title(index, self.locale.language()),
            Part::Section(section) => self.word(&format!("table-{}", section.key())),
            _ => self.word("table-payment"),
        }
    }
}
