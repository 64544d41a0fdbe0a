//! The letterhead file, and how its details join those of a claim's insurer.

use klauzula_tabular::{
    decode::read_file,
    local::{fold, is_among, words},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Document, Fault, Field, Keys, Objections, Party, Readings};

const FORMAT: u32 = 1;

/// The insurer's details, given once for all claims.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct LetterheadFile {
    #[serde(rename = "format")]
    #[schemars(range(min = 1, max = FORMAT))]
    _format: u32,
    /// The keys of a claim's `insurer` table.
    #[serde(flatten)]
    pub insurer: Party,
    /// A PNG, JPEG or SVG file beside this one.
    logo: Option<String>,
    /// The colour of headings and rules, such as "#1f3a5f".
    pub colour: Option<String>,
    /// The side of the envelope's window; by default the right.
    pub window: Option<Window>,
    /// The insurer's choices for every claim that does not make its own.
    #[serde(default)]
    pub readings: Readings,
    /// The logo's content.
    #[serde(skip)]
    pub logo_bytes: Option<Vec<u8>>,
}

/// Where an envelope has its window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Window {
    /// On the left.
    Left,
    /// On the right.
    #[default]
    Right,
}

impl LetterheadFile {
    /// Its keys.
    #[doc(hidden)]
    pub fn fields() -> Vec<Field> {
        Field::of::<Self>()
    }
}

impl Document {
    /// Reads the document as a letterhead, with the logo that it names.
    ///
    /// # Errors
    /// Every fault found, in the order of the file.
    pub fn read_letterhead(&mut self) -> Result<LetterheadFile, Vec<Fault>> {
        self.refuse_later_format(FORMAT)?;
        let (fields, mut keys) = (LetterheadFile::fields(), Keys::default());
        keys.allow_whole(&fields);
        let mut file: LetterheadFile = self.read_as(&fields, &keys, |_, _| Vec::new())?;
        if file.logo.is_some() {
            let name = self.typed("logo").unwrap_or_default().to_owned();
            let bytes = self.files.find(&name).and_then(|path| read_file(&path));
            file.logo_bytes = Some(bytes.map_err(|message| self.locate(vec![Fault::new("logo", message)]))?);
        }
        Ok(file)
    }
}

impl Party {
    /// Whether both say who they are, and are not one company. A legal form, accents and punctuation make no difference.
    pub fn is_other_than(&self, other: &Self) -> bool {
        let digits =
            |party: &Self| Some(party.company_id.as_ref()?.chars().filter(char::is_ascii_digit).collect::<String>());
        let name = |party: &Self| {
            let is_form = |word: &&str| word.len() < 2 || is_among(word, "as sro spol dd doo se ag");
            Some(words(&fold(party.name.as_ref()?)).filter(|word| !is_form(word)).collect::<String>())
        };
        match (digits(self).zip(digits(other)), name(self).zip(name(other))) {
            (Some((one, another)), _) | (None, Some((one, another))) => one != another,
            (None, None) => false,
        }
    }

    /// This party, with `defaults` for the keys that it lacks.
    #[must_use]
    pub fn or(&self, defaults: &Self) -> Self {
        let either = |given: &Option<String>, default: &Option<String>| given.clone().or_else(|| default.clone());
        // A position belongs to its person: another signatory does not inherit it.
        let is_other_person = self.signatory.is_some() && self.signatory != defaults.signatory;
        let title = if is_other_person { &None } else { &defaults.signatory_title };
        Self {
            name: either(&self.name, &defaults.name),
            address: if self.address.is_empty() { defaults.address.clone() } else { self.address.clone() },
            company_id: either(&self.company_id, &defaults.company_id),
            register: either(&self.register, &defaults.register),
            share_capital: either(&self.share_capital, &defaults.share_capital),
            share_capital_paid: either(&self.share_capital_paid, &defaults.share_capital_paid),
            iban: either(&self.iban, &defaults.iban),
            handler: either(&self.handler, &defaults.handler),
            phone: either(&self.phone, &defaults.phone),
            email: either(&self.email, &defaults.email),
            place: either(&self.place, &defaults.place),
            signatory: either(&self.signatory, &defaults.signatory),
            signatory_title: either(&self.signatory_title, title),
            objections: match (&self.objections, &defaults.objections) {
                (Some(given), Some(default)) => Some(Objections {
                    sk: either(&given.sk, &default.sk),
                    cs: either(&given.cs, &default.cs),
                    sl: either(&given.sl, &default.sl),
                    en: either(&given.en, &default.en),
                }),
                (given, default) => given.clone().or_else(|| default.clone()),
            },
        }
    }
}
