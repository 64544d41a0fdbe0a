//! Do today's rules give what a record holds?

use std::collections::{HashMap, HashSet};

use klauzula_calculator::{Case, Pack, RecordedOperation, Step};
use klauzula_values::{Language, Message, text::excerpt};
use klauzula_wording::PackFiles;
use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use super::findings::{Findings, shortened, step_name};
use crate::{
    compose::Words,
    record::{self, RELEASE, RecordedStep, Reduction, stored::StoredRecord},
};

/// The keys of the steps that have kept their ids since the first release. `advance` stands for `advance1` too.
const FIRST_STABLE: [&str; 26] = [
    "period_end",
    "sum_insured",
    "gross_profit",
    "standard_turnover",
    "actual_turnover",
    "shortfall",
    "loss",
    "time_deductible",
    "increased_costs",
    "savings",
    "net",
    "franchise",
    "annual_turnover",
    "required_sum",
    "after_average",
    "after_importance",
    "after_security",
    "limit",
    "deductible",
    "breach",
    "indemnity",
    "rescue_costs",
    "advance",
    "premium_set_off",
    "payable",
    "payment_due",
];
/// Those that an earlier release did not always take.
const LATER_STABLE: [&str; 8] = [
    "after_value_cap",
    "after_second_year",
    "interim_share",
    "payment",
    "interest",
    "to_pledgee",
    "to_insured",
    "premium_refund",
];

/// `loss` for `item1.loss`, and `advance` for `advance2`.
fn key(id: &str) -> &str {
    match id.split_once('.') {
        Some((part, key)) if part.starts_with("item") || ["damage", "interruption"].contains(&part) => key,
        Some(_) => id,
        None => id.trim_end_matches(|sign: char| sign.is_ascii_digit()),
    }
}

struct Comparison<'a> {
    /// For the record's own labels, and for the reader.
    english: Words<'a>,
    local: Words<'a>,
    /// Whether any difference at all is an alteration.
    is_strict: bool,
    found: &'a mut Findings,
}

/// Whether the record names this release and this pack, and so must be just what they give.
pub(super) fn is_of_these_rules(record: &StoredRecord, pack: &Pack) -> bool {
    // A release has one text of each built-in pack, whatever digest a record names.
    record.version == RELEASE && (record.digest == pack.digest() || is_built_in(pack))
}

/// The built-in pack of the same id.
pub(super) fn namesake(pack: &Pack) -> Option<PackFiles> {
    PackFiles::built_in().into_iter().find(|built_in| built_in.id() == pack.wording.id())
}

pub(super) fn is_built_in(pack: &Pack) -> bool {
    let names = ["wording.md", "wording.toml", "rules.toml"];
    namesake(pack).is_some_and(|built_in| names.iter().all(|name| built_in.get(name) == pack.files.get(name)))
}

pub(super) fn compare(record: &StoredRecord, case: &Case<'_>, language: Language, found: &mut Findings) {
    let is_strict = is_of_these_rules(record, case.pack);
    let (english, local) = (Words::new(case, Language::En, Language::En), Words::new(case, language, language));
    let mut comparison = Comparison { english, local, is_strict, found };
    comparison.outcome(record);
    let is_same_cover = record.reasons.is_empty() == case.settlement.reasons.is_empty();
    let has_same_blocks = record.digest == case.pack.digest() || is_built_in(case.pack);
    let missing = comparison.steps(record);
    let figures_hold = comparison.found.changed.count == 0;
    for step in missing {
        let is_needed = FIRST_STABLE.contains(&key(&step.id)) && is_same_cover && has_same_blocks && figures_hold;
        let what = comparison.name(step);
        if is_needed {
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
        step_name(&self.local.label(step, step.part), &step.id)
    }

    fn change(&mut self, line: Message) {
        if self.is_strict { &mut self.found.altered } else { &mut self.found.changed }.push(line);
    }

    fn restate(&mut self, line: Message) {
        if self.is_strict { &mut self.found.altered } else { &mut self.found.restated }.push(line);
    }

    fn outcome(&mut self, record: &StoredRecord) {
        let case = self.english.case;
        if record.decision != case.settlement.decision {
            let [recorded, now] = [record.decision, case.settlement.decision]
                .map(|decision| self.local.word(&format!("decision-{}", decision.key())));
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
        let steps = &self.english.case.settlement.steps;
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
        let fresh = RecordedStep::of(&self.english, step);
        let part = |this: &Self, id| Message::new(id).with("text", this.name(step));
        if (&stored.value, &stored.unit) != (&fresh.value, &fresh.unit) {
            let line = differs(part(self, "verbatim"), &stored.value, &fresh.value);
            let key = key(&step.id);
            if FIRST_STABLE.contains(&key) || LATER_STABLE.contains(&key) {
                self.change(line)
            } else {
                self.restate(line)
            }
        } else if stored.operation != fresh.operation {
            let line = differs(part(self, "verify-operation"), &json(&stored.operation), &json(&fresh.operation));
            // Such a figure would pass the record's own check with no proof at all.
            let is_unfounded = stored.operation == RecordedOperation::Fixed && stored.value != "0.00";
            if is_unfounded && is_built_in(self.english.pack) {
                self.found.altered.push(line)
            } else {
                self.restate(line)
            }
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
        let fresh = record::reductions(self.english.case);
        let (old, new): (HashSet<_>, HashSet<_>) = (record.reductions.iter().collect(), fresh.iter().collect());
        let explained: HashSet<&str> = old.iter().map(|reduction| reduction.step.as_str()).collect();
        let recorded: HashSet<&str> = record.steps.iter().map(|step| step.id.as_str()).collect();
        let line =
            |id, reduction: &Reduction| Message::new(id).with("what", step_name(&reduction.code, &reduction.step));
        for reduction in fresh.iter().filter(|reduction| !old.contains(reduction)) {
            let step = reduction.step.as_str();
            if recorded.contains(step) && !explained.contains(step) {
                self.found.altered.push(line("verify-reduction-missing", reduction));
            } else {
                self.restate(line("verify-reduction-missing", reduction));
            }
        }
        for reduction in record.reductions.iter().filter(|reduction| !new.contains(reduction)) {
            self.restate(line("verify-reduction-gone", reduction));
        }
    }
}
