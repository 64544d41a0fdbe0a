//! The block that measures the damage to a machine, as a partial or a total loss.

use klauzula_claim::NO_EXTRAS;
use klauzula_values::{Message, Money, Note};
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Method, Placement, Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// An amount of the claim, and what the customer is told where it comes off or is not paid.
type Refusable = (StepKind, Reduction);

const IMPROVEMENTS: Refusable = (StepKind::Improvements, Reduction::Improvements);
const WEAR: Refusable = (StepKind::Wear, Reduction::Wear);
const SALVAGE: Refusable = (StepKind::Salvage, Reduction::Salvage);
const ANCILLARY_COSTS: Refusable = (StepKind::AncillaryCosts, Reduction::AncillaryCosts);
const EXPRESS_COSTS: Refusable = (StepKind::ExpressCosts, Reduction::ExpressCosts);
const PROVISIONAL_REPAIRS: Refusable = (StepKind::ProvisionalRepairs, Reduction::ProvisionalRepairs);

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MachineDamage {
    /// The clause that tells a total loss from a partial one.
    #[serde(flatten)]
    basis: Basis,
    total_loss: Basis,
    partial_loss: Basis,
    improvements: Option<Basis>,
    express_costs: Option<Basis>,
    provisional_repairs: Option<Basis>,
    wear: Option<Basis>,
    salvage: Option<Basis>,
}

impl Block for MachineDamage {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("item.actual_value", &self.basis);
        for path in ["item.repair_cost", "item.dismantling", "item.ancillary_costs"] {
            keys.optional(path, &self.partial_loss);
        }
        keys.optional("item.destroyed", &self.total_loss);
        keys.if_bound("item.improvements", &self.improvements);
        keys.if_bound("item.express_costs", &self.express_costs);
        keys.if_bound("item.provisional_repairs", &self.provisional_repairs);
        keys.if_bound("item.wear", &self.wear);
        keys.if_bound("item.salvage", &self.salvage);
        let extras = [Some("ancillary_costs"), self.express_costs.as_ref().map(|_| "express_costs"), Some(NO_EXTRAS)];
        let basis = self.express_costs.as_ref().unwrap_or(&self.partial_loss);
        keys.optional("item.insured_extras", basis).choices = extras.into_iter().flatten().map(Into::into).collect();
    }
}

impl MeasuresLoss for MachineDamage {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        // With no repair to compare, the value counts because a total loss is paid at it.
        let destroyed = facts.item.repair_cost.is_none().then_some(&self.total_loss);
        let key = sheet.item_key("actual_value");
        let step = sheet.step(StepKind::ActualValue, &self.basis).also_bound(destroyed);
        let value = step.input(key, facts.item.actual_value);
        let repair = facts.item.repair_cost.map(|cost| self.repair(sheet, facts, cost, value));
        match repair.filter(|repair| repair.value() < value.value()) {
            Some(repair) => Loss { repairable_value: Some(value), ..self.partial(sheet, facts, repair) },
            None => self.total(sheet, facts, value, repair),
        }
    }
}

fn deduct(sheet: &mut Sheet<'_>, (kind, why): Refusable, basis: &Basis, amount: Option<Money>) -> Option<Figure> {
    let amount = sheet.found(kind, basis, amount?);
    sheet.explain_reduction(amount, why);
    Some(amount)
}

fn leave_unpaid(sheet: &mut Sheet<'_>, (kind, why): Refusable, basis: &Basis, amount: Money) {
    let key = sheet.item_key(kind.key());
    let amount = sheet.step(kind, basis).placed(Placement::Aside).input(key, amount);
    sheet.explain_reduction(amount, why);
}

impl MachineDamage {
    /// A claim can give an amount only for a part that the pack binds, so the stand-in is never cited.
    fn bound<'a>(&'a self, part: &'a Option<Basis>) -> &'a Basis {
        part.as_ref().unwrap_or(&self.basis)
    }

    /// The cost of restoring the machine to what it was.
    fn repair(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, cost: Money, value: Figure) -> Figure {
        let item = facts.item;
        let mut repair = sheet.found(StepKind::RepairCost, &self.basis, cost);
        if let Some(improvements) = deduct(sheet, IMPROVEMENTS, self.bound(&self.improvements), item.improvements) {
            repair =
                sheet.step(StepKind::NetRepairCost, self.bound(&self.improvements)).balance(&[repair], &[improvements]);
        }
        sheet.reaches(repair, value);
        repair
    }

    /// Dismantling, and those extras that the policy insures.
    fn further_costs(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, basis: &Basis) -> Vec<Figure> {
        let item = facts.item;
        let mut costs =
            Vec::from_iter(item.dismantling.map(|amount| sheet.found(StepKind::Dismantling, basis, amount)));
        let extras = [
            (ANCILLARY_COSTS, basis, item.ancillary_costs),
            (EXPRESS_COSTS, self.bound(&self.express_costs), item.express_costs),
        ];
        for ((kind, why), basis, amount) in extras {
            match amount {
                Some(amount) if facts.insures(sheet, kind.key(), amount, basis) => {
                    costs.push(sheet.found(kind, basis, amount))
                }
                Some(amount) => leave_unpaid(sheet, (kind, why), basis, amount),
                None => {}
            }
        }
        costs
    }

    fn partial(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, repair: Figure) -> Loss<'_> {
        let item = facts.item;
        let mut costs = self.further_costs(sheet, facts, &self.partial_loss);
        let provisional = item.provisional_repairs;
        costs
            .extend(provisional.map(|amount| {
                sheet.found(StepKind::ProvisionalRepairs, self.bound(&self.provisional_repairs), amount)
            }));
        let wear = deduct(sheet, WEAR, self.bound(&self.wear), item.wear);
        if wear.is_some_and(Figure::is_positive) {
            sheet.reading_mattered(Occasion::Wear);
        }
        let less: Vec<Figure> =
            wear.into_iter().chain(deduct(sheet, SALVAGE, self.bound(&self.salvage), item.salvage)).collect();
        let step =
            sheet.step_as(StepKind::Loss, StepKind::PartialLoss, &self.partial_loss).citing(&costs).citing(&less);
        Loss::new(step.always_shown().balance(&[&[repair], costs.as_slice()].concat(), &less), &self.partial_loss)
    }

    fn total(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, value: Figure, repair: Option<Figure>) -> Loss<'_> {
        let item = facts.item;
        let message = match repair {
            Some(repair) => Method::TotalLoss.with("repair", repair),
            None => Method::Destroyed.into(),
        };
        sheet.explain(value, message);
        if let Some(repair) = repair {
            let step =
                sheet.step_as("repair_above_value", StepKind::Reduction, &self.total_loss).placed(Placement::Aside);
            let excess = step.balance(&[repair], &[value]);
            sheet.explain_reduction(excess, Reduction::TotalLoss.with("value", value));
        }
        let costs = self.further_costs(sheet, facts, &self.total_loss);
        if let Some(amount) = item.provisional_repairs {
            leave_unpaid(sheet, PROVISIONAL_REPAIRS, self.bound(&self.provisional_repairs), amount);
        }
        let unused =
            [(StepKind::Wear, item.wear), (StepKind::Improvements, item.improvements.filter(|_| repair.is_none()))];
        for (kind, _) in unused.into_iter().filter(|(_, amount)| amount.is_some()) {
            let message = Note::UnusedInTotalLoss.with("name", Message::new(kind.label_id()));
            sheet.warn(Some(&self.total_loss.clause), message);
        }
        let less = Vec::from_iter(deduct(sheet, SALVAGE, &self.total_loss, item.salvage));
        let step = sheet.step_as(StepKind::Loss, StepKind::TotalLoss, &self.total_loss).citing(&costs);
        Loss::new(step.always_shown().balance(&[&[value], costs.as_slice()].concat(), &less), &self.total_loss)
    }
}
