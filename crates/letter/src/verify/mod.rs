//! Does a stored settlement prove its amount?
//!
//! `itself` checks a record with no pack, `against_pack` settles its claim again, and `pages` compares a PDF with the
//! record that it carries. Their `findings` come to one verdict.

mod against_pack;
mod figures;
mod findings;
mod itself;
mod pages;
mod payees;

use std::{borrow::Cow, path::Path};

use klauzula_calculator::{Case, Library};
use klauzula_claim::{Document, Fault};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, Money, text::excerpt};

use self::{
    against_pack::{is_built_in, is_of_these_rules},
    findings::{Findings, shortened},
};
use crate::record::stored::{self, Stored, StoredRecord};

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
        against_pack::compare(&record, case, language, &mut found);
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

/// The first fault says what to look for, and still lacks its `subject`.
fn settle_again<'a>(
    record: &StoredRecord,
    claim: &mut Document,
    library: &'a Library,
    found: &mut Findings,
) -> Result<Case<'a>, Vec<Fault>> {
    let wanted = |id| {
        let message = Message::new(id).with("wording", excerpt(&record.wording));
        Fault::from(message.with("digest", shortened(&record.digest)).with("version", excerpt(&record.version)))
    };
    let Some(pack) = library.get(&record.wording) else {
        found.unchecked.push(Message::new("verify-unchecked-pack").with("wording", excerpt(&record.wording)));
        return Err(vec![wanted("fault-verify-no-pack")]);
    };
    library.settle(claim).map_err(|faults| {
        // A pack of the user's own may refuse a finding by its roles, which its digest leaves out.
        if pack.is_ok_and(|pack| is_built_in(pack) && is_of_these_rules(record, pack)) {
            for fault in &faults {
                let cause = Message::new("verify-claim-refused").with("key", &fault.key);
                found.altered.push(cause.with("cause", fault.message.clone()));
            }
        }
        [vec![wanted("fault-verify-refused")], faults].concat()
    })
}
