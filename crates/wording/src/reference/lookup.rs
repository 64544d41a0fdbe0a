//! The look-up of a place among the clauses, starting from the one that names it.

use klauzula_values::Language;

use super::{
    label::{self, Label},
    phrase::{Place, Segment, Which},
    vocabulary::{Level, Pointer},
};
use crate::{Clause, ClauseKind, Wording, marker::Unit};

/// Where a reference leads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// The clause of this wording that has this id.
    Clause(String),
    /// One of the wording's other [`documents`](crate::Wording::documents) as a whole, or a clause of it.
    Related {
        /// Its pack's id.
        wording: String,
        /// The clause's id there.
        clause: Option<String>,
    },
    /// Another document, such as a statute or the general conditions, or a place in one.
    Elsewhere,
    /// A place in this wording that does not exist.
    Missing,
}

/// Why a place is no one clause.
#[derive(Clone, Copy, PartialEq)]
enum Miss {
    Absent,
    /// It fits several, or may be no reference at all.
    Unclear,
    /// The wording has no such units: a "§" among articles is a statute's.
    Foreign,
}

type Lookup<'a> = Result<Clause<'a>, Miss>;

/// `None` where it is safer to say nothing.
pub(super) fn target(from: Clause<'_>, place: &Place) -> Option<Target> {
    let mut outcome = find(from, place.all_segments());
    // The last paragraph of "§ 14 ods. 1 a odseku 3" may be one of our own article.
    if outcome == Err(Miss::Absent) && !place.is_bare && place.trailing.is_empty() && !place.leading.is_empty() {
        outcome = find(from, place.segments.iter());
    }
    match outcome {
        Ok(clause) => Some(Target::Clause(clause.id().to_owned())),
        Err(Miss::Absent) => Some(Target::Missing),
        Err(Miss::Foreign) => Some(Target::Elsewhere),
        Err(Miss::Unclear) => None,
    }
}

/// A place that is not counted from the top of that document leads only to the document.
pub(super) fn related(document: &Wording, place: &Place) -> Target {
    let found = document.clauses().next().filter(|_| place.is_absolute()).and_then(|top| target(top, place));
    let clause = match found {
        Some(Target::Missing) => return Target::Missing,
        Some(Target::Clause(id)) => Some(id),
        _ => None,
    };
    Target::Related { wording: document.id().into(), clause }
}

fn find<'a, 's>(from: Clause<'a>, segments: impl Iterator<Item = &'s Segment>) -> Lookup<'a> {
    let mut segments: Vec<_> = segments.filter(|segment| segment.level != Level::Sentence).collect();
    if segments.iter().all(|segment| matches!(segment.which, Which::Pointed(Pointer::This))) {
        return Err(Miss::Unclear);
    }
    let position = |segments: &[&Segment], level| segments.iter().position(|segment| segment.level == level);
    let letter_is_first = position(&segments, Level::Letter) < position(&segments, Level::Point);
    segments.sort_by_key(|segment| segment.level.rank());
    let Some((point, letter)) = position(&segments, Level::Point).zip(position(&segments, Level::Letter)) else {
        return walk(from, &segments);
    };
    // "písm. a) bod 2" is a point of a letter, and "písm. a) bodu 2" a letter of a point.
    let mut swapped = segments.clone();
    swapped.swap(point, letter);
    let (likelier, other) = if letter_is_first { (swapped, segments) } else { (segments, swapped) };
    walk(from, &likelier).or_else(|_| walk(from, &other))
}

/// Follows the segments, largest first.
fn walk<'a>(from: Clause<'a>, segments: &[&Segment]) -> Lookup<'a> {
    let mut reached = None;
    for segment in segments {
        reached = match &segment.which {
            Which::Numbered(label) => Some(numbered(from, reached, segment.level, label)?),
            // "Tohto bodu" can be any of the clauses around, and the next segment tries them all.
            Which::Pointed(Pointer::This) if segment.level.rank() > Level::Paragraph.rank() => reached,
            Which::Pointed(Pointer::This) => around(from, segment.level).or(reached),
            Which::Pointed(pointer) => Some(pointed(from, reached, segment.level, *pointer).ok_or(Miss::Unclear)?),
        };
    }
    reached.ok_or(Miss::Unclear)
}

fn numbered<'a>(from: Clause<'a>, reached: Option<Clause<'a>>, level: Level, label: &Label) -> Lookup<'a> {
    let (number, below) = label.path.split_first().ok_or(Miss::Unclear)?;
    let descend = |first: Lookup<'a>| below.iter().try_fold(first?, |above, number| inside(above, number));
    let section = reached.and_then(|clause| clause.upwards().find(|above| above.kind() == ClauseKind::Section));
    match (level, reached) {
        (Level::Headed(unit), _) => descend(headed(from, section, Some(unit), number)),
        (_, _) if label.is_decimal => {
            // Mostly "7.4" is paragraph 4 of article 7, but it can be point 4 of paragraph 7.
            let in_article = || descend(reached.map_or_else(|| nearby(from, level, number), |at| inside(at, number)));
            let article = headed(from, section, None, number);
            let is_repeated = reached.and_then(Clause::article).is_none_or(|reached| article == Ok(reached));
            if is_repeated { descend(article).or_else(|_| in_article()) } else { in_article() }
        }
        (_, Some(above)) => descend(inside(above, number)),
        (_, None) => descend(nearby(from, level, number)),
    }
}

/// A section or an article; with no `unit`, an article however it is headed.
fn headed<'a>(from: Clause<'a>, section: Option<Clause<'a>>, unit: Option<Unit>, number: &str) -> Lookup<'a> {
    let clauses = from.wording.clauses();
    let is_known = unit.is_none_or(|unit| clauses.clone().any(|clause| clause.node().unit == Some(unit)));
    let unit = match unit {
        _ if is_known => unit,
        // English calls articles and `§`s sections too.
        Some(Unit::Section) if from.wording.language() == Language::En => None,
        Some(Unit::Article | Unit::Sign) => return Err(Miss::Foreign),
        _ => return Err(Miss::Unclear),
    };
    let fits = |clause: &Clause<'_>| {
        clause.node().unit.is_some_and(|found| unit.map_or(found.is_article(), |unit| unit == found))
            && has_number(*clause, number)
            && section.is_none_or(|section| clause.upwards().any(|above| above == section))
    };
    let found: Vec<_> = clauses.filter(fits).collect();
    // Where numbers restart, the nearest is meant.
    let mut scopes = from.upwards().map(Some).chain([None]);
    let nearest = scopes.find_map(|scope| found.iter().copied().find(|clause| clause.parent() == scope));
    nearest.map_or_else(|| only(found.into_iter()), Ok)
}

/// A paragraph or point that is named without its article.
fn nearby<'a>(from: Clause<'a>, level: Level, number: &str) -> Lookup<'a> {
    let article = from.article().ok_or(Miss::Unclear)?;
    let paragraph = child(article, number).filter(|_| level == Level::Paragraph);
    let mut scopes = from.upwards().take_while(|above| above.kind() != ClauseKind::Section);
    if let Some(clause) = paragraph.or_else(|| scopes.find_map(|scope| child(scope, number))) {
        return Ok(clause);
    }
    match inside(article, number) {
        // An article that is headed by a bare number goes by any name.
        Err(Miss::Absent) if !article.marker().contains(char::is_lowercase) && !article.marker().contains('§') => {
            headed(from, None, None, number)
        }
        outcome => outcome,
    }
}

fn inside<'a>(above: Clause<'a>, number: &str) -> Lookup<'a> {
    if let Some(clause) = child(above, number) {
        return Ok(clause);
    }
    let is_numeric = number.starts_with(|c: char| c.is_ascii_digit());
    if above.children().any(|clause| !clause.is_headed() && clause.node().marker.is_numeric() == is_numeric) {
        return Err(Miss::Absent);
    }
    // Unnumbered paragraphs are counted, but have no ids.
    if is_numeric && label::value(number).is_some_and(|count| count <= above.opening().len() + above.closing().len()) {
        return Ok(above);
    }
    // "§ 8 písm. a)" leaves out the one paragraph that has letters.
    only(above.children().filter_map(|between| child(between, number)))
}

fn pointed<'a>(from: Clause<'a>, reached: Option<Clause<'a>>, level: Level, pointer: Pointer) -> Option<Clause<'a>> {
    if pointer == Pointer::Last {
        let above = reached.or_else(|| around(from, level)?.parent())?;
        return above.children().next_back().filter(|last| is_at(*last, level));
    }
    let own = around(from, level)?;
    let is_peer = |clause: &Clause<'_>| {
        if own.is_headed() { clause.node().unit == own.node().unit } else { clause.parent() == own.parent() }
    };
    let clauses = from.wording.clauses();
    match pointer {
        Pointer::Back(count) => clauses.take(own.position()).rev().filter(is_peer).nth(count.checked_sub(1)?),
        Pointer::Next => clauses.skip(own.position() + 1).find(is_peer),
        Pointer::Earlier => own.parent(),
        Pointer::This | Pointer::Last | Pointer::Vague => None,
    }
}

/// The clause of this level that `from` is or lies in.
fn around(from: Clause<'_>, level: Level) -> Option<Clause<'_>> {
    from.upwards().find(|clause| is_at(*clause, level))
}

fn is_at(clause: Clause<'_>, level: Level) -> bool {
    let is_numeric = clause.node().marker.is_numeric();
    match level {
        Level::Headed(unit) => clause.node().unit == Some(unit),
        Level::Paragraph => clause.kind() == ClauseKind::Paragraph,
        Level::Point => {
            !clause.is_headed() && (is_numeric || !matches!(clause.wording.language(), Language::Sk | Language::Cs))
        }
        Level::Letter => !clause.is_headed() && !is_numeric,
        Level::Subpoint | Level::Sentence => clause.kind() == ClauseKind::Point,
    }
}

fn child<'a>(above: Clause<'a>, number: &str) -> Option<Clause<'a>> {
    above.children().find(|clause| !clause.is_headed() && has_number(*clause, number))
}

/// "Čl. IV" is also "čl. 4".
fn has_number(clause: Clause<'_>, number: &str) -> bool {
    let own = clause.node().marker.number.as_str();
    let is_roman_for = |roman, arabic: &str| label::roman(roman).is_some_and(|value| arabic.parse() == Ok(value));
    own == number || (clause.is_headed() && (is_roman_for(own, number) || is_roman_for(number, own)))
}

fn only<'a>(mut found: impl Iterator<Item = Clause<'a>>) -> Lookup<'a> {
    let first = found.next().ok_or(Miss::Absent)?;
    if found.next().is_none() { Ok(first) } else { Err(Miss::Unclear) }
}
