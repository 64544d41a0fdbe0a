//! The composing of a letter: the choice of its sentences and of the steps that take a line.

mod annex;
mod calculation;
mod charts;
mod frame;
mod lines;
mod notice;
mod opening;
mod operation;
mod payment;
mod reasons;
mod story;
mod voice;
mod way;
mod words;

use klauzula_calculator::{Case, Decision, Stage, Warning};
use klauzula_claim::Fault;
use klauzula_values::{Message, Note, RaisedWarning};

pub(crate) use words::Words;

use self::frame::{Frame, Heading};
use crate::{Letter, Options, document::Block};

impl Options {
    /// What composing the letter would warn of, without composing it.
    ///
    /// # Errors
    /// If the name or the address of the insured or the insurer is missing, or if the claim was settled
    /// without the letterhead's readings.
    pub fn check(&self, case: &Case<'_>) -> Result<Vec<Warning>, Vec<Fault>> {
        Ok(self.frame(&self.words(case))?.warnings())
    }

    fn frame<'a>(&'a self, words: &Words<'a>) -> Result<Frame<'a>, Vec<Fault>> {
        let claim = &words.case.claim;
        let heading = Heading {
            number: &claim.event.number,
            policy: Some(&claim.policy.number),
            date: claim.event.settled,
            salutation: claim.salutation.as_deref(),
            insured: claim.insured.as_ref(),
            insurer: claim.insurer.as_ref(),
        };
        let insurers = &self.letterhead.used_for(claim.insurer.as_ref()).readings;
        if let [(switch, _), ..] = claim.readings.lacking(insurers, |switch| words.case.rules.keys().offers(switch))[..]
        {
            return Err(vec![Fault::new(switch.path(), Message::new("fault-readings-not-taken"))]);
        }
        let mut frame = Frame::new(**words, heading, self)?;
        if words.case.settlement.decision == Decision::Overpaid && frame.insurer.iban.is_none() {
            frame.remarks.push(RaisedWarning::from(Note::NoRepayAccount).into());
        }
        Ok(frame)
    }

    pub(crate) fn words<'a>(&self, case: &'a Case<'a>) -> Words<'a> {
        let language = self.language.or(case.claim.language).unwrap_or(case.pack.wording.language());
        Words::new(case, language, language)
    }
}

impl Letter {
    /// Writes the letter for a settled claim.
    ///
    /// # Errors
    /// If the name or the address of the insured or the insurer is missing, or if the claim was settled
    /// without the letterhead's readings.
    pub fn compose(case: &Case<'_>, options: &Options) -> Result<Self, Vec<Fault>> {
        let (words, decision) = (options.words(case).for_customer(), case.settlement.decision);
        let frame = options.frame(&words)?;
        let settlement = &case.settlement;
        let ledgers = if settlement.is_covered { calculation::ledgers(&words) } else { Vec::new() };
        let full = match decision {
            Decision::Declined => Vec::new(),
            _ => calculation::full(&words, frame.look.colour.legible(), !ledgers.is_empty()),
        };
        let before = [
            opening::blocks(&words, &frame),
            reasons::refusal(&words),
            reasons::reductions(&words),
            reasons::readings(&words),
            story::event(&words),
        ];
        let after =
            [story::cover_left(&words), story::advice(&words), story::objections(&words, &frame.insurer).into()];
        let all = before.iter().chain(&after).chain([&full, &ledgers]).flatten();
        let quotes_clauses = all.flat_map(Block::texts).flatten().any(|span| span.clause.is_some());
        let body = [before.concat(), vec![story::wording(&words, quotes_clauses)], after.concat()].concat();
        let mut appendices = vec![("annex-calculation", full), ("annex-ledger", ledgers)];
        appendices.retain(|(_, blocks)| !blocks.is_empty());
        let subject = match (decision, case.stage()) {
            (Decision::Paid, Stage::Interim) => "interim",
            (Decision::Nil, Stage::Interim) => "no-advance",
            (Decision::Paid | Decision::Nil, Stage::Supplementary) => "supplementary",
            (Decision::Paid, _) if !settlement.is_covered => "costs-only",
            _ => decision.key(),
        };
        Ok(frame.letter(Message::new(format!("letter-subject-{subject}")), body, appendices, &settlement.readings))
    }
}

/// What the handler reads before the letter: the periods, the reasons, the calculation and the reductions.
pub(crate) fn working(words: &Words<'_>) -> Vec<Block> {
    [story::periods(words), reasons::refusal(words), calculation::tables(words), reasons::reductions(words)].concat()
}
