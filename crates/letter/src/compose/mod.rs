//! Which sentences and lines make up the letter for a settlement?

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

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use klauzula_calculator::{Case, Decision, Warning};
use klauzula_claim::Fault;
use klauzula_values::{Language, Message};

pub(crate) use words::Words;

use self::frame::{Frame, Heading};
use crate::{Letter, Letterhead, SiteUrl, document::Block, format::unwritable};

/// What the claim does not decide about a letter.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The letter's language; by default the claim's, or else the wording's.
    pub language: Option<Language>,
    /// The insurer's details and look. The claim's own `insurer` keys override it, and another insurer takes none of it.
    pub letterhead: Letterhead,
    /// Where the clauses are published. Citations then link there instead of to the annex.
    pub site_url: Option<SiteUrl>,
    /// Set by a server once nobody waits for the letter.
    #[doc(hidden)]
    pub is_abandoned: Arc<AtomicBool>,
}

impl Options {
    /// A long letter is given up between its stages.
    pub(crate) fn go_on(&self) -> Result<(), Vec<Fault>> {
        if self.is_abandoned.load(Ordering::Relaxed) { Err(vec![unwritable("abandoned")]) } else { Ok(()) }
    }

    /// Bytes that differ whenever the letter for `case` could: the release, the pack, the claim and these options.
    pub fn fingerprint(&self, case: &Case<'_>) -> Vec<u8> {
        let [own] = Self::fingerprints([self], case);
        own
    }

    /// The fingerprint under each of the options, for which the claim is written out only once.
    #[doc(hidden)]
    pub fn fingerprints<const COUNT: usize>(all: [&Self; COUNT], case: &Case<'_>) -> [Vec<u8>; COUNT] {
        let claim = serde_json::to_vec(&case.claim).unwrap_or_default();
        all.map(|Self { language, site_url, letterhead: Letterhead { insurer, look, .. }, .. }| {
            let settings = (env!("CARGO_PKG_VERSION"), case.pack.digest(), language, site_url, insurer, look);
            let logo = look.logo.as_ref().map_or(&[][..], |logo| logo.png());
            [format!("{settings:?}").as_bytes(), logo, &claim].concat()
        })
    }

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
        let subject = match (decision, words.stage()) {
            (Decision::Paid | Decision::Nil, stage @ ("interim" | "supplementary")) => stage,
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
