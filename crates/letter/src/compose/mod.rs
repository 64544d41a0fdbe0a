//! The composing of a letter: the choice of its sentences and of the steps that take a line.

mod annex;
mod calculation;
mod charts;
mod frame;
mod lines;
mod notice;
mod opening;
mod operation;
mod reasons;
mod story;
mod voice;
mod way;
mod words;

use klauzula_calculator::{Case, Decision, Stage, Warning};
use klauzula_claim::Fault;
use klauzula_values::Message;

pub(crate) use words::Words;

use self::frame::{Frame, Heading};
use crate::{Letter, Options, document::Block};

impl Options {
    /// What composing the letter would warn of, without composing it.
    ///
    /// # Errors
    /// If the name or the address of the insured or the insurer is missing.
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
        Frame::new(**words, heading, self)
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
    /// If the name or the address of the insured or the insurer is missing.
    pub fn compose(case: &Case<'_>, options: &Options) -> Result<Self, Vec<Fault>> {
        let (words, decision) = (options.words(case).for_customer(), case.settlement.decision);
        let frame = options.frame(&words)?;
        let body = [
            opening::blocks(&words, &frame),
            reasons::refusal(&words),
            reasons::reductions(&words),
            story::event(&words),
            story::advice(&words),
            story::objections(&words, &frame.insurer).into(),
        ];
        let mut appendices = Vec::new();
        if decision != Decision::Declined {
            appendices.push(("annex-calculation", calculation::full(&words, frame.look.colour.legible())));
        }
        if case.settlement.reasons.is_empty() {
            appendices.push(("annex-ledger", calculation::ledgers(&words)));
        }
        appendices.retain(|(_, blocks)| !blocks.is_empty());
        let subject = match (decision, case.stage()) {
            (Decision::Paid | Decision::Nil, Stage::Interim) => "interim",
            (Decision::Paid | Decision::Nil, Stage::Supplementary) => "supplementary",
            (Decision::Paid, _) if !case.settlement.reasons.is_empty() => "costs-only",
            _ => decision.key(),
        };
        Ok(frame.letter(Message::new(format!("letter-subject-{subject}")), body.concat(), appendices))
    }
}

/// What the handler reads before the letter: the periods, the reasons, the calculation and the reductions.
pub(crate) fn working(words: &Words<'_>) -> Vec<Block> {
    [story::periods(words), reasons::refusal(words), calculation::tables(words), reasons::reductions(words)].concat()
}
