//! The open lists of an article. A marker or a bullet carries one on, starts one, or is only text.

use crate::{
    line::Line,
    marker::{Marker, Place, Series, Shape},
    word::{Word, Words, refers},
};

/// Below the format's limit, and beyond any wording.
const DEEPEST: usize = 7;
/// How many lines ahead a list's next marker is looked for.
pub(super) const LOOKAHEAD: usize = 60;
/// How the months begin in Slovak, Czech and Slovenian, after the number of a day.
const MONTHS: [&str; 26] = [
    "január", "januar", "februá", "februa", "marca", "apríl", "april", "mája", "maja", "júna", "junija", "júla",
    "julija", "augusta", "avgusta", "septembr", "októbr", "oktobr", "novembr", "decembr", "ledna", "února", "března",
    "dubna", "května", "prosince",
];

/// A line among its neighbours.
pub(super) struct Context<'a> {
    pub(super) before: Option<&'a Line>,
    pub(super) line: &'a Line,
    pub(super) ahead: &'a [Line],
}

impl Context<'_> {
    pub(super) fn stop_before(&self) -> Option<char> {
        self.before.map_or(Some('.'), |before| if before.is_headed { Some('.') } else { before.words.stop() })
    }
}

/// Where an item goes.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    /// How many lists lie round its own.
    pub(super) depth: usize,
    pub(super) place: Place,
    /// The message that says why it may be wrong.
    pub(super) doubt: Option<&'static str>,
}

/// The last item of an open list.
pub(super) struct Level {
    place: Place,
    /// `None` if its marker is lost.
    shape: Option<Shape>,
    indent: usize,
    bullet: Option<String>,
    starts_upper: bool,
}

impl Level {
    pub(super) fn new(slot: Slot, shape: Option<Shape>, line: &Line, text: &[Word]) -> Self {
        let (indent, bullet) = (line.indent, line.bullet.clone());
        Self { place: slot.place, shape, indent, bullet, starts_upper: text.starts_upper() }
    }

    fn takes(&self, marker: &Marker) -> bool {
        self.shape.is_none_or(|shape| shape == marker.shape)
    }

    /// Whether the next marker of its kind is the one after it.
    fn goes_on(&self, ahead: &[Line]) -> bool {
        self.shape.is_some_and(|shape| successor(self.place, shape, ahead).is_some())
    }
}

/// The open lists, outermost first.
#[derive(Default)]
pub(super) struct Lists(Vec<Level>);

impl Lists {
    pub(super) fn enter(&mut self, slot: Slot, level: Level) {
        self.0.truncate(slot.depth);
        self.0.push(level);
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn is_unpunctuated(&self) -> bool {
        self.0.iter().any(|level| level.shape == Some(Shape::Plain))
    }

    pub(super) fn has_bullets(&self) -> bool {
        self.0.iter().any(|level| level.bullet.is_some())
    }

    pub(super) fn is_last_point(&self, ahead: &[Line]) -> bool {
        self.0.last().is_some_and(|level| {
            let bullets_go_on = level.shape.is_none()
                && ahead.first().is_some_and(|next| next.bullet.is_some() && next.indent == level.indent);
            level.place.value > 1 && !level.starts_upper && !level.goes_on(ahead) && !bullets_go_on
        })
    }

    /// Its place in each list whose next marker this is.
    pub(super) fn next_in(&self, marker: &Marker) -> impl Iterator<Item = Slot> {
        let levels = self.0.iter().enumerate().filter(|(_, level)| level.takes(marker));
        levels.filter_map(|(depth, level)| Some(Slot { depth, place: marker.after(level.place)?, doubt: None }))
    }

    pub(super) fn place_marker(&self, marker: &Marker, context: &Context<'_>) -> Option<Slot> {
        let Context { before, line, ahead } = *context;
        let text = &line.words[1..];
        let first_word = text.first().map_or("", |word| word.text.as_str());
        let is_dotted = marker.shape == Shape::Dot;
        let is_date = MONTHS.iter().any(|month| first_word.starts_with(month))
            || Marker::read(first_word).is_some_and(|next| next.shape == Shape::Dot);
        let is_cited = before.and_then(|before| before.words.last()).is_some_and(Word::is_abbreviation);
        let is_referring = context.stop_before().is_none_or(|stop| stop == ',') && refers(text);
        if line.bullet.is_none() && ((is_dotted && is_date) || is_referring || (is_cited && !line.is_printed_apart)) {
            return None;
        }
        // Nothing but the marker's own form says that a sentence has ended here.
        let is_listed = before
            .and_then(|before| before.words.last()?.text.strip_suffix(','))
            .is_some_and(|last| is_dotted || Marker::read(last).is_some());
        let is_in_sentence =
            line.bullet.is_none() && (context.stop_before().is_none() || is_listed) && !text.starts_upper();
        let is_wrapped = is_in_sentence && !line.is_printed_apart && !(text.is_empty() && line.after_blank);
        let next_of = |place: Place| successor(place, marker.shape, ahead);
        let first = marker.senses.iter().copied().find(|place| place.is_first());

        // Of two lists that the marker could carry on, it goes to the one that is set as its line is.
        let likeness = |level: &Level| {
            (level.shape.is_some(), level.starts_upper == text.starts_upper(), level.indent == line.indent)
        };
        if let Some(slot) = self.next_in(marker).max_by_key(|slot| likeness(&self.0[slot.depth])) {
            // (i) after (h) opens a list of its own if (ii) comes next.
            if let Some(roman) = first.filter(|&first| next_of(first).is_some()) {
                return self.child(roman, Some("roman"));
            }
            let level = &self.0[slot.depth];
            let is_reference = is_wrapped
                && (level.starts_upper || comes_again(&line.words[0], ahead))
                && (!line.after_blank || line.after_page || is_dotted);
            return (!is_reference).then_some(slot);
        }
        let is_open = |place: &Place| {
            self.0.iter().rposition(|level| level.place.series == place.series && level.shape == Some(marker.shape))
        };
        if let Some(place) = first {
            let next = next_of(place);
            let is_initial = is_dotted && !place.is_numeric();
            let is_confirmed = next.is_some_and(|next| !is_dotted || !next.words[1..].starts_upper());
            if (is_initial && next.is_none()) || (is_wrapped && !is_confirmed) {
                return None;
            }
            if let Series::Decimal(parts) = place.series {
                return self.decimal(place, parts);
            }
            let is_nested = |depth: usize| {
                context.stop_before() == Some(':')
                    && (depth + 1 < self.0.len()
                        || line.indent > self.0[depth].indent
                        || self.0[depth].starts_upper != text.starts_upper())
            };
            return match is_open(&place) {
                Some(depth) if !is_nested(depth) => Some(Slot { depth, place, doubt: Some("marker-again") }),
                _ => self.child(place, None),
            };
        }

        let place = marker.senses.iter().copied().find(|place| is_open(place).is_some()).unwrap_or(marker.senses[0]);
        let doubt = Some("marker-out-of-turn");
        // The same list may change its punctuation.
        let next_anyhow = self.0.iter().rposition(|level| place.follows(level.place));
        let is_convincing = !is_dotted || (place.is_numeric() && (text.starts_upper() || next_of(place).is_some()));
        let goes_on = |level: &Level| level.place.series == place.series && level.takes(marker) && level.goes_on(ahead);
        let interrupts = line.bullet.is_none() && !text.starts_upper() && self.0.iter().any(goes_on);
        if (is_wrapped && next_of(place).is_none()) || !is_convincing || interrupts {
            return None;
        }
        match (is_open(&place).or(next_anyhow), place.series) {
            (Some(depth), _) => Some(Slot { depth, place, doubt }),
            (None, Series::Decimal(parts)) => self.decimal(place, parts).map(|slot| Slot { doubt, ..slot }),
            (None, Series::Arabic) if self.0.first().is_some_and(|level| level.shape.is_none()) => {
                Some(Slot { depth: 0, place, doubt })
            }
            (None, _) => self.child(place, doubt),
        }
    }

    fn child(&self, place: Place, doubt: Option<&'static str>) -> Option<Slot> {
        (self.0.len() < DEEPEST).then_some(Slot { depth: self.0.len(), place, doubt })
    }

    /// `2.3.1` lies in `2.3`, whatever lists were opened since.
    fn decimal(&self, place: Place, parts: usize) -> Option<Slot> {
        let is_parent = |level: &Level| match level.place.series {
            Series::Decimal(fewer) => fewer < parts,
            series => series == Series::Arabic && level.shape.is_some(),
        };
        let depth = self.0.iter().take_while(|level| is_parent(level)).count();
        (depth < DEEPEST).then_some(Slot { depth, place, doubt: None })
    }

    /// Converters put a bullet before the half of an item that a page broke off.
    pub(super) fn is_stray_bullet(&self, context: &Context<'_>) -> bool {
        let line = context.line;
        let is_broken = context.stop_before().is_none() && !line.words.starts_upper();
        self.0.last().is_some_and(|level| {
            let is_misplaced = line.indent < level.indent || (line.indent == level.indent && level.shape.is_some());
            is_broken && level.bullet == line.bullet && is_misplaced
        })
    }

    pub(super) fn place_bullet(&self, context: &Context<'_>) -> Option<Slot> {
        let line = context.line;
        let upper = line.words.starts_upper();
        let find =
            |fits: &dyn Fn(&Level) -> bool| self.0.iter().rposition(|level| level.bullet == line.bullet && fits(level));
        let is_deeper = self.0.last().is_some_and(|level| {
            line.indent > level.indent || (context.stop_before() == Some(':') && level.starts_upper && !upper)
        });
        let follows_sentence = upper && context.stop_before() == Some('.');
        let sibling = find(&|level| level.indent == line.indent && level.starts_upper == upper)
            .or_else(|| find(&|level| follows_sentence && level.starts_upper && level.indent <= line.indent))
            .or_else(|| find(&|level| level.indent <= line.indent))
            .filter(|_| !is_deeper);
        if let Some(depth) = sibling {
            let level = &self.0[depth];
            let place = Place { value: level.place.value + 1, insert: 0, ..level.place };
            // No number is free for it between two printed ones.
            return (!level.goes_on(context.ahead)).then_some(Slot { depth, place, doubt: None });
        }
        let is_numeric = self.0.last().map_or(upper, |level| !level.place.is_numeric());
        let series = if is_numeric { Series::Arabic } else { Series::Letter { capital: false } };
        self.child(Place { series, value: 1, insert: 0 }, None)
    }
}

fn markers(ahead: &[Line]) -> impl Iterator<Item = (Marker, &Line)> {
    let lines = ahead.iter().take(LOOKAHEAD).filter(|line| !refers(&line.words[1..]));
    lines.filter_map(|line| Some((line.marker()?, line)))
}

/// The line of the next marker of this series and shape, if that marker follows `place`.
fn successor(place: Place, shape: Shape, ahead: &[Line]) -> Option<&Line> {
    let is_alike =
        |marker: &Marker| marker.shape == shape && marker.senses.iter().any(|other| other.series == place.series);
    // An (i) that a (j) precedes belongs to another list.
    let ends_list =
        |marker: &Marker| matches!(place.series, Series::Roman { .. }) && marker.shape == shape && !marker.is_numeric();
    let (marker, line) = markers(ahead).find(|(marker, _)| is_alike(marker) || ends_list(marker))?;
    marker.after(place).map(|_| line)
}

/// Whether the next marker of this word's kind is the same word, which makes this one a reference to it.
pub(super) fn comes_again(word: &Word, ahead: &[Line]) -> bool {
    let Some(own) = Marker::read(&word.text) else { return false };
    let next = markers(ahead).find(|(next, _)| next.shape == own.shape && next.is_numeric() == own.is_numeric());
    next.is_some_and(|(next, _)| next.number == own.number)
}
