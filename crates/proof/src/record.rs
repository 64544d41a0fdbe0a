//! The settlement record: what is stored of a settlement, and what other programs read. Its keys are a promise.

use klauzula_calculator::{Case, Decision, RecordedOperation, Source, Statute, Step, StepId, Topic, Value};
use klauzula_claim::{AsFile, Claim, Party, Severity, Window};
use klauzula_values::{Currency, Language, Message, Money};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::limits::MOST_RECORD_BYTES;

pub(crate) const FORMAT: u32 = 1;
pub(crate) const RELEASE: &str = env!("CARGO_PKG_VERSION");
/// Since this release a PDF's record has its letter's language, and no two steps share an id.
pub(crate) const RECOMPOSING_RELEASE: [u32; 3] = [0, 1, 3];

/// The three numbers of a version, if it is written as a release writes it.
pub(crate) fn release(version: &str) -> Option<[u32; 3]> {
    let number = |text: &str| text.parse().ok().filter(|number: &u32| number.to_string() == text);
    version.split('.').map(number).collect::<Option<Vec<_>>>()?.try_into().ok()
}

/// A settlement as JSON. Amounts are strings with two decimals, dates are ISO, and sentences are English.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(bound = "")]
pub struct Record<C = AsFile> {
    /// The version of this record's format.
    format: u32,
    /// The release of Klauzula that made it.
    pub(crate) version: String,
    pub(crate) wording: String,
    /// `sha256:` and a digest of the wording's text and rules.
    #[doc(hidden)]
    pub digest: String,
    #[doc(hidden)]
    pub currency: Currency,
    #[doc(hidden)]
    pub decision: Decision,
    #[schemars(with = "String")]
    pub(crate) indemnity: Money,
    /// Negative if the advances were higher than what is due.
    #[doc(hidden)]
    #[schemars(with = "String")]
    pub payable: Money,
    /// Why cover is refused.
    pub(crate) reasons: Vec<Reason>,
    /// Every figure, each after its operands.
    pub(crate) steps: Vec<RecordedStep>,
    /// Every amount that is deducted or not paid.
    pub(crate) reductions: Vec<Reduction>,
    /// For the handler only.
    #[serde(skip_serializing_if = "Option::is_none", skip_deserializing)]
    #[schemars(!skip_deserializing)]
    warnings: Option<Vec<Warning>>,
    /// Only in a PDF.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(skip)]
    pub(crate) letter: Option<Printed>,
    /// The whole claim, with its ledgers inline.
    #[doc(hidden)]
    #[schemars(with = "Claim")]
    pub claim: C,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Reason {
    pub(crate) clause: String,
    pub(crate) code: String,
}

#[doc(hidden)]
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct RecordedStep {
    pub(crate) id: String,
    pub(crate) label: String,
    pub(crate) value: String,
    /// `amount`, `percent`, `date` or `days`.
    pub(crate) unit: String,
    /// Its `kind`, and its operands: a step's id, or a number of days or months.
    #[schemars(with = "serde_json::Value")]
    pub(crate) operation: RecordedOperation,
    /// The ids of the steps that the operation uses.
    pub(crate) inputs: Vec<String>,
    pub(crate) source: Source,
    pub(crate) clauses: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) statute: Option<Box<Statute>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Reduction {
    pub(crate) code: String,
    /// The step that holds the amount and its clauses.
    pub(crate) step: String,
}

/// All that a PDF's words and their places depend on, beyond the claim and its pack.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Printed {
    /// The claim's, completed from the letterhead.
    pub insurer: Party,
    /// The [`page_digest`](crate::page_digest) of each page.
    pub pages: Vec<String>,
    /// Releases before 0.1.3 did not record it, nor the keys below.
    pub language: Option<Language>,
    /// The side of the envelope's window.
    #[serde(default)]
    pub window: Window,
    /// In points, if there is a logo.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub logo_height: Option<f32>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
struct Warning {
    code: String,
    severity: Severity,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    clause: Option<String>,
    /// The item's number, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    item: Option<usize>,
}

impl Record {
    /// The record of a settled claim.
    pub fn of(case: &Case<'_>) -> Self {
        let warnings = case.settlement.warnings.iter().map(|warning| Warning {
            code: warning.code().to_owned(),
            severity: warning.severity,
            message: case.warning_with_keys(warning, Language::En),
            clause: warning.clause.as_deref().map(Into::into),
            item: warning.item.map(|index| index + 1),
        });
        Self { warnings: Some(warnings.collect()), ..Self::without_warnings(case, case.claim.clone()) }
    }

    /// The record without the handler's warnings, or the list of those that the handler confirmed.
    #[doc(hidden)]
    pub fn for_customer(case: &Case<'_>, letter: Printed) -> Self {
        let mut claim = case.claim.clone();
        claim.event.confirmed.clear();
        claim.items.iter_mut().flat_map(|item| &mut item.sources).for_each(|source| source.doubts.clear());
        Self { letter: Some(letter), ..Self::without_warnings(case, claim) }
    }

    fn without_warnings(case: &Case<'_>, claim: Claim) -> Self {
        let settlement = &case.settlement;
        Self {
            format: FORMAT,
            version: RELEASE.into(),
            digest: case.pack.digest().to_owned(),
            wording: claim.wording.clone(),
            currency: claim.policy.currency,
            decision: settlement.decision,
            indemnity: settlement.amount(settlement.indemnity),
            payable: settlement.amount(settlement.payable),
            reasons: reasons(case),
            steps: settlement.steps.iter().map(|step| RecordedStep::of(case, step)).collect(),
            reductions: reductions(case),
            warnings: None,
            letter: None,
            claim: claim.into(),
        }
    }

    /// As a PDF carries it.
    #[doc(hidden)]
    pub fn compact_json(&self) -> Result<Vec<u8>, Message> {
        let json = serde_json::to_vec(self).expect("a record's keys are all texts");
        Self::within_limit(json.len()).map(|()| json)
    }

    /// The record as indented JSON.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a record's keys are all texts") + "\n"
    }

    /// Refuses to store a record of so many bytes that it could not be verified.
    #[doc(hidden)]
    pub fn within_limit(bytes: usize) -> Result<(), Message> {
        if bytes > MOST_RECORD_BYTES {
            return Err(Message::new("fault-record-too-large").with("megabytes", MOST_RECORD_BYTES >> 20));
        }
        Ok(())
    }
}

impl<C> Record<C> {
    /// The step of this id.
    #[doc(hidden)]
    pub fn step(&self, id: &StepId) -> Option<&RecordedStep> {
        let id = id.to_string();
        self.steps.iter().find(|step| step.id == id)
    }

    /// Its value.
    #[doc(hidden)]
    pub fn figure(&self, id: &StepId) -> Option<Value> {
        self.step(id)?.figure()
    }
}

pub(crate) fn reasons(case: &Case<'_>) -> Vec<Reason> {
    let reasons = case.settlement.reasons.iter();
    reasons.map(|reason| Reason { clause: reason.clause.to_string(), code: reason.refusal.code().into() }).collect()
}

pub(crate) fn reductions(case: &Case<'_>) -> Vec<Reduction> {
    let reductions = case.settlement.explanations.iter().filter_map(|said| {
        let Topic::Reduction(reduction) = said.topic else { return None };
        Some(Reduction { code: reduction.code().into(), step: case.settlement.steps[said.step].id.clone() })
    });
    reductions.collect()
}

impl RecordedStep {
    pub(crate) fn of(case: &Case<'_>, step: &Step) -> Self {
        let steps = &case.settlement.steps;
        Self {
            id: step.id.clone(),
            label: case.label(step, step.part, Language::En),
            value: step.value.to_string(),
            unit: step.value.unit().to_owned(),
            operation: RecordedOperation::of(&step.operation, steps),
            inputs: step.operation.inputs().into_iter().map(|input| steps[input].id.clone()).collect(),
            source: step.source,
            clauses: step.clauses.iter().map(|clause| str::to_owned(clause)).collect(),
            statute: step.statute.clone().map(Box::new),
        }
    }

    /// Its value, if that is written as a record writes it.
    pub fn figure(&self) -> Option<Value> {
        Value::parse(&self.unit, &self.value).filter(|value| value.to_string() == self.value)
    }

    /// Whether the step of this id is among its operands.
    pub fn uses(&self, id: &StepId) -> bool {
        self.inputs.contains(&id.to_string())
    }
}
