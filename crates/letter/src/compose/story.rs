//! The account of what happened, and of what the customer may do next.

use klauzula_calculator::{
    ExplanationKind, ItemPeriod, Part, PeriodEnding, Reduction, Stage, StepKind, Subject, Topic,
};
use klauzula_claim::{Choice, Party, Switch};
use klauzula_values::Message;

use super::{Words, annex, reasons, voice::joined};
use crate::document::{Block, Span, Text};

fn paragraph(sentences: impl IntoIterator<Item = Text>) -> Block {
    Block::Paragraph(joined(sentences))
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
        vec![words.uncited(Message::new("event-loss").with("date", claim.event.loss_date).with("cause", cause))];
    if let Some(clause) = settlement.peril_clause.as_ref().filter(|_| settlement.is_covered) {
        let clauses: Vec<_> = [clause].into_iter().chain(&settlement.peril_definition).cloned().collect();
        let cited = words.preceded_if(settlement.is_peril_named, "source-schedule", words.cite(&clauses));
        sentences.push(words.sentence(Message::new("event-peril-insured"), cited));
    }
    sentences.extend(claim.event.reported.map(|date| words.uncited(Message::new("event-reported").with("date", date))));
    sentences.extend(claim.interruption().map(|days| {
        let id = match () {
            () if claim.event.interim.is_some() => "event-so-far",
            () if days.from() == claim.event.loss_date => "event-interruption",
            () => "event-later-stoppage",
        };
        words.uncited(Message::new(id).with("from", days.from()).with("to", days.to()).with("days", days.days()))
    }));
    let mut periods = periods(words);
    // An interim letter has just given the days, and promises none beyond them.
    if words.case.stage() == Stage::Interim
        && settlement.periods.iter().all(|period| period.ending == PeriodEnding::Whole)
    {
        periods.clear();
    } else if let [Block::Paragraph(only)] = periods.as_slice() {
        sentences.push(only.clone());
        periods.clear();
    }
    [vec![Block::Heading(words.word("heading-event")), paragraph(sentences)], periods].concat()
}

/// The terms that the claim was assessed under.
pub(super) fn wording(words: &Words<'_>, quotes_clauses: bool) -> Block {
    let (claim, wording) = (&words.case.claim, &words.case.pack.wording);
    let is_part =
        |id: &str| !wording.endorsements().contains(&id.into()) || claim.policy.endorsements.contains(&id.into());
    let others = wording.documents().skip(1).filter(|other| is_part(other.id()));
    let others: Vec<Message> = others.map(|other| annex::named("event-document", other)).collect();
    let id = if wording.documents().count() > 1 { "event-wordings" } else { "event-wording" };
    let all = [vec![annex::named("event-document", wording)], others].concat();
    let terms = annex::named(id, wording).with("policy", &claim.policy.number).with("documents", all);
    let references = quotes_clauses.then(|| Message::new(format!("{id}-quoted")));
    paragraph([terms].into_iter().chain(references).map(|message| words.uncited(message)))
}

/// What later losses can still be paid from.
pub(super) fn cover_left(words: &Words<'_>) -> Vec<Block> {
    let left = reasons::explanations(words, ExplanationKind::CoverLeft, None);
    if left.is_empty() { Vec::new() } else { vec![Block::Heading(words.word("heading-cover-left")), paragraph(left)] }
}

/// One sentence for each run of days that items share.
pub(super) fn periods(words: &Words<'_>) -> Vec<Block> {
    let periods = &words.case.settlement.periods;
    let is_first =
        |(at, period): &(usize, &ItemPeriod)| periods[..*at].iter().all(|earlier| earlier.days != period.days);
    let distinct: Vec<&ItemPeriod> = periods.iter().enumerate().filter(is_first).map(|(_, period)| period).collect();
    let sentence = |period: &ItemPeriod| {
        let mut end = words.step(period.end).clone();
        // The clause on the first day, unless it only leads in to that on the last.
        let start = words
            .case
            .settlement
            .step(&Part::Item(period.item).step(StepKind::LossDate))
            .map(|start| &start.clauses[0]);
        end.clauses
            .extend(start.filter(|start| end.clauses.iter().all(|clause| !clause.starts_with(&***start))).cloned());
        words.sentence(period.message.clone(), words.cite_step(&end))
    };
    let named = |period: &&ItemPeriod| {
        let items =
            periods.iter().filter(|other| other.days == period.days).map(|other| words.title(Part::Item(other.item)));
        [vec![Span::plain(items.collect::<Vec<_>>().join("; ") + ": ")], sentence(period)].concat()
    };
    match distinct[..] {
        [] => Vec::new(),
        [only] => vec![Block::Paragraph(sentence(only))],
        _ => vec![Block::List(distinct.iter().map(named).collect())],
    }
}

/// After underinsurance, the next loss would be cut too.
pub(super) fn advice(words: &Words<'_>) -> Vec<Block> {
    let is_underinsured =
        words.case.settlement.explanations.iter().any(|said| said.topic == Topic::Reduction(Reduction::Average));
    // A sum that earlier claims have used up may have been right.
    if !is_underinsured || words.case.claim.readings.get(Switch::AverageSum) == Some(Choice::SumLeft) {
        return Vec::new();
    }
    vec![Block::Heading(words.word("heading-advice")), paragraph([words.uncited(Message::new("advice-sum-insured"))])]
}

/// The insurer's own paragraph, or the one for the wording's country.
pub(super) fn objections(words: &Words<'_>, insurer: &Party) -> [Block; 2] {
    let country = words.case.pack.wording.country();
    let insurers = insurer.objections.as_ref().and_then(|objections| objections.get(words.locale.language()));
    let by_wording = format!("objections-by-wording-{country}");
    let text = match (insurers, words.case.rules.objections_clause()) {
        (Some(insurers), _) => vec![Span::plain(insurers)],
        (None, Some(clause)) if words.locale.has(&by_wording) => {
            let by_law = words.case.statute(Subject::Mediation).map(|statute| vec![words.statute(statute)]);
            let mediation = by_law.map(|ground| words.sentence(Message::new("objections-mediation"), ground));
            joined(
                [words.sentence(Message::new(by_wording), words.cite(std::slice::from_ref(clause)))]
                    .into_iter()
                    .chain(mediation),
            )
        }
        _ => words.uncited(Message::new(format!("objections-{country}"))),
    };
    let experts = words.case.rules.experts_clause();
    let experts = experts
        .map(|clause| words.sentence(Message::new("objections-experts"), words.cite(std::slice::from_ref(clause))));
    [Block::Heading(words.word("heading-objections")), paragraph([text].into_iter().chain(experts))]
}
