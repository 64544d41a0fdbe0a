//! What does the letter say in sentences?

use klauzula_calculator::{Decision, Explanation, ExplanationKind, Part};
use klauzula_claim::Party;
use klauzula_values::{Message, Money};

use super::Words;
use crate::document::{Block, Fact, Span, Text};

fn joined(sentences: impl IntoIterator<Item = Text>) -> Text {
    sentences.into_iter().flat_map(|sentence| [vec![Span::plain(" ")], sentence]).skip(1).flatten().collect()
}

fn paragraph(sentences: impl IntoIterator<Item = Text>) -> Block {
    Block::Paragraph(joined(sentences))
}

fn uncited(words: &Words<'_>, message: Message) -> Text {
    vec![Span::plain(words.text(message))]
}

/// The decision and the amount; when it is paid, and to which account.
pub(super) fn opening(words: &Words<'_>, insured: &Party, insurer: &Party) -> Vec<Block> {
    let settlement = &words.case.settlement;
    let (decision, amount) = (settlement.decision, settlement.amount(settlement.payable).abs());
    let was_due =
        settlement.amount(settlement.indemnity) > Money::ZERO || words.case.claim.rescue_costs() > Some(Money::ZERO);
    let id = match decision {
        Decision::Paid if !settlement.reasons.is_empty() => "opening-costs-only".to_owned(),
        Decision::Nil if was_due => "opening-nil-settled".to_owned(),
        _ => format!("opening-{}", decision.key()),
    };
    let payable = words.step(settlement.payable);
    let advance = settlement.steps.iter().find(|step| step.id == "advance1").filter(|_| decision == Decision::Overpaid);
    let cited = match advance {
        Some(advance) => words.cite_step(advance),
        None if decision == Decision::Paid && settlement.reasons.is_empty() => words.cite(&payable.clauses[..1]),
        None => words.cite(&payable.clauses),
    };
    let mut sentences = vec![words.sentence(Message::new(id).with("amount", amount), cited)];
    let mut details = Vec::new();
    let mut account = None;
    if let Some(due) = settlement.payment_due.map(|due| words.step(due)) {
        account = insured.iban.as_ref();
        let message = account
            .map_or(Message::new("payment-no-account"), |iban| Message::new("payment-to-account").with("iban", iban));
        sentences
            .push(words.sentence(message.with("date", due.value.date().unwrap_or_default()), words.cite_step(due)));
        details.push(Fact { label: words.word("summary-due"), value: words.value(due.value) });
    } else if decision == Decision::Overpaid {
        account = insurer.iban.as_ref();
        let message = account
            .map_or(Message::new("refund-no-account"), |iban| Message::new("refund-to-account").with("iban", iban));
        sentences.push(uncited(words, message));
    }
    details.extend(account.map(|iban| Fact { label: words.word("summary-account"), value: iban.clone() }));
    let mut blocks = vec![paragraph(sentences)];
    if decision != Decision::Declined {
        let label = words.word(&format!("summary-{}", decision.key()));
        blocks.push(Block::Amount { amount: Fact { label, value: words.locale.money(amount) }, details });
    }
    blocks
}

/// What happened, and for which days cover is given.
pub(super) fn event(words: &Words<'_>) -> Vec<Block> {
    let (claim, settlement) = (&words.case.claim, &words.case.settlement);
    let peril = &claim.event.peril;
    let cause = words.locale.attribute(&Message::new(format!("peril-{peril}")), "cause");
    let cause = cause.filter(|_| words.case.rules.name(peril).is_none());
    let cause =
        cause.unwrap_or_else(|| words.text(Message::new("cause-other").with("peril", words.name("peril", peril))));
    let mut sentences =
        vec![uncited(words, Message::new("event-loss").with("date", claim.event.loss_date).with("cause", cause))];
    if let Some(clause) = settlement.peril_clause.as_ref().filter(|_| settlement.reasons.is_empty()) {
        sentences.push(words.sentence(Message::new("event-peril-insured"), words.cite(std::slice::from_ref(clause))));
    }
    sentences
        .extend(claim.event.reported.map(|date| uncited(words, Message::new("event-reported").with("date", date))));
    sentences.extend(claim.interruption().map(|days| {
        let id = if days.from() == claim.event.loss_date { "event-interruption" } else { "event-later-stoppage" };
        uncited(words, Message::new(id).with("from", days.from()).with("to", days.to()).with("days", days.days()))
    }));
    let mut periods = periods(words);
    if let [Block::Paragraph(only)] = periods.as_slice() {
        sentences.push(only.clone());
        periods.clear();
    }
    let wording = Message::new("event-wording")
        .with("policy", &claim.policy.number)
        .with("title", words.case.pack.wording.title());
    [
        vec![Block::Heading(words.word("heading-event")), paragraph(sentences)],
        periods,
        vec![paragraph([uncited(words, wording)])],
    ]
    .concat()
}

/// One sentence if all items share their period; otherwise one for each.
pub(super) fn periods(words: &Words<'_>) -> Vec<Block> {
    let periods = &words.case.settlement.periods;
    let sentence =
        |index: usize| words.sentence(periods[index].message.clone(), words.cite_step(words.step(periods[index].end)));
    match periods.first() {
        None => Vec::new(),
        Some(first) if periods.iter().all(|period| period.days == first.days) => vec![Block::Paragraph(sentence(0))],
        Some(_) => {
            let named = |index: usize| {
                [vec![Span::plain(words.title(Part::Item(periods[index].item)) + ": ")], sentence(index)].concat()
            };
            vec![Block::List((0..periods.len()).map(named).collect())]
        }
    }
}

/// The explanations of one kind. A reduction is told together with its causes, unless they are many.
pub(super) fn explanations(words: &Words<'_>, kind: ExplanationKind, part: Option<Part>) -> Vec<Text> {
    let groups = words.case.settlement.explanations.split_inclusive(|said| said.kind != ExplanationKind::Cause);
    let is_chosen = |said: &Explanation| said.kind == kind && part.is_none_or(|part| said.part == part);
    let sentence = |said: &Explanation| words.sentence(said.message.clone(), words.cite_step(words.step(said.step)));
    let chosen = groups.filter(|group| group.last().is_some_and(is_chosen));
    let told_together = chosen.flat_map(|group| group.chunks(if group.len() > 3 { 1 } else { 3 }));
    told_together.map(|group| joined(group.iter().map(sentence))).collect()
}

/// Every reason for refusing cover, any advance that stays open, and any premium that goes back.
pub(super) fn reasons(words: &Words<'_>) -> Vec<Block> {
    let settlement = &words.case.settlement;
    let peril = words.name("peril", &words.case.claim.event.peril);
    let reasons = settlement.reasons.iter().map(|reason| {
        words.sentence(reason.message.clone().with("peril", &peril), words.cite(std::slice::from_ref(&reason.clause)))
    });
    let mut reasons: Vec<Text> = reasons.collect();
    let heading =
        if settlement.decision == Decision::Declined { "heading-reasons" } else { "heading-reasons-stoppage" };
    let mut blocks = match reasons.len() {
        0 => return Vec::new(),
        1 => vec![Block::Heading(words.word(heading)), Block::Paragraph(reasons.remove(0))],
        _ => vec![Block::Heading(words.word(heading)), Block::List(reasons)],
    };
    let refunds = explanations(words, ExplanationKind::Refund, None);
    let advances = explanations(words, ExplanationKind::Advance, None);
    if !advances.is_empty() {
        blocks.push(paragraph(advances.into_iter().chain([uncited(words, Message::new("declined-advance-open"))])));
    }
    if !refunds.is_empty() {
        blocks.extend([Block::Heading(words.word("heading-refund")), paragraph(refunds)]);
    }
    blocks
}

/// Every reduction and every cost not paid; with several items, under the part that it belongs to.
pub(super) fn reductions(words: &Words<'_>) -> Vec<Block> {
    let said = words.case.settlement.explanations.iter().filter(|said| said.kind == ExplanationKind::Reduction);
    let mut parts: Vec<Part> = said.map(|said| said.part).collect();
    parts.dedup();
    if parts.is_empty() {
        return Vec::new();
    }
    let list = |part| Block::List(explanations(words, ExplanationKind::Reduction, part));
    let mut blocks = vec![Block::Heading(words.word("heading-reductions"))];
    match words.case.claim.items.len() {
        1 => blocks.push(list(None)),
        _ => blocks.extend(parts.into_iter().flat_map(|part| [Block::Subheading(words.title(part)), list(Some(part))])),
    }
    blocks
}

/// The insurer's own paragraph, or the one for the wording's country.
pub(super) fn objections(words: &Words<'_>, insurer: &Party) -> [Block; 2] {
    let country = words.case.pack.wording.country();
    let own = insurer.objections.as_ref().and_then(|objections| objections.get(words.locale.language()));
    let by_wording = format!("objections-by-wording-{country}");
    let text = match (own, words.case.rules.objections_clause()) {
        (Some(own), _) => vec![Span::plain(own)],
        (None, Some(clause)) if words.locale.has(&by_wording) => {
            words.sentence(Message::new(by_wording), words.cite(std::slice::from_ref(clause)))
        }
        _ => uncited(words, Message::new(format!("objections-{country}"))),
    };
    [Block::Heading(words.word("heading-objections")), Block::Paragraph(text)]
}
