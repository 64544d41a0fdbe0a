//! Who is paid, how much, and to which account?

use klauzula_calculator::Decision;
use klauzula_claim::Document;
use klauzula_values::{Message, Money};

use super::findings::shortened;
use crate::record::stored::StoredRecord;

pub(super) struct Payee<'a> {
    pub(super) name: Option<&'a str>,
    pub(super) account: Option<&'a str>,
    amount: Money,
}

/// As the record has them. For an overpayment that is the insurer.
pub(super) fn of<'a>(record: &'a StoredRecord, claim: &'a Document) -> Vec<Payee<'a>> {
    let step = |id| record.steps.iter().rfind(|step| step.id == id)?.value.parse::<Money>().ok();
    let party = |table: &str, amount: Money| Payee {
        name: claim.typed(&format!("{table}.name")),
        account: claim.typed(&format!("{table}.iban")),
        amount,
    };
    let payable = record.payable.parse::<Money>().unwrap_or_default().abs();
    match (record.decision, step("to_pledgee").zip(step("to_insured"))) {
        (Decision::Paid, Some((pledged, rest))) => [party("policy.pledgee", pledged), party("insured", rest)]
            .into_iter()
            .filter(|payee| payee.amount > Money::ZERO)
            .collect(),
        (Decision::Paid, None) => vec![party("insured", payable)],
        (Decision::Overpaid, _) => vec![match record.letter.as_ref().map(|letter| &letter.insurer) {
            Some(own) => Payee { name: own.name.as_deref(), account: own.iban.as_deref(), amount: payable },
            None => party("insurer", payable),
        }],
        // The customer is named even where nothing is paid.
        _ => vec![Payee { account: None, ..party("insured", Money::ZERO) }],
    }
}

impl Payee<'_> {
    pub(super) fn told(&self, record: &StoredRecord) -> Message {
        let or_unknown = |text: Option<&str>| match text {
            Some(text) => Message::new("verbatim").with("text", shortened(text)),
            None => Message::new("verify-not-recorded"),
        };
        let id = if self.amount == Money::ZERO { "verify-no-payee" } else { "verify-payee" };
        let message = Message::new(id).with("name", or_unknown(self.name)).with("account", or_unknown(self.account));
        message.with("amount", self.amount.to_string()).with("currency", record.currency.code())
    }
}
