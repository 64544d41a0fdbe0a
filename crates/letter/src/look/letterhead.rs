//! An insurer's letterhead, checked and ready to print.

use std::{
    borrow::Cow,
    path::{Path, PathBuf},
    sync::Arc,
};

use klauzula_claim::{Document, Fault, LetterheadFile, Party, Readings, Window};
use klauzula_values::Message;

use crate::{look::colour::Colour, look::logo::Logo};

/// An insurer's details and look, checked and ready for any number of letters.
#[derive(Clone, Debug, Default)]
pub struct Letterhead {
    pub(crate) file: Option<String>,
    files_read: Vec<PathBuf>,
    pub(crate) insurer: Party,
    pub(crate) look: Look,
    pub(crate) readings: Readings,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Look {
    pub(crate) logo: Option<Arc<Logo>>,
    /// For rules and bars. Text takes its `legible` form.
    pub(crate) colour: Colour,
    pub(crate) window: Window,
}

impl Letterhead {
    /// Its own file, and its logo's.
    pub fn files_read(&self) -> &[PathBuf] {
        &self.files_read
    }

    /// Gives a claim that is about to be settled the insurer's readings, wherever it chooses none of its own.
    pub fn lend_readings(&self, claim: &mut Document) {
        claim.take_readings(&self.insurer, &self.readings);
    }

    /// For a claim that keeps the readings of an earlier letter.
    #[doc(hidden)]
    #[must_use]
    pub fn without_readings(self) -> Self {
        Self { readings: Readings::default(), ..self }
    }

    /// The insurer's name.
    #[doc(hidden)]
    pub fn name(&self) -> Option<&str> {
        self.insurer.name.as_deref()
    }

    /// The logo as a PNG, with its width and height in pixels.
    #[doc(hidden)]
    pub fn logo(&self) -> Option<(&[u8], (u32, u32))> {
        self.look.logo.as_ref().map(|logo| (logo.png(), logo.pixels()))
    }

    /// Red, green and blue.
    #[doc(hidden)]
    pub fn colour(&self) -> [u8; 3] {
        self.look.colour.0
    }

    /// Itself, or an empty one if the claim names another `insurer`.
    pub(crate) fn used_for(&self, insurer: Option<&Party>) -> Cow<'_, Self> {
        if insurer.is_some_and(|own| own.is_other_than(&self.insurer)) {
            Cow::Owned(Self::default())
        } else {
            Cow::Borrowed(self)
        }
    }

    /// Opens a letterhead file, TOML or JSON.
    ///
    /// # Errors
    /// Every fault in the file, its colour or its logo.
    pub fn open(path: &Path) -> Result<Self, Vec<Fault>> {
        let mut document = Document::open(path)?;
        let file = document.read_letterhead()?;
        Ok(Self { file: Some(path.display().to_string()), ..Self::checked(&document, file)? })
    }

    /// The same for one that is no file, and has its `logo` beside it.
    #[doc(hidden)]
    pub fn read(mut document: Document, logo: Option<Vec<u8>>) -> Result<Self, Vec<Fault>> {
        let mut file = document.read_letterhead()?;
        file.logo_bytes = logo;
        Self::checked(&document, file)
    }

    fn checked(document: &Document, file: LetterheadFile) -> Result<Self, Vec<Fault>> {
        let colour = file.colour.as_ref().map(|typed| {
            Colour::parse(typed).ok_or_else(|| Fault::new("colour", Message::new("fault-colour").with("value", typed)))
        });
        let logo = file
            .logo_bytes
            .as_deref()
            .map(|bytes| Logo::read(bytes).ok_or_else(|| Fault::new("logo", Message::new("fault-logo"))));
        match (colour.transpose(), logo.transpose()) {
            (Ok(colour), Ok(logo)) => {
                let look = Look {
                    logo: logo.map(Arc::new),
                    colour: colour.unwrap_or_default(),
                    window: file.window.unwrap_or_default(),
                };
                Ok(Self {
                    file: None,
                    files_read: document.files_read().into(),
                    insurer: file.insurer,
                    look,
                    readings: file.readings,
                })
            }
            (colour, logo) => Err(document.locate([colour.err(), logo.err()].into_iter().flatten().collect())),
        }
    }
}
