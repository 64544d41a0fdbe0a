//! The blocks that reduce an item in a ratio other than average.

use klauzula_claim::{Claim, Fault, labels};
use klauzula_values::Message;
use serde::Deserialize;

use super::{Block, Facts, Loss, Reduces};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// More of the profit hung on the machine than the policy declared.
#[derive(Debug, Deserialize)]
pub(crate) struct Importance(Basis);

impl Block for Importance {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.importance", &self.0);
    }
}

impl Reduces for Importance {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, _: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let importance = facts.item.importance.as_ref()?;
        let key = sheet.item_key("importance.declared_percent");
        let step = sheet.step(StepKind::DeclaredImportance, &self.0).scheduled();
        let declared = step.input_percent(key, importance.declared_percent);
        let key = sheet.item_key("importance.actual_percent");
        let actual = sheet.step(StepKind::ActualImportance, &self.0).input_percent(key, importance.actual_percent);
        let after = sheet.step(StepKind::AfterImportance, &self.0).reduce(amount, declared, actual);
        let message = Reduction::Importance.with("declared", declared).with("actual", actual);
        sheet.explain_drop("importance_reduction", amount, after, message);
        Some(after)
    }
}

/// More was stolen than the security in place was good for.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Security {
    #[serde(flatten)]
    basis: Basis,
    perils: Vec<String>,
}

impl Block for Security {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("claim.theft", &self.basis).perils.clone_from(&self.perils);
        keys.optional("claim.theft.first_loss", &self.basis);
    }

    fn contradiction(&self, claim: &Claim) -> Option<Fault> {
        let event = &claim.event;
        if event.theft.is_none() || self.perils.contains(&event.peril) {
            return None;
        }
        let message = Message::new("fault-theft-peril").with("peril", &event.peril);
        Some(Fault::new("claim.theft", message.with("perils", labels::list(&self.perils))))
    }
}

impl Reduces for Security {
    fn reduce(&self, sheet: &mut Sheet<'_>, _: &Facts<'_>, _: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let theft = sheet.claim.event.theft.as_ref().filter(|theft| theft.first_loss != Some(true))?;
        let stolen =
            sheet.step(StepKind::StolenValue, &self.basis).input("claim.theft.stolen_value", theft.stolen_value);
        let step = sheet.step(StepKind::SecurityLimit, &self.basis).scheduled();
        let limit = step.input("claim.theft.security_limit", theft.security_limit);
        let after = sheet.step(StepKind::AfterSecurity, &self.basis).reduce(amount, limit, stolen);
        let message = Reduction::Security.with("stolen", stolen).with("limit", limit);
        if sheet.explain_drop("security_reduction", amount, after, message) {
            sheet.reading_mattered(Occasion::SecurityRatio);
        }
        Some(after)
    }
}
