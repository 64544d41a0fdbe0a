//! A settled claim with the voice that it is told in, and the names of its parts.

use std::ops::Deref;

use klauzula_calculator::{Case, Part, Step, StepKind, StepName};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Money};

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

    pub(crate) fn title(&self, part: Part) -> String {
        match part {
            Part::Item(index) => self.case.item_title(index, self.locale.language()),
            Part::Section(section) => self.word(&format!("table-{}", section.key())),
            _ => self.word("table-payment"),
        }
    }
}
