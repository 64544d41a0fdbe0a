//! What the law adds to every wording: an interim share, earlier payments, late interest and a pledge.

use klauzula_values::{Date, Note, Period};
use serde::Deserialize;

use crate::{
    binding::{Basis, KeyList},
    law::{Law, Subject},
    outcome::{LeftOpen, Operand, Placement, Reduction, StepKind},
    sheet::{Figure, Sheet},
};

/// The clause that lets the law in. Its statutes come from the country's file.
#[derive(Debug, Deserialize)]
pub(crate) struct ByLaw(Basis);

impl ByLaw {
    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        let pledge = ["policy.pledgee", "policy.pledgee.iban", "policy.pledgee.up_to", "policy.pledgee.consents"];
        for key in ["claim.interim", "claim.changes", "payment", "interest"].into_iter().chain(pledge) {
            keys.optional(key, &self.0);
        }
    }

    pub(crate) fn interim_share(&self, sheet: &mut Sheet<'_>, indemnity: Figure) -> Option<Figure> {
        let (percent, basis) = (sheet.claim.event.interim.as_ref()?.percent, self.0.letting_in(Subject::Advance));
        let percent = sheet.step(StepKind::InterimPercent, &basis).input_percent("claim.interim.percent", percent);
        let share = sheet.step(StepKind::InterimShare, &basis).always_shown().percent(indemnity, percent);
        sheet.explain_drop("interim_held", indemnity, share, Reduction::Interim.with("percent", percent));
        Some(share)
    }

    fn record_earlier(&self, sheet: &mut Sheet<'_>, placement: Placement) -> Vec<(Figure, Date)> {
        let basis = self.0.letting_in(Subject::Performance);
        let mut paid = Vec::new();
        for (number, payment) in (1..).zip(&sheet.claim.payments) {
            let step = sheet
                .step_as((StepKind::Payment, number), StepKind::EarlierPayment, &basis)
                .about("date", payment.date);
            paid.push((
                step.placed(placement).input(format!("payment[{number}].amount"), payment.amount),
                payment.date,
            ));
        }
        paid
    }

    pub(crate) fn earlier_payments(&self, sheet: &mut Sheet<'_>) -> Vec<Figure> {
        let paid = self.record_earlier(sheet, Placement::Calculation);
        for (amount, date) in &paid {
            sheet.explain_reduction(*amount, Reduction::EarlierPayment.with("date", *date));
        }
        if !paid.is_empty() && sheet.claim.event.changes.is_none() && sheet.claim.event.interim.is_none() {
            sheet.warn(None, Note::NoChanges);
        }
        paid.into_iter().map(|(amount, _)| amount).collect()
    }

    /// On a declined claim an earlier payment is named, as an advance is.
    pub(crate) fn leave_open(&self, sheet: &mut Sheet<'_>) {
        for (amount, date) in self.record_earlier(sheet, Placement::Aside) {
            sheet.explain(amount, LeftOpen::Payment.with("date", date));
            sheet.warn(None, Note::DeclinedPayment.with("amount", amount));
        }
    }

    pub(crate) fn interest(&self, sheet: &mut Sheet<'_>, owed: Figure) -> Vec<Figure> {
        if !owed.is_positive() {
            sheet.warn(None, Note::NoInterest);
            return Vec::new();
        }
        let basis = self.0.letting_in(Subject::Interest);
        if let Some(flat) = Law::of(sheet.country).flat_sum(sheet.claim.event.loss_date) {
            let message = match flat.currency == sheet.claim.policy.currency {
                true => Note::FlatSum.with("sum", flat.amount),
                false => Note::FlatSum.with("sum", format!("{} {}", flat.amount, flat.currency.code())),
            };
            sheet.warn(None, message.with("statute", &flat.statute));
        }
        let mut all = Vec::new();
        for (number, run) in (1..).zip(&sheet.claim.interest) {
            let Some(days) = Period::new(run.from, run.to) else { continue };
            let step = sheet
                .step_as(format!("interest{number}.percent"), StepKind::InterestPercent, &basis)
                .about("period", days);
            let rate = step.input_percent(format!("interest[{number}].percent"), run.percent);
            let yearly =
                sheet.step_as(format!("interest{number}.yearly"), StepKind::InterestYearly, &basis).percent(owed, rate);
            let step = sheet
                .step_as((StepKind::Interest, number), StepKind::Interest, &basis)
                .about("period", days)
                .about("percent", rate);
            all.push(step.always_shown().proportion(
                yearly,
                Operand::Days(days.days()),
                Operand::Days(run.from.days_in_year() as u32),
            ));
        }
        all
    }

    pub(crate) fn share_with_pledgee(&self, sheet: &mut Sheet<'_>, payable: Figure) {
        let Some(pledgee) = &sheet.claim.policy.pledgee else { return };
        let basis = self.0.letting_in(Subject::Pledge);
        let most = pledgee.up_to.map(|most| {
            sheet.step(StepKind::Pledged, &basis).placed(Placement::Aside).input("policy.pledgee.up_to", most)
        });
        let step = sheet.step(StepKind::ToPledgee, &basis).placed(Placement::Aside);
        let share = match most {
            _ if pledgee.consents == Some(true) => step.nothing(),
            Some(most) => step.least(&[payable, most]),
            None => step.sum(&[payable], &[]),
        };
        let _ = sheet.step(StepKind::ToInsured, &basis).placed(Placement::Aside).sum(&[payable], &[share]);
    }
}
