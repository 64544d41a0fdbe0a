//! The first page: the decision, the amount, the way to it, and what the customer must do.

use klauzula_calculator::{Decision, Method, Part, Stage, StepKind, Topic};
use klauzula_values::{Message, Money};

use super::{
    Words,
    frame::Frame,
    payment::{self, Terms},
    voice::joined,
    way,
};
use crate::document::{Block, Fact, Text};

pub(super) fn blocks(words: &Words<'_>, frame: &Frame<'_>) -> Vec<Block> {
    let (claim, settlement) = (&words.case.claim, &words.case.settlement);
    let (decision, amount) = (settlement.decision, settlement.amount(settlement.payable).abs());
    let is_interim = words.case.stage() == Stage::Interim;
    let is_partly_declined = settlement.is_covered && !settlement.reasons.is_empty();
    let partly = is_partly_declined.then(|| words.uncited(Message::new("opening-some-declined")));
    let opening = [Some(decision_in_words(words, amount)), partly, main_reason(words)];
    let mut blocks = vec![Block::Paragraph(joined(opening.into_iter().flatten()))];
    let Terms { details, sentences, mut to_do } = payment::terms(words, frame);
    let label = match decision {
        Decision::Overpaid => "summary-overpaid",
        _ if is_interim && claim.interest.is_empty() => "summary-advance",
        _ => "summary-paid",
    };
    if decision != Decision::Declined {
        blocks.push(Block::Amount {
            amount: Fact { label: words.word(label), value: words.locale.money(amount) },
            details,
        });
    }
    blocks.extend((!sentences.is_empty()).then(|| Block::Paragraph(joined(sentences))));
    let changes = claim.event.changes.as_ref().map(|text| Message::new("opening-changes").with("text", text));
    blocks.extend(changes.map(|message| Block::Paragraph(words.uncited(message))));
    blocks.extend(way::table(words));
    blocks.extend(remarks_on_the_table(words).map(Block::Paragraph));
    let is_interest_open = !claim.interest.is_empty() && matches!(decision, Decision::Nil | Decision::Overpaid);
    blocks.extend(is_interest_open.then(|| Block::Paragraph(words.uncited(Message::new("payment-interest-open")))));
    if to_do.is_empty() {
        let is_open = is_interim || settlement.explanations.iter().any(|said| matches!(said.topic, Topic::LeftOpen(_)));
        to_do.push(words.uncited(Message::new(if is_open { "to-do-nothing-yet" } else { "to-do-nothing" })));
    }
    if is_interim && (decision == Decision::Paid || has_paid_before(words)) {
        to_do.push(words.uncited(Message::new("to-do-interim")));
    }
    blocks.extend([Block::Heading(words.word("heading-to-do")), Block::Paragraph(joined(to_do))]);
    blocks
}

/// What the rows that add to the payment mean.
fn remarks_on_the_table(words: &Words<'_>) -> impl Iterator<Item = Text> {
    let interest = words.of_payment((StepKind::Interest, 1)).zip(words.amount_of(StepKind::BeforeInterest));
    let waived = words.of_payment(StepKind::GrowthWaived).zip(words.amount_of(StepKind::GrowthWaived));
    let remarks = [("payment-growth-waived", waived), ("payment-interest", interest)];
    remarks.into_iter().filter_map(|(id, found)| {
        let (step, amount) = found.filter(|(_, amount)| *amount > Money::ZERO)?;
        Some(words.sentence(Message::new(id).with("amount", amount), words.cite_step(step)))
    })
}

fn has_paid_before(words: &Words<'_>) -> bool {
    let claim = &words.case.claim;
    let advances = claim.advances.iter().map(|advance| advance.amount);
    advances.chain(claim.payments.iter().map(|payment| payment.amount)).any(|paid| paid > Money::ZERO)
}

fn decision_in_words(words: &Words<'_>, amount: Money) -> Text {
    let (claim, settlement) = (&words.case.claim, &words.case.settlement);
    let has_paid = has_paid_before(words);
    let has_advanced = claim.advances.iter().any(|advance| advance.amount > Money::ZERO);
    let is_set_off = words.amount_of(StepKind::PremiumSetOff) > Some(Money::ZERO);
    let outcome = match (settlement.decision, words.case.stage()) {
        (Decision::Declined, Stage::Supplementary) => "declined-again",
        (Decision::Declined, _) => "declined",
        (Decision::Paid, Stage::Interim) if !claim.interest.is_empty() => "advance-with-interest",
        (Decision::Paid, Stage::Interim) if has_advanced => "further-advance",
        (Decision::Paid, Stage::Interim) => "advance",
        (_, Stage::Interim) if is_set_off => "advance-set-off",
        (_, Stage::Interim) if has_paid => "no-further-advance",
        (_, Stage::Interim) => "no-advance",
        (Decision::Paid, _) if !settlement.is_covered => "costs-only",
        (Decision::Paid, Stage::Supplementary) => "more",
        (Decision::Nil, _) if has_paid && is_set_off => "nil-paid-and-set-off",
        (Decision::Nil, _) if is_set_off => "nil-set-off",
        (Decision::Nil, _) if has_paid => "nil-paid",
        (decision, _) => decision.key(),
    };
    let stage = match words.case.stage() {
        Stage::Interim => "opening-interim",
        Stage::Final => "opening-final",
        Stage::Supplementary => "opening-supplementary",
    };
    let state = Message::new(stage).with("insured", if settlement.is_covered { "yes" } else { "no" });
    let outcome = Message::new(format!("opening-{outcome}")).with("amount", amount);
    joined([words.uncited(state.with("date", claim.event.loss_date)), words.uncited(outcome)])
}

/// Why little or nothing is paid: under half of the loss.
fn main_reason(words: &Words<'_>) -> Option<Text> {
    let settlement = &words.case.settlement;
    if let Some(reason) = settlement.reasons.first().filter(|_| !settlement.is_covered) {
        return Some(words.uncited(words.refusal(reason)));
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
