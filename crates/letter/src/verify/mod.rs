//! Does a stored settlement prove its amount?
//!
//! `itself` checks a record with no pack, `against_pack` settles its claim again, and `pages` compares a PDF with the
//! record that it carries. What they find is gathered here into one verdict.

mod against_pack;
mod figures;
mod itself;
mod pages;
mod payees;

use std::{borrow::Cow, path::Path};

use klauzula_calculator::{Case, Library, Pack};
use klauzula_claim::{Document, Fault};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, Money, text::excerpt};
use klauzula_wording::PackFiles;

use crate::record::{
    RELEASE,
    stored::{self, Stored, StoredRecord},
};

/// Of each kind of finding, so many are listed.
const MOST_LINES: usize = 100;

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

/// Checks a record, or a PDF that carries one, against itself and then against its pack.
///
/// # Errors
/// If the bytes hold no record, several, or one of a later format; or if the record is sound in itself, but its pack is
/// not in the `library` or refuses its claim.
pub fn verify(name: &str, bytes: &[u8], library: &Library) -> Result<Verification, Vec<Fault>> {
    verify_in(Language::En, name, bytes, library)
}

/// The same as [`verify`], with what it finds told in `language`.
///
/// # Errors
/// As for [`verify`].
pub fn verify_in(language: Language, name: &str, bytes: &[u8], library: &Library) -> Result<Verification, Vec<Fault>> {
    judge(language, bytes.into(), library).map_err(|faults| in_file(name, faults))
}

/// The same for a file, which is not read if no record is that large.
#[doc(hidden)]
pub fn verify_file(language: Language, path: &Path, library: &Library) -> Result<Verification, Vec<Fault>> {
    let bytes = stored::read_file(path).map_err(|fault| vec![fault])?;
    judge(language, bytes.into(), library).map_err(|faults| in_file(&path.display().to_string(), faults))
}

fn in_file(name: &str, mut faults: Vec<Fault>) -> Vec<Fault> {
    faults.iter_mut().for_each(|fault| fault.file = Some(name.to_owned()));
    faults
}

/// Lines of one kind. Those past the first are only counted.
#[derive(Default)]
struct Lines {
    first: Vec<Message>,
    count: usize,
}

impl Lines {
    fn push(&mut self, line: Message) {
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
struct Findings {
    /// What no release would have written.
    altered: Lines,
    /// Figures that today's rules give otherwise.
    changed: Lines,
    /// Names, citations and intermediate steps that today's rules give otherwise.
    restated: Lines,
    unchecked: Lines,
}

fn judge(language: Language, bytes: Cow<'_, [u8]>, library: &Library) -> Result<Verification, Vec<Fault>> {
    let Stored { record, mut claim, pdf } = Stored::read(bytes).map_err(|message| vec![message.into()])?;
    let (locale, mut found) = (Locale::new(language), Findings::default());
    let number = claim.claim_number().unwrap_or_default();
    let record = match record {
        Ok(record) => record,
        Err(cause) => {
            found.altered.push(Message::new("verify-malformed").with("cause", cause));
            let subject = locale.text(&Message::new("verify-claim").with("number", number));
            return Ok(Verification { subject, ..found.conclude(locale, None) });
        }
    };
    let subject = Message::new("verify-subject")
        .with("number", number)
        .with("decision", Message::new(format!("decision-{}", record.decision.key())))
        .with("payable", excerpt(&record.payable))
        .with("currency", record.currency.code());
    let payments: Vec<Message> = payees::of(&record, &claim).iter().map(|payee| payee.told(&record)).collect();

    itself::check(&record, &claim, &mut found);
    let mut case = settle_again(&record, &mut claim, library, &mut found);
    if let Ok(case) = &case {
        against_pack::compare(&record, case, language, is_of_these_rules(&record, case.pack), &mut found);
    }
    match &pdf {
        Some(pdf) => pages::compare(pdf, &record, &claim, case.as_mut().ok(), &mut found),
        None => found.unchecked.push(Message::new("verify-unchecked-letter")),
    }
    found.unchecked.push(Message::new("verify-unchecked-author"));
    let case = match case {
        Err(mut faults) if found.altered.count == 0 => {
            let recorded: Vec<Message> = [subject].into_iter().chain(payments).collect();
            faults[0].message.arguments.push(("subject", recorded.into()));
            return Err(faults);
        }
        case => case.ok(),
    };
    let mut verification = found.conclude(locale, case.as_ref().map(|case| (&record, case)));
    verification.subject = locale.text(&subject);
    verification.payments = payments.iter().map(|payment| locale.text(payment)).collect();
    Ok(verification)
}

/// Whether the record names this release and this pack, and so must be just what they give.
fn is_of_these_rules(record: &StoredRecord, pack: &Pack) -> bool {
    // A release has one text of each built-in pack, whatever digest a record names.
    record.version == RELEASE && (record.digest == pack.digest() || is_built_in(pack))
}

/// The built-in pack of the same id.
fn namesake(pack: &Pack) -> Option<PackFiles> {
    PackFiles::built_in().into_iter().find(|built_in| built_in.id() == pack.wording.id())
}

fn is_built_in(pack: &Pack) -> bool {
    let names = ["wording.md", "wording.toml", "rules.toml"];
    namesake(pack).is_some_and(|built_in| names.iter().all(|name| built_in.get(name) == pack.files.get(name)))
}

/// The first fault says what to look for, and still lacks its `subject`.
fn settle_again<'a>(
    record: &StoredRecord,
    claim: &mut Document,
    library: &'a Library,
    found: &mut Findings,
) -> Result<Case<'a>, Vec<Fault>> {
    let wanted = |id| {
        let message = Message::new(id).with("wording", excerpt(&record.wording));
        let digest: String = record.digest.chars().take(80).collect();
        Fault::from(message.with("digest", digest).with("version", excerpt(&record.version)))
    };
    let Some(pack) = library.get(&record.wording) else {
        found.unchecked.push(Message::new("verify-unchecked-pack").with("wording", excerpt(&record.wording)));
        return Err(vec![wanted("fault-verify-no-pack")]);
    };
    library.settle(claim).map_err(|faults| {
        if pack.is_ok_and(|pack| is_of_these_rules(record, pack)) {
            for fault in &faults {
                let cause = Message::new("verify-claim-refused").with("key", &fault.key);
                found.altered.push(cause.with("cause", fault.message.clone()));
            }
        }
        [vec![wanted("fault-verify-refused")], faults].concat()
    })
}

impl Findings {
    fn conclude(&self, locale: Locale, settled: Option<(&StoredRecord, &Case<'_>)>) -> Verification {
        let mut notes = Vec::new();
        if let Some((record, case)) = settled {
            if record.version != RELEASE {
                let release = Message::new("verify-other-release").with("recorded", excerpt(&record.version));
                notes.push(locale.text(&release.with("now", RELEASE)));
            }
            if record.digest != case.pack.digest() {
                let digest: String = record.digest.chars().take(80).collect();
                notes.push(locale.text(&Message::new("verify-other-pack").with("digest", digest)));
            }
        }
        if settled.is_some_and(|(_, case)| namesake(case.pack).is_some() && !is_built_in(case.pack)) {
            notes.push(locale.word("verify-archived-pack"));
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
        Verification {
            differences: [self.altered.told(locale), self.changed.told(locale)].concat(),
            notes,
            verdict,
            conclusion: locale.text(&conclusion),
            unchecked: self.unchecked.told(locale),
            ..Verification::default()
        }
    }
}

fn corrected(record: &StoredRecord, case: &Case<'_>) -> (Verdict, Message) {
    let payable = case.settlement.amount(case.settlement.payable);
    let change = payable.cents() - record.payable.parse::<Money>().unwrap_or_default().cents();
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
fn step_name(label: &str, id: &str) -> String {
    format!("{} ({})", excerpt(label), excerpt(id))
}
