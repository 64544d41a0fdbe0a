//! The doubts whether an item's other amounts fit its loss and its sum insured.

use klauzula_values::{Doubt, Money, Period, end_of_months};

use super::{
    compare::{Bounds, disagree, exceeds, fits, scaled, sum},
    item_check::ItemCheck,
};
use crate::outcome::StepKind;

/// The sum insured against the sum that full cover needs.
const SUM_INSURED: Bounds = 25..=500;
/// The rent due against an even share of the insured value.
const RENT: Bounds = 15..=400;
/// The loss against what was claimed. Customers often claim the turnover, of which the loss is a part.
const CLAIMED: Bounds = 12..=200;

impl ItemCheck<'_> {
    pub(super) fn rent(&mut self) {
        let (Some(due), Some(received)) = (self.item.standard_rent, self.item.actual_rent) else { return };
        let months = self.item.indemnity_months.or(self.claim.policy.indemnity_months).unwrap_or(12);
        let agreed = Period::new(self.period.from(), end_of_months(self.period.from(), months)).unwrap_or(self.period);
        let even = self.item.insured_value.map(|value| scaled(value, agreed.days(), self.period.days()));
        if let Some(even) = even
            && !fits(due, even, RENT)
        {
            self.doubt(Doubt::RentScale.with("due", due).with("days", self.period.days()).with("even", even));
        } else if exceeds(received, due, 110) {
            self.doubt(disagree(Doubt::AboveStandard, ("key-actual_rent", received), ("key-standard_rent", due)));
        } else {
            self.saved(received);
        }
    }

    pub(super) fn machine(&mut self) {
        let item = self.item;
        let Some(actual) = item.actual_value else { return };
        let (worth, new) =
            (("key-actual_value", actual), ("key-new_value", item.new_value.unwrap_or(item.sum_insured)));
        let is_total = self.steps.iter().any(|step| step.kind == StepKind::TotalLoss);
        let repair = item.repair_cost.map(|cost| ("key-repair_cost", cost));
        let mut pairs = Vec::new();
        if let Some(repair) = repair
            && (exceeds(repair.1, new.1, 150) || repair.1.cents() * 2000 < new.1.cents())
        {
            pairs.push((repair, new));
        }
        if (is_total || item.repaired == Some(false) || item.no_spare_parts == Some(true)) && !exceeds(actual, new.1, 8)
        {
            pairs.push((worth, new));
        }
        let damage = if is_total { worth } else { repair.unwrap_or(worth) };
        // Each with the share of the damage that it may reach. Getting at a cheap part can cost more than the part.
        let beside = [
            ("key-dismantling", item.dismantling, 200),
            ("key-ancillary_costs", item.ancillary_costs, 200),
            ("key-express_costs", item.express_costs, 200),
            ("key-provisional_repairs", item.provisional_repairs, 100),
            ("key-wear", item.wear.filter(|_| !is_total), 80),
            ("key-salvage", item.salvage, 60),
        ];
        for (name, amount, most) in beside {
            if let Some(amount) = amount
                && pairs.is_empty()
                && (exceeds(amount, damage.1, most) || amount > actual)
            {
                pairs.push(((name, amount), damage));
            }
        }
        for (one, other) in pairs {
            self.doubt(disagree(Doubt::MachineFigures, one, other));
        }
    }

    pub(super) fn amounts(&mut self) {
        let (item, insured) = (self.item, ("key-sum_insured", self.item.sum_insured));
        let Some(loss) = self.figure(StepKind::Loss).map(|loss| ("doubt-loss", loss)) else { return };
        let measures = [StepKind::RequiredSum, StepKind::InsuredValue, StepKind::NewValue];
        let needed = measures.into_iter().find_map(|kind| self.figure(kind));
        let largest_cost = item.costs.iter().map(|cost| cost.amount).fold(Money::ZERO, Money::max);
        // The last year of a new business is too short to say what sum is too high for it.
        let most = if self.opened_lately() { 12 } else { 1 } * SUM_INSURED.end();
        if let Some(needed) = needed
            && !fits(insured.1, needed, *SUM_INSURED.start()..=most)
        {
            return self.doubt(disagree(Doubt::SumInsured, insured, ("step-required_sum", needed)));
        } else if needed.is_none() && (exceeds(largest_cost, insured.1, 300) || exceeds(loss.1, insured.1, 500)) {
            return self.doubt(disagree(Doubt::SumInsured, insured, loss));
        }
        let excluded = sum(item.excluded.iter().map(|finding| finding.amount));
        let deductions = [
            ("key-savings", item.savings, loss, 50),
            ("key-excluded", Some(excluded), loss, 100),
            ("key-deductible", item.deductible, insured, 25),
            ("key-franchise", item.franchise, insured, 25),
            ("key-paid_this_period", item.paid_this_period, insured, 100),
        ];
        for (name, amount, whole, most) in deductions {
            if let Some(amount) = amount
                && !fits(amount, whole.1, 0..=most)
            {
                self.doubt(disagree(Doubt::DeductionSize, (name, amount), whole));
            }
        }
        if let Some((least, most)) = item.deductible.zip(item.deductible_max)
            && least > most
        {
            self.doubt(disagree(Doubt::DeductionSize, ("key-deductible", least), ("key-deductible_max", most)));
        }
        if let Some(claimed) = item.claimed
            && !fits(loss.1, claimed, CLAIMED)
        {
            self.doubt(disagree(Doubt::Claimed, loss, ("key-claimed", claimed)));
        }
    }
}
