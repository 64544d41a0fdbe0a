//! A parsed claim file. It is read into a claim, and gives each fault the file and line of its key.

use std::{
    borrow::Cow,
    path::{Path, PathBuf},
};

use klauzula_tabular::decode;
use klauzula_values::{Doubt, Message, Note, RaisedWarning, closest, text::excerpt};
use serde::de::DeserializeOwned;

use crate::{
    Claim, FORMAT, Fault, Field, Keys, LedgerSource, Party, Readings, Syntax, consistency,
    item::NO_EXTRAS,
    json, labels, limits,
    named_file::NamedFiles,
    node::{Node, Raw},
    reader::Reader,
    scalar, syntax,
};

/// A file's text with `\n` line ends, whether it is in UTF-8, UTF-16, Windows-1250 or ISO 8859-2.
///
/// # Errors
/// If the bytes are not text.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, Message> {
    decode::decode(bytes).map(|(text, _)| text)
}

/// A claim or a letterhead that is well-formed, but whose keys are not yet checked.
#[derive(Clone, Debug)]
pub struct Document {
    name: String,
    pub(crate) files: NamedFiles,
    pub(crate) root: Node,
    raised: Vec<RaisedWarning>,
    /// The messages of those.
    warnings: Vec<Message>,
    /// Where the rows at each of these keys came from.
    sources: Vec<(String, LedgerSource)>,
    /// The lines of its file that come before it.
    lines_before: u32,
    /// Found while it was put together from a sheet.
    faults: Vec<Fault>,
    /// An insurer, and the readings that its claims take unless they choose their own.
    insurers_readings: Option<Box<(Party, Readings)>>,
}

impl Document {
    /// Opens a TOML or JSON file. Its ledgers may be files beside it.
    ///
    /// # Errors
    /// If the file cannot be read, or is neither.
    pub fn open(path: &Path) -> Result<Self, Vec<Fault>> {
        let bytes = decode::read_file(path).map_err(|message| vec![Fault::new("", message)])?;
        let is_json = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
        let mut document = Self::parse(&path.display().to_string(), &bytes, is_json.then_some(Syntax::Json))?;
        document.files.read.push(path.to_owned());
        Ok(document.beside(path))
    }

    /// Parses a claim that may not name any file. Without a `syntax`, the first character decides.
    ///
    /// # Errors
    /// If the bytes are not well-formed TOML or JSON.
    pub fn parse(name: &str, bytes: &[u8], syntax: Option<Syntax>) -> Result<Self, Vec<Fault>> {
        let whole = |message| vec![Fault::in_file(name, None, message)];
        decode::within_limit(bytes.len() as u64).map_err(whole)?;
        let (text, encoding) = decode::decode(bytes).map_err(whole)?;
        let located = |(line, message)| vec![Fault::in_file(name, Some(line), message)];
        let root = syntax::parse(&text, syntax).map_err(located)?;
        let guessed = encoding.is_single_byte().then(|| Note::CodePage.with("name", encoding.name()));
        Ok(Self::from_rows(name, root, Vec::new()).with_warnings(guessed))
    }

    /// A typed claim, to be checked as a file is. Its faults have keys, but no file and no line.
    ///
    /// # Errors
    /// If it is past the limits of a file.
    pub fn of(claim: &Claim) -> Result<Self, Vec<Fault>> {
        Self::parse("", claim.to_json().to_string().as_bytes(), Some(Syntax::Json))
    }

    /// The claim in a record. It holds the rows of its ledgers, so it may be far larger than a claim file.
    #[doc(hidden)]
    pub fn of_record(claim: &str) -> Result<Self, Message> {
        syntax::within_limit(claim, limits::RECORDED_VALUES, b",[{")?;
        Ok(Self::from_rows("", json::parse(claim).map_err(|(_, message)| message)?, Vec::new()))
    }

    /// What [`tidy`](Self::tidy) gave, perhaps changed. Its faults have keys, but no file and no line.
    #[doc(hidden)]
    pub fn of_tidy(claim: &serde_json::Value) -> Self {
        Self::from_rows("", crate::tidy::node(claim), Vec::new())
    }

    pub(crate) fn from_rows(name: &str, root: Node, faults: Vec<Fault>) -> Self {
        Self {
            name: name.to_owned(),
            files: NamedFiles::default(),
            root,
            raised: Vec::new(),
            warnings: Vec::new(),
            sources: Vec::new(),
            lines_before: 0,
            faults,
            insurers_readings: None,
        }
    }

    pub(crate) fn with_warnings(mut self, warnings: impl IntoIterator<Item = RaisedWarning>) -> Self {
        warnings.into_iter().for_each(|warning| self.warn(warning));
        self
    }

    fn warn(&mut self, warning: RaisedWarning) {
        self.warnings.push(warning.message.clone());
        self.raised.push(warning);
    }

    /// Says that the document starts on this line of its file, as a claim in JSON Lines does.
    #[must_use]
    pub fn on_line(self, line: u32) -> Self {
        Self { lines_before: line.saturating_sub(1), ..self }
    }

    /// Gives the claim these `readings` wherever it chooses none itself, unless it names another `insurer`.
    #[doc(hidden)]
    pub fn take_readings(&mut self, insurer: &Party, readings: &Readings) {
        self.insurers_readings = (!readings.is_empty()).then(|| Box::new((insurer.clone(), readings.clone())));
    }

    /// What its faults are placed in: its file and, if that has several, its sheet.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The claim's number, if it has a readable one, whatever else is wrong with it.
    pub fn claim_number(&self) -> Option<String> {
        scalar::text(self.root.get("claim")?.get("number")?.text()?).ok().map(Into::into)
    }

    /// Lets the claim name ledger files, relative to the folder of `path`.
    #[must_use]
    pub fn beside(mut self, path: &Path) -> Self {
        self.files.folder = Some(path.parent().unwrap_or(Path::new("")).to_owned());
        self
    }

    /// The files that have been read for it so far: its own, and those that it names.
    pub fn files_read(&self) -> &[PathBuf] {
        &self.files.read
    }

    /// The text that is typed at a key such as `item[2].name`.
    #[doc(hidden)]
    pub fn typed(&self, key: &str) -> Option<&str> {
        self.root.at(key)?.text()
    }

    /// Whether it has a value of any kind at a key.
    #[doc(hidden)]
    pub fn has(&self, key: &str) -> bool {
        self.root.at(key).is_some_and(|node| !matches!(node.raw, Raw::Absent))
    }

    /// Visits every text and number in it.
    #[doc(hidden)]
    pub fn each_text<'a>(&'a self, mut visit: impl FnMut(&'a str)) {
        self.root.each_text(&mut visit);
    }

    /// All that the document holds, as JSON: each readable value in its exact form, and the rest as it was typed.
    pub fn tidy(&self) -> serde_json::Value {
        crate::tidy::claim(&self.root)
    }

    /// What the handler should know about how the file was read.
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }

    /// The same, each with its kind.
    #[doc(hidden)]
    pub fn raised(&self) -> &[RaisedWarning] {
        &self.raised
    }

    /// Which of the `known` wordings the claim names.
    ///
    /// # Errors
    /// If it names none of them, or is in a later format.
    pub fn wording(&self, known: &[&str]) -> Result<String, Vec<Fault>> {
        if !self.faults.is_empty() {
            return Err(self.faults.clone());
        }
        self.refuse_later_format(FORMAT)?;
        let found = match self.root.get("wording").and_then(Node::text) {
            Some(typed) => scalar::choice(typed, known).map_err(|misspelt| {
                let unknown = Message::new("fault-unknown-wording").with("value", excerpt(typed));
                closest(typed, known.iter().copied()).map_or(unknown.with("choices", known.join(", ")), |_| misspelt)
            }),
            None => Err(Message::new("fault-no-wording").with("choices", known.join(", "))),
        };
        found.map(Into::into).map_err(|message| self.locate(vec![Fault::new("wording", message)]))
    }

    /// A later format may mean anything, so no other fault is worth reporting.
    pub(crate) fn refuse_later_format(&self, newest: u32) -> Result<(), Vec<Fault>> {
        let format = self.root.get("format").and_then(Node::text).unwrap_or_default();
        if format.parse::<u128>().is_ok_and(|format| format > newest.into()) {
            let message = Message::new("fault-later-format").with("value", excerpt(format)).with("newest", newest);
            return Err(self.locate(vec![Fault::new("format", message)]));
        }
        Ok(())
    }

    /// Reads the claim, with the keys that its wording uses.
    ///
    /// # Errors
    /// Every fault found, in the order of the file.
    pub fn read(&mut self, keys: &Keys) -> Result<Claim, Vec<Fault>> {
        let mut claim: Claim =
            self.read_as(keys.fields(), keys, |claim, unsound| consistency::check(claim, keys, unsound))?;
        for (item, typed) in claim.items.iter_mut().zip(self.root.get("item").map_or(&[][..], Node::rows)) {
            item.insured_extras.retain(|extra| extra != NO_EXTRAS);
            let is_answered = typed.get("insured_extras").is_some_and(|extras| !matches!(extras.raw, Raw::Absent));
            item.has_no_extras = is_answered && item.insured_extras.is_empty();
        }
        if let Some((insurer, readings)) = self.insurers_readings.as_deref() {
            let choices = claim.readings.lacking(readings, |switch| keys.offers(switch));
            if !claim.insurer.as_ref().is_some_and(|own| own.is_other_than(insurer)) {
                claim.readings.extend(choices);
            } else if !choices.is_empty() {
                // A slip in the insurer's name must not change the amount without a word.
                let switches = labels::list(choices.iter().map(|(switch, _)| switch.key()));
                self.warn(Doubt::ReadingsWithheld.with("switches", switches));
            }
        }
        for (key, source) in &self.sources {
            let number = key.split(['[', ']']).nth(1).and_then(|number| number.parse::<usize>().ok());
            if let Some(item) = number.and_then(|number| claim.items.get_mut(number - 1)) {
                item.sources.retain(|earlier| earlier.list != source.list);
                item.sources.push(source.clone());
            }
        }
        claim.items.iter().flat_map(|item| &item.sources).filter_map(doubts_kept).for_each(|doubt| self.warn(doubt));
        Ok(claim)
    }

    /// Reads any shape, then lets `check` look for contradictions that do not hang on an unsound key.
    pub(crate) fn read_as<T: DeserializeOwned>(
        &mut self,
        fields: &[Field],
        keys: &Keys,
        check: impl FnOnce(&T, &[String]) -> Vec<Fault>,
    ) -> Result<T, Vec<Fault>> {
        let mut reader = Reader::new(keys, &mut self.files, &self.root);
        let read = T::deserialize(reader.table(&mut self.root, fields));
        let Reader { mut faults, unsound, sources, warnings, .. } = reader;
        warnings.into_iter().for_each(|warning| self.warn(warning));
        self.sources.extend(sources);
        match read {
            Ok(read) => {
                faults.extend(check(&read, &unsound));
                if faults.is_empty() {
                    return Ok(read);
                }
            }
            Err(error) => faults.push(Fault::new("", Message::new("fault-other").with("cause", error.to_string()))),
        }
        Err(self.locate(faults))
    }

    /// Gives each fault the file and line of its key, and puts them in the order of the file.
    pub fn locate(&self, mut faults: Vec<Fault>) -> Vec<Fault> {
        if self.name.is_empty() {
            return faults;
        }
        for fault in faults.iter_mut().filter(|fault| fault.file.is_none()) {
            let (file, line) = self.root.place(&fault.key);
            fault.file = Some(file.unwrap_or(&self.name).to_owned());
            fault.line = Some(line + if file.is_none() { self.lines_before } else { 0 });
        }
        faults.sort_by_key(|fault| (fault.file.as_deref() != Some(&self.name), fault.file.clone(), fault.line));
        faults
    }
}

/// Raises again what the form doubted about a file. Its rows are inline now, so the file is not read a second time.
fn doubts_kept(source: &LedgerSource) -> Option<RaisedWarning> {
    let message = Doubt::SourceDoubt.with("file", &source.file);
    (!source.doubts.is_empty()).then(|| message.with("doubts", labels::list(&source.doubts)))
}
