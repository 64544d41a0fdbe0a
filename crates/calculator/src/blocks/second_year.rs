//! The block that caps each month of a stoppage that runs into the next insurance year.

use klauzula_claim::Claim;
use klauzula_values::{Date, Period, add_days, add_months};
use serde::Deserialize;

use super::{Block, Facts, Loss, Reduces};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Operand, Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// Each month of the next year is held to the liability of the last month of this one.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SecondYear {
    #[serde(flatten)]
    basis: Basis,
    /// Without a stated liability there is no cap, where otherwise it is a twelfth of the sum insured.
    #[serde(default)]
    only_if_stated: bool,
}

impl Block for SecondYear {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.last_month_liability", &self.basis);
    }
}

impl Reduces for SecondYear {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let (basis, uncovered) = (&self.basis, loss.uncovered.as_ref()?);
        let next_year =
            next_insurance_year(sheet.claim, facts.insured_from).filter(|first| *first <= facts.period.to())?;
        let cap = match facts.item.last_month_liability {
            Some(stated) => sheet.found(StepKind::LastMonthLiability, basis, stated),
            None if self.only_if_stated => {
                sheet.reading_mattered(Occasion::NextYearUncapped);
                return None;
            }
            None => {
                let step = sheet.step(StepKind::LastMonthLiability, basis);
                step.proportion(facts.sum_insured, Operand::Months(1), Operand::Months(12))
            }
        };
        let month = |index| Period::new(add_months(next_year, index), add_days(add_months(next_year, index + 1), -1));
        let months = (0..).map_while(month).take_while(|month| month.from() <= facts.period.to());
        let mut excesses = Vec::new();
        for (number, days) in (1..).zip(months.filter_map(|month| month.overlap(facts.period))) {
            let id = format!("second_year{number}");
            let shares = uncovered.shares(sheet, days, &id);
            let step = sheet.step_as(format!("{id}.loss"), StepKind::SecondYearLoss, basis).about("period", days);
            let lost = match loss.turnover {
                Some(_) => step.proportion(loss.amount, Operand::Days(days.days()), Operand::Days(facts.period.days())),
                None => step.balance(&shares, &[]),
            };
            let step = sheet.step_as(format!("{id}.amount"), StepKind::SecondYearAmount, basis).about("period", days);
            let due = step.proportion(lost, amount, loss.amount);
            let step = sheet.step_as(format!("{id}.excess"), StepKind::SecondYearExcess, basis).about("period", days);
            excesses.push(step.balance(&[due], &[cap]));
        }
        let after = sheet.step(StepKind::AfterSecondYear, basis).balance(&[amount], &excesses);
        let message = Reduction::SecondYear.with("from", next_year).with("cap", cap);
        if sheet.explain_drop("second_year_reduction", amount, after, message)
            && facts.item.last_month_liability.is_none()
        {
            sheet.reading_mattered(Occasion::TwelfthOfSum);
        }
        Some(after)
    }
}

fn next_insurance_year(claim: &Claim, first: Date) -> Option<Date> {
    let anniversary = (1..1000).map(|years| add_months(first, years * 12)).find(|day| *day > claim.event.loss_date)?;
    Some(claim.policy.end.map_or(anniversary, |end| anniversary.min(add_days(end, 1))))
}
