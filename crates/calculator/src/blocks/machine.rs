//! The block that measures the damage to a machine, as a partial or a total loss.

use klauzula_claim::{Choice, NO_EXTRAS, Switch};
use klauzula_values::{Doubt, Message, Money, Note};
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss};
use crate::{
    binding::{Basis, KeyList},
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
        keys.switch(Switch::Wear);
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
        let Some(cost) = facts.item.repair_cost else { return self.total(sheet, facts, value, None) };
        let repair = self.repair(sheet, facts, cost);
        let excluded = facts.excluded(sheet);
        let amounts: Vec<Figure> = excluded.iter().map(|(amount, _)| *amount).collect();
        let covered = match amounts.is_empty() {
            true => repair,
            false => sheet.step(StepKind::CoveredRepair, &self.basis).citing(&amounts).balance(&[repair], &amounts),
        };
        let is_dearer = sheet.reaches(covered, value);
        let is_total = is_dearer || facts.item.destroyed == Some(true);
        for (amount, note) in excluded {
            let why = if is_total { Reduction::ExcludedFromRepair } else { Reduction::Excluded };
            sheet.explain_reduction(amount, why.with("text", note));
        }
        if is_total {
            // The excluded amounts were parts of a repair that is not being paid for.
            return Loss {
                excluded: Some(Vec::new()),
                ..self.total(sheet, facts, value, is_dearer.then_some(covered))
            };
        }
        if repair.value() >= value.value() {
            sheet.explain(covered, Method::PartialLoss.with("value", value));
        }
        Loss { excluded: Some(amounts), repairable_value: Some(value), ..self.partial(sheet, facts, repair) }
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
    fn repair(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, cost: Money) -> Figure {
        let item = facts.item;
        let mut repair = sheet.found(StepKind::RepairCost, &self.basis, cost);
        if let Some(improvements) = deduct(sheet, IMPROVEMENTS, self.bound(&self.improvements), item.improvements) {
            repair =
                sheet.step(StepKind::NetRepairCost, self.bound(&self.improvements)).balance(&[repair], &[improvements]);
        }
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
                Some(amount) => {
                    let is_in_sum = item.new_value.is_some_and(|new| item.sum_insured >= new);
                    let is_stated = item.has_no_extras || !item.insured_extras.is_empty();
                    if kind == StepKind::AncillaryCosts && is_stated && is_in_sum && amount > Money::ZERO {
                        sheet.warn(Some(&basis.clause), Doubt::AncillaryInValue.with("amount", amount));
                    }
                    leave_unpaid(sheet, (kind, why), basis, amount);
                }
                None => {}
            }
        }
        costs
    }

    fn partial(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, repair: Figure) -> Loss<'_> {
        let item = facts.item;
        let mut costs = self.further_costs(sheet, facts, &self.partial_loss);
        if let Some(amount) = item.provisional_repairs {
            let basis = self.bound(&self.provisional_repairs);
            costs.push(sheet.found(StepKind::ProvisionalRepairs, basis, amount));
            if item.repaired == Some(false) && amount > Money::ZERO {
                sheet.warn(Some(&basis.clause), Doubt::ProvisionalNotRepaired.with("amount", amount));
            }
        }
        if item.wear > Some(Money::ZERO) {
            sheet.turned_on(Switch::Wear);
        }
        let wear = item.wear.filter(|_| sheet.reads(Switch::Wear, Choice::Deducted));
        let wear = deduct(sheet, WEAR, self.bound(&self.wear), wear);
        let less: Vec<Figure> =
            wear.into_iter().chain(deduct(sheet, SALVAGE, self.bound(&self.salvage), item.salvage)).collect();
        let step =
            sheet.step_as(StepKind::Loss, StepKind::PartialLoss, &self.partial_loss).citing(&costs).citing(&less);
        Loss::new(step.always_shown().balance(&[&[repair], costs.as_slice()].concat(), &less), &self.partial_loss)
    }

    fn total(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, value: Figure, repair: Option<Figure>) -> Loss<'_> {
        let item = facts.item;
        let left_out = if item.excluded.is_empty() && item.improvements.is_none() { "nothing" } else { "parts" };
        let message = match repair {
            Some(repair) => Method::TotalLoss.with("repair", repair).with("left_out", left_out),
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
        let unused = [
            (StepKind::Wear, item.wear),
            (StepKind::Improvements, item.improvements.filter(|_| item.repair_cost.is_none())),
        ];
        for (kind, _) in unused.into_iter().filter(|(_, amount)| amount.is_some()) {
            let message = Note::UnusedInTotalLoss.with("name", Message::new(kind.label_id()));
            sheet.warn(Some(&self.total_loss.clause), message);
        }
        let less = Vec::from_iter(deduct(sheet, SALVAGE, &self.total_loss, item.salvage));
        let step = sheet.step_as(StepKind::Loss, StepKind::TotalLoss, &self.total_loss).citing(&costs);
        Loss::new(step.always_shown().balance(&[&[value], costs.as_slice()].concat(), &less), &self.total_loss)
    }
}
