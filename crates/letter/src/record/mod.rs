//! What is stored of a settlement, and what do other programs read?

pub(crate) mod verify;

use klauzula_calculator::{Case, Decision, ExplanationKind, Source, Statute, Step};
use klauzula_claim::Severity;
use klauzula_values::{Currency, Language};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value as Json;

use crate::compose::Words;

pub(crate) const FORMAT: u32 = 1;

/// A settlement as JSON. Amounts are strings with two decimals, dates are ISO, and sentences are English.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Record {
    /// The version of this record's format.
    format: u32,
    /// The release of Klauzula that made it.
    version: &'static str,
    wording: String,
    /// `sha256:` and a digest of the wording's text and rules.
    digest: String,
    currency: Currency,
    decision: Decision,
    indemnity: String,
    /// Negative if the advances were higher than what is due.
    payable: String,
    /// Why cover is refused.
    reasons: Vec<Reason>,
    /// Every figure, each after its operands.
    steps: Vec<RecordedStep>,
    /// Every amount that is deducted or not paid.
    reductions: Vec<Reduction>,
    /// For the handler only.
    #[serde(skip_serializing_if = "Option::is_none")]
    warnings: Option<Vec<Warning>>,
    /// The whole claim, with its ledgers inline.
    #[schemars(with = "klauzula_claim::Claim")]
    claim: Json,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
struct Reason {
    clause: String,
    code: String,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
struct RecordedStep {
    id: String,
    label: String,
    value: String,
    /// `amount`, `percent`, `date` or `days`.
    unit: &'static str,
    /// Its `kind`, and its operands: a step's id, or a number of days or months.
    operation: Json,
    /// The ids of the steps that the operation uses.
    inputs: Vec<String>,
    source: Source,
    clauses: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    statute: Option<Statute>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
struct Reduction {
    code: String,
    /// The step that holds the amount and its clauses.
    step: String,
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
        Self { warnings: Some(warnings.collect()), ..Self::without_warnings(case) }
    }

    /// The record without the handler's warnings, or the list of those that the handler confirmed.
    pub(crate) fn for_customer(case: &Case<'_>) -> Self {
        let mut record = Self::without_warnings(case);
        if let Some(event) = record.claim["claim"].as_object_mut() {
            event.shift_remove("confirmed");
        }
        for item in record.claim["item"].as_array_mut().into_iter().flatten() {
            let sources = item.get_mut("sources").and_then(Json::as_array_mut);
            for source in sources.into_iter().flatten().filter_map(Json::as_object_mut) {
                source.shift_remove("doubts");
            }
        }
        record
    }

    fn without_warnings(case: &Case<'_>) -> Self {
        let (settlement, words) = (&case.settlement, Words::new(case, Language::En, Language::En));
        let reasons = settlement.reasons.iter().map(|reason| Reason {
            clause: reason.clause.to_string(),
            code: reason.message.id.trim_start_matches("reason-").to_owned(),
        });
        let reductions =
            settlement.explanations.iter().filter(|said| said.kind == ExplanationKind::Reduction).filter_map(|said| {
                Some(Reduction {
                    code: said.message.id.strip_prefix("reduction-")?.to_owned(),
                    step: words.step(said.step).id.clone(),
                })
            });
        Self {
            format: FORMAT,
            version: env!("CARGO_PKG_VERSION"),
            digest: case.pack.digest().to_owned(),
            wording: case.claim.wording.clone(),
            currency: case.claim.policy.currency,
            decision: settlement.decision,
            indemnity: settlement.amount(settlement.indemnity).to_string(),
            payable: settlement.amount(settlement.payable).to_string(),
            reasons: reasons.collect(),
            steps: settlement.steps.iter().map(|step| recorded(&words, step)).collect(),
            reductions: reductions.collect(),
            warnings: None,
            claim: case.claim.to_json(),
        }
    }

    pub(crate) fn compact_json(&self) -> Vec<u8> {
        serde_json::to_vec(self).unwrap_or_default()
    }

    /// The record as indented JSON.
    pub fn json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }
}

fn recorded(words: &Words<'_>, step: &Step) -> RecordedStep {
    RecordedStep {
        id: step.id.clone(),
        label: words.label(step, step.part),
        value: step.value.to_string(),
        unit: step.value.unit(),
        operation: step.operation.to_json(&words.case.settlement.steps),
        inputs: step.operation.inputs().into_iter().map(|input| words.step(input).id.clone()).collect(),
        source: step.source,
        clauses: step.clauses.iter().map(ToString::to_string).collect(),
        statute: step.statute.clone(),
    }
}
