//! The check that a record holds together, which needs no pack.

use std::collections::HashMap;

use klauzula_calculator::{Decision, Operation, Part, RecordedOperation, StepKind, Value};
use klauzula_claim::Document;
use klauzula_values::{Message, text::excerpt};

use crate::{
    findings::{Findings, step_name},
    record::{RECOMPOSING_RELEASE, RELEASE, RecordedStep, release},
    stored::StoredRecord,
};

struct Check<'a> {
    record: &'a StoredRecord,
    claim: &'a Document,
    found: &'a mut Findings,
    /// Those of the steps so far.
    positions: HashMap<&'a str, usize>,
    /// `None` for one that is no value of its unit, which has been said.
    values: Vec<Option<Value>>,
}

pub(crate) fn check(record: &StoredRecord, claim: &Document, found: &mut Findings) {
    if release(&record.version).is_none() {
        found.altered.push(Message::new("verify-no-release").with("recorded", excerpt(&record.version)));
    }
    let mut check = Check { record, claim, found, positions: HashMap::new(), values: Vec::new() };
    for (position, step) in record.steps.iter().enumerate() {
        let value = step.figure();
        let fault = value.map_or_else(|| Some(Message::new("verify-no-value")), |value| check.step(step, value));
        let is_repeated = check.positions.insert(&step.id, position).is_some();
        let told = |line: Message| line.with("what", step_name(&step.label, &step.id));
        if let Some(fault) = fault {
            check.found.altered.push(told(fault).with("recorded", excerpt(&step.value)));
        } else if is_repeated && may_share_its_id(step, &record.version) {
            check.found.restated.push(told(Message::new("verify-step-namesake")));
        } else if is_repeated {
            check.found.altered.push(told(Message::new("verify-step-twice")));
        }
        check.values.push(value);
    }
    check.steps_are_there();
    check.outcome();
}

impl Check<'_> {
    /// What is wrong with a step, if anything is.
    fn step(&mut self, step: &RecordedStep, value: Value) -> Option<Message> {
        if step.operation == RecordedOperation::Unknown {
            if release(&self.record.version) <= release(RELEASE) {
                return Some(Message::new("verify-no-operation"));
            }
            let what = step_name(&step.label, &step.id);
            self.found.unchecked.push(Message::new("verify-unchecked-operation").with("what", what));
            return None;
        }
        let Some(operation) = step.operation.resolve(|id| self.positions.get(id).copied()) else {
            return Some(Message::new("verify-no-operand"));
        };
        let operands = operation.inputs().into_iter().map(|position| &self.record.steps[position].id);
        if !operands.eq(&step.inputs) {
            return Some(Message::new("verify-other-inputs"));
        } else if step.clauses.is_empty() {
            return Some(Message::new("verify-no-clause"));
        }
        match &operation {
            Operation::Fixed => None,
            Operation::Input { key } => {
                let typed = self.claim.typed(key);
                (typed.and_then(|typed| Value::parse(&step.unit, typed)) != Some(value)).then(|| {
                    let message = Message::new("verify-other-input").with("key", excerpt(key));
                    message.with("given", typed.map_or("–".into(), excerpt))
                })
            }
            _ => {
                let operand = |position: usize| Some((position, self.values[position]?));
                let operands: HashMap<_, _> = operation.inputs().into_iter().map(operand).collect::<Option<_>>()?;
                let redone = operation.evaluate(|position| operands[&position]);
                let shown = || redone.map_or("–".into(), |redone| redone.to_string());
                (redone != Some(value)).then(|| Message::new("verify-other-result").with("result", shown()))
            }
        }
    }

    /// Every release and every pack records these.
    fn steps_are_there(&mut self) {
        let mut needed = Vec::from([StepKind::Indemnity, StepKind::Payable].map(|kind| Part::Payment.step(kind)));
        if self.record.reasons.is_empty() {
            let items = (0..).take_while(|index| self.claim.has(&format!("item[{}]", index + 1))).map(Part::Item);
            let of_item = [StepKind::SumInsured, StepKind::Loss, StepKind::Net];
            needed.extend(items.flat_map(|item| of_item.map(|kind| item.step(kind))));
        }
        let needed: Vec<String> = needed.iter().map(ToString::to_string).collect();
        let explained = self.record.reductions.iter().map(|reduction| &reduction.step);
        for id in needed.iter().chain(explained).filter(|id| !self.positions.contains_key(id.as_str())) {
            self.found.altered.push(Message::new("verify-step-missing").with("what", excerpt(id)));
        }
    }

    /// The keys at the top of the record repeat its steps and its claim.
    fn outcome(&mut self) {
        let StoredRecord { wording, currency, decision, indemnity, payable, reasons, .. } = self.record;
        let of_step = |kind: StepKind| self.record.step(&Part::Payment.step(kind)).map(|step| step.value.as_str());
        let due = match payable.cents() {
            0 if !reasons.is_empty() && *decision != Decision::Nil => Decision::Declined,
            0 => Decision::Nil,
            1.. => Decision::Paid,
            _ => Decision::Overpaid,
        };
        let (indemnity, payable) = (indemnity.to_string(), payable.to_string());
        let repeated = [
            ("step-indemnity", indemnity.as_str(), of_step(StepKind::Indemnity)),
            ("step-payable", &payable, of_step(StepKind::Payable)),
            ("working-decision", decision.key(), Some(due.key())),
            ("key-wording", wording, self.claim.typed("wording").or(Some("–"))),
            ("key-currency", currency.code(), self.claim.typed("policy.currency").or(Some("–"))),
        ];
        for (name, recorded, elsewhere) in repeated {
            if let Some(elsewhere) = elsewhere.filter(|elsewhere| *elsewhere != recorded) {
                let message = Message::new("verify-contradicts").with("what", Message::new(name));
                self.found.altered.push(message.with("recorded", excerpt(recorded)).with("other", excerpt(elsewhere)));
            }
        }
    }
}

/// The first releases gave one id to a pack's own step `after` or `reduction` and to the step that its rule adds.
fn may_share_its_id(step: &RecordedStep, version: &str) -> bool {
    let is_of_own_rule = step.id.split('.').rev().nth(2) == Some("own");
    let is_added = step.id.ends_with(".after") || step.id.ends_with(".reduction");
    is_of_own_rule && is_added && release(version) < Some(RECOMPOSING_RELEASE)
}
