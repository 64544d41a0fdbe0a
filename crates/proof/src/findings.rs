//! What verifying found, and the verdict that it comes to.

use klauzula_calculator::{Case, Pack};
use klauzula_i18n::Locale;
use klauzula_values::{Message, Money, text::excerpt};
use klauzula_wording::PackFiles;

use crate::{record::RELEASE, stored::StoredRecord};

/// What came of verifying a record or a PDF. Its texts are in the language that was asked for.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Verification {
    /// The claim, its decision and its amount, as recorded.
    pub subject: String,
    /// Each figure or clause that differs. If there is none, the record is proved.
    pub differences: Vec<String>,
    /// What has changed since without touching a figure, such as the release or the wording's text.
    pub notes: Vec<String>,
    /// What the differences come to.
    pub verdict: Verdict,
    /// The verdict in words.
    pub conclusion: String,
    /// Who is paid, how much and to which account, as recorded.
    pub payments: Vec<String>,
    /// What was not checked.
    pub unchecked: Vec<String>,
}

/// Whether a record holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Today's rules give its figures.
    Agrees,
    /// It is sound in itself, but was made under other rules, and today's give other figures.
    Corrected {
        /// The amount payable under today's rules.
        payable: Money,
    },
    /// It contradicts itself, the rules that it names, or its PDF's pages.
    #[default]
    Altered,
}

/// Of each kind of finding, so many are listed.
const MOST_LINES: usize = 100;

/// Lines of one kind. Those past the first are only counted.
#[derive(Default)]
pub(crate) struct Lines {
    first: Vec<Message>,
    pub(crate) count: usize,
}

impl Lines {
    pub(crate) fn push(&mut self, line: Message) {
        self.count += 1;
        if self.first.len() < MOST_LINES {
            self.first.push(line);
        }
    }

    fn told(&self, locale: Locale) -> Vec<String> {
        let more = self.count - self.first.len();
        let more = (more > 0).then(|| Message::new("verify-more").with("count", more));
        self.first.iter().chain(&more).map(|line| locale.text(line)).collect()
    }
}

#[derive(Default)]
pub(crate) struct Findings {
    /// What no release would have written.
    pub(crate) altered: Lines,
    /// Figures that today's rules give otherwise.
    pub(crate) changed: Lines,
    /// Names, citations and intermediate steps that today's rules give otherwise.
    pub(crate) restated: Lines,
    pub(crate) unchecked: Lines,
    /// Set where a PDF's letter could not be composed again.
    pub(crate) are_pages_partly_checked: bool,
}

impl Findings {
    pub(crate) fn conclude(&self, locale: Locale, settled: Option<(&StoredRecord, &Case<'_>)>) -> Verification {
        let mut notes = Vec::new();
        if let Some((record, case)) = settled {
            if record.version != RELEASE {
                let release = Message::new("verify-other-release").with("recorded", excerpt(&record.version));
                notes.push(locale.text(&release.with("now", RELEASE)));
            }
            if record.digest != case.pack.digest() {
                notes.push(locale.text(&Message::new("verify-other-pack").with("digest", shortened(&record.digest))));
            }
            if namesake(case.pack).is_some() && !is_built_in(case.pack) {
                notes.push(locale.word("verify-archived-pack"));
            }
        }
        notes.extend(self.restated.told(locale));
        let (verdict, conclusion) = match settled.filter(|_| self.altered.count == 0) {
            None => {
                let count = self.altered.count + self.changed.count;
                (Verdict::Altered, Message::new("verify-altered").with("count", count))
            }
            Some((record, case)) if self.changed.count > 0 => corrected(record, case),
            Some(_) if self.restated.count > 0 => (Verdict::Agrees, Message::new("verify-agrees-restated")),
            Some(_) => (Verdict::Agrees, Message::new("verify-agrees")),
        };
        let mut conclusion = locale.text(&conclusion);
        if self.are_pages_partly_checked && verdict != Verdict::Altered {
            conclusion = format!("{conclusion} {}", locale.word("verify-partly"));
        }
        let differences = [self.altered.told(locale), self.changed.told(locale)].concat();
        let unchecked = self.unchecked.told(locale);
        Verification { differences, notes, verdict, conclusion, unchecked, ..Verification::default() }
    }
}

fn corrected(record: &StoredRecord, case: &Case<'_>) -> (Verdict, Message) {
    let payable = case.settlement.amount(case.settlement.payable);
    let change = payable.cents() - record.payable.cents();
    let direction = match change {
        0 => "same",
        1.. => "more",
        _ => "less",
    };
    let message = Message::new("verify-corrected")
        .with("direction", direction)
        .with("change", rust_decimal::Decimal::from_i128_with_scale(change.abs(), 2).to_string())
        .with("payable", payable.to_string())
        .with("currency", record.currency.code());
    (Verdict::Corrected { payable }, message)
}

/// How a step is named in a finding. Its id is how it is found in the record.
pub(crate) fn step_name(label: &str, id: &str) -> String {
    format!("{} ({})", excerpt(label), excerpt(id))
}

/// A record's own text, where all of an honest one must be shown.
pub(crate) fn shortened(text: &str) -> String {
    text.chars().take(200).collect()
}

/// The built-in pack of the same id.
fn namesake(pack: &Pack) -> Option<PackFiles> {
    PackFiles::built_in().into_iter().find(|built_in| built_in.id() == pack.wording.id())
}

pub(crate) fn is_built_in(pack: &Pack) -> bool {
    let names = ["wording.md", "wording.toml", "rules.toml"];
    namesake(pack).is_some_and(|built_in| names.iter().all(|name| built_in.get(name) == pack.files.get(name)))
}
