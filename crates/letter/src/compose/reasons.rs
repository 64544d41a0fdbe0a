//! The reasons why less is paid than was lost, or nothing at all.

use std::collections::HashMap;

use klauzula_calculator::{Decision, Explanation, ExplanationKind, Part, Reduction, Refusal, Section, StepKind, Topic};
use klauzula_values::{Argument, Message};

use super::{Words, voice::joined};
use crate::document::{Block, Span, Text};

/// The explanations that are alike but for their item and their figures.
type Alike<'a> = Vec<&'a Explanation>;

fn argument<'a>(said: &'a Explanation, name: &str) -> Option<&'a Argument> {
    said.message.arguments.iter().find(|(key, _)| *key == name).map(|(_, value)| value)
}

fn item_name<'a>(words: &Words<'a>, said: &'a Explanation) -> Option<&'a str> {
    match (said.part, argument(said, "name")) {
        (Part::Item(index), _) => Some(&words.case.claim.items[index].name),
        (_, Some(Argument::Text(name))) => Some(name),
        _ => None,
    }
}

/// Each set has its largest first.
fn gather<'a>(words: &Words<'a>, all: impl Iterator<Item = &'a Explanation>) -> Vec<Alike<'a>> {
    let mut sets: Vec<Alike<'a>> = Vec::new();
    // The sets of each sentence and text, so that thousands of costs are not all compared with each other.
    let mut candidates: HashMap<(Topic, Option<&String>), Vec<usize>> = HashMap::new();
    for said in all {
        let text = if let Some(Argument::Text(text)) = argument(said, "text") { Some(text) } else { None };
        let candidates = candidates.entry((said.topic, text)).or_default();
        let is_alike = |set: &Alike<'a>| {
            let (first, last) = (set[0], set[set.len() - 1]);
            let is_of_another_item = last.part != said.part || said.kind == ExplanationKind::Cause;
            let has_same = |name| argument(first, name) == argument(said, name);
            is_of_another_item
                && ["text", "head"].into_iter().all(has_same)
                && words.step(first.step).clauses == words.step(said.step).clauses
        };
        match item_name(words, said).and_then(|_| candidates.iter().find(|set| is_alike(&sets[**set]))) {
            Some(set) => sets[*set].push(said),
            None => {
                candidates.push(sets.len());
                sets.push(vec![said]);
            }
        }
    }
    sets.iter_mut().for_each(|set| set.sort_by_key(|said| std::cmp::Reverse(words.case.settlement.amount(said.step))));
    sets
}

/// The reason once, and then the other items that share it.
fn tell(words: &Words<'_>, set: &[&Explanation]) -> Text {
    let named = |said: &&Explanation| {
        let message = Message::new("reason-item").with("name", item_name(words, said).unwrap_or_default());
        message.with("amount", words.case.settlement.amount(said.step))
    };
    let others: Vec<Message> = set[1..].iter().map(named).collect();
    let others = (!others.is_empty()).then(|| words.uncited(Message::new("reason-same-for").with("items", others)));
    joined([sentence(words, set[0])].into_iter().chain(others))
}

fn sentence(words: &Words<'_>, said: &Explanation) -> Text {
    let cited = words.cite_step(words.step(said.step));
    words.sentence(said.message.clone(), words.preceded_if(said.topic.is_our_method(), "source-our-method", cited))
}

/// The explanations of one kind, in their order.
pub(super) fn explanations(words: &Words<'_>, kind: ExplanationKind, part: Option<Part>) -> Vec<Text> {
    let all = words.case.settlement.explanations.iter();
    all.filter(|said| said.kind == kind && part.is_none_or(|part| said.part == part))
        .map(|said| sentence(words, said))
        .collect()
}

/// Every reduction and every cost not paid, the largest first. What was paid before is no reason, and comes last.
pub(super) fn reductions(words: &Words<'_>) -> Vec<Block> {
    let settlement = &words.case.settlement;
    let of_kind = |kind| settlement.explanations.iter().filter(move |said| said.kind == kind);
    let mut sets = gather(words, of_kind(ExplanationKind::Reduction));
    let size = |set: &Alike<'_>| set.iter().map(|said| settlement.amount(said.step).cents()).sum::<i128>();
    sets.sort_by_key(|set| if set[0].part == Part::Payment { 0 } else { -size(set) });
    let is_settled = |section| settlement.step(&Part::Section(section).step(StepKind::Indemnity)).is_some();
    let has_two_sections = is_settled(Section::Damage) && is_settled(Section::Interruption);
    let item = |set: &Alike<'_>| {
        let first = set[0];
        let is_limit = matches!(first.topic, Topic::Reduction(Reduction::Limit | Reduction::LimitAfterDeductible));
        let in_section = of_kind(ExplanationKind::Cause).filter(|cause| cause.part == first.part);
        let causes = if is_limit { gather(words, in_section) } else { Vec::new() };
        let lead = match first.part {
            Part::Item(index) if words.case.claim.items.len() > 1 => Some(words.case.claim.items[index].name.clone()),
            Part::Section(_) if has_two_sections => Some(words.title(first.part)),
            _ => None,
        };
        let lead = lead.map(|name| vec![Span::plain(name + ":")]);
        joined(lead.into_iter().chain(causes.iter().map(|set| tell(words, set))).chain([tell(words, set)]))
    };
    if sets.is_empty() {
        return Vec::new();
    }
    let loss_of = |part| {
        settlement.changes.iter().find(|change| words.step(change.step).part == part).map_or(0, |loss| loss.step)
    };
    let is_inside_loss = |said: &Explanation| matches!(said.part, Part::Item(_)) && said.step < loss_of(said.part);
    let note =
        of_kind(ExplanationKind::Reduction).any(is_inside_loss).then(|| Block::Note(words.word("reasons-inside-loss")));
    [Block::Heading(words.word("heading-reductions"))]
        .into_iter()
        .chain(note)
        .chain([Block::List(sets.iter().map(item).collect())])
        .collect()
}

/// Every reason for refusing cover, anything paid that stays open, and any premium that goes back.
pub(super) fn refusal(words: &Words<'_>) -> Vec<Block> {
    let settlement = &words.case.settlement;
    let peril = words.name("peril", &words.case.claim.event.peril);
    let reasons = settlement.reasons.iter().map(|reason| {
        let cited = words.cite(std::slice::from_ref(&reason.clause));
        let is_by_schedule = matches!(reason.refusal, Refusal::PerilNotAgreed | Refusal::PerilOutsideNarrow);
        words.sentence(
            reason.message.clone().with("peril", &peril),
            words.preceded_if(is_by_schedule, "source-schedule", cited),
        )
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
        blocks.push(Block::Paragraph(joined(
            advances.into_iter().chain([words.uncited(Message::new("declined-advance-open"))]),
        )));
    }
    if !refunds.is_empty() {
        blocks.extend([Block::Heading(words.word("heading-refund")), Block::Paragraph(joined(refunds))]);
    }
    blocks
}
