//! A site's edition and letterhead.

use klauzula_letter::Letterhead;

/// How a site is published. The default is the full edition, under Klauzula's name.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// For whom it is.
    pub edition: Edition,
    /// The insurer whose name, logo and colour the pages bear.
    pub letterhead: Option<Letterhead>,
}

/// How much of a pack a site shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Edition {
    /// For claims handlers: also the roles, the errata and the examples' claim files.
    #[default]
    Full,
    /// The text, the terms and the plain explanations.
    Customer,
}

impl Options {
    pub(crate) fn is_full(&self) -> bool {
        self.edition == Edition::Full
    }

    pub(crate) fn name(&self) -> &str {
        self.letterhead.as_ref().and_then(Letterhead::name).unwrap_or("Klauzula")
    }

    pub(crate) fn logo_size(&self) -> Option<(u32, u32)> {
        self.letterhead.as_ref()?.logo().map(|(_, size)| size)
    }
}
