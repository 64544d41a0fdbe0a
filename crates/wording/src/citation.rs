//! A clause's citation in each language.

use klauzula_values::Language;

use crate::{Clause, ClauseKind, Wording, marker::Unit, metadata::ParagraphName};

/// What each language calls the units, in the order of [`Unit`].
const SLOVAK: [&str; 6] = ["časť", "hlava", "diel", "oddiel", "čl.", "§"];
const CZECH: [&str; 6] = ["část", "hlava", "díl", "oddíl", "čl.", "§"];
const SLOVENIAN: [&str; 6] = ["del", "poglavje", "razdelek", "oddelek", "člen", "paragraf"];
const SLOVENIAN_GENITIVE: [&str; 6] = ["dela", "poglavja", "razdelka", "oddelka", "člena", "paragrafa"];
const ENGLISH: [&str; 6] = ["Part", "Chapter", "Division", "Section", "Art.", "§"];

/// One level of a citation, with its number.
type Segment<'a> = (Level, &'a str);

#[derive(Clone, Copy)]
enum Level {
    Headed(Unit),
    Paragraph,
    /// `nested` if it lies in another point.
    Point {
        numeric: bool,
        nested: bool,
    },
}

impl Clause<'_> {
    /// How a text in `language` cites it, in the nominative: "čl. 7 bod 4 písm. a)", "Art. 7(4)(a)".
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn citation(self, language: Language) -> String {
        let segments = segments(self);
        let names_paragraphs = self.wording.metadata.cite_paragraphs_as == ParagraphName::Paragraph;
        match language {
            Language::Sk => czech_or_slovak(&segments, &SLOVAK, names_paragraphs.then_some("ods.")),
            Language::Cs => czech_or_slovak(&segments, &CZECH, names_paragraphs.then_some("odst.")),
            Language::Sl => slovenian(&segments),
            Language::En | _ => english(&segments),
        }
    }
}

impl Wording {
    /// A clause's citation. Where there are several documents, it names its own.
    pub fn cite(&self, id: &str, language: Language) -> Option<String> {
        let clause = self.clause(id)?;
        let citation = clause.citation(language);
        Some(if self.related.is_empty() { citation } else { format!("{citation} {}", clause.wording.short_name()) })
    }
}

/// Outermost first. Sections are named only where an article's number does not find it alone.
fn segments(clause: Clause<'_>) -> Vec<Segment<'_>> {
    let names_sections = clause.wording.metadata.articles_restart || clause.kind() == ClauseKind::Section;
    let named = clause.upwards().filter(|above| names_sections || above.kind() != ClauseKind::Section);
    let mut segments: Vec<_> = named.map(|above| (level(above), above.node().marker.number.as_str())).collect();
    segments.reverse();
    segments
}

fn level(clause: Clause<'_>) -> Level {
    match clause.node().unit {
        Some(unit) => Level::Headed(unit),
        None if clause.kind() == ClauseKind::Paragraph => Level::Paragraph,
        None => Level::Point {
            numeric: clause.node().marker.is_numeric(),
            nested: clause.parent().is_some_and(|parent| parent.kind() == ClauseKind::Point),
        },
    }
}

/// Without a noun of its own, a `paragraph` is a "bod".
fn czech_or_slovak(segments: &[Segment<'_>], units: &[&str; 6], paragraph: Option<&str>) -> String {
    // "bod" and "písm." are each said once; a level below them is a "podbod" or a bare letter.
    let (mut said_point, mut said_letter) = (false, false);
    let mut parts = Vec::new();
    for &(level, number) in segments {
        parts.push(match (level, paragraph) {
            (Level::Headed(unit), _) => format!("{} {number}", units[unit as usize]),
            (Level::Paragraph, Some(noun)) => format!("{noun} {number}"),
            (Level::Point { numeric: true, .. }, _) if said_point => format!("podbod {number}"),
            (Level::Paragraph | Level::Point { numeric: true, .. }, _) => {
                said_point = true;
                format!("bod {number}")
            }
            (Level::Point { .. }, _) if said_letter => format!("{number})"),
            (Level::Point { .. }, _) => {
                said_letter = true;
                format!("písm. {number})")
            }
        });
    }
    parts.join(" ")
}

/// Slovenian starts with the smallest part and puts each larger one in the genitive.
fn slovenian(segments: &[Segment<'_>]) -> String {
    let parts = segments.iter().rev().enumerate().map(|(index, &(level, number))| {
        let (nominative, genitive) = match level {
            Level::Headed(unit) => (SLOVENIAN[unit as usize], SLOVENIAN_GENITIVE[unit as usize]),
            Level::Paragraph => ("odstavek", "odstavka"),
            Level::Point { nested: false, .. } => ("točka", "točke"),
            Level::Point { nested: true, .. } => ("podtočka", "podtočke"),
        };
        let noun = if index == 0 { nominative } else { genitive };
        match level {
            Level::Point { numeric: false, .. } => format!("{noun} {number})"),
            _ => slovenian_numbered(number, noun),
        }
    });
    parts.collect::<Vec<_>>().join(" ")
}

/// "12. člen", "12.a člen", "II. del", but "del A": a letter makes no ordinal.
fn slovenian_numbered(number: &str, noun: &str) -> String {
    let (ordinal, suffix) =
        number.split_at(number.find(|c: char| !"0123456789IVXL".contains(c)).unwrap_or(number.len()));
    if ordinal.is_empty() { format!("{noun} {number}") } else { format!("{ordinal}.{suffix} {noun}") }
}

fn english(segments: &[Segment<'_>]) -> String {
    let mut citation = String::new();
    for &(level, number) in segments {
        let comma = if citation.is_empty() { "" } else { ", " };
        citation += &match level {
            Level::Headed(unit) => format!("{comma}{} {number}", ENGLISH[unit as usize]),
            Level::Paragraph | Level::Point { .. } => format!("({number})"),
        };
    }
    citation
}
