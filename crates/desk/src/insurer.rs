//! The insurer's details, logo and readings, which are entered once for every letter.

use std::sync::PoisonError;

use klauzula_claim::{Document, Fault};
use klauzula_letter::Letterhead;
use rusqlite::Connection;
use serde_json::{Value, json};

use crate::{Desk, Draft, Error, Result, store::settings};

const SETTING: &str = "letterhead";

/// The insurer's page.
#[derive(Debug)]
pub struct Insurer {
    /// How often it was saved.
    pub version: u32,
    /// A letterhead's keys as they were typed, and the logo's `digest` and `name` under `#logo`.
    pub typed: Value,
}

impl Desk {
    /// As it was last saved.
    pub fn insurer(&self) -> Result<Insurer> {
        self.read(saved)
    }

    /// Keeps it, sound or not, unless another tab has saved since `insurer.version`. Returns the new version.
    pub fn save_insurer(&self, insurer: &Insurer) -> Result<u32> {
        let mut letterhead = self.letterhead.lock().unwrap_or_else(PoisonError::into_inner);
        *letterhead = None;
        self.write(|store| {
            if settings::get(store, SETTING)?.map_or(0, |(version, _)| version) != insurer.version {
                return Err(Error::Clash);
            }
            settings::set(store, SETTING, &insurer.typed.to_string())
        })
    }

    /// Keeps a picture that can be a logo, and returns the digest that finds it.
    pub fn keep_logo(&self, picture: &[u8]) -> Result<String> {
        read(json!({}), Some(picture.into()))?;
        self.keep_file(picture)
    }

    /// What heads its letters, or the faults on the insurer's page.
    pub fn letterhead(&self) -> Result<Letterhead> {
        let mut letterhead = self.letterhead.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = &*letterhead {
            return Ok(known.clone()?);
        }
        let typed = self.insurer()?.typed;
        let logo = typed["#logo"]["digest"].as_str().map(|digest| self.file(digest)).transpose()?;
        Ok(letterhead.insert(read(typed, logo)).clone()?)
    }

    /// A letterhead to settle with. A fault elsewhere on the insurer's page stops its letters, but not its readings.
    pub fn readings(&self) -> Result<Letterhead> {
        match self.letterhead() {
            Err(Error::Faulty(_)) => Ok(self.read(readings)??),
            other => other,
        }
    }
}

fn saved(store: &Connection) -> Result<Insurer> {
    let (version, typed) = settings::get(store, SETTING)?.unwrap_or((0, "{}".into()));
    Ok(Insurer { version, typed: serde_json::from_str(&typed)? })
}

/// A letterhead of only the readings, and of what says whose they are; or the faults in those.
pub(crate) fn readings(store: &Connection) -> Result<std::result::Result<Letterhead, Vec<Fault>>> {
    let typed = Draft(saved(store)?.typed).filled();
    if typed["readings"].is_null() {
        return Ok(Ok(Letterhead::default()));
    }
    Ok(read(["name", "company_id", "readings"].into_iter().map(|key| (key, typed[key].clone())).collect(), None))
}

fn read(typed: Value, logo: Option<Vec<u8>>) -> std::result::Result<Letterhead, Vec<Fault>> {
    let mut keys = Draft(typed).filled();
    keys["format"] = json!(1);
    Letterhead::read(Document::of_tidy(&keys), logo)
}
