//! The check of a record against today's rules, which settle its claim again.

use std::collections::{HashMap, HashSet};

use klauzula_calculator::{Case, Pack, RecordedOperation, Step, StepKind, StepName};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, text::excerpt};
use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use crate::{
    findings::{Findings, is_built_in, shortened, step_name},
    record::{self, RELEASE, RecordedStep, Reduction},
    stored::StoredRecord,
};

/// Whether a step keeps its id and its meaning from one release to the next.
#[derive(PartialEq)]
enum Stability {
    SinceFirstRelease,
    /// An earlier release did not always take it.
    SinceLater,
    MayChange,
}

#[rustfmt::skip]
fn stability(step: &Step) -> Stability {
    use StepKind::*;
    let (StepName::Plain(kind) | StepName::Numbered(kind, _)) = step.step_id.name else { return Stability::MayChange };
    match kind {
        PeriodEnd | SumInsured | GrossProfit | StandardTurnover | ActualTurnover | Shortfall | Loss | TimeDeductible
        | IncreasedCosts | Savings | Net | Franchise | AnnualTurnover | RequiredSum | AfterAverage | AfterImportance
        | AfterSecurity | Limit | Deductible | Breach | Indemnity | RescueCosts | Advance | PremiumSetOff | Payable
        | PaymentDue => Stability::SinceFirstRelease,
        AfterValueCap | AfterSecondYear | InterimShare | Payment | Interest | ToPledgee | ToInsured | PremiumRefund
        | Declined | GrowthWaived => Stability::SinceLater,
        _ => Stability::MayChange,
    }
}

struct Comparison<'a> {
    case: &'a Case<'a>,
    /// The reader's.
    language: Language,
    /// Whether any difference at all is an alteration.
    is_strict: bool,
    found: &'a mut Findings,
}

/// Whether the record names this release and this pack, and so must be just what they give.
pub(crate) fn is_of_these_rules(record: &StoredRecord, pack: &Pack) -> bool {
    // A release has one text of each built-in pack, whatever digest a record names.
    record.version == RELEASE && (record.digest == pack.digest() || is_built_in(pack))
}

pub(crate) fn compare(record: &StoredRecord, case: &Case<'_>, language: Language, found: &mut Findings) {
    let is_strict = is_of_these_rules(record, case.pack);
    let mut comparison = Comparison { case, language, is_strict, found };
    comparison.outcome(record);
    let is_same_cover = record.reasons.is_empty() == case.settlement.reasons.is_empty();
    let has_same_blocks = record.digest == case.pack.digest() || is_built_in(case.pack);
    let missing = comparison.steps(record);
    let figures_hold = comparison.found.changed.count == 0;
    for step in missing {
        let what = comparison.name(step);
        if stability(step) == Stability::SinceFirstRelease && is_same_cover && has_same_blocks && figures_hold {
            comparison.found.altered.push(Message::new("verify-step-missing").with("what", what));
        } else {
            comparison.restate(Message::new("verify-step-new").with("what", what));
        }
    }
    if figures_hold {
        comparison.reductions(record);
    }
}

fn differs(what: Message, recorded: &str, now: &str) -> Message {
    Message::new("verify-differs").with("what", what).with("recorded", shortened(recorded)).with("now", shortened(now))
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default().replace('"', "").replace(',', ", ")
}

impl<'a> Comparison<'a> {
    fn name(&self, step: &Step) -> String {
        step_name(&self.case.label(step, step.part, self.language), &step.id)
    }

    fn change(&mut self, line: Message) {
        if self.is_strict { &mut self.found.altered } else { &mut self.found.changed }.push(line);
    }

    fn restate(&mut self, line: Message) {
        if self.is_strict { &mut self.found.altered } else { &mut self.found.restated }.push(line);
    }

    fn outcome(&mut self, record: &StoredRecord) {
        let case = self.case;
        if record.decision != case.settlement.decision {
            let [recorded, now] = [record.decision, case.settlement.decision]
                .map(|decision| Locale::new(self.language).word(&format!("decision-{}", decision.key())));
            self.change(differs(Message::new("working-decision"), &recorded, &now));
        }
        let reasons = record::reasons(case);
        if record.reasons != reasons {
            let line = differs(Message::new("verify-reasons"), &json(&record.reasons), &json(&reasons));
            let still_hold = record.reasons.iter().all(|old| reasons.iter().any(|new| new.code == old.code));
            if still_hold { self.restate(line) } else { self.change(line) }
        }
    }

    /// Returns today's steps that the record lacks.
    fn steps(&mut self, record: &StoredRecord) -> Vec<&'a Step> {
        let steps = &self.case.settlement.steps;
        let mut unmatched: HashMap<&str, &Step> = steps.iter().map(|step| (step.id.as_str(), step)).collect();
        for stored in &record.steps {
            match unmatched.remove(stored.id.as_str()) {
                Some(step) => self.step(stored, step),
                None => {
                    let gone = Message::new("verify-step-gone").with("what", step_name(&stored.label, &stored.id));
                    self.restate(gone.with("recorded", excerpt(&stored.value)));
                }
            }
        }
        steps.iter().filter(|step| unmatched.contains_key(step.id.as_str())).collect()
    }

    fn step(&mut self, stored: &RecordedStep, step: &Step) {
        let fresh = RecordedStep::of(self.case, step);
        let part = |this: &Self, id| Message::new(id).with("text", this.name(step));
        if (&stored.value, &stored.unit) != (&fresh.value, &fresh.unit) {
            let line = differs(part(self, "verbatim"), &stored.value, &fresh.value);
            if stability(step) == Stability::MayChange { self.restate(line) } else { self.change(line) }
        } else if stored.operation != fresh.operation {
            let line = differs(part(self, "verify-operation"), &json(&stored.operation), &json(&fresh.operation));
            // Such a figure would pass the record's own check with no proof at all.
            let is_unfounded = stored.operation == RecordedOperation::Fixed && stored.value != "0.00";
            if is_unfounded && is_built_in(self.case.pack) { self.found.altered.push(line) } else { self.restate(line) }
        }
        if stored.label != fresh.label && !stored.label.nfc().eq(fresh.label.nfc()) {
            self.restate(differs(part(self, "verify-label"), &stored.label, &fresh.label));
        }
        if stored.clauses != fresh.clauses {
            self.restate(differs(part(self, "verify-clauses"), &json(&stored.clauses), &json(&fresh.clauses)));
        }
        let [old, new] = [stored, &fresh].map(|step| (step.source, &step.statute));
        if old != new {
            let shown = |step: &RecordedStep| step.statute.as_ref().map_or_else(|| json(&step.source), json);
            self.restate(differs(part(self, "verify-source"), &shown(stored), &shown(&fresh)));
        }
    }

    fn reductions(&mut self, record: &StoredRecord) {
        let fresh = record::reductions(self.case);
        let (old, new): (HashSet<_>, HashSet<_>) = (record.reductions.iter().collect(), fresh.iter().collect());
        let explained: HashSet<&str> = old.iter().map(|reduction| reduction.step.as_str()).collect();
        let recorded: HashSet<&str> = record.steps.iter().map(|step| step.id.as_str()).collect();
        let line =
            |id, reduction: &Reduction| Message::new(id).with("what", step_name(&reduction.code, &reduction.step));
        for reduction in fresh.iter().filter(|reduction| !old.contains(reduction)) {
            let step = reduction.step.as_str();
            let line = line("verify-reduction-missing", reduction);
            let is_unexplained = recorded.contains(step) && !explained.contains(step);
            if is_unexplained { self.found.altered.push(line) } else { self.restate(line) }
        }
        for reduction in record.reductions.iter().filter(|reduction| !new.contains(reduction)) {
            self.restate(line("verify-reduction-gone", reduction));
        }
    }
}
