//! What is stored of a settlement, and what do other programs read?

mod attachment;
pub(crate) mod stored;

use klauzula_calculator::{Case, Decision, ExplanationKind, RecordedOperation, Source, Statute, Step};
use klauzula_claim::{AsFile, Claim, Party, Severity};
use klauzula_values::{Currency, Language, Message};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::compose::Words;

pub(crate) const FORMAT: u32 = 1;
pub(crate) const RELEASE: &str = env!("CARGO_PKG_VERSION");
/// The name of the record inside a PDF.
pub(crate) const ATTACHMENT: &str = "settlement.json";
/// The largest record that is written or read. One with 40,000 increased costs has 105 MB.
const MOST_BYTES: usize = 160 << 20;
/// The same for a PDF. The longest letter has 40 MB.
pub(crate) const MOST_PDF_BYTES: usize = 64 << 20;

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
    /// Only in a PDF.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(skip)]
    letter: Option<Printed>,
    /// The whole claim, with its ledgers inline.
    #[schemars(with = "Claim")]
    claim: AsFile,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Reason {
    pub(crate) clause: String,
    pub(crate) code: String,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub(crate) struct RecordedStep {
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

/// What a PDF's pages hold beyond the claim.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Printed {
    /// The claim's, completed from the letterhead.
    pub(crate) insurer: Party,
    /// The [`page_digest`] of each page.
    pub(crate) pages: Vec<String>,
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
    pub(crate) fn for_customer(case: &Case<'_>, letter: Printed) -> Self {
        let mut claim = case.claim.clone();
        claim.event.confirmed.clear();
        claim.items.iter_mut().flat_map(|item| &mut item.sources).for_each(|source| source.doubts.clear());
        Self { letter: Some(letter), ..Self::without_warnings(case, claim) }
    }

    fn without_warnings(case: &Case<'_>, claim: Claim) -> Self {
        let (settlement, words) = (&case.settlement, Words::new(case, Language::En, Language::En));
        Self {
            format: FORMAT,
            version: RELEASE,
            digest: case.pack.digest().to_owned(),
            wording: claim.wording.clone(),
            currency: claim.policy.currency,
            decision: settlement.decision,
            indemnity: settlement.amount(settlement.indemnity).to_string(),
            payable: settlement.amount(settlement.payable).to_string(),
            reasons: reasons(case),
            steps: settlement.steps.iter().map(|step| RecordedStep::of(&words, step)).collect(),
            reductions: reductions(case),
            warnings: None,
            letter: None,
            claim: claim.into(),
        }
    }

    /// As a PDF carries it.
    pub(crate) fn compact_json(&self) -> Result<Vec<u8>, Message> {
        let json = serde_json::to_vec(self).unwrap_or_default();
        Self::within_limit(json.len()).map(|()| json)
    }

    /// The record as indented JSON.
    pub fn json(&self) -> String {
        // Room that is never filled costs nothing, whereas growing copies all that is there.
        let mut json = Vec::with_capacity(self.steps.len() * 700);
        let _ = serde_json::to_writer_pretty(&mut json, self);
        String::from_utf8(json).unwrap_or_default() + "\n"
    }

    /// Refuses to store a record of so many bytes that it could not be verified.
    #[doc(hidden)]
    pub fn within_limit(bytes: usize) -> Result<(), Message> {
        if bytes > MOST_BYTES {
            return Err(Message::new("fault-record-too-large").with("megabytes", MOST_BYTES >> 20));
        }
        Ok(())
    }
}

pub(crate) fn reasons(case: &Case<'_>) -> Vec<Reason> {
    let reasons = case.settlement.reasons.iter().map(|reason| Reason {
        clause: reason.clause.to_string(),
        code: reason.message.id.trim_start_matches("reason-").to_owned(),
    });
    reasons.collect()
}

pub(crate) fn reductions(case: &Case<'_>) -> Vec<Reduction> {
    let told = case.settlement.explanations.iter().filter(|said| said.kind == ExplanationKind::Reduction);
    let reductions = told.filter_map(|said| {
        let code = said.message.id.strip_prefix("reduction-")?.to_owned();
        Some(Reduction { code, step: case.settlement.steps[said.step].id.clone() })
    });
    reductions.collect()
}

impl RecordedStep {
    pub(crate) fn of(words: &Words<'_>, step: &Step) -> Self {
        Self {
            id: step.id.clone(),
            label: words.label(step, step.part),
            value: step.value.to_string(),
            unit: step.value.unit().to_owned(),
            operation: RecordedOperation::of(&step.operation, &words.case.settlement.steps),
            inputs: step.operation.inputs().into_iter().map(|input| words.step(input).id.clone()).collect(),
            source: step.source,
            clauses: step.clauses.iter().map(|clause| str::to_owned(clause)).collect(),
            statute: step.statute.clone().map(Box::new),
        }
    }
}

/// The SHA-256 of a page's texts, in the order in which they are drawn. White space does not count, since a PDF need not
/// keep it.
pub(crate) fn page_digest<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let mut hasher = Sha256::new();
    for word in texts.into_iter().flat_map(|text| text.split(char::is_whitespace)) {
        hasher.update(word);
    }
    let digest: [u8; 32] = hasher.finalize().into();
    let (halves, _) = digest.as_chunks();
    halves.iter().map(|half| format!("{:032x}", u128::from_be_bytes(*half))).collect()
}
