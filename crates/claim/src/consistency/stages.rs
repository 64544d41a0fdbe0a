//! Checks earlier payments, interest and a pledge against the rest of the claim.

use klauzula_values::{Message, Period};

use super::Check;
use crate::Claim;

impl Check<'_> {
    pub(super) fn stages(&mut self) {
        let Claim { event, policy, payments, interest, .. } = self.claim;
        let loss = ("claim.loss_date", Some(event.loss_date));
        self.in_order(("claim.settled", Some(event.settled)), ("claim.repay_by", event.repay_by));
        self.needs("claim.changes".into(), "payment", (event.changes.is_some(), !payments.is_empty()));
        if event.interim.is_some() {
            self.not_after_settlement(("claim.interruption_end", event.interruption_end));
        }
        for (index, payment) in payments.iter().enumerate() {
            let paid = (&*format!("payment[{}].date", index + 1), Some(payment.date));
            self.in_order(loss, paid);
            self.not_after_settlement(paid);
        }
        for (index, run) in interest.iter().enumerate() {
            let [from, to] = ["from", "to"].map(|end| format!("interest[{}].{end}", index + 1));
            self.in_order(loss, (&from, Some(run.from)));
            self.in_order((&from, Some(run.from)), (&to, Some(run.to)));
            if run.from.year() < run.to.year() {
                self.refuse(to, &[&from], Message::new("fault-interest-years"));
            }
        }
        let runs = interest.iter().enumerate().filter_map(|(index, run)| Some((Period::new(run.from, run.to)?, index)));
        self.no_overlap("interest", runs.collect());
        if let Some(pledgee) = &policy.pledgee {
            let consents = pledgee.consents == Some(true);
            if !consents && pledgee.iban.is_none() {
                self.refuse("policy.pledgee.iban".into(), &[], Message::new("fault-pledgee-account"));
            } else if consents && pledgee.up_to.is_some() {
                self.refuse("policy.pledgee.up_to".into(), &[], Message::new("fault-pledgee-consents"));
            }
        }
    }
}
