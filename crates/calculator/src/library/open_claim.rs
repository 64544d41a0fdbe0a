//! A claim that is not yet settled, and the days by which the insurer must act on it.

use std::collections::BTreeSet;

use klauzula_claim::{Document, Fault, Keys, Outline};
use klauzula_values::{Date, Message, add_days};

use super::{Library, Pack};
use crate::{
    law::{Duty, Law, Start, Subject, TimeLimit},
    outcome::{ClauseId, Statute, Warning},
};

/// A claim that need not be finished, and its wording.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OpenClaim<'a> {
    /// Its parties and its dates.
    pub outline: Outline,
    /// Its pack.
    pub pack: &'a Pack,
}

/// Something that the law has the insurer do by a day, or the day that the claim becomes time-barred.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Deadline {
    /// `advance`, `delay-notice`, `payment` or `limitation`.
    pub code: &'static str,
    #[doc(hidden)]
    pub duty: Duty,
    /// The day as counted, which is the safe one to act by.
    pub due: Date,
    /// That day or, if it is no working day, the next one that is.
    pub last_day: Date,
    /// The day that it is counted from.
    pub from: Date,
    /// The statute, as it is cited in its own country.
    pub statute: &'static str,
    /// Whether it no longer binds, because the claim was settled or the notice sent in time.
    pub is_met: bool,
    /// What must be done.
    pub message: Message,
}

impl Library {
    /// Reads as much of a claim as its deadlines and a delay notice need.
    ///
    /// # Errors
    /// If it names no known wording, or one of those keys is faulty.
    pub fn open(&self, document: &Document) -> Result<OpenClaim<'_>, Vec<Fault>> {
        let pack = self.named_in(document)?;
        let mut keys = pack.rules.as_ref().map_or_else(Keys::default, |rules| rules.keys().clone());
        // A duty to give documents is one whose breach a finding could cite.
        let duties = keys.get("declined.clause", &[""]).cloned().unwrap_or_default();
        *keys.allow(None, "delay.documents.clause") = duties;
        Ok(OpenClaim { outline: document.read_outline(&keys)?, pack })
    }
}

impl OpenClaim<'_> {
    /// In the order of their days. Those that count from a day that the claim does not have yet are left out.
    pub fn deadlines(&self) -> Vec<Deadline> {
        let (event, country) = (&self.outline.event, self.pack.wording.country());
        let law = Law::of(country);
        let deadline = |limit: &'static TimeLimit| {
            let from = match limit.from {
                Start::Loss => event.loss_date,
                Start::EndOfLossYear => event.loss_date.last_of_year(),
                Start::Reported => event.reported?,
                Start::Settled => event.settled?,
            };
            // A wording may promise payment sooner than the law asks.
            let promised = self
                .pack
                .rules
                .as_ref()
                .and_then(|rules| rules.payment.due.as_ref())
                .filter(|_| limit.from == Start::Settled);
            let due = limit.end(from).min(promised.map_or(Date::MAX, |due| add_days(from, due.days.into())));
            let last_day = law.end_of_working_days(due, 1);
            let noticed =
                self.outline.delay.as_ref().filter(|_| limit.code == Duty::DelayNotice).map(|delay| delay.date);
            let is_met = limit.from == Start::Reported
                && [event.settled, noticed].into_iter().flatten().any(|day| day <= last_day);
            let code: &str = limit.code.into();
            let message = Message::new(format!("deadline-{code}")).with("country", country);
            Some(Deadline { code, duty: limit.code, due, last_day, from, statute: &limit.statute, is_met, message })
        };
        let mut all: Vec<Deadline> = law.time_limits(event.loss_date).filter_map(deadline).collect();
        all.sort_by_key(|deadline| deadline.due);
        all
    }

    /// The clauses that oblige the customer to give documents on the claim's items.
    #[doc(hidden)]
    pub fn documents_clauses(&self) -> Vec<ClauseId> {
        let Some(rules) = &self.pack.rules else { return Vec::new() };
        let general = rules.payment.documents.as_ref();
        let of_cover =
            |cover: &String| rules.sections[&rules.covers.get(cover)?.section].documents.as_ref().or(general);
        let mut bases: Vec<_> = self.outline.covers.iter().filter_map(of_cover).collect();
        bases.extend(general.filter(|_| self.outline.covers.is_empty()));
        bases.into_iter().map(|basis| basis.clause.clone()).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The doubt about a letter of this `date`, if the law has not been checked for that long.
    #[doc(hidden)]
    pub fn doubt_on_law(&self, date: Date) -> Option<Warning> {
        Law::of(self.pack.wording.country()).doubt_on(date).map(Into::into)
    }

    /// The statute on a subject, as it stood on the day of the loss.
    #[doc(hidden)]
    pub fn statute(&self, subject: Subject) -> Option<&'static Statute> {
        Law::of(self.pack.wording.country()).statute(subject, self.outline.event.loss_date)
    }
}
