//! What a handler does with a claim between its letters. Each change adds a version, and renews its line in the list.

use klauzula_calculator::Library;
use klauzula_claim::Claim;
use klauzula_letter::Record;
use klauzula_values::{Date, DeskDoubt, RaisedWarning};
use rusqlite::Connection;

use crate::{
    Cause, Concern, Desk, Draft, Error, Issued, LetterKind, Listed, Listing, Result, Standing, State, Version, insurer,
    life,
    store::{letters, list, versions},
};

/// Who asks about which claim, and when.
#[derive(Clone, Copy)]
pub struct Asking<'a> {
    /// The wordings.
    pub library: &'a Library,
    /// The page chooses it, so that a request that is sent twice makes one claim.
    pub id: &'a str,
    /// The version that the page last saw; 0 for a new claim.
    pub seen: u32,
    /// Names the page, which may build on its own changes even if it never heard that they were saved.
    pub tab: &'a str,
    /// The handler's day.
    pub today: Date,
}

/// A claim as it is now.
#[derive(Debug)]
pub struct Opened {
    /// What the form shows.
    pub draft: Draft,
    /// What stands beside it.
    pub standing: Standing,
}

impl Desk {
    /// A page of the claims that have all the `words`.
    pub fn list(&self, words: &str, state: Option<State>, skipped: u32) -> Result<Listing> {
        self.read(|store| list::search(store, words, state, skipped))
    }

    /// Its current version.
    pub fn load(&self, asked: Asking<'_>) -> Result<Opened> {
        self.read(|store| asked.current(store))
    }

    /// Keeps the draft as the claim's next version. If another tab got there first, it is kept only in the history.
    pub fn save(&self, asked: Asking<'_>, draft: &Draft) -> Result<Standing> {
        let saved = self.write(|store| {
            if versions::has_changed_since(store, asked.id, asked.seen, asked.tab)? {
                versions::add(store, asked.id, Cause::Clash, asked.tab, asked.seen, draft)?;
                return Ok(None);
            }
            asked.add_version(store, Cause::Typed, draft)?;
            Ok(Some(asked.relist(store, draft.clone())?.standing))
        });
        saved?.ok_or(Error::Clash)
    }

    /// Up to `most` versions before `end`, the latest first.
    pub fn history(&self, id: &str, end: u32, most: u32) -> Result<Vec<Version>> {
        self.read(|store| versions::before(store, id, end, most))
    }

    /// Makes an earlier version the current one. The letters issued since then stay issued, and stay deducted.
    pub fn restore(&self, asked: Asking<'_>, number: u32) -> Result<Opened> {
        self.write(|store| {
            asked.refuse_clash(store)?;
            let mut draft = versions::get(store, asked.id, number)?;
            let keys = draft.keys(asked.library);
            let since = versions::basis_of(store, asked.id, number)?;
            for letter in letters::of_claim(store, asked.id)?.iter().filter(|letter| letter.version > since) {
                match letter.kind {
                    LetterKind::Notice => life::after_notice(&mut draft),
                    _ => life::after_settlement(&mut draft, &record(store, asked.id, letter)?, keys)?,
                }
            }
            asked.add_version(store, Cause::Restored, &draft)?;
            asked.relist(store, draft)
        })
    }

    /// Puts a claim away, or takes it out again. A closed claim has no deadlines.
    pub fn set_closed(&self, asked: Asking<'_>, is_closed: bool) -> Result<Standing> {
        self.write(|store| {
            asked.refuse_clash(store)?;
            list::set_closed(store, asked.id, is_closed)?;
            Ok(asked.relist(store, asked.current(store)?.draft)?.standing)
        })
    }

    /// Works out the list again for the claims that take the insurer's readings, once those have changed.
    pub fn relist_open(&self, library: &Library, today: Date) -> Result<()> {
        self.write(|store| {
            for id in list::without_letters(store)? {
                let draft = versions::get(store, &id, versions::current(store, &id)?)?;
                Asking { library, id: &id, seen: 0, tab: "", today }.relist(store, draft)?;
            }
            Ok(())
        })
    }

    /// The start of another claim on this one's policy. It is not saved yet.
    pub fn new_on_policy(&self, asked: Asking<'_>) -> Result<Draft> {
        Ok(self.load(asked)?.draft.schedule(asked.library))
    }
}

fn record(store: &Connection, claim: &str, letter: &Issued) -> Result<Record<Claim>> {
    Ok(Record::read(&letters::file(store, claim, letter.number, letters::RECORD)?)?)
}

impl Asking<'_> {
    pub(crate) fn refuse_clash(self, store: &Connection) -> Result<()> {
        if versions::has_changed_since(store, self.id, self.seen, self.tab)? { Err(Error::Clash) } else { Ok(()) }
    }

    pub(crate) fn current(self, store: &Connection) -> Result<Opened> {
        let draft = versions::get(store, self.id, versions::current(store, self.id)?)?;
        Ok(self.opened(store, draft)?.0)
    }

    /// A tab may save over its own unseen typing, but not over an unseen letter or restore: those name no tab.
    pub(crate) fn add_version(self, store: &Connection, cause: Cause, draft: &Draft) -> Result<u32> {
        versions::add(store, self.id, cause, if cause == Cause::Typed { self.tab } else { "" }, self.seen, draft)
    }

    /// Works out the claim's line in the list again, from its current `draft`.
    pub(crate) fn relist(self, store: &Connection, draft: Draft) -> Result<Opened> {
        let (Opened { draft, standing }, mut listed) = self.opened(store, draft)?;
        let last = standing.letters.iter().rfind(|letter| letter.payable.is_some());
        let is_finished = matches!(standing.state, State::Settled | State::Closed) && last.is_some();
        let case = insurer::readings(store)?.and_then(|lender| draft.settle(self.library, &lender, Some(self.today)));
        match case.ok().filter(|_| !is_finished) {
            Some(case) => {
                listed.amount = Some(case.settlement.amount(case.settlement.payable));
                listed.currency = Some(case.claim.policy.currency);
            }
            None => (listed.amount, listed.currency) = last.map_or((None, None), |last| (last.payable, last.currency)),
        }
        let typed = draft.typed();
        let more: Vec<&str> = typed.items.iter().take(20).map(|item| item.name).chain([typed.company_id]).collect();
        list::update(store, &listed, &more.join(" "))?;
        Ok(Opened { draft, standing })
    }

    fn opened(self, store: &Connection, mut draft: Draft) -> Result<(Opened, Listed)> {
        let (standing, listed) = self.standing(store, &draft)?;
        // The letters decide it, and not the stored draft, which an earlier release may have written.
        if standing.letters.iter().any(|letter| letter.kind != LetterKind::Notice) {
            draft.keep_readings();
        }
        Ok((Opened { draft, standing }, listed))
    }

    fn standing(self, store: &Connection, draft: &Draft) -> Result<(Standing, Listed)> {
        let (typed, letters) = (draft.typed(), letters::of_claim(store, self.id)?);
        let (version, state) = (versions::current(store, self.id)?, self.state(store, draft, &letters)?);
        let deadlines =
            if state == State::Closed { Vec::new() } else { life::deadlines(self.library, &typed, &letters) };
        let listed = Listed {
            id: self.id.into(),
            wording: typed.wording.into(),
            number: typed.number.into(),
            policy: typed.policy.number.into(),
            insured: typed.insured.into(),
            loss_date: typed.loss_date,
            state,
            amount: None,
            currency: None,
            deadline: deadlines.first().map(|deadline| (deadline.due, deadline.code.to_owned())),
        };
        let mut others = Vec::new();
        for other in list::on_policy(store, &listed)? {
            if let Some(last) = letters::of_claim(store, &other)?.iter().rfind(|letter| letter.payable.is_some()) {
                others.push(record(store, &other, last)?);
            }
        }
        let proposals = match draft.rules(self.library) {
            Some(rules) => life::proposals(&typed, rules, &others, self.today)?,
            None => Vec::new(),
        };
        let concerns = [
            life::not_deducted(&typed, &letters)?,
            list::has_twin(store, &listed)?.then(|| DeskDoubt::NumberOnDesk.with("number", &listed.number)),
            (!proposals.is_empty()).then(|| DeskDoubt::EarlierClaims.into()),
        ];
        let concern =
            |doubt: RaisedWarning| Concern { is_confirmed: typed.confirmed.contains(&doubt.kind.code()), doubt };
        let concerns = concerns.into_iter().flatten().map(concern).collect();
        Ok((Standing { version, state, letters, deadlines, proposals, concerns }, listed))
    }

    fn state(self, store: &Connection, draft: &Draft, letters: &[Issued]) -> Result<State> {
        Ok(match letters.iter().rfind(|letter| letter.kind != LetterKind::Notice) {
            _ if list::is_closed(store, self.id)? => State::Closed,
            None => State::Open,
            Some(last) if last.kind == LetterKind::Interim => State::Interim,
            Some(last) if is_same_claim(draft, &versions::get(store, self.id, last.version)?) => State::Settled,
            Some(_) => State::Changed,
        })
    }
}

/// Confirming a doubt, or dating a letter, changes nothing for the customer.
fn is_same_claim(one: &Draft, other: &Draft) -> bool {
    let [one, other] = [one, other].map(|draft| {
        let mut claim = draft.claim(None);
        if let Some(event) = claim["claim"].as_object_mut() {
            event.retain(|key, _| key != "confirmed" && key != "settled");
        }
        claim
    });
    one == other
}
