//! Which sentences and lines make up the letter for a settlement?

mod annex;
mod calculation;
mod charts;
mod frame;
mod lines;
mod operation;
mod story;
mod words;

use klauzula_calculator::{Case, Decision, Warning};
use klauzula_claim::Fault;
use klauzula_values::{Language, Message};

pub(crate) use words::Words;

use crate::{
    Letter, Letterhead, SiteUrl,
    document::{Block, Span},
    look::colour::Colour,
};

/// What the claim does not decide about a letter.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The letter's language; by default the claim's, or else the wording's.
    pub language: Option<Language>,
    /// The insurer's details and look. The claim's own `insurer` keys override it.
    pub letterhead: Letterhead,
    /// Where the clauses are published. Citations then link there instead of to the annex.
    pub site_url: Option<SiteUrl>,
}

impl Options {
    /// Bytes that differ whenever the letter for `case` could: the release, the pack, the claim and these options.
    pub fn fingerprint(&self, case: &Case<'_>) -> Vec<u8> {
        let Letterhead { insurer, look, .. } = &self.letterhead;
        let settings = (env!("CARGO_PKG_VERSION"), case.pack.digest(), self.language, &self.site_url, insurer, look);
        let logo = look.logo.as_ref().map_or(&[][..], |logo| &logo.png);
        [format!("{settings:?}").as_bytes(), logo, &serde_json::to_vec(&case.claim).unwrap_or_default()].concat()
    }

    /// What composing the letter would warn of, without composing it.
    ///
    /// # Errors
    /// If the name or the address of the insured or the insurer is missing.
    pub fn check(&self, case: &Case<'_>) -> Result<Vec<Warning>, Vec<Fault>> {
        let (_, insurer) = frame::parties(&case.claim, &self.letterhead.insurer)?;
        Ok(frame::warnings(&self.words(case), &insurer))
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
        let (words, look) = (options.words(case), options.letterhead.look.clone());
        let (insured, insurer) = frame::parties(&case.claim, &options.letterhead.insurer)?;
        let mut body = vec![Block::Paragraph(vec![Span::plain(words.word("letter-salutation"))])];
        body.extend(story::opening(&words, &insured, &insurer));
        body.extend(story::event(&words));
        body.extend(story::reasons(&words));
        if case.settlement.decision != Decision::Declined {
            body.extend(calculation::blocks(&words, look.colour.legible()));
            body.extend(story::reductions(&words));
        }
        body.extend(story::objections(&words, &insurer));
        let subject = Message::new(format!("letter-subject-{}", case.settlement.decision.key()));
        Ok(Self {
            language: words.locale.language(),
            date: case.claim.event.settled,
            look,
            published: options.site_url.as_ref().map(|site| site.page(words.locale.language(), &case.claim.wording)),
            sender: frame::sender(&words, &insurer),
            recipient: frame::recipient(&words, &insured),
            dateline: frame::dateline(&words, &insurer),
            references: frame::references(&words, &insurer),
            subject: words.text(subject.with("number", &case.claim.event.number)),
            signature: frame::signature(&words, &insurer),
            annex: annex::annex(&words, &body),
            body,
            warnings: frame::warnings(&words, &insurer),
        })
    }
}

/// What the handler reads before the letter: the periods, the reasons, the calculation and the reductions.
pub(crate) fn working(words: &Words<'_>) -> Vec<Block> {
    let mut blocks = story::periods(words);
    blocks.extend(story::reasons(words));
    blocks.extend(
        calculation::blocks(words, Colour::default()).into_iter().filter(|block| matches!(block, Block::Table(_))),
    );
    blocks.extend(story::reductions(words));
    blocks
}
