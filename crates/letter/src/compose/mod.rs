//! Which sentences and lines make up the letter for a settlement?

mod annex;
mod calculation;
mod frame;
mod lines;
mod operation;
mod story;
mod words;

use klauzula_calculator::{Case, Decision};
use klauzula_claim::Fault;
use klauzula_values::{Language, Message};

pub(crate) use words::Words;

use crate::{
    Letter,
    document::{Block, Span},
};

/// What the claim does not decide about a letter.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The letter's language; by default the claim's, or else the wording's.
    pub language: Option<Language>,
}

impl Letter {
    /// Writes the letter for a settled claim.
    ///
    /// # Errors
    /// If the name or the address of the insured or the insurer is missing.
    pub fn compose(case: &Case<'_>, options: &Options) -> Result<Self, Vec<Fault>> {
        let language = options.language.or(case.claim.language).unwrap_or(case.pack.wording.language());
        let words = Words::new(case, language, language);
        let (insured, insurer) = frame::parties(&case.claim)?;
        let mut warnings = Vec::new();
        let mut body = vec![Block::Paragraph(vec![Span::plain(words.word("letter-salutation"))])];
        body.extend(story::opening(&words, &insured, &insurer));
        body.extend(story::event(&words));
        body.extend(story::reasons(&words));
        if case.settlement.decision != Decision::Declined {
            body.extend(calculation::blocks(&words));
            body.extend(story::reductions(&words));
        }
        body.extend(story::objections(&words, &insurer, &mut warnings));
        let subject = Message::new(format!("letter-subject-{}", case.settlement.decision.key()));
        Ok(Self {
            language,
            sender: frame::sender(&words, &insurer, &mut warnings),
            recipient: frame::recipient(&words, &insured),
            dateline: frame::dateline(&words, &insurer),
            references: frame::references(&words, &insurer),
            subject: words.text(subject.with("number", &case.claim.event.number)),
            signature: frame::signature(&words, &insurer),
            annex: annex::annex(&words, &body),
            body,
            warnings,
        })
    }
}

/// What the handler reads before the letter: the periods, the reasons, the calculation and the reductions.
pub(crate) fn working(words: &Words<'_>) -> Vec<Block> {
    let mut blocks = story::periods(words);
    blocks.extend(story::reasons(words));
    blocks.extend(calculation::blocks(words).into_iter().filter(|block| matches!(block, Block::Table(_))));
    blocks.extend(story::reductions(words));
    blocks
}
