//! The first page: the decision, the amount, the way to it, and what the customer must do.

use klauzula_calculator::{Decision, ExplanationKind, Method, Part, Stage, StepKind, Topic};
use klauzula_values::{Date, Message, Money, add_days};

use super::{Words, frame::Frame, voice::joined, way};
use crate::document::{Block, Fact, Text};

/// The days that a customer is given to return an overpayment, unless the claim says.
const DAYS_TO_REPAY: i64 = 30;

pub(super) fn blocks(words: &Words<'_>, frame: &Frame<'_>) -> Vec<Block> {
    let settlement = &words.case.settlement;
    let (decision, amount) = (settlement.decision, settlement.amount(settlement.payable).abs());
    let mut blocks =
        vec![Block::Paragraph(joined([decision_in_words(words, amount)].into_iter().chain(main_reason(words))))];
    let (details, payment, to_do) = match decision {
        Decision::Paid => paying(words, frame),
        Decision::Overpaid => asking_back(words, frame),
        _ => {
            let is_refunded = settlement.explanations.iter().any(|said| said.kind == ExplanationKind::Refund);
            (
                Vec::new(),
                Vec::new(),
                (is_refunded && frame.insured.iban.is_none()).then(|| Message::new("to-do-account")),
            )
        }
    };
    let label = match (decision, words.case.stage()) {
        (Decision::Paid | Decision::Nil, Stage::Interim) => words.word("summary-advance"),
        (Decision::Overpaid, _) => words.word("summary-overpaid"),
        _ => words.word("summary-paid"),
    };
    if decision != Decision::Declined {
        blocks.push(Block::Amount { amount: Fact { label, value: words.locale.money(amount) }, details });
    }
    blocks.extend((!payment.is_empty()).then(|| Block::Paragraph(joined(payment))));
    let changes = words.case.claim.event.changes.as_ref();
    blocks.extend(
        changes.map(|text| Block::Paragraph(words.uncited(Message::new("opening-changes").with("text", text)))),
    );
    blocks.extend(way::table(words));
    if let Some((interest, owed)) =
        words.of_payment((StepKind::Interest, 1)).zip(words.amount_of(StepKind::BeforeInterest))
    {
        blocks.push(Block::Paragraph(
            words.sentence(Message::new("payment-interest").with("amount", owed), words.cite_step(interest)),
        ));
    }
    let goes_on =
        (words.case.stage() == Stage::Interim && decision != Decision::Declined).then(|| Message::new("to-do-interim"));
    let nothing = (to_do.is_none() && goes_on.is_none()).then(|| Message::new("to-do-nothing"));
    let to_do = [to_do, goes_on, nothing].into_iter().flatten().map(|message| words.uncited(message));
    blocks.extend([Block::Heading(words.word("heading-to-do")), Block::Paragraph(joined(to_do))]);
    blocks
}

fn decision_in_words(words: &Words<'_>, amount: Money) -> Text {
    let (claim, settlement) = (&words.case.claim, &words.case.settlement);
    let was_due = settlement.amount(settlement.indemnity) > Money::ZERO || claim.rescue_costs() > Some(Money::ZERO);
    let outcome = match (settlement.decision, words.case.stage()) {
        (Decision::Declined, _) => "declined",
        (Decision::Paid, Stage::Interim) => "advance",
        (_, Stage::Interim) => "no-advance",
        (Decision::Paid, _) if !settlement.reasons.is_empty() => "costs-only",
        (Decision::Paid, Stage::Supplementary) => "more",
        (Decision::Nil, _) if was_due => "nil-settled",
        (decision, _) => decision.key(),
    };
    let is_insured = if settlement.reasons.is_empty() { "yes" } else { "no" };
    let stage = match words.case.stage() {
        Stage::Interim => "opening-interim",
        Stage::Final => "opening-final",
        Stage::Supplementary => "opening-supplementary",
    };
    let state = Message::new(stage).with("insured", is_insured).with("date", claim.event.loss_date);
    joined([words.uncited(state), words.uncited(Message::new(format!("opening-{outcome}")).with("amount", amount))])
}

/// Why little or nothing is paid: under half of the loss.
fn main_reason(words: &Words<'_>) -> Option<Text> {
    let settlement = &words.case.settlement;
    if let Some(reason) = settlement.reasons.first() {
        return Some(
            words.uncited(reason.message.clone().with("peril", words.name("peril", &words.case.claim.event.peril))),
        );
    }
    let losses =
        settlement.changes.iter().filter(|change| words.step(change.step).step_id.name == StepKind::Loss.into());
    let loss: i128 = losses.map(|change| change.amount.cents()).sum();
    if loss == 0 {
        let why_none = [Method::NoShortfall, Method::NoGrossProfit, Method::NoRentLost].map(Topic::Method);
        let said = settlement.explanations.iter().find(|said| why_none.contains(&said.topic))?;
        return Some(words.uncited(said.message.clone()));
    }
    let terms = way::terms(words).into_iter().filter(|term| term.part != Part::Payment && term.cents < 0);
    let largest =
        terms.min_by_key(|term| term.cents).filter(|_| 2 * settlement.amount(settlement.indemnity).cents() < loss)?;
    Some(
        words.uncited(
            Message::new("opening-main-reason")
                .with("reason", largest.label)
                .with("amount", Money::from_cents(-largest.cents)?),
        ),
    )
}

/// The details of the box, the sentences on the payment, and what the customer must do for it.
type Terms = (Vec<Fact>, Vec<Text>, Option<Message>);

fn paying(words: &Words<'_>, frame: &Frame<'_>) -> Terms {
    let fact = |id, value: String| Fact { label: words.word(id), value };
    let (mut details, mut sentences) = (Vec::new(), Vec::new());
    if let Some(due) = words.case.settlement.payment_due.map(|due| words.step(due))
        && let Some(day) = due.value.date()
    {
        details.push(fact("summary-due", words.value(due.value)));
        // The law's days are for the indemnity. For an advance they are our own promise.
        let ground = if words.case.stage() == Stage::Interim { Vec::new() } else { words.cite_step(due) };
        sentences.push(words.sentence(Message::new("payment-due").with("date", day), ground));
    }
    let mut is_paid_to_insured = true;
    if let Some((pledgee, step)) = words.case.claim.policy.pledgee.as_ref().zip(words.of_payment(StepKind::ToPledgee))
        && let Some((share, rest)) = step.value.money().zip(words.amount_of(StepKind::ToInsured))
    {
        is_paid_to_insured = rest > Money::ZERO;
        let id = match () {
            () if share == Money::ZERO => "pledgee-consents",
            () if is_paid_to_insured => "pledgee-part",
            () => "pledgee-all",
        };
        let iban = pledgee.iban.clone().unwrap_or_default();
        let message =
            Message::new(id).with("name", &pledgee.name).with("iban", &iban).with("amount", share).with("rest", rest);
        sentences.push(words.sentence(message, words.cite_step(step)));
        if share > Money::ZERO {
            let payee = if is_paid_to_insured {
                format!("{} ({})", pledgee.name, words.locale.money(share))
            } else {
                pledgee.name.clone()
            };
            details.extend([fact("summary-pledgee", payee), fact("summary-pledgee-account", iban)]);
        }
    }
    let account = frame.insured.iban.clone().filter(|_| is_paid_to_insured);
    let to_do = (is_paid_to_insured && account.is_none()).then(|| Message::new("to-do-account"));
    details.extend(account.map(|iban| fact("summary-your-account", iban)));
    (details, sentences, to_do)
}

fn asking_back(words: &Words<'_>, frame: &Frame<'_>) -> Terms {
    let event = &words.case.claim.event;
    let day: Date = event.repay_by.unwrap_or(add_days(event.settled, DAYS_TO_REPAY));
    let mut details = vec![Fact { label: words.word("summary-repay-by"), value: words.locale.date_alone(day) }];
    details.extend(frame.insurer.iban.clone().map(|value| Fact { label: words.word("summary-our-account"), value }));
    let message = frame
        .insurer
        .iban
        .as_ref()
        .map_or(Message::new("to-do-repay-no-account"), |iban| Message::new("to-do-repay").with("iban", iban));
    (details, Vec::new(), Some(message.with("date", day)))
}
