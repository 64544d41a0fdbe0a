//! The readings that a settlement turns on, and the side of each that the claim takes.
//!
//! A rule asks for the side, computes accordingly, and reports the switch if its other side could give another amount.
//! The letter's sentence is chosen from that report, so it cannot disagree with the arithmetic.

use klauzula_claim::{Choice, Switch};
use klauzula_values::{Message, Note};

use super::Sheet;
use crate::{
    binding::{Occasion, Reading, Turn},
    outcome::{AppliedReading, Warning},
};

impl<'a> Sheet<'a> {
    fn concerning(&self) -> impl Iterator<Item = &'a Reading> + use<'a> {
        let (section, peril) = (self.section, &self.claim.event.peril);
        self.readings.iter().filter(move |reading| reading.concerns(section, peril))
    }

    /// The pack's reading, if here it leaves this question open.
    pub(crate) fn reading_on(&self, switch: Switch) -> Option<&'a Reading> {
        self.concerning().find(|reading| reading.side_of(switch).is_some())
    }

    /// Whether the pack has a reading for this `occasion`, and so says that no clause prescribes what is done there.
    pub(crate) fn is_left_open(&self, occasion: Occasion) -> bool {
        self.concerning().any(|reading| reading.has(occasion))
    }

    /// The side that the claim chooses, where it may; otherwise the rule's `own`.
    pub(crate) fn side(&self, switch: Switch, own: Choice) -> Choice {
        let tried = self.trial.filter(|(tried, _)| *tried == switch).map(|(_, choice)| choice);
        tried.or(self.claim.readings.get(switch)).filter(|_| self.reading_on(switch).is_some()).unwrap_or(own)
    }

    /// For a rule that has no side of its own.
    pub(crate) fn reads(&self, switch: Switch, choice: Choice) -> bool {
        self.side(switch, switch.sides()[0]) == choice
    }

    /// Reports that the other side than the one `taken` may give another amount.
    pub(crate) fn turned_on_side(&mut self, switch: Switch, taken: Choice) {
        if let Some(reading) = self.reading_on(switch)
            && self.turns.iter().all(|turn| turn.switch != switch)
        {
            self.turns.push(Turn { switch, taken, reading });
        }
    }

    /// The same, for a rule that has no side of its own.
    pub(crate) fn turned_on(&mut self, switch: Switch) {
        self.turned_on_side(switch, self.side(switch, switch.sides()[0]));
    }

    /// Reports the pack's readings for an `occasion` that have no other side, each once.
    pub(crate) fn reading_mattered(&mut self, occasion: Occasion) {
        for reading in self.concerning().filter(|reading| reading.has(occasion)) {
            let is_switch = self.turns.iter().any(|turn| std::ptr::eq(turn.reading, reading));
            if is_switch || self.warnings.iter().any(|warning| warning.reading.as_ref() == Some(&reading.text)) {
                continue;
            }
            let (clause, text) = (Some(reading.clause.clone()), Some(reading.text.clone()));
            self.warnings.push(Warning {
                clause,
                reading: text,
                ..Note::Reading.with("side", "").with("other", "").into()
            });
            self.applied.extend(reading.applied.as_ref().map(|words| AppliedReading {
                clause: reading.clause.clone(),
                message: Message::new("reading-of-pack").with("words", words),
                is_in_body: false,
            }));
        }
    }
}
