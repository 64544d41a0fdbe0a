//! The proof that `wording.md` is the text as received plus the errata, and nothing else.

use std::{
    collections::{HashMap, HashSet},
    fmt,
};

use klauzula_values::Message;

use crate::{
    Erratum, Wording,
    metadata::PREAMBLE,
    source::without_markup,
    token::{self, Role, Token},
};

/// How many tokens must agree before the two texts count as back in step.
const IN_STEP: usize = 5;
/// How many tokens to search for that. Beyond it, the rest of the text is one departure.
const SEARCH: usize = 1000;
/// How many tokens of a departure to show.
const SHOWN: usize = 12;
/// How many signs of layout may stand before the words of an erratum.
const LEADING_LAYOUT: usize = 8;

/// A place where a wording is not its source plus its errata.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Departure {
    /// The texts differ, and no erratum says so.
    #[non_exhaustive]
    Text {
        /// The clause's id, or `preamble`.
        clause: String,
        /// The line of the source, counted from 1.
        line: usize,
        /// What only the source has there, shortened; it may be empty.
        source: String,
        /// What only the wording has there, shortened; it may be empty.
        wording: String,
    },
    /// The erratum's clause has no place where its scanned words became its corrected ones.
    UnusedErratum(Erratum),
}

impl Departure {
    /// The id of the clause concerned, or `preamble`.
    pub fn clause(&self) -> &str {
        match self {
            Self::Text { clause, .. } | Self::UnusedErratum(Erratum { clause, .. }) => clause,
        }
    }

    /// The file to mend, and the fault with its way out.
    #[doc(hidden)]
    pub fn to_fault(&self) -> (&'static str, Message) {
        let shown = |words: &str| Message::new(if words.is_empty() { "nothing" } else { "quoted" }).with("text", words);
        match self {
            Self::Text { clause, line, source, wording } => {
                let message = Message::new("pack-departure").with("clause", clause).with("line", *line);
                ("wording.md", message.with("wording", shown(wording)).with("source", shown(source)))
            }
            Self::UnusedErratum(Erratum { clause, scanned, corrected }) => {
                let message = Message::new("pack-unused-erratum").with("clause", clause);
                ("errata.toml", message.with("scanned", scanned).with("corrected", corrected))
            }
        }
    }
}

impl fmt::Display for Departure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = |words: &str| if words.is_empty() { "nothing".to_owned() } else { format!("“{words}”") };
        match self {
            Self::Text { clause, line, source, wording } => {
                write!(f, "{clause}: wording.md has {} where source.txt:{line} has {}", shown(wording), shown(source))
            }
            Self::UnusedErratum(Erratum { clause, scanned, corrected }) => {
                write!(f, "{clause}: the erratum from “{scanned}” to “{corrected}” matches nothing")
            }
        }
    }
}

impl Wording {
    /// Where the wording departs from `source`, the text as received, after its errata. An empty list proves that
    /// every word, sign and printed number is the same and in the same order; only markup, white space, the
    /// punctuation of markers and inferred markers differ.
    pub fn departures(&self, source: &str) -> Vec<Departure> {
        let plain = self.metadata.source_is_markdown.then(|| without_markup(source));
        let corrections: Vec<Correction<'_>> = self.errata().iter().map(Correction::new).collect();
        let mut by_start: HashMap<_, Vec<_>> = HashMap::new();
        for (index, correction) in corrections.iter().enumerate().filter(|(_, it)| it.scanned != it.corrected) {
            let first = correction.scanned.first().map_or("", String::as_str);
            by_start.entry((correction.clause, first)).or_default().push((index, correction));
        }
        let comparison = Comparison {
            source: token::of_source(plain.as_deref().unwrap_or(source)),
            wording: token::of_wording(self),
            corrections: by_start,
        };
        let agreement = comparison.agreement();
        let mut at = if agreement.is_some() { comparison.end() } else { Cursor::default() };
        let mut used: HashSet<usize> = agreement.into_iter().flatten().collect();
        let mut departures = Vec::new();
        while at != comparison.end() {
            if let Some(step) = comparison.step(at) {
                used.extend(step.erratum);
                at = step.to;
            } else if let Some(resumed) = comparison.resume(at) {
                departures.push(comparison.describe(at, resumed));
                at = resumed;
            } else {
                // The errata of the text that was not compared cannot be judged.
                departures.push(comparison.describe(at, comparison.end()));
                return departures;
            }
        }
        let unused = self.errata().iter().enumerate().filter(|(index, _)| !used.contains(index));
        departures.extend(unused.map(|(_, erratum)| Departure::UnusedErratum(erratum.clone())));
        departures
    }
}

struct Comparison<'a> {
    source: Vec<Token<usize>>,
    wording: Vec<Token<&'a str>>,
    /// By their clause and their first scanned word, each with its index among the errata.
    corrections: HashMap<(&'a str, &'a str), Vec<(usize, &'a Correction<'a>)>>,
}

struct Correction<'a> {
    clause: &'a str,
    scanned: Vec<String>,
    corrected: Vec<String>,
}

impl<'a> Correction<'a> {
    fn new(erratum: &'a Erratum) -> Self {
        let Erratum { clause, scanned, corrected } = erratum;
        Self { clause, scanned: token::split(scanned), corrected: token::split(corrected) }
    }
}

/// The index of the next token of each text.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Cursor {
    source: usize,
    wording: usize,
}

struct Move {
    to: Cursor,
    /// Whether the texts agreed on something, as against passing over layout.
    agreed: bool,
    erratum: Option<usize>,
}

impl Comparison<'_> {
    fn end(&self) -> Cursor {
        Cursor { source: self.source.len(), wording: self.wording.len() }
    }

    /// The errata that apply, if the texts agree from end to end. A sign may be layout here and text just after, so
    /// the likeliest step can be the wrong one, and the others are tried too.
    fn agreement(&self) -> Option<Vec<usize>> {
        let mut applied = Vec::new();
        let mut seen = HashSet::new();
        let mut open = vec![(Cursor::default(), 0, None)];
        while let Some((at, applied_before, erratum)) = open.pop() {
            if !seen.insert(at) {
                continue;
            }
            applied.truncate(applied_before);
            applied.extend(erratum);
            if at == self.end() {
                return Some(applied);
            }
            let (source, wording) = (self.source.get(at.source), self.wording.get(at.wording));
            let moves = [
                (source.is_some_and(|token| token.role == Role::Layout), 1, 0),
                (wording.is_some_and(|token| token.role != Role::Content), 0, 1),
                (source.zip(wording).is_some_and(|(source, wording)| source.text == wording.text), 1, 1),
            ];
            for (_, source, wording) in moves.into_iter().filter(|(is_possible, ..)| *is_possible) {
                open.push((Cursor { source: at.source + source, wording: at.wording + wording }, applied.len(), None));
            }
            open.extend(self.step(at).map(|step| (step.to, applied.len(), step.erratum)));
        }
        None
    }

    /// The next move, unless the texts differ at `at`.
    fn step(&self, at: Cursor) -> Option<Move> {
        if let Some(step) = self.correct(at) {
            return Some(step);
        }
        let advance = |source, wording| Move {
            to: Cursor { source: at.source + source, wording: at.wording + wording },
            agreed: source == 1 && wording == 1,
            erratum: None,
        };
        match (self.source.get(at.source), self.wording.get(at.wording)) {
            (Some(source), Some(wording)) if source.text == wording.text => Some(advance(1, 1)),
            (Some(Token { role: Role::Layout, .. }), _) => Some(advance(1, 0)),
            (_, Some(Token { role: Role::Layout, .. })) => Some(advance(0, 1)),
            (source, Some(Token { role: Role::Numbering, .. })) => {
                let line = source.map(|token| token.place);
                let is_misprint = |token: &&Token<usize>| token.role == Role::Numbering && Some(token.place) == line;
                Some(advance(self.source[at.source..].iter().take_while(is_misprint).count(), 1))
            }
            _ => None,
        }
    }

    /// Applies an erratum of the current clause, if both texts read here as it says.
    fn correct(&self, at: Cursor) -> Option<Move> {
        let clause = self.wording.get(at.wording)?.place;
        let ahead = &self.source[at.source..];
        let layout = ahead.iter().take(LEADING_LAYOUT).take_while(|token| token.role == Role::Layout).count();
        let firsts = ahead.iter().take(layout + 1).map(|token| token.text.as_str()).chain([""]);
        let mut candidates = firsts.filter_map(|first| self.corrections.get(&(clause, first))).flatten();
        candidates.find_map(|&(index, correction)| {
            let source = after(&self.source, at.source, &correction.scanned)?;
            let wording = after(&self.wording, at.wording, &correction.corrected)?;
            // A clause without text ends in layout, past which the words would be those of the next clause.
            let is_own = self.wording[at.wording..wording].iter().all(|token| token.place == clause);
            is_own.then_some(Move { to: Cursor { source, wording }, agreed: true, erratum: Some(index) })
        })
    }

    /// The nearest place after a difference from which the texts agree again.
    fn resume(&self, at: Cursor) -> Option<Cursor> {
        let end = self.end();
        let skips = (1..=SEARCH).flat_map(|total| (0..=total).map(move |source| (source, total - source)));
        skips
            .map(|(source, wording)| Cursor { source: at.source + source, wording: at.wording + wording })
            .find(|&from| from.source <= end.source && from.wording <= end.wording && self.is_in_step(from))
    }

    fn is_in_step(&self, mut at: Cursor) -> bool {
        let mut agreed = 0;
        while agreed < IN_STEP && at != self.end() {
            let Some(step) = self.step(at) else { return false };
            agreed += usize::from(step.agreed);
            at = step.to;
        }
        true
    }

    fn describe(&self, from: Cursor, to: Cursor) -> Departure {
        // Words dropped from the end of a line belong to the clause before, not to the one that follows.
        let source = self.source.get(from.source).or(self.source.last());
        let continues_line =
            self.source[..from.source].last().map(|token| token.place) == source.map(|token| token.place);
        let before = self.wording[..from.wording].iter().rfind(|token| token.role == Role::Content);
        let dropped_from = before.filter(|_| from.wording == to.wording && continues_line);
        let token = dropped_from.or(self.wording.get(from.wording)).or(before);
        Departure::Text {
            clause: token.map_or(PREAMBLE, |token| token.place).to_owned(),
            line: source.map_or(1, |token| token.place),
            source: excerpt(&self.source[from.source..to.source]),
            wording: excerpt(&self.wording[from.wording..to.wording]),
        }
    }
}

/// The index after `words`, if `tokens` has them from `start`, layout aside.
fn after<Place>(tokens: &[Token<Place>], start: usize, words: &[String]) -> Option<usize> {
    words.iter().try_fold(start, |from, word| {
        let found = (from..tokens.len()).find(|&at| tokens[at].text == *word || tokens[at].role != Role::Layout)?;
        (tokens[found].text == *word).then_some(found + 1)
    })
}

fn excerpt<Place>(tokens: &[Token<Place>]) -> String {
    let mut words = tokens.iter().filter(|token| token.role != Role::Layout && !token.text.is_empty());
    let mut shown: Vec<_> = words.by_ref().take(SHOWN).map(|token| token.text.as_str()).collect();
    shown.extend(words.next().map(|_| "…"));
    shown.join(" ")
}
