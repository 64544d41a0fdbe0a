//! The cut for a breach of duty, and the doubts whether it will stand.

use klauzula_values::{Doubt, Percent};
use rust_decimal::Decimal;
use serde::Deserialize;

use super::section::SectionAmounts;
use crate::{
    binding::{Basis, KeyList, UnderClauses},
    law::{Law, Subject},
    outcome::{Reduction, Remark, StepKind},
    sheet::{Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Breach {
    #[serde(flatten)]
    basis: Basis,
    /// The only duties that the clause allows a cut for.
    duties: Option<UnderClauses>,
    /// The duties whose breach the law does not let forfeit the whole claim.
    forfeiture_void: Option<UnderClauses>,
}

impl Breach {
    pub(super) fn keys(&self, keys: &mut KeyList<'_>, law: &Law) {
        keys.optional("claim.breach_percent", &self.basis);
        keys.optional("claim.breach", &self.basis);
        if law.ever_needed_knowing_breach() {
            keys.optional("claim.breach.knowing", &self.basis);
        }
    }

    /// A section's amount after the cut, if there is one.
    pub(crate) fn cut(&self, sheet: &mut Sheet<'_>, section: &SectionAmounts) -> Option<Figure> {
        let (basis, event, amount) = (&self.basis, &sheet.claim.event, section.stages[1]);
        let percent = event.breach_percent?;
        let percent = sheet.step(StepKind::BreachPercent, basis).input_percent("claim.breach_percent", percent);
        let (mut step, mut message) = (sheet.step(StepKind::Breach, basis), Remark::from(Reduction::Breach));
        if let Some(duty) = &event.breach {
            step = step.also(&duty.clause.as_str().into());
            message = Reduction::BreachDuty.with("text", &duty.note);
        }
        let cut = step.percent(amount, percent);
        let is_knowing = event.breach.as_ref().is_some_and(|duty| duty.knowing == Some(true));
        let message = message.with("country", sheet.country).with("knowing", if is_knowing { "yes" } else { "no" });
        sheet.explain_reduction(cut, message.with("percent", percent));
        if cut.is_positive() && event.breach.is_none() {
            sheet.warn(Some(&basis.clause), Doubt::BreachUnexplained.with("amount", cut));
        } else if cut.is_positive() && !is_knowing && Law::of(sheet.country).needs_knowing_breach(event.loss_date) {
            let statute = sheet.statute_of(&basis.letting_in(Subject::Breach));
            sheet.warn(Some(&basis.clause), Doubt::BreachNotKnowing.with("amount", cut).with("statute", statute));
        }
        if let Some((duty, duties)) = event.breach.as_ref().zip(self.duties.as_ref())
            && cut.is_positive()
            && !duties.holds(&duty.clause)
        {
            sheet.warn(Some(&duties.basis.clause), Doubt::BreachOtherDuty.with("amount", cut));
        }
        let without_breach =
            section.before_limit.value().times(Decimal::ONE_HUNDRED - percent.value().decimal(), Decimal::ONE_HUNDRED);
        if cut.is_positive()
            && let Some(loss) = without_breach
            && loss >= section.after_limit.value()
        {
            let message = Doubt::BreachBeyondLimit.with("amount", cut).with("loss", loss);
            sheet.warn(Some(&basis.clause), message.with("limit", section.after_limit));
        }
        Some(sheet.step(StepKind::AfterBreach, basis).sum(&[amount], &[cut]))
    }

    pub(crate) fn doubt_forfeiture(&self, sheet: &mut Sheet<'_>) {
        let (claim, Some(void)) = (sheet.claim, &self.forfeiture_void) else { return };
        if claim.event.breach_percent == Some(Percent::from(100))
            || claim.declined.iter().any(|finding| void.holds(&finding.clause))
        {
            sheet.warn(Some(&self.basis.clause), Doubt::BreachForfeits.with("statute", sheet.statute_of(&void.basis)));
        }
    }
}
