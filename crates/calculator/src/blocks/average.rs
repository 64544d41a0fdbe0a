//! The blocks of average: where the sum insured was too low, the amount falls in the same ratio.

use klauzula_claim::{Basis as SumBasis, Head};
use klauzula_values::{Doubt, Money, Note, Period, add_days, add_months};
use serde::Deserialize;

use super::{Block, Facts, Loss, Reduces, loss::Turnover};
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

/// `tolerance` is the clause that lets the schedule soften the test.
fn average(
    sheet: &mut Sheet<'_>,
    facts: &Facts<'_>,
    loss: &mut Loss<'_>,
    basis: &Basis,
    tolerance: Option<&Basis>,
    [amount, required]: [Figure; 2],
) -> Figure {
    let stretched = tolerance.and_then(|clause| within_tolerance(sheet, clause, facts.sum_insured, required));
    let sum = stretched.unwrap_or(facts.sum_insured);
    let kind = if sum.value() < required.value() { StepKind::AfterAverage } else { StepKind::AveragePassed };
    let after = sheet.step_as(StepKind::AfterAverage, kind, basis).always_shown().reduce(amount, sum, required);
    let message = Reduction::Average.with("sum", sum).with("required", required);
    loss.is_underinsured = sheet.explain_drop("average_reduction", amount, after, message);
    if loss.is_underinsured {
        sheet.reading_mattered(Occasion::Average);
        if facts.item.paid_this_period.is_some_and(|paid| paid > Money::ZERO) {
            sheet.reading_mattered(Occasion::AverageAfterPayments);
        }
    }
    after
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

impl Block for OnTurnover {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.if_bound("policy.average_tolerance_percent", &self.tolerance);
        keys.optional("item.annual_turnover", &self.annual_turnover);
        if let Some(basis) = &self.first_loss {
            keys.optional("item.first_loss", basis);
        }
    }
}

impl Reduces for OnTurnover {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let turnover = loss.turnover.as_mut().filter(|_| facts.item.first_loss != Some(true))?;
        let mut annual = self.annual(sheet, facts, turnover);
        let months = match self.scale_by_months {
            Scale::BothWays => facts.months,
            Scale::Upward => facts.months.max(12),
            Scale::Never => 12,
        };
        if months != 12 {
            let step = sheet.step(StepKind::ScaledTurnover, &self.basis).about("months", months);
            annual = step.proportion(annual, Operand::Months(months), Operand::Months(12));
        }
        let required = turnover.rate.of(sheet.step(StepKind::RequiredSum, &self.basis), annual);
        let after = average(sheet, facts, loss, &self.basis, self.tolerance.as_ref(), [amount, required]);
        // The other reading counts whole years, so it may find a shortfall where this one finds none.
        let (sum, needed) = (facts.sum_insured.value().cents(), required.value().cents());
        let is_short_in_whole_years = sum * i128::from(months) < needed * i128::from(months.next_multiple_of(12));
        let is_near = loss.is_underinsured || (self.scale_by_months == Scale::Upward && is_short_in_whole_years);
        if months != 12 && is_near && amount.is_positive() {
            sheet.reading_mattered(Occasion::ScaledYear);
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

impl Block for OnValue {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.if_bound("policy.average_tolerance_percent", &self.tolerance);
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
        Some(average(sheet, facts, loss, &self.basis, self.tolerance.as_ref(), [amount, required]))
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

impl Block for OnAnnualCosts {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.if_bound("policy.average_tolerance_percent", &self.tolerance);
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
            counted.push(Head::Profit);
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
        Some(average(sheet, facts, loss, &self.basis, self.tolerance.as_ref(), [amount, required]))
    }
}
