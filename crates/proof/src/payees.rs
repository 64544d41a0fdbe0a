//! Who is paid, how much and to which account, as a record has it.

use klauzula_calculator::{Decision, Part, StepKind};
use klauzula_claim::Document;
use klauzula_values::{Message, Money};

use crate::{findings::shortened, stored::StoredRecord};

pub(crate) struct Payee<'a> {
    pub(crate) name: Option<&'a str>,
    pub(crate) account: Option<&'a str>,
    amount: Money,
}

/// For an overpayment that is the insurer.
pub(crate) fn of<'a>(record: &'a StoredRecord, claim: &'a Document) -> Vec<Payee<'a>> {
    let step = |kind: StepKind| record.figure(&Part::Payment.step(kind))?.money();
    let party = |table: &str, amount: Money| Payee {
        name: claim.typed(&format!("{table}.name")),
        account: claim.typed(&format!("{table}.iban")),
        amount,
    };
    let payable = record.payable.abs();
    match (record.decision, step(StepKind::ToPledgee).zip(step(StepKind::ToInsured))) {
        (Decision::Paid, Some((pledged, rest))) => [party("policy.pledgee", pledged), party("insured", rest)]
            .into_iter()
            .filter(|payee| payee.amount > Money::ZERO)
            .collect(),
        (Decision::Paid, None) => vec![party("insured", payable)],
        (Decision::Overpaid, _) => vec![match record.letter.as_ref().map(|letter| &letter.insurer) {
            Some(insurer) => Payee { name: insurer.name.as_deref(), account: insurer.iban.as_deref(), amount: payable },
            None => party("insurer", payable),
        }],
        // The customer is named even where nothing is paid.
        _ => vec![Payee { account: None, ..party("insured", Money::ZERO) }],
    }
}

impl Payee<'_> {
    pub(crate) fn told(&self, record: &StoredRecord) -> Message {
        let or_unknown = |text: Option<&str>| match text {
            Some(text) => Message::new("verbatim").with("text", shortened(text)),
            None => Message::new("verify-not-recorded"),
        };
        let id = if self.amount == Money::ZERO { "verify-no-payee" } else { "verify-payee" };
        let message = Message::new(id).with("name", or_unknown(self.name)).with("account", or_unknown(self.account));
        message.with("amount", self.amount.to_string()).with("currency", record.currency.code())
    }
}
