//! The reasons why less is paid than was lost, or nothing at all.

use std::collections::{HashMap, HashSet};

use klauzula_calculator::{
    ClauseId, Explanation, ExplanationKind, LeftOpen, Operation, Part, Reduction, Section, StepKind, Topic,
};
use klauzula_values::{Message, Money};

use super::{Words, voice::joined};
use crate::document::{Block, Span, Text};

/// The explanations that read the same but for their item and their amount.
type Alike<'a> = Vec<&'a Explanation>;

/// The position of the item that an explanation is about.
fn item_of(words: &Words<'_>, said: &Explanation) -> Option<usize> {
    if let Part::Item(index) = words.step(said.step).step_id.owner { Some(index) } else { None }
}

/// Each set has its largest first.
fn gather<'a>(words: &Words<'a>, all: impl Iterator<Item = &'a Explanation>) -> Vec<Alike<'a>> {
    let mut sets: Vec<Alike<'a>> = Vec::new();
    let mut latest: HashMap<(String, &[ClauseId]), usize> = HashMap::new();
    for said in all {
        let blank = said.message.clone().with("amount", Money::ZERO).with("name", "").with("cite", "");
        let (key, item) = ((words.text(blank), &*words.step(said.step).clauses), item_of(words, said));
        let takes_it =
            |set: &&usize| item.is_some() && sets[**set].last().is_some_and(|last| item_of(words, last) != item);
        match latest.get(&key).filter(takes_it) {
            Some(set) => sets[*set].push(said),
            None => {
                latest.insert(key, sets.len());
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
        let message = Message::new("reason-item").with("name", words.item_name(item_of(words, said)?));
        Some(message.with("amount", words.case.settlement.amount(said.step)))
    };
    let others: Vec<Message> = set[1..].iter().filter_map(named).collect();
    let count = others.len();
    let others =
        (count > 0).then(|| words.uncited(Message::new("reason-same-for").with("count", count).with("items", others)));
    joined([sentence(words, set[0])].into_iter().chain(others))
}

fn sentence(words: &Words<'_>, said: &Explanation) -> Text {
    words.sentence(said.message.clone(), words.cite_step(words.step(said.step)))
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
            Part::Item(index) if words.case.claim.items.len() > 1 => Some(words.item_name(index)),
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
    let is_inside_loss = |said: &Explanation| {
        let has_row = said.topic == Topic::Reduction(Reduction::Excluded);
        matches!(said.part, Part::Item(_)) && said.step < loss_of(said.part) && !has_row
    };
    let note =
        of_kind(ExplanationKind::Reduction).any(is_inside_loss).then(|| Block::Note(words.word("reasons-inside-loss")));
    let list = [Block::Heading(words.word("heading-reductions")), Block::List(sets.iter().map(item).collect())];
    let beyond = exceeds_what_there_was(words).then(|| Block::Note(words.word("reasons-beyond-amount")));
    list.into_iter().chain(beyond).chain(note).collect()
}

/// Whether a reduction that is told in full comes off an amount that stops at nil before it is all taken.
fn exceeds_what_there_was(words: &Words<'_>) -> bool {
    let settlement = &words.case.settlement;
    let reductions = settlement.explanations.iter().filter(|said| said.kind == ExplanationKind::Reduction);
    let told: HashSet<usize> = reductions.map(|said| said.step).collect();
    let total = |steps: &[usize]| steps.iter().map(|step| settlement.amount(*step).cents()).sum::<i128>();
    settlement.steps.iter().filter(|step| step.part != Part::Payment).any(|step| match &step.operation {
        Operation::Sum { add, subtract, not_below_zero: true } => {
            subtract.iter().any(|step| told.contains(step)) && total(subtract) > total(add)
        }
        _ => false,
    })
}

/// The sides taken where the wording could have been read otherwise, unless they are the usual ones and harmless.
pub(super) fn readings(words: &Words<'_>) -> Vec<Block> {
    let against = words.case.settlement.readings.iter().filter(|reading| reading.is_in_body);
    let told = against.map(|reading| {
        let cited = words.cite(std::slice::from_ref(&reading.clause));
        words.sentence(reading.message.clone(), words.preceded_if(true, "source-our-method", cited))
    });
    headed(words, "heading-readings", told.collect())
}

/// One sentence as a paragraph, and several as a list.
fn headed(words: &Words<'_>, heading: &str, mut sentences: Vec<Text>) -> Vec<Block> {
    let block = match sentences.len() {
        0 => return Vec::new(),
        1 => Block::Paragraph(sentences.remove(0)),
        _ => Block::List(sentences),
    };
    vec![Block::Heading(words.word(heading)), block]
}

/// Every reason for refusing cover, anything paid that stays open, and any premium that goes back.
pub(super) fn refusal(words: &Words<'_>) -> Vec<Block> {
    let reasons = words.case.settlement.reasons.iter().map(|reason| words.cited_refusal(reason));
    let mut blocks = headed(words, words.refusal_heading(), reasons.collect());
    let refunds = explanations(words, ExplanationKind::Refund, None);
    let settlement = &words.case.settlement;
    let claimed = words.case.claim.items.iter().enumerate().filter_map(|(index, item)| {
        let is_refused =
            !settlement.is_covered || settlement.reasons.iter().any(|reason| reason.items.contains(&index));
        let message = Message::new("declined-claimed").with("amount", item.claimed.filter(|_| is_refused)?);
        Some(words.uncited(message.with("name", words.item_name(index))))
    });
    let left_open = |topics: &[LeftOpen]| -> Vec<Text> {
        let is_open = |said: &&Explanation| matches!(said.topic, Topic::LeftOpen(topic) if topics.contains(&topic));
        settlement.explanations.iter().filter(is_open).map(|said| sentence(words, said)).collect()
    };
    let mut paid = left_open(&[LeftOpen::Advance, LeftOpen::Payment]);
    paid.extend((!paid.is_empty()).then(|| words.uncited(Message::new("declined-advance-open"))));
    let paragraphs = [claimed.collect(), paid, left_open(&[LeftOpen::RescueCosts])].into_iter();
    blocks.extend(paragraphs.filter(|sentences| !sentences.is_empty()).map(joined).map(Block::Paragraph));
    if !refunds.is_empty() {
        blocks.extend([Block::Heading(words.word("heading-refund")), Block::Paragraph(joined(refunds))]);
    }
    blocks
}
