//! The grammar of a phrase that names places, such as "článku 2 bod 1. písm. (a) a (b)".

use std::ops::Range;

use klauzula_values::Language;

use super::{
    document::{self, Document},
    label::{Label, Style},
    tokens::Tokens,
    vocabulary::{self, Level, Pointer},
};
use crate::marker::Unit;

/// The longest list of numbers before one noun; it bounds the looking ahead.
const LONGEST_LIST: usize = 12;

/// One level of a place: "bod 1.", "tega člena".
#[derive(Clone, Debug)]
pub(super) struct Segment {
    pub(super) level: Level,
    pub(super) which: Which,
}

#[derive(Clone, Debug)]
pub(super) enum Which {
    Numbered(Label),
    Pointed(Pointer),
}

/// One member of a list, or one end of a range.
#[derive(Debug)]
pub(super) struct Place {
    /// Its tokens.
    pub(super) span: Range<usize>,
    /// Its own segments, as written.
    pub(super) segments: Vec<Segment>,
    /// Larger segments that the member before it wrote: the article and paragraph of "(b)".
    pub(super) leading: Vec<Segment>,
    /// Larger segments that the member after it wrote: the article of "prvega in drugega odstavka 5. člena".
    pub(super) trailing: Vec<Segment>,
    /// Whether it is a number alone, which means nothing without the rest of its list.
    pub(super) is_bare: bool,
    pub(super) document: Option<Document>,
}

impl Place {
    fn new(span: Range<usize>, segment: Segment, is_bare: bool) -> Self {
        Self { span, segments: vec![segment], leading: Vec::new(), trailing: Vec::new(), is_bare, document: None }
    }

    pub(super) fn all_segments(&self) -> impl Iterator<Item = &Segment> {
        self.leading.iter().chain(&self.segments).chain(&self.trailing)
    }

    fn largest(&self) -> Level {
        self.all_segments().map(|segment| segment.level).min_by_key(|level| level.rank()).unwrap_or(Level::Sentence)
    }

    fn is_pointed(&self) -> bool {
        self.all_segments().any(|segment| matches!(segment.which, Which::Pointed(pointer) if pointer != Pointer::Last))
    }

    /// Whether it would mean the same in any clause.
    pub(super) fn is_absolute(&self) -> bool {
        let is_decimal =
            self.all_segments().any(|segment| matches!(&segment.which, Which::Numbered(label) if label.is_decimal));
        !self.is_pointed() && (is_decimal || matches!(self.largest(), Level::Headed(_)))
    }
}

/// The places that the phrase starting at `at` names; none if no phrase starts there.
pub(super) fn read(tokens: &Tokens<'_>, at: usize) -> Vec<Place> {
    let mut places = members(tokens, at);
    while let Some(last) = places.last_mut() {
        let end = last.span.end;
        if let Some(mut more) = continuation(tokens, last).map(Vec::into_iter)
            && let Some(first) = more.next()
        {
            last.span.end = first.span.end;
            last.segments.extend(first.segments);
            places.extend(more);
        } else if last.document.is_none()
            && let Some((document, end)) = document::after_place(tokens, end, last.is_absolute())
        {
            (last.document, last.span.end) = (Some(document), end);
        } else {
            let next = vocabulary::separator(tokens, end).map(|at| tokens.skip(at, &["v", "vo", "ve", "iz", "the"]));
            let more = next.map(|at| members(tokens, at)).unwrap_or_default();
            if more.is_empty() {
                break;
            }
            places.extend(more);
        }
    }
    share(&mut places);
    places
}

/// A further segment of `place`, with the rest of that segment's list.
fn continuation(tokens: &Tokens<'_>, place: &Place) -> Option<Vec<Place>> {
    let (end, previous) = (place.span.end, place.segments.last().filter(|_| place.document.is_none())?);
    let after_comma = tokens.skip(end, &[","]);
    let links: &[&str] =
        if tokens.language() == Language::En { &["of", "in"] } else { &["pod", "v", "vo", "ve", "iz"] };
    let at = tokens.skip(tokens.skip(after_comma, links), &["the"]);
    let mut more = members(tokens, at);
    // The second "bod" of "bod 1 písm. a) bod (ii)" lies below the letter.
    let has_point = place.segments.iter().any(|segment| segment.level == Level::Point);
    if at == end && previous.level == Level::Letter && has_point {
        let segments = more.iter_mut().flat_map(|member| &mut member.segments);
        segments.filter(|segment| segment.level == Level::Point).for_each(|segment| segment.level = Level::Subpoint);
    }
    let level = more.first()?.largest();
    let is_smaller = level.rank() > previous.level.rank();
    // The dot of "oddíl I. Čl. 4" ends no sentence.
    let ends_sentence = tokens.opens_sentence(end) && !(previous.level.is_section() && is_smaller);
    let repeats = place.segments.iter().any(|segment| segment.level.rank() == level.rank());
    // Slovenian starts with the smallest segment, so after a comma a smaller one starts another place.
    let comma_joins = is_smaller && tokens.language() != Language::Sl;
    (!ends_sentence && !repeats && (after_comma == end || comma_joins)).then_some(more)
}

/// One noun with its numbers, or with the word that points.
fn members(tokens: &Tokens<'_>, at: usize) -> Vec<Place> {
    pointed(tokens, at).or_else(|| noun_first(tokens, at)).or_else(|| noun_last(tokens, at)).unwrap_or_default()
}

/// "tohoto odstavce", "prejšnjega člena"
fn pointed(tokens: &Tokens<'_>, at: usize) -> Option<Vec<Place>> {
    let (pointer, after) = vocabulary::pointer(tokens, at)?;
    let (level, end) = vocabulary::noun(tokens, after)?;
    // In "uvedeného článku 5" the number decides.
    let is_numbered = tokens.language() != Language::Sl && Label::after_noun(tokens, end, level).is_some();
    let is_common_noun = is_everyday(level) && pointer != Pointer::This;
    let segment = Segment { level, which: Which::Pointed(pointer) };
    (!is_numbered && !is_common_noun).then(|| vec![Place::new(at..end, segment, false)])
}

/// "písm. (a) až (e)", "articles 4(2) and (3)"
fn noun_first(tokens: &Tokens<'_>, at: usize) -> Option<Vec<Place>> {
    let (level, mut after) = vocabulary::noun(tokens, at)?;
    if tokens.is(after, &["č", "št", "no"]) && tokens.is(after + 1, &["."]) {
        after += 2;
    }
    let (mut start, mut label) = (at, Label::after_noun(tokens, after, level)?);
    let mut places = Vec::new();
    loop {
        let next = next_in_list(tokens, &label, level);
        places.push(Place::new(start..label.end, Segment { level, which: Which::Numbered(label) }, start != at));
        let Some(next) = next else { return Some(places) };
        (start, label) = next;
    }
}

fn next_in_list(tokens: &Tokens<'_>, earlier: &Label, level: Level) -> Option<(usize, Label)> {
    let at = vocabulary::separator(tokens, earlier.end).filter(|_| !tokens.opens_sentence(earlier.end))?;
    let mut label = Label::after_noun(tokens, at, level)?;
    let kept = earlier.path.len().saturating_sub(label.path.len());
    if kept > 0 && tokens.is(at, &["("]) {
        label.path.splice(..0, earlier.path[..kept].iter().cloned());
        (label.style, label.is_decimal) = (earlier.style, earlier.is_decimal);
    }
    label.continues(earlier).then_some((at, label))
}

/// "(1) ali (2) odstavka", "v prvom odseku"
fn noun_last(tokens: &Tokens<'_>, at: usize) -> Option<Vec<Place>> {
    let mut labels = vec![(at, Label::before_noun(tokens, at)?)];
    let (level, end) = loop {
        let (_, last) = labels.last().filter(|_| labels.len() <= LONGEST_LIST)?;
        if let Some(noun) = vocabulary::noun(tokens, last.end).filter(|_| !tokens.opens_sentence(last.end)) {
            break noun;
        }
        let start = vocabulary::separator(tokens, last.end)?;
        let label = Label::before_noun(tokens, start).filter(|label| label.continues(last))?;
        labels.push((start, label));
    };
    let has_own_number = tokens.language() != Language::Sl && Label::after_noun(tokens, end, level).is_some();
    if has_own_number || (is_everyday(level) && labels.iter().any(|(_, label)| label.style != Style::Roman)) {
        return None;
    }
    let place = |(start, label): (usize, Label)| {
        Place::new(start..label.end, Segment { level, which: Which::Numbered(label) }, false)
    };
    let mut places: Vec<_> = labels.into_iter().map(place).collect();
    places.last_mut()?.span.end = end;
    Some(places)
}

/// "První část pojistného" and "drugi del premije" are no parts of the wording.
fn is_everyday(level: Level) -> bool {
    matches!(level, Level::Headed(Unit::Part | Unit::Division))
}

/// Hands each member of a list what the others say for it too.
fn share(places: &mut [Place]) {
    for index in 1..places.len() {
        let (before, place) = (&places[index - 1], &places[index]);
        let level = place.largest();
        let written: Vec<_> = before.leading.iter().chain(&before.segments).collect();
        let end = written.iter().position(|segment| segment.level == level).unwrap_or(written.len().saturating_sub(1));
        let above = &written[..end];
        let is_larger = |segment: &Segment| {
            segment.level.rank() < level.rank() || (place.is_bare && segment.level == Level::Letter)
        };
        if before.document.is_none() && !place.is_pointed() {
            places[index].leading = above.iter().copied().filter(|segment| is_larger(segment)).cloned().collect();
        }
    }
    for index in (1..places.len()).rev() {
        let (place, after) = (&places[index - 1], &places[index]);
        if place.document.is_some() || place.is_pointed() {
            continue;
        }
        let (level, document, their_largest) = (place.largest(), after.document, after.largest());
        // Only a segment that is written after a smaller one can stand for the whole list.
        let bound = after.segments.first().map_or(0, |first| first.level.rank()).min(level.rank());
        let above = after.segments.iter().chain(&after.trailing).filter(|segment| segment.level.rank() < bound);
        let trailing = above.cloned().collect();
        let place = &mut places[index - 1];
        place.trailing = trailing;
        // In "odseku 1 a § 5 zákona" the paragraph is ours.
        if place.largest() == their_largest {
            place.document = document;
        }
    }
}
