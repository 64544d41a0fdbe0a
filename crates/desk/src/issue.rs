//! Issuing a letter, and taking in one that went out elsewhere. Its files are frozen, and never written again.

use klauzula_calculator::{Pack, Warning};
use klauzula_claim::{Claim, Document, Fault};
use klauzula_letter::{Format, Options, Record, Verdict, find_record, verify_in};
use klauzula_values::{Language, Message};

use crate::{
    Asking, Cause, Desk, Draft, Issued, LetterKind, Opened, Result, State,
    export::{Files, ledger_files, safe_name},
    life,
    store::{letters, list},
};

/// A tab that has saved nothing, so that every version which the page has not seen is a clash.
const STRANGER: &str = "?";

/// Which letter to issue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Issue {
    /// The interim, final or supplementary one, as the claim has it.
    Settlement,
    /// The delay notice.
    Notice,
}

/// A letter that is written, and not yet kept.
struct Ready {
    letter: Issued,
    files: Files,
    /// The claim as it goes on.
    next: Draft,
}

impl Desk {
    /// Writes the letter of the claim's current version, and freezes it with all that it was made from.
    pub fn issue(&self, asked: Asking<'_>, what: Issue, options: &Options) -> Result<Opened> {
        // A letter is for exactly what the page shows, whichever tab changed it.
        let asked = Asking { tab: STRANGER, ..asked };
        let opened = self.read(|store| asked.refuse_clash(store).and_then(|()| asked.current(store)))?;
        // A PDF takes a while, so other claims are saved meanwhile.
        let ready = match what {
            Issue::Settlement => self.settlement(asked, &opened, options)?,
            Issue::Notice => notice(asked, &opened.draft, options)?,
        };
        self.keep(asked, ready, None)
    }

    /// Makes a claim of one of our PDFs that was sent, so that the next letter pays only the difference.
    /// One that was altered is refused with its first difference, told in `language`.
    pub fn take_in(&self, asked: Asking<'_>, pdf: &[u8], language: Language) -> Result<Opened> {
        let json = find_record(pdf)?;
        let text = format!("{json:#}\n").into_bytes();
        let record = Record::<Claim>::read(&text)?;
        let found = verify_in(language, letters::PDF, pdf, asked.library)?;
        if found.verdict == Verdict::Altered {
            return Err(Message::new("fault-desk-altered").with("difference", &found.differences[0]).into());
        }
        let (letter, draft) = (life::issued(&record)?, Draft::parse(json["claim"].to_string().as_bytes())?);
        let mut files = vec![(letters::PDF.into(), pdf.to_vec()), (letters::RECORD.into(), text)];
        if let Some(Ok(pack)) = asked.library.get(&record.claim.wording)
            && pack.digest() == record.digest
        {
            files.extend(pack_files(pack));
        }
        let mut next = draft.clone();
        life::after_settlement(&mut next, &record, draft.keys(asked.library))?;
        self.keep(Asking { seen: 0, tab: STRANGER, ..asked }, Ready { letter, files, next }, Some(&draft))
    }

    /// One of the files that were frozen with a letter, such as `letter.pdf`.
    pub fn letter_file(&self, id: &str, letter: u32, name: &str) -> Result<Vec<u8>> {
        self.read(|store| letters::file(store, id, letter, name))
    }

    fn settlement(&self, asked: Asking<'_>, Opened { draft, standing }: &Opened, options: &Options) -> Result<Ready> {
        if standing.state == State::Settled {
            return Err(Message::new("fault-desk-unchanged").into());
        }
        let options = &draft.letter_options(options.clone());
        let case = draft.settle(asked.library, &options.letterhead, Some(asked.today))?;
        let has_concerns = standing.concerns.iter().any(|concern| !concern.is_confirmed);
        if has_concerns || case.settlement.warnings.iter().any(Warning::is_doubt) {
            return Err(Message::new("fault-desk-doubts").into());
        }
        let event = &case.claim.event;
        if !case.claim.payments.is_empty() && event.changes.is_none() && event.interim.is_none() {
            let message = Message::new("fault-needed-for-letter").with("key", "changes").with("table", "claim");
            return Err(vec![Fault::new("claim.changes", message)].into());
        }
        let (pdf, json) = (Format::Pdf.write(&case, options)?.bytes, Record::of(&case).json());
        let record = Record::read(json.as_bytes())?;
        let mut files = vec![(letters::PDF.into(), pdf), (letters::RECORD.into(), json.into())];
        files.extend(pack_files(case.pack));
        files.extend(self.read(|store| ledger_files(store, draft))?);
        let mut next = draft.clone();
        life::after_settlement(&mut next, &record, Some(case.rules.keys()))?;
        Ok(Ready { letter: life::issued(&record)?, files, next })
    }

    /// `first` is the version before the letter, for a claim that is new.
    fn keep(&self, asked: Asking<'_>, ready: Ready, first: Option<&Draft>) -> Result<Opened> {
        self.write(|store| {
            asked.refuse_clash(store)?;
            if let Some(first) = first {
                asked.add_version(store, Cause::Typed, first)?;
            }
            let version = asked.add_version(store, Cause::Issued, &ready.next)?;
            let number = letters::of_claim(store, asked.id)?.len() as u32 + 1;
            letters::add(store, asked.id, &Issued { number, version, ..ready.letter }, &ready.files)?;
            // A closed claim would not show the new letter's day of payment.
            list::set_closed(store, asked.id, false)?;
            asked.relist(store, ready.next)
        })
    }
}

fn notice(asked: Asking<'_>, draft: &Draft, options: &Options) -> Result<Ready> {
    let open = asked.library.open(&Document::of_tidy(&draft.claim(None)))?;
    let mut files = vec![(letters::PDF.into(), Format::Pdf.write_notice(&open, options)?.bytes)];
    files.extend(pack_files(open.pack));
    let letter = Issued {
        number: 0,
        version: 0,
        kind: LetterKind::Notice,
        date: open.outline.delay.as_ref().map_or(asked.today, |delay| delay.date),
        decision: None,
        payable: None,
        settled: None,
        currency: None,
    };
    let mut next = draft.clone();
    life::after_notice(&mut next);
    Ok(Ready { letter, files, next })
}

/// With the documents that it rests on, and without the worked cases and examples, which no letter does.
fn pack_files(pack: &Pack) -> Files {
    let mut all = Vec::new();
    for files in [&pack.files].into_iter().chain(pack.files.related()) {
        for name in files.names().filter(|name| !name.contains('/')) {
            let path = format!("wordings/{}/{}", safe_name(files.id()), safe_name(name));
            all.extend(files.get(name).map(|content| (path, content.into())));
        }
    }
    all
}
