//! The block that caps each month of a stoppage that runs into the next insurance year.

use klauzula_claim::{Choice, Claim, Switch};
use klauzula_values::{Date, Doubt, Period, add_days, add_months};
use serde::Deserialize;

use super::{Block, Facts, Loss, Reduces, ledger::Ledger, loss::Turnover};
use crate::{
    binding::{Basis, KeyList},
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
        keys.switch(Switch::NextYearCap);
    }
}

impl Reduces for SecondYear {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        let (basis, uncovered) = (&self.basis, loss.uncovered.as_ref()?);
        let next_year =
            next_insurance_year(sheet.claim, facts.insured_from).filter(|first| *first <= facts.period.to())?;
        let cap = self.cap(sheet, facts)?;
        let month = |index| Period::new(add_months(next_year, index), add_days(add_months(next_year, index + 1), -1));
        let months = (0..).map_while(month).take_while(|month| month.from() <= facts.period.to());
        let months: Vec<Period> = months.filter_map(|month| month.overlap(facts.period)).collect();
        let by_ledger = match &mut loss.turnover {
            Some(Turnover { ledger: Some(ledger), .. }) => {
                let before = Period::new(facts.period.from(), add_days(next_year, -1));
                Some(self.shortfalls(sheet, ledger, before, &months))
            }
            _ => None,
        };
        let mut excesses = Vec::new();
        for (number, days) in (1..).zip(months) {
            let id = format!("second_year{number}");
            let (part, whole) = match &by_ledger {
                Some((of_months, all)) => (of_months[number - 1], *all),
                None => {
                    let shares = uncovered.shares(sheet, days, &id);
                    let step =
                        sheet.step_as(format!("{id}.loss"), StepKind::SecondYearLoss, basis).about("period", days);
                    let [part, all] = [days, facts.period].map(|days| Operand::Days(days.days()));
                    let lost = match loss.turnover {
                        Some(_) => step.our_method_if(true).proportion(loss.amount, part, all),
                        None => step.balance(&shares, &[]),
                    };
                    (lost, loss.amount)
                }
            };
            let step = sheet.step_as(format!("{id}.amount"), StepKind::SecondYearAmount, basis).about("period", days);
            let due = match by_ledger {
                Some(_) => step.our_method_if(true).proportion(amount, part, whole),
                None => step.proportion(part, amount, whole),
            };
            let step = sheet.step_as(format!("{id}.excess"), StepKind::SecondYearExcess, basis).about("period", days);
            excesses.push(step.balance(&[due], &[cap]));
        }
        let after = sheet.step(StepKind::AfterSecondYear, basis).balance(&[amount], &excesses);
        let message = Reduction::SecondYear.with("from", next_year).with("cap", cap);
        let bites = sheet.explain_drop("second_year_reduction", amount, after, message);
        if bites && loss.turnover.is_some() && by_ledger.is_none() {
            sheet.warn(Some(&basis.clause), Doubt::SecondYearByDays.with("before", amount).with("after", after));
        }
        Some(after)
    }
}

impl SecondYear {
    fn cap(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>) -> Option<Figure> {
        if let Some(stated) = facts.item.last_month_liability {
            return Some(sheet.found(StepKind::LastMonthLiability, &self.basis, stated));
        }
        let own = if self.only_if_stated { Choice::OnlyIfStated } else { Choice::Twelfth };
        let (side, is_open) = (sheet.side(Switch::NextYearCap, own), sheet.reading_on(Switch::NextYearCap).is_some());
        sheet.turned_on_side(Switch::NextYearCap, side);
        (side == Choice::Twelfth).then(|| {
            let step = sheet.step(StepKind::LastMonthLiability, &self.basis).our_method_if(is_open);
            step.proportion(facts.sum_insured, Operand::Months(1), Operand::Months(12))
        })
    }

    /// The fall in turnover of each of the `months`, and their sum with that of the days `before` them.
    fn shortfalls(
        &self,
        sheet: &mut Sheet<'_>,
        ledger: &mut Ledger<'_>,
        before: Option<Period>,
        months: &[Period],
    ) -> (Vec<Figure>, Figure) {
        let mut shortfall = |id: &str, days| ledger.shortfall_for(sheet, id, days, &self.basis);
        let before = before.map(|days| shortfall("first_year", days));
        let of_month = |(number, days): (usize, &Period)| shortfall(&format!("second_year{number}"), *days);
        let of_months: Vec<Figure> = (1..).zip(months).map(of_month).collect();
        let all = [before.as_slice(), &of_months].concat();
        (of_months, sheet.step(StepKind::AllShortfalls, &self.basis).sum(&all, &[]))
    }
}

/// The first day of the insurance year after that of the loss. `first` is that of the first one.
pub(crate) fn next_insurance_year(claim: &Claim, first: Date) -> Option<Date> {
    let anniversary = (1..1000).map(|years| add_months(first, years * 12)).find(|day| *day > claim.event.loss_date)?;
    Some(claim.policy.end.map_or(anniversary, |end| anniversary.min(add_days(end, 1))))
}
