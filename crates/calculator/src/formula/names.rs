//! The names that a formula may use where it stands.

use std::sync::Arc;

use indexmap::IndexMap;
use klauzula_values::{Argument, Message, Translated, closest};

use super::{
    Inputs,
    naming::{Flaw, is_name},
    tree::{Fact, Meaning, Name},
    unit::Unit,
};

/// Where a formula stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    Claim,
    /// The claim or the item has an interruption.
    Stoppage,
    /// Anything but a test of cover.
    Sums,
    /// There is an amount so far.
    Amount,
    Item,
    ItemWithPeriod,
    ItemWithLoss,
    Machine,
    Turnover,
}

/// Each with its name, where it is known, its unit and its label.
const FACTS: [(Fact, &str, Reach, Unit, &str); 16] = [
    (Fact::LossDate, "loss_date", Reach::Claim, Unit::Date, "key-loss_date"),
    (Fact::Reported, "reported", Reach::Claim, Unit::Date, "key-reported"),
    (Fact::PolicyStart, "policy_start", Reach::Claim, Unit::Date, "key-start"),
    (Fact::PolicyEnd, "policy_end", Reach::Claim, Unit::Date, "key-end"),
    (Fact::DaysStopped, "days_stopped", Reach::Stoppage, Unit::Days, "own-days-stopped"),
    (Fact::DaysCovered, "days_covered", Reach::ItemWithPeriod, Unit::Days, "own-days-covered"),
    (Fact::Amount, "amount", Reach::Amount, Unit::Amount, "own-amount-so-far"),
    (Fact::Loss, "loss", Reach::ItemWithLoss, Unit::Amount, "own-loss"),
    (Fact::SumInsured, "sum_insured", Reach::Sums, Unit::Amount, "key-sum_insured"),
    (Fact::NewValue, "new_value", Reach::Item, Unit::Amount, "key-new_value"),
    (Fact::InsuredValue, "insured_value", Reach::Item, Unit::Amount, "key-insured_value"),
    (Fact::ActualValue, "actual_value", Reach::Machine, Unit::Amount, "key-actual_value"),
    (Fact::RepairCost, "repair_cost", Reach::Machine, Unit::Amount, "key-repair_cost"),
    (Fact::GrossProfit, "gross_profit", Reach::Turnover, Unit::Amount, "step-gross_profit"),
    (Fact::Turnover, "turnover", Reach::Turnover, Unit::Amount, "key-accounts-turnover"),
    (Fact::StandardTurnover, "standard_turnover", Reach::Turnover, Unit::Amount, "key-standard_turnover"),
];
/// The words of the language, and two that are kept for it.
const RESERVED: &str = "if then else and or not is in min max day days month months peril net so_far";

#[derive(Clone, Default)]
pub(crate) struct Names(IndexMap<String, Arc<Name>>);

impl Names {
    pub(crate) fn of_claim(perils: Vec<(String, Argument)>) -> Self {
        let mut names = Self::default();
        names.put("peril", Message::new("key-peril").into(), Meaning::Peril(perils));
        names.reach(Reach::Claim);
        names
    }

    fn put(&mut self, id: &str, label: Argument, meaning: Meaning) {
        self.0.insert(id.into(), Arc::new(Name { id: id.into(), label, meaning }));
    }

    pub(crate) fn reach(&mut self, reach: Reach) {
        for (fact, id, _, unit, label) in FACTS.iter().filter(|(_, _, known_in, ..)| *known_in == reach) {
            self.put(id, Message::new(*label).into(), Meaning::Fact(*fact, *unit));
        }
    }

    pub(crate) fn add_inputs(&mut self, inputs: &Inputs, is_of_item: bool, flaws: &mut Vec<Flaw>) {
        for (id, input) in inputs {
            flaws.extend(input.misfit().map(|misfit| Flaw::about(id, Message::new(misfit))));
            let meaning = Meaning::Input { input: Box::new(input.clone()), is_of_item };
            flaws.extend(self.add(id, &input.label, meaning).err());
        }
    }

    pub(super) fn add(&mut self, id: &str, label: &Translated, meaning: Meaning) -> Result<(), Flaw> {
        let is_reserved = RESERVED.split(' ').chain(FACTS.map(|(_, id, ..)| id)).any(|word| word == id);
        let cause = if !is_name(id) {
            "formula-bad-name"
        } else if is_reserved || self.0.contains_key(id) {
            "formula-name-taken"
        } else if label.get(klauzula_values::Language::En).1.trim().is_empty() {
            "formula-no-label"
        } else {
            self.put(id, label.into(), meaning);
            return Ok(());
        };
        Err(Flaw::about(id, Message::new(cause)))
    }

    pub(super) fn find(&self, id: &str) -> Result<Arc<Name>, Message> {
        let usable =
            || self.0.values().filter(|name| !matches!(name.meaning, Meaning::Skippable)).map(|name| &*name.id);
        match self.0.get(id) {
            Some(name) if matches!(name.meaning, Meaning::Skippable) => Err(Message::new("formula-skippable")),
            Some(name) => Ok(Arc::clone(name)),
            None => Err(match closest(id, usable()) {
                Some(near) => Message::new("formula-misspelt").with("near", near),
                None => Message::new("formula-unknown").with("names", usable().collect::<Vec<_>>().join(", ")),
            }),
        }
        .map_err(|message| message.with("name", id))
    }
}
