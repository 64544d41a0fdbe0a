//! The blocks of average: where the sum insured was too low, the amount falls in the same ratio.

use klauzula_claim::{Basis as SumBasis, Choice, Head, Switch};
use klauzula_values::{Doubt, Money, Note, Period, add_days, add_months};
use serde::Deserialize;

use super::{
    Block, Facts, Loss, Reduces,
    loss::{Ratio, Turnover},
};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Method, Operand, Placement, Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// The sum insured with its tolerance, if that reaches the sum required.
fn within_tolerance(sheet: &mut Sheet<'_>, basis: &Basis, sum: Figure, required: Figure) -> Option<Figure> {
    let percent = sheet.claim.policy.average_tolerance_percent?;
    let percent = sheet
        .step(StepKind::TolerancePercent, basis)
        .scheduled()
        .input_percent("policy.average_tolerance_percent", percent);
    let tolerance = sheet.step(StepKind::Tolerance, basis).percent(required, percent);
    let is_short = sum.value() < required.value();
    let stretched = sheet.step(StepKind::SumWithTolerance, basis).shown_if(is_short).sum(&[sum, tolerance], &[]);
    let is_within = sheet.reaches(stretched, required);
    if is_short {
        let method = if is_within { Method::WithinTolerance } else { Method::BeyondTolerance };
        let message = method.with("sum", sum).with("required", required).with("percent", percent);
        sheet.explain(stretched, message);
    }
    is_within.then_some(stretched)
}

/// What the sum insured is compared with.
#[derive(Clone, Copy)]
struct Needed {
    /// Decides whether there is average.
    in_test: Figure,
    /// Decides how much, if it is another figure.
    in_ratio: Option<Figure>,
}

impl From<Figure> for Needed {
    fn from(in_test: Figure) -> Self {
        Self { in_test, in_ratio: None }
    }
}

/// The clauses of one test of underinsurance.
struct Average<'a> {
    basis: &'a Basis,
    /// Lets the schedule soften the test.
    tolerance: &'a Option<Basis>,
}

impl Average<'_> {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.if_bound("policy.average_tolerance_percent", self.tolerance);
        for switch in [Switch::AverageSum, Switch::AverageOrder, Switch::DamageAverage] {
            keys.switch(switch);
        }
    }

    /// The sum insured or, if the insurer so reads it, what earlier claims have left of it.
    fn sum(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>) -> Figure {
        let Some(paid) = facts.item.paid_this_period.filter(|paid| *paid > Money::ZERO) else {
            return facts.sum_insured;
        };
        sheet.turned_on(Switch::AverageSum);
        if !sheet.reads(Switch::AverageSum, Choice::SumLeft) {
            return facts.sum_insured;
        }
        let key = sheet.item_key("paid_this_period");
        let paid = sheet.step_as("average.paid", StepKind::PaidThisPeriod, self.basis).input(key, paid);
        let step = sheet.step_as("average.sum", StepKind::Limit, self.basis).our_method_if(true);
        step.balance(&[facts.sum_insured], &[paid])
    }

    fn apply(
        &self,
        sheet: &mut Sheet<'_>,
        facts: &Facts<'_>,
        loss: &mut Loss<'_>,
        amount: Figure,
        Needed { in_test: required, in_ratio }: Needed,
    ) -> Option<Figure> {
        if facts.sum_insured.value() < required.value() || facts.item.paid_this_period.is_some() {
            sheet.turned_on(Switch::DamageAverage);
        }
        if sheet.reads(Switch::DamageAverage, Choice::WithoutAverage) {
            return None;
        }
        let insured = self.sum(sheet, facts);
        let stretched = self.tolerance.as_ref().and_then(|clause| within_tolerance(sheet, clause, insured, required));
        let sum = stretched.unwrap_or(insured);
        loss.is_sum_short = sum.value() < required.value();
        let in_ratio = in_ratio.filter(|_| !sheet.reaches(sum, required));
        let whole = in_ratio.unwrap_or(required);
        let kind = if loss.is_sum_short { StepKind::AfterAverage } else { StepKind::AveragePassed };
        let is_whole_sum = insured.step() == facts.sum_insured.step();
        let step = sheet.step_as(StepKind::AfterAverage, kind, self.basis).our_method_if(!is_whole_sum);
        let after = step.always_shown().reduce(amount, sum, whole);
        let message = Reduction::Average.with("sum", sum).with("required", required).with("whole", whole);
        let message = message.with("ratio", if in_ratio.is_some() { "year" } else { "required" });
        let message = message.with("of", if is_whole_sum { "whole" } else { "left" });
        if sheet.explain_drop("average_reduction", amount, after, message) {
            loss.average = Some(Ratio { sum, whole });
            sheet.reading_mattered(Occasion::Average);
        }
        Some(after)
    }
}

/// Against the gross profit on a year's turnover.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OnTurnover {
    #[serde(flatten)]
    basis: Basis,
    tolerance: Option<Basis>,
    scale_by_months: Scale,
    annual_turnover: Basis,
    /// Set where the year ends with the indemnity period rather than before the loss.
    year_ends_with_period: Option<Basis>,
    first_loss: Option<Basis>,
    /// Set where the sum may have been meant for a part of the business only.
    warn_under_half: Option<Basis>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Scale {
    BothWays,
    Upward,
    Never,
}

impl Scale {
    /// The question that a period of other than twelve months leaves open.
    fn switch(self) -> Option<Switch> {
        match self {
            Self::BothWays => Some(Switch::AverageRatio),
            Self::Upward => Some(Switch::LongPeriod),
            Self::Never => None,
        }
    }
}

impl Block for OnTurnover {
    fn keys(&self, keys: &mut KeyList<'_>) {
        self.average().keys(keys);
        self.scale_by_months.switch().into_iter().for_each(|switch| keys.switch(switch));
        keys.optional("item.annual_turnover", &self.annual_turnover);
        if let Some(basis) = &self.first_loss {
            keys.optional("item.first_loss", basis);
        }
    }
}

impl Reduces for OnTurnover {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let turnover = loss.turnover.as_mut().filter(|_| facts.item.first_loss != Some(true))?;
        let (annual, rate) = (self.annual(sheet, facts, turnover), turnover.rate);
        let months = match self.scale_by_months {
            Scale::BothWays => facts.months,
            Scale::Upward if sheet.reads(Switch::LongPeriod, Choice::WholeYears) => facts.months.next_multiple_of(12),
            Scale::Upward => facts.months.max(12),
            Scale::Never => 12,
        };
        let (mut scaled, mut in_ratio) = (annual, None);
        if months != 12 {
            let step = sheet.step(StepKind::ScaledTurnover, &self.basis).about("months", months);
            scaled = step.proportion(annual, Operand::Months(months), Operand::Months(12));
        }
        let has_own_ratio = months != 12
            && self.scale_by_months == Scale::BothWays
            && sheet.reads(Switch::AverageRatio, Choice::AnnualTurnover);
        let in_test = rate.of(sheet.step(StepKind::RequiredSum, &self.basis).shown_if(has_own_ratio), scaled);
        if has_own_ratio {
            in_ratio = Some(rate.of(sheet.step(StepKind::YearsGrossProfit, &self.basis), annual));
        }
        let after = self.average().apply(sheet, facts, loss, amount, Needed { in_test, in_ratio })?;
        match self.scale_by_months.switch() {
            Some(Switch::AverageRatio) if months != 12 && loss.is_sum_short => sheet.turned_on(Switch::AverageRatio),
            // Whole years may find a shortfall where a part of one finds none.
            Some(Switch::LongPeriod) if facts.months > 12 => sheet.turned_on(Switch::LongPeriod),
            _ => {}
        }
        if in_ratio.is_some() && months < 12 && loss.average.is_some() {
            let message = Doubt::AverageShortPeriod.with("months", months).with("required", in_test);
            sheet.warn(Some(&self.basis.clause), message.with("before", amount).with("after", after));
        }
        if let Some(basis) =
            self.warn_under_half.as_ref().filter(|_| after.value().cents() * 2 < amount.value().cents())
        {
            sheet.warn(Some(&basis.clause), Note::UnderHalf);
        }
        Some(after)
    }
}

impl OnTurnover {
    fn average(&self) -> Average<'_> {
        Average { basis: &self.basis, tolerance: &self.tolerance }
    }

    fn annual(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, turnover: &mut Turnover<'_>) -> Figure {
        let Some(ledger) = &mut turnover.ledger else {
            return sheet.found(StepKind::AnnualTurnover, &self.annual_turnover, facts.item.annual_turnover);
        };
        let (period, loss) = (facts.period, facts.period.from());
        let after = if self.year_ends_with_period.is_some() { add_days(period.to(), 1) } else { loss };
        let year = Period::new(add_months(after, -12), add_days(after, -1)).unwrap_or(period);
        let real = Period::new(year.from(), add_days(loss, -1));
        let mut terms = real.map_or_else(Vec::new, |days| ledger.shares(sheet, days));
        terms.extend(year.overlap(period).map(|days| match days == period {
            true => turnover.standard,
            false => ledger.standard_for(sheet, "annual.standard", days, Placement::Ledger),
        }));
        let step = sheet
            .step_as(StepKind::AnnualTurnover, StepKind::AnnualTurnoverFor, &self.annual_turnover)
            .about("period", year);
        let basis = self.year_ends_with_period.as_ref().unwrap_or(&self.annual_turnover);
        step.also(&basis.clause).always_shown().sum(&terms, &[])
    }
}

/// Against a value that the claim states.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OnValue {
    #[serde(flatten)]
    basis: Basis,
    tolerance: Option<Basis>,
    against: ValueKey,
    value: Basis,
    /// A second clause that defines the value.
    value_defined: Option<Basis>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "snake_case")]
enum ValueKey {
    InsuredValue,
    NewValue,
}

impl ValueKey {
    fn kind(self) -> StepKind {
        match self {
            Self::InsuredValue => StepKind::InsuredValue,
            Self::NewValue => StepKind::NewValue,
        }
    }
}

impl OnValue {
    fn average(&self) -> Average<'_> {
        Average { basis: &self.basis, tolerance: &self.tolerance }
    }
}

impl Block for OnValue {
    fn keys(&self, keys: &mut KeyList<'_>) {
        self.average().keys(keys);
        keys.required(&format!("item.{}", self.against.kind().key()), &self.value);
    }
}

impl Reduces for OnValue {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let value = match self.against {
            ValueKey::InsuredValue => facts.item.insured_value,
            ValueKey::NewValue => facts.item.new_value,
        };
        let key = sheet.item_key(self.against.kind().key());
        let defined = self.value_defined.as_ref().unwrap_or(&self.value);
        let required = sheet.step(self.against.kind(), &self.value).also(&defined.clause).input(key, value);
        self.average().apply(sheet, facts, loss, amount, required.into())
    }
}

/// Against a year's insured costs and profit, where the sum insured is a fixed amount.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OnAnnualCosts {
    #[serde(flatten)]
    basis: Basis,
    tolerance: Option<Basis>,
    actual_basis: Basis,
}

impl OnAnnualCosts {
    fn average(&self) -> Average<'_> {
        Average { basis: &self.basis, tolerance: &self.tolerance }
    }
}

impl Block for OnAnnualCosts {
    fn keys(&self, keys: &mut KeyList<'_>) {
        self.average().keys(keys);
        keys.required("item.basis", &self.actual_basis);
        keys.optional("item.annual", &self.basis);
    }
}

impl Reduces for OnAnnualCosts {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let annual = facts.item.annual.as_ref()?;
        if facts.item.basis != Some(SumBasis::Fixed) {
            sheet.warn(Some(&self.actual_basis.clause), Note::AnnualUnused);
            return None;
        }
        let mut counted = loss.uncovered.as_ref()?.heads.clone();
        if !counted.contains(&Head::Profit) && annual.profit.is_some_and(|profit| profit < Money::ZERO) {
            sheet.turned_on(Switch::TradingLoss);
            counted.extend(sheet.reads(Switch::TradingLoss, Choice::Deducted).then_some(Head::Profit));
        }
        let mut heads = Vec::new();
        for head in &counted {
            let name = format!("annual.{}", head.key());
            let Some(figure) = annual.get(*head) else {
                sheet.warn(Some(&self.basis.clause), Doubt::AnnualHeadMissing.with("head", head.key()));
                continue;
            };
            let key = sheet.item_key(&name);
            heads.push(
                sheet.step_as(name, StepKind::HeadAnnual, &self.basis).about("head", head.key()).input(key, figure),
            );
        }
        let required = sheet.step(StepKind::RequiredSum, &self.basis).balance(&heads, &[]);
        self.average().apply(sheet, facts, loss, amount, required.into())
    }
}
