//! Settles many claims at once, and writes their letters and a register.
//!
//! Claims are taken a chunk at a time, so they need not fit in memory. Their letters wait in a hidden folder until the
//! last is done, and then change places with the old ones, together with the register. The outcome does not depend on
//! the number of threads.

mod array;
mod input;
mod journal;
mod names;
mod publish;
mod register;
mod run;
mod spreadsheet;
mod waiting;

use std::{
    num::NonZeroU16,
    path::{Path, PathBuf},
};

use klauzula_calculator::Library;
use klauzula_claim::Fault;
use klauzula_files::{Inputs, Refusal};
use klauzula_letter::{Format, Options};
use klauzula_values::{Currency, Language, Message};
use rust_decimal::Decimal;

/// What to make of many claims, and where.
#[derive(Debug)]
#[non_exhaustive]
pub struct Batch<'a> {
    library: &'a Library,
    folder: PathBuf,
    inputs: Inputs,
    /// The letters' format, by default PDF. Without one only the register is written.
    pub format: Option<Format>,
    /// The letters' options. The letterhead's readings hold for the register too, with letters or without.
    pub options: Options,
    /// The handler's language, for faults and warnings. By default English.
    pub language: Language,
    /// Whether a claim with an unconfirmed doubt is held back, without a letter or an amount.
    pub strict: bool,
    /// How many claims to work on at once; by default one for each core.
    pub jobs: Option<NonZeroU16>,
}

/// What a batch tells while it runs.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Progress<'a> {
    /// It starts on this many claims, if the input tells how many it has.
    Started(Option<u64>),
    /// One more claim is done. This may be told from any thread.
    Advanced,
    /// A fault of one claim. The others go on.
    Refused(&'a str),
    /// A doubt about one claim.
    Doubt(&'a str),
    /// Something that the handler should know, such as a letter that was set aside.
    Warning(&'a str),
}

type Tell<'a> = &'a (dyn Fn(Progress<'_>) + Sync);

/// What came of a batch.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Summary {
    /// How many claims were settled.
    pub settled: usize,
    /// How many were refused.
    pub refused: usize,
    /// How many have an unconfirmed doubt. In a strict batch they are neither settled nor refused.
    pub doubted: usize,
    /// What is payable, in each currency.
    pub totals: Vec<(Currency, Decimal)>,
    /// The register as a workbook. The same as CSV lies beside it.
    pub register: PathBuf,
}

impl<'a> Batch<'a> {
    /// A batch that writes into `folder`, and spares the `inputs` as it spares its own.
    #[doc(hidden)]
    pub fn new(library: &'a Library, folder: &Path, inputs: Inputs) -> Self {
        let (folder, format, options) = (folder.into(), Some(Format::Pdf), Options::default());
        Self { library, folder, inputs, format, options, language: Language::En, strict: false, jobs: None }
    }
}

/// What stops the whole batch.
struct Stop(Vec<Fault>);

type Outcome<T = ()> = Result<T, Stop>;

impl From<Message> for Stop {
    fn from(message: Message) -> Self {
        Self(vec![message.into()])
    }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Message::from(refusal).into()
    }
}
