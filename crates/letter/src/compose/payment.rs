//! Who is paid, when and where, and what the customer must do. Each sentence is chosen from every fact that it asserts.

use klauzula_calculator::{Decision, PeriodEnding, Stage, StepKind, Subject};
use klauzula_values::{Message, Money, add_days};

use super::{Words, frame::Frame};
use crate::document::{Fact, Span, Text};

/// The days that a customer is given to return an overpayment, unless the claim says.
const DAYS_TO_REPAY: i64 = 30;

#[derive(Default)]
pub(super) struct Terms {
    /// For the box with the amount.
    pub(super) details: Vec<Fact>,
    pub(super) sentences: Vec<Text>,
    /// Empty if the customer need do nothing.
    pub(super) to_do: Vec<Text>,
}

pub(super) fn terms(words: &Words<'_>, frame: &Frame<'_>) -> Terms {
    let mut terms = Terms::default();
    match words.case.settlement.decision {
        Decision::Paid => terms.pay(words, frame),
        Decision::Overpaid => terms.ask_back(words, frame),
        _ => terms.refund(words, frame),
    }
    if let Some(owed) = words.amount_of(StepKind::PremiumOwed).filter(|owed| *owed > Money::ZERO) {
        let message = Message::new("to-do-premium").with("amount", owed);
        terms.to_do.push(words.sentence(message, vec![Span::plain(words.word("source-schedule"))]));
    }
    let is_running = words.case.settlement.periods.iter().any(|period| period.ending == PeriodEnding::Whole);
    if words.case.stage() == Stage::Interim && is_running {
        terms.to_do.push(words.uncited(Message::new("to-do-record")));
    }
    terms
}

impl Terms {
    fn detail(&mut self, words: &Words<'_>, id: &str, value: String) {
        self.details.push(Fact { label: words.word(id), value });
    }

    /// Promises the day of the step `due`. It binds only once there is an account to pay to.
    fn promise(&mut self, words: &Words<'_>, due: StepKind, lacks_account: bool) {
        if lacks_account {
            self.to_do.push(words.uncited(Message::new("to-do-account")));
        }
        let Some((step, day)) = words.of_payment(due).and_then(|step| Some((step, step.value.date()?))) else { return };
        // The law's days are for an indemnity that is on time. For a late one, an advance or a refund they are our own promise.
        let is_late = !words.case.claim.interest.is_empty();
        let is_by_law = due == StepKind::PaymentDue && words.case.stage() != Stage::Interim && !is_late;
        let message = Message::new(match (lacks_account, words.amount_of(StepKind::ToPledgee) > Some(Money::ZERO)) {
            (false, _) => "payment-due",
            (true, false) => "payment-due-if-account",
            (true, true) => "payment-due-share",
        });
        let grounds = if is_by_law { words.cite_step(step) } else { Vec::new() };
        self.sentences.insert(0, words.sentence(message.with("date", day), grounds));
        self.details.insert(0, Fact { label: words.word("summary-due"), value: words.value(step.value) });
    }

    fn pay(&mut self, words: &Words<'_>, frame: &Frame<'_>) {
        let is_paid_to_insured = self.share_with_pledgee(words).is_none_or(|rest| rest > Money::ZERO);
        self.promise(words, StepKind::PaymentDue, is_paid_to_insured && frame.insured.iban.is_none());
        if let Some(iban) = frame.insured.iban.clone().filter(|_| is_paid_to_insured) {
            self.detail(words, "summary-your-account", iban);
        }
    }

    /// Returns what is left for the customer, if there is a pledgee.
    fn share_with_pledgee(&mut self, words: &Words<'_>) -> Option<Money> {
        let (pledgee, step) = words.case.claim.policy.pledgee.as_ref().zip(words.of_payment(StepKind::ToPledgee))?;
        let (share, rest) = step.value.money().zip(words.amount_of(StepKind::ToInsured))?;
        let (name, iban) = (&pledgee.name, pledgee.iban.clone().unwrap_or_default());
        let id = match (share > Money::ZERO, rest > Money::ZERO) {
            (false, _) if pledgee.consents == Some(true) => "pledgee-consents",
            (false, _) => "pledgee-nothing",
            (true, true) => "pledgee-part",
            (true, false) => "pledgee-all",
        };
        let message = Message::new(id).with("name", name).with("iban", &iban).with("amount", share).with("rest", rest);
        self.sentences.push(words.sentence(message, words.cite_step(step)));
        if share > Money::ZERO {
            let payee =
                if rest > Money::ZERO { format!("{name} ({})", words.locale.money(share)) } else { name.clone() };
            self.detail(words, "summary-pledgee", payee);
            self.detail(words, "summary-pledgee-account", iban);
        }
        Some(rest)
    }

    fn ask_back(&mut self, words: &Words<'_>, frame: &Frame<'_>) {
        let ground = Vec::from_iter(words.case.statute(Subject::Enrichment).map(|statute| words.statute(statute)));
        self.sentences.push(words.sentence(Message::new("repay-ground"), ground));
        if let Some(pledgee) = &words.case.claim.policy.pledgee {
            self.sentences.push(words.uncited(Message::new("repay-pledgee").with("name", &pledgee.name)));
        }
        let Some(iban) = &frame.insurer.iban else {
            return self.to_do.push(words.uncited(Message::new("to-do-repay-no-account")));
        };
        let event = &words.case.claim.event;
        let day = event.repay_by.unwrap_or(add_days(event.settled, DAYS_TO_REPAY));
        self.detail(words, "summary-repay-by", words.locale.date_alone(day));
        self.detail(words, "summary-our-account", iban.clone());
        self.to_do.push(words.uncited(Message::new("to-do-repay").with("iban", iban).with("date", day)));
    }

    fn refund(&mut self, words: &Words<'_>, frame: &Frame<'_>) {
        let Some(refund) = words.amount_of(StepKind::PremiumRefund).filter(|refund| *refund > Money::ZERO) else {
            return;
        };
        self.promise(words, StepKind::RefundDue, frame.insured.iban.is_none());
        let grounds = words.of_payment(StepKind::PremiumRefund).map(|step| words.cite_step(step)).unwrap_or_default();
        self.sentences.insert(0, words.sentence(Message::new("opening-refund").with("amount", refund), grounds));
    }
}
