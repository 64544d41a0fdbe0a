//! The order of the checks on a stored settlement.

use std::borrow::Cow;

use klauzula_calculator::{Case, Library};
use klauzula_claim::{Document, Fault};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, text::excerpt};

use crate::{
    against_pack::{self, is_of_these_rules},
    earlier,
    findings::{Findings, Verification, is_built_in, shortened},
    itself,
    mentions::Mentions,
    pages, payees,
    recomposed::{self, Composer},
    record::{RECOMPOSING_RELEASE, release},
    stored::{Stored, StoredPdf, StoredRecord},
};

/// Checks a record, or a PDF that carries one, and tells in `language` what it finds. Faults are placed in the file `name`.
///
/// # Errors
/// If the bytes hold no record, several, or one of a later format; or if the record is sound in itself, but its pack is
/// not in the `library` or refuses its claim.
pub fn verify(
    name: &str,
    bytes: Cow<'_, [u8]>,
    library: &Library,
    compose: Composer,
    language: Language,
) -> Result<Verification, Vec<Fault>> {
    let stored = Stored::read(bytes);
    let Stored { record, mut claim, pdf } = stored.map_err(|message| vec![Fault::in_file(name, None, message)])?;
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
        .with("payable", record.payable.to_string())
        .with("currency", record.currency.code());
    let payments: Vec<Message> = payees::of(&record, &claim).iter().map(|payee| payee.told(&record)).collect();

    itself::check(&record, &claim, &mut found);
    let case = settle_again(&record, &mut claim, library, &mut found);
    if let Ok(case) = &case {
        against_pack::compare(&record, case, language, &mut found);
    }
    match &pdf {
        Some(pdf) => check_pdf(pdf, &record, &claim, case.as_ref().ok(), compose, &mut found),
        None => found.unchecked.push(Message::new("verify-unchecked-letter")),
    }
    found.unchecked.push(Message::new("verify-unchecked-author"));
    let case = match case {
        Err(mut faults) if found.altered.count == 0 => {
            let recorded: Vec<Message> = [subject].into_iter().chain(payments).collect();
            faults[0].message.arguments.push(("subject", recorded.into()));
            faults.iter_mut().for_each(|fault| fault.file = Some(name.to_owned()));
            return Err(faults);
        }
        case => case.ok(),
    };
    let verification = found.conclude(locale, case.as_ref().map(|case| (&record, case)));
    let payments = payments.iter().map(|payment| locale.text(payment)).collect();
    Ok(Verification { subject: locale.text(&subject), payments, ..verification })
}

fn check_pdf(
    pdf: &StoredPdf,
    record: &StoredRecord,
    claim: &Document,
    case: Option<&Case<'_>>,
    compose: Composer,
    found: &mut Findings,
) {
    let printed = record.letter.as_ref().filter(|printed| printed.language.is_some());
    if printed.is_some() != (release(&record.version) >= Some(RECOMPOSING_RELEASE)) {
        let id = if printed.is_some() { "verify-early-language" } else { "verify-no-language" };
        found.altered.push(Message::new(id).with("version", excerpt(&record.version)));
    }
    let fresh = case.zip(record.letter.as_ref()).and_then(|(case, printed)| recomposed::letter(case, printed, compose));
    let differences = printed.map(|printed| recomposed::differences(&pdf.pages, printed, fresh.as_ref()));
    let same_figures = case.filter(|_| found.changed.count == 0);
    let today = same_figures.and_then(|case| Some((case, fresh.or_else(|| recomposed::stand_in(case, compose))?)));
    let mentions = Mentions::of(record, claim, today);
    let notes = pages::notes(&pdf.pages);
    let is_strict = case.is_some_and(|case| is_of_these_rules(record, case.pack));
    match differences {
        Some(differences) if is_strict || differences.is_empty() => {
            differences.into_iter().for_each(|difference| found.altered.push(difference));
            mentions.check(&notes, found);
        }
        _ => earlier::check(&pdf.pages, &notes, record, claim, &mentions, found),
    }
    if let Some((page, _)) = notes.first() {
        found.unchecked.push(Message::new("verify-unchecked-notes").with("count", notes.len()).with("page", *page));
    }
    if !pdf.other_attachments.is_empty() {
        found.unchecked.push(Message::new("verify-unchecked-files").with("files", pdf.other_attachments.join(", ")));
    }
    found.unchecked.push(Message::new("verify-unchecked-look"));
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
