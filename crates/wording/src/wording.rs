//! A wording, and its loading from a pack's files.

use std::mem;

use klauzula_values::{Date, Language, Message};
use toml::Spanned;

use crate::{
    Erratum, Note, PackError, PackFiles, Paragraph, blocks,
    metadata::{ERRATA_FILE, METADATA_FILE, Metadata, parse_errata},
    tree::Tree,
};

/// A policy wording: its clauses, and what its pack says about them.
#[derive(Debug)]
pub struct Wording {
    files: PackFiles,
    pub(crate) metadata: Metadata,
    pub(crate) tree: Tree,
    errata: Vec<Erratum>,
    notes: Vec<Note>,
    pub(crate) related: Vec<Self>,
}

impl Wording {
    /// Reads `wording.toml`, `wording.md` and, if there is one, `errata.toml`.
    ///
    /// # Errors
    ///
    /// The faults found, each with its file and line: a missing file, an unknown key, a later `format`, a clause
    /// without a marker or with another's id, a note or an erratum on a clause that does not exist.
    pub fn load(pack: &PackFiles) -> Result<Self, Vec<PackError>> {
        let errata_text = pack.get(ERRATA_FILE).unwrap_or_default();
        let metadata = pack.require(METADATA_FILE).and_then(Metadata::parse);
        let (mut metadata, markdown, errata) = match (metadata, pack.require(blocks::FILE), parse_errata(errata_text)) {
            (Ok(metadata), Ok(markdown), Ok(errata)) => (metadata, markdown, errata),
            (metadata, markdown, errata) => {
                return Err([metadata.err(), markdown.err(), errata.err()].into_iter().flatten().collect());
            }
        };
        let tree = Tree::parse(markdown, metadata.articles_restart)?;

        let notes = mem::take(&mut metadata.notes);
        let metadata_text = pack.get(METADATA_FILE).unwrap_or_default();
        let mut errors = Vec::new();
        for note in &notes {
            errors.extend(tree.unknown_clause(METADATA_FILE, metadata_text, &note.get_ref().clause, note.span()));
        }
        for erratum in &errata {
            errors.extend(tree.unknown_clause(ERRATA_FILE, errata_text, &erratum.get_ref().clause, erratum.span()));
        }
        let related = load_related(pack, &metadata, &mut errors);
        if !errors.is_empty() {
            return Err(errors);
        }
        let errata = errata.into_iter().map(Spanned::into_inner).collect();
        let notes = notes.into_iter().map(Spanned::into_inner).collect();
        Ok(Self { files: pack.clone(), metadata, tree, errata, notes, related })
    }

    /// Reads the clauses alone, without notes and errata, which may still bear the numbers of an earlier text.
    ///
    /// # Errors
    ///
    /// The faults found in `wording.toml` and `wording.md`.
    pub fn load_text(pack: &PackFiles) -> Result<Self, Vec<PackError>> {
        let metadata = pack.require(METADATA_FILE).and_then(Metadata::parse).map_err(|error| vec![error])?;
        let tree = Tree::parse(pack.require(blocks::FILE).map_err(|error| vec![error])?, metadata.articles_restart)?;
        Ok(Self { files: pack.clone(), metadata, tree, errata: Vec::new(), notes: Vec::new(), related: Vec::new() })
    }

    /// The pack's id, such as `sk-opppp-2018`.
    pub fn id(&self) -> &str {
        self.files.id()
    }

    /// The files that it was read from.
    pub fn files(&self) -> &PackFiles {
        &self.files
    }

    /// The full title, in the wording's language.
    pub fn title(&self) -> &str {
        &self.metadata.title
    }

    /// The name that letters call it by, such as "OPPPP".
    pub fn short_name(&self) -> &str {
        &self.metadata.short_name
    }

    /// The language that it is written in.
    pub fn language(&self) -> Language {
        self.metadata.language
    }

    /// The country whose law governs it: `sk`, `cz` or `si`.
    pub fn country(&self) -> &str {
        &self.metadata.country
    }

    /// The insurer, if the text names one.
    pub fn insurer(&self) -> Option<&str> {
        self.metadata.insurer.as_deref()
    }

    /// The day on which it took effect, if the text states one.
    pub fn effective(&self) -> Option<Date> {
        self.metadata.effective
    }

    /// The text between the title and the first clause.
    pub fn preamble(&self) -> &[Paragraph] {
        &self.tree.preamble
    }

    /// The corrections made to the text as received.
    pub fn errata(&self) -> &[Erratum] {
        &self.errata
    }

    /// The doubts about meaning.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }
}

fn load_related(pack: &PackFiles, metadata: &Metadata, errors: &mut Vec<PackError>) -> Vec<Wording> {
    let fault = |id, pack: &str| PackError::saying(METADATA_FILE, None, Message::new(id).with("pack", pack));
    let missing = metadata.related_ids().filter(|id| pack.related.iter().all(|other| other.id() != *id));
    errors.extend(missing.map(|id| fault("pack-related-missing", id)));
    if metadata.revises.as_deref() == Some(pack.id()) {
        errors.push(fault("pack-revises-itself", pack.id()));
    }
    let mut related = Vec::new();
    for other in &pack.related {
        match Wording::load_text(other) {
            Ok(wording) if wording.language() == metadata.language => related.push(wording),
            Ok(_) => errors.push(fault("pack-related-language", other.id())),
            Err(_) => errors.push(fault("pack-related-faulty", other.id())),
        }
    }
    related
}
