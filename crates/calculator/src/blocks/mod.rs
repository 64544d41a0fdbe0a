//! The rule blocks. They know no country: a pack binds each to its clauses.
//!
//! A cover starts with one block that measures the loss. Adjustments then add to it or take from it, and reductions
//! scale or cap the net amount.

mod adjustments;
mod average;
mod block;
mod books;
mod costs;
mod facts;
mod franchise;
mod heads;
mod ledger;
mod loss;
mod machine;
mod own;
mod reductions;
mod rent;
mod rows;
mod sales;
mod second_year;
mod turnover;
mod uncovered_costs;
mod value_cap;
mod waiting_days;

use klauzula_values::Message;
use serde::Deserialize;

pub(crate) use self::{
    block::{Adjusts, Block, MeasuresLoss, Reduces},
    facts::Facts,
    ledger::a_year_earlier,
    loss::{Loss, Ratio},
    second_year::next_insurance_year,
};
use crate::{
    binding::Endorsed,
    formula::{Does, OwnRule, Reach},
    outcome::Section,
};

#[derive(Debug, Deserialize)]
#[serde(tag = "block", rename_all = "kebab-case")]
pub(crate) enum Rule {
    TurnoverShortfall(Box<turnover::TurnoverShortfall>),
    RentShortfall(Box<rent::RentShortfall>),
    Costs(Box<costs::Costs>),
    MachineDamage(Box<machine::MachineDamage>),
    UncoveredCosts(Box<uncovered_costs::UncoveredCosts>),
    ValueCap(value_cap::ValueCap),
    WaitingDays(waiting_days::WaitingDays),
    IncreasedCosts(adjustments::IncreasedCosts),
    Savings(adjustments::Savings),
    Franchise(franchise::Franchise),
    IndemnityCap(value_cap::IndemnityCap),
    AverageOnTurnover(Box<average::OnTurnover>),
    AverageOnValue(Box<average::OnValue>),
    AverageOnAnnualCosts(Box<average::OnAnnualCosts>),
    Importance(reductions::Importance),
    Security(reductions::Security),
    SecondYear(second_year::SecondYear),
    Formula(Box<OwnRule>),
}

/// The three stages of a cover, in order.
enum CoverStage<'a> {
    Loss(&'a dyn MeasuresLoss),
    Adjustment(&'a dyn Adjusts),
    Reduction(&'a dyn Reduces),
}

impl Rule {
    fn stage(&self) -> CoverStage<'_> {
        match self {
            Self::TurnoverShortfall(block) => CoverStage::Loss(&**block),
            Self::RentShortfall(block) => CoverStage::Loss(&**block),
            Self::Costs(block) => CoverStage::Loss(&**block),
            Self::MachineDamage(block) => CoverStage::Loss(&**block),
            Self::UncoveredCosts(block) => CoverStage::Loss(&**block),
            Self::ValueCap(block) => CoverStage::Adjustment(block),
            Self::WaitingDays(block) => CoverStage::Adjustment(block),
            Self::IncreasedCosts(block) => CoverStage::Adjustment(block),
            Self::Savings(block) => CoverStage::Adjustment(block),
            Self::Franchise(block) => CoverStage::Reduction(block),
            Self::IndemnityCap(block) => CoverStage::Reduction(block),
            Self::AverageOnTurnover(block) => CoverStage::Reduction(&**block),
            Self::AverageOnValue(block) => CoverStage::Reduction(&**block),
            Self::AverageOnAnnualCosts(block) => CoverStage::Reduction(&**block),
            Self::Importance(block) => CoverStage::Reduction(block),
            Self::Security(block) => CoverStage::Reduction(block),
            Self::SecondYear(block) => CoverStage::Reduction(block),
            Self::Formula(rule) => match rule.does {
                Does::Measure => CoverStage::Loss(&**rule),
                Does::Add | Does::Deduct if rule.is_before_net => CoverStage::Adjustment(&**rule),
                _ => CoverStage::Reduction(&**rule),
            },
        }
    }

    /// The further names that a formula can use after this block.
    pub(crate) fn gives(&self) -> Option<Reach> {
        match self {
            Self::MachineDamage(_) => Some(Reach::Machine),
            Self::TurnoverShortfall(_) => Some(Reach::Turnover),
            _ => None,
        }
    }

    pub(crate) fn block(&self) -> &dyn Block {
        match self.stage() {
            CoverStage::Loss(block) => block,
            CoverStage::Adjustment(block) => block,
            CoverStage::Reduction(block) => block,
        }
    }

    pub(crate) fn as_loss(&self) -> Option<&dyn MeasuresLoss> {
        if let CoverStage::Loss(block) = self.stage() { Some(block) } else { None }
    }

    pub(crate) fn as_adjustment(&self) -> Option<&dyn Adjusts> {
        if let CoverStage::Adjustment(block) = self.stage() { Some(block) } else { None }
    }

    pub(crate) fn as_reduction(&self) -> Option<&dyn Reduces> {
        if let CoverStage::Reduction(block) = self.stage() { Some(block) } else { None }
    }

    pub(crate) fn as_formula(&self) -> Option<&OwnRule> {
        if let Self::Formula(rule) = self { Some(rule) } else { None }
    }

    fn is_average(&self) -> bool {
        matches!(self, Self::AverageOnTurnover(_) | Self::AverageOnValue(_) | Self::AverageOnAnnualCosts(_))
    }

    fn is_cap(&self) -> bool {
        matches!(self, Self::ValueCap(_) | Self::IndemnityCap(_))
    }

    /// Whether it can work on the loss that `first` measures.
    fn follows(&self, first: &Self) -> bool {
        match self {
            Self::ValueCap(_) | Self::IndemnityCap(_) => matches!(first, Self::MachineDamage(_)),
            Self::WaitingDays(_) => !matches!(first, Self::MachineDamage(_)),
            Self::IncreasedCosts(_) => matches!(first, Self::TurnoverShortfall(_) | Self::RentShortfall(_)),
            Self::AverageOnTurnover(_) => matches!(first, Self::TurnoverShortfall(_)),
            Self::AverageOnAnnualCosts(_) | Self::SecondYear(_) => matches!(first, Self::UncoveredCosts(_)),
            _ => self.as_loss().is_none(),
        }
    }
}

/// What is wrong with a cover's list of blocks, if anything.
pub(crate) fn misfit(section: Section, rules: &[Endorsed<Rule>]) -> Vec<Message> {
    let Some(first) = rules.first().filter(|first| first.as_loss().is_some() && !first.is_conditional()) else {
        return vec![Message::new("pack-block-first")];
    };
    if section == Section::Damage && !matches!(first.rule, Rule::MachineDamage(_) | Rule::Costs(_) | Rule::Formula(_)) {
        return vec![Message::new("pack-block-section")];
    }
    let problem = |(index, rule): (usize, &Endorsed<Rule>)| {
        let earlier = &rules[..index];
        let is_like = |other: &Endorsed<Rule>| {
            let is_instead = (rule.with.is_some() && rule.with == other.unless)
                || (other.with.is_some() && other.with == rule.unless);
            let is_same = std::mem::discriminant(&other.rule) == std::mem::discriminant(&rule.rule);
            let is_alike = (other.is_average() && rule.is_average()) || (other.is_cap() && rule.is_cap());
            (is_same || is_alike) && !is_instead && !matches!(rule.rule, Rule::Formula(_))
        };
        let problem = if !rule.follows(first) {
            "pack-block-unfit"
        } else if earlier.iter().any(is_like) {
            "pack-block-twice"
        } else if (rule.as_adjustment().is_some() || matches!(rule.rule, Rule::Franchise(_)))
            && earlier.iter().any(|other| other.as_reduction().is_some())
        {
            "pack-block-late"
        } else {
            return None;
        };
        Some(Message::new(problem).with("number", index + 1))
    };
    rules.iter().enumerate().skip(1).filter_map(problem).collect()
}
