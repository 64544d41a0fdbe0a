//! Where a claim stands: its open deadlines, and the doubts that only the desk can raise.

use klauzula_calculator::{Deadline, Duty, Library};
use klauzula_claim::Document;
use klauzula_values::{DeskDoubt, Money, RaisedWarning};
use serde_json::json;

use super::{Proposal, record::money};
use crate::{Issued, LetterKind, Result, State, draft::typed::Typed};

/// What the desk knows of a claim beyond its draft.
#[derive(Clone, Debug)]
pub struct Standing {
    /// The current one.
    pub version: u32,
    /// How far it has come.
    pub state: State,
    /// In the order that they were issued.
    pub letters: Vec<Issued>,
    /// Those that are still to be met, the next first.
    pub deadlines: Vec<Deadline>,
    /// What earlier claims on the policy have used up.
    pub proposals: Vec<Proposal>,
    /// The desk's own doubts.
    pub concerns: Vec<Concern>,
}

/// A doubt that no single claim could raise. It is confirmed as the others are.
#[derive(Clone, Debug)]
pub struct Concern {
    /// What to check.
    pub doubt: RaisedWarning,
    /// Whether the claim lists its code.
    pub is_confirmed: bool,
}

/// A deadline is met by a letter that was issued, and not by a date that was typed.
pub(crate) fn deadlines(library: &Library, claim: &Typed<'_>, letters: &[Issued]) -> Vec<Deadline> {
    let last_final =
        letters.iter().rfind(|letter| matches!(letter.kind, LetterKind::Final | LetterKind::Supplementary));
    let reported = claim.reported.filter(|reported| Some(*reported) >= claim.loss_date);
    let dates =
        json!({ "loss_date": claim.loss_date, "reported": reported, "settled": last_final.map(|letter| letter.date) });
    let Ok(open) = library.open(&Document::of_tidy(&json!({ "wording": claim.wording, "claim": dates }))) else {
        return Vec::new();
    };
    let has = |kind| last_final.is_some() || letters.iter().any(|letter| letter.kind == kind);
    let is_met = |deadline: &Deadline| match deadline.duty {
        Duty::Advance => has(LetterKind::Interim) || claim.has_advances,
        Duty::DelayNotice => has(LetterKind::Notice),
        Duty::Payment => last_final.is_none_or(|letter| letter.payable <= Some(Money::ZERO)),
        Duty::Limitation => last_final.is_some(),
    };
    open.deadlines().into_iter().filter(|deadline| !is_met(deadline)).collect()
}

/// With a letter's row removed, the next would promise that money a second time.
pub(crate) fn not_deducted(claim: &Typed<'_>, letters: &[Issued]) -> Result<Option<RaisedWarning>> {
    let issued: i128 = letters.iter().filter_map(|letter| letter.settled).map(Money::cents).sum();
    // The reader refuses a negative row, and it deducts nothing.
    let deducted: i128 = claim.deducted.iter().map(|amount| amount.cents()).filter(|cents| *cents > 0).sum();
    if deducted >= issued {
        return Ok(None);
    }
    Ok(Some(DeskDoubt::IssuedNotDeducted.with("issued", money(issued)?).with("deducted", money(deducted)?)))
}
