//! What every block knows about the item that it works on.

use klauzula_claim::{Item, ItemFinding};
use klauzula_values::{Date, Doubt, Message, Money, Period};

use crate::{
    binding::Basis,
    outcome::{Placement, StepKind},
    sheet::{Figure, Sheet},
};

pub(crate) struct Facts<'a> {
    pub(crate) index: usize,
    pub(crate) item: &'a Item,
    /// The interrupted days that are covered; for damage, the day of the loss.
    pub(crate) period: Period,
    /// Set where cover ran out before the stoppage began. The period is then the day of the loss.
    pub(crate) has_no_days: bool,
    /// The item's interrupted days, covered or not.
    pub(crate) interruption: Period,
    pub(crate) months: u32,
    /// The first day of the first insurance year.
    pub(crate) insured_from: Date,
    pub(crate) sum_insured: Figure,
}

impl<'a> Facts<'a> {
    /// Records the parts of the loss that a clause excludes, each with the adjuster's note.
    pub(crate) fn excluded(&self, sheet: &mut Sheet<'_>) -> Vec<(Figure, &'a str)> {
        findings(sheet, StepKind::Excluded, &self.item.excluded, Placement::Calculation)
    }

    /// The same for the claimed costs that were never part of it.
    pub(crate) fn not_paid(&self, sheet: &mut Sheet<'_>) -> Vec<(Figure, &'a str)> {
        findings(sheet, StepKind::NotPaid, &self.item.not_paid, Placement::Aside)
    }

    /// Whether the policy insures an extra. If the claim does not say, an amount that is left out raises a doubt.
    pub(super) fn insures(&self, sheet: &mut Sheet<'_>, extra: &str, amount: Money, basis: &Basis) -> bool {
        let named = &self.item.insured_extras;
        if named.is_empty() && !self.item.has_no_extras && amount > Money::ZERO {
            let message = Doubt::ExtrasNotStated.with("name", Message::new(format!("key-{extra}")));
            sheet.warn(Some(&basis.clause), message.with("amount", amount).with("extra", extra));
        }
        named.iter().any(|name| name == extra)
    }
}

fn findings<'a>(
    sheet: &mut Sheet<'_>,
    kind: StepKind,
    rows: &'a [ItemFinding],
    placement: Placement,
) -> Vec<(Figure, &'a str)> {
    let record = |(number, finding): (usize, &'a ItemFinding)| {
        let key = sheet.row_key(kind.key(), number, "amount");
        let step = sheet.step_as((kind, number), kind, &Basis::of(&finding.clause)).about("text", &finding.note);
        (step.placed(placement).input(key, finding.amount), finding.note.as_str())
    };
    (1..).zip(rows).map(record).collect()
}
