//! A clause's citation in each language.

use klauzula_values::Language;

use crate::{Clause, ClauseKind, Wording, marker::Unit, metadata::ParagraphName};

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
        let paragraph_name = self.wording.metadata.cite_paragraphs_as;
        match language {
            Language::Sk => czech_or_slovak(&segments, &SLOVAK, paragraph_name),
            Language::Cs => czech_or_slovak(&segments, &CZECH, paragraph_name),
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

/// The words in which Czech and Slovak citations differ.
struct Terms {
    part: &'static str,
    division: &'static str,
    section: &'static str,
    paragraph: &'static str,
}

const SLOVAK: Terms = Terms { part: "časť", division: "diel", section: "oddiel", paragraph: "ods." };
const CZECH: Terms = Terms { part: "část", division: "díl", section: "oddíl", paragraph: "odst." };

fn czech_or_slovak(segments: &[Segment<'_>], terms: &Terms, paragraph_name: ParagraphName) -> String {
    // "bod" and "písm." are each said once; a level below them is a "podbod" or a bare letter.
    let (mut said_point, mut said_letter) = (false, false);
    let mut parts = Vec::new();
    for &(level, number) in segments {
        parts.push(match level {
            Level::Headed(Unit::Part) => format!("{} {number}", terms.part),
            Level::Headed(Unit::Chapter) => format!("hlava {number}"),
            Level::Headed(Unit::Division) => format!("{} {number}", terms.division),
            Level::Headed(Unit::Section) => format!("{} {number}", terms.section),
            Level::Headed(Unit::Article) => format!("čl. {number}"),
            Level::Headed(Unit::Sign) => format!("§ {number}"),
            Level::Paragraph if paragraph_name == ParagraphName::Paragraph => format!("{} {number}", terms.paragraph),
            Level::Point { numeric: true, .. } if said_point => format!("podbod {number}"),
            Level::Paragraph | Level::Point { numeric: true, .. } => {
                said_point = true;
                format!("bod {number}")
            }
            Level::Point { .. } if said_letter => format!("{number})"),
            Level::Point { .. } => {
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
            Level::Headed(Unit::Part) => ("del", "dela"),
            Level::Headed(Unit::Chapter) => ("poglavje", "poglavja"),
            Level::Headed(Unit::Division) => ("razdelek", "razdelka"),
            Level::Headed(Unit::Section) => ("oddelek", "oddelka"),
            Level::Headed(Unit::Article) => ("člen", "člena"),
            Level::Headed(Unit::Sign) => ("paragraf", "paragrafa"),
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
        let noun = match level {
            Level::Headed(Unit::Part) => "Part",
            Level::Headed(Unit::Chapter) => "Chapter",
            Level::Headed(Unit::Division) => "Division",
            Level::Headed(Unit::Section) => "Section",
            Level::Headed(Unit::Article) => "Art.",
            Level::Headed(Unit::Sign) => "§",
            Level::Paragraph | Level::Point { .. } => {
                citation += &format!("({number})");
                continue;
            }
        };
        let comma = if citation.is_empty() { "" } else { ", " };
        citation += &format!("{comma}{noun} {number}");
    }
    citation
}
