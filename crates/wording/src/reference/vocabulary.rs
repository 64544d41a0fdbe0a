//! The words that name a level of a wording, count its clauses or point among them.

use klauzula_values::Language;

use super::tokens::Tokens;
use crate::marker::Unit;

/// What a reference calls a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Headed(Unit),
    Paragraph,
    /// A "bod" can be a paragraph, or lie above or below a letter.
    Point,
    Letter,
    Subpoint,
    /// A sentence or an indent. It has no id, so a reference stops at the clause that holds it.
    Sentence,
}

impl Level {
    /// Lower for what is larger.
    pub(super) fn rank(self) -> u8 {
        match self {
            Self::Headed(Unit::Sign) => Unit::Article as u8,
            Self::Headed(unit) => unit as u8,
            Self::Paragraph => 5,
            Self::Point => 6,
            Self::Letter => 7,
            Self::Subpoint => 8,
            Self::Sentence => 9,
        }
    }

    pub(super) fn is_section(self) -> bool {
        matches!(self, Self::Headed(unit) if !unit.is_article())
    }
}

/// A level, the stems of its noun, and the noun's abbreviations.
type Noun = (Level, &'static [&'static str], &'static [&'static str]);

/// One table serves both, since wordings in either language borrow from the other.
const CZECH_AND_SLOVAK: &[Noun] = &[
    (Level::Headed(Unit::Part), &["časť", "čast", "část"], &[]),
    (Level::Headed(Unit::Chapter), &["hlav", "kapitol"], &["kap"]),
    (Level::Headed(Unit::Division), &["diel", "díl"], &[]),
    (Level::Headed(Unit::Section), &["oddiel", "oddíl"], &["odd"]),
    (Level::Headed(Unit::Article), &["článok", "článek", "článk", "článc"], &["čl"]),
    (Level::Headed(Unit::Sign), &["paragraf"], &[]),
    (Level::Paragraph, &["odsek", "odstavec", "odstavc"], &["ods", "odst"]),
    (Level::Point, &["bod"], &[]),
    (Level::Letter, &["písmen"], &["písm"]),
    (Level::Subpoint, &["podbod"], &[]),
    (Level::Sentence, &["vet", "vět", "odrážk", "odrážc", "zarážk"], &[]),
];
const SLOVENIAN: &[Noun] = &[
    (Level::Headed(Unit::Part), &["del"], &[]),
    (Level::Headed(Unit::Chapter), &["poglavj", "poglavij"], &[]),
    (Level::Headed(Unit::Division), &["razdelek", "razdelk"], &[]),
    (Level::Headed(Unit::Section), &["oddelek", "oddelk", "odsek"], &[]),
    (Level::Headed(Unit::Article), &["člen"], &["čl"]),
    (Level::Headed(Unit::Sign), &["paragraf"], &[]),
    (Level::Paragraph, &["odstavek", "odstavk"], &["odst"]),
    (Level::Point, &["točk"], &["tč", "toč"]),
    (Level::Letter, &["črk"], &[]),
    (Level::Subpoint, &["podtočk"], &[]),
    (Level::Sentence, &["stavek", "stavk", "alinej", "aline"], &["al"]),
];
const ENGLISH: &[Noun] = &[
    (Level::Headed(Unit::Part), &["part"], &[]),
    (Level::Headed(Unit::Chapter), &["chapter"], &[]),
    (Level::Headed(Unit::Division), &["division"], &[]),
    (Level::Headed(Unit::Section), &["section"], &["sec"]),
    (Level::Headed(Unit::Article), &["article", "clause"], &["art", "arts", "cl"]),
    (Level::Paragraph, &["paragraph", "subsection", "subclause"], &["para", "paras"]),
    (Level::Point, &["point", "subparagraph"], &[]),
    (Level::Letter, &["letter"], &[]),
    (Level::Sentence, &["sentence", "indent"], &[]),
];
const NOUN_ENDINGS: &str = " a e ě i í o u ů y em om ou ov ám ím ům mi ami emi ěmi ah ih ama oma ách ech ích och iach";

/// The stems of the first twelve ordinals.
const ORDINALS: [&str; 12] = [
    "prv prvn first",
    "druh drug second",
    "tret třet tretj third",
    "štvrt čtvrt četrt fourth",
    "piat pát pet fifth",
    "šiest šest sixth",
    "siedm sedm seventh",
    "ôsm osm eighth",
    "deviat devát devet ninth",
    "desiat desát deset tenth",
    "jedenást jedenáct enajst eleventh",
    "dvanást dvanáct dvanajst twelfth",
];
/// Singular only: "drugih členov" are other articles.
const ORDINAL_ENDINGS: &str =
    "a á e é i í o u ú y ý ia ie iu ej em ém ím im om ou ym ým ega eho ého ieho ího emu ému ímu";

const DEMONSTRATIVES: &str = "tento táto toto tieto tohto tohoto tejto tomuto tomto týmto touto túto týchto týmito \
    tato tyto této tuto tímto těchto těmto těmito this these";
const SLOVENIAN_DEMONSTRATIVES: &str = "ta to te ti tega temu tem tej teh temi";
const MEASURES: [&str; 24] = [
    "%", "‰", "€", "eur", "kč", "czk", "dn", "deň", "den", "dan", "day", "mesia", "měsí", "mese", "month", "rok",
    "let", "year", "hod", "hour", "týž", "týd", "ted", "week",
];

/// A word that points at a clause from the one it stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pointer {
    This,
    /// So many clauses back.
    Back(usize),
    /// All that come before.
    Earlier,
    Next,
    Last,
    /// One that was named before, or several that follow: there is no telling which.
    Vague,
}

pub(super) fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The level that the noun at `at` names, and the position after it.
pub(super) fn noun(tokens: &Tokens<'_>, at: usize) -> Option<(Level, usize)> {
    let word = tokens.lower(at);
    if word == "§" {
        return Some((Level::Headed(Unit::Sign), tokens.skip(at + 1, &["§"])));
    }
    #[deny(clippy::wildcard_enum_match_arm)]
    let (nouns, endings) = match tokens.language() {
        Language::Sk | Language::Cs => (CZECH_AND_SLOVAK, NOUN_ENDINGS),
        Language::Sl => (SLOVENIAN, NOUN_ENDINGS),
        Language::En | _ => (ENGLISH, " s"),
    };
    nouns.iter().find_map(|&(level, stems, abbreviations)| {
        if abbreviations.contains(&word) {
            return Some((level, tokens.skip(at + 1, &["."])));
        }
        let mut rests = stems.iter().filter_map(|stem| word.strip_prefix(stem));
        rests.any(|ending| is_among(endings, ending)).then_some((level, at + 1))
    })
}

/// The number that an ordinal word stands for.
pub(super) fn ordinal(tokens: &Tokens<'_>, at: usize) -> Option<usize> {
    let endings = if tokens.language() == Language::En { "" } else { ORDINAL_ENDINGS };
    let fits = |stem| tokens.lower(at).strip_prefix(stem).is_some_and(|ending| is_among(endings, ending));
    ORDINALS.iter().position(|stems| stems.split(' ').any(fits)).map(|index| index + 1)
}

pub(super) fn is_demonstrative(tokens: &Tokens<'_>, at: usize) -> bool {
    let words = if tokens.language() == Language::Sl { SLOVENIAN_DEMONSTRATIVES } else { DEMONSTRATIVES };
    is_among(words, tokens.lower(at))
}

/// The pointer at `at`, and the position after it.
pub(super) fn pointer(tokens: &Tokens<'_>, at: usize) -> Option<(Pointer, usize)> {
    let is_plural = || {
        ["ch", "ih", "mi"].iter().any(|ending| tokens.lower(at).ends_with(ending))
            || (tokens.language() == Language::En && tokens.lower(at + 1).ends_with('s'))
    };
    let pointer = if is_demonstrative(tokens, at) {
        Pointer::This
    } else if tokens
        .starts(at, &["predchádzajúc", "predošl", "předchoz", "předcházejíc", "předešl", "prejšnj", "predhodn"])
        || tokens.is(at, &["preceding", "previous", "foregoing"])
    {
        if tokens.starts(at + 1, &["dv", "two"]) {
            return Some((Pointer::Back(2), at + 2));
        }
        if is_plural() { Pointer::Earlier } else { Pointer::Back(1) }
    } else if tokens.starts(at, &["nasledujúc", "následujíc", "naslednj", "following", "next"]) {
        if is_plural() { Pointer::Vague } else { Pointer::Next }
    } else if tokens.starts(at, &["posledn", "zadnj", "last"]) {
        if is_plural() { Pointer::Vague } else { Pointer::Last }
    } else if tokens.starts(at, &["téhož", "témž", "citovan", "citiran"])
        || tokens.is(at, &["uvedeného", "daného", "istega", "navedenega", "that", "same", "said"])
    {
        Pointer::Vague
    } else {
        return None;
    };
    Some((pointer, at + 1))
}

/// Whether the token makes a quantity of the number before it: "30 dní", "10 %".
pub(super) fn is_measure(tokens: &Tokens<'_>, at: usize) -> bool {
    tokens.starts(at, &MEASURES) && tokens.lower(at).chars().count() <= 9 && noun(tokens, at).is_none()
}

/// The position after what parts two members of a list, or the ends of a range.
pub(super) fn separator(tokens: &Tokens<'_>, at: usize) -> Option<usize> {
    #[deny(clippy::wildcard_enum_match_arm)]
    let words: &[&str] = match tokens.language() {
        Language::Sk | Language::Cs => {
            &["a", "i", "aj", "alebo", "nebo", "či", "ani", "až", "resp", "príp", "příp", "popř"]
        }
        Language::Sl => &["in", "ter", "ali", "do", "oziroma", "oz"],
        Language::En | _ => &["and", "or", "to", "through"],
    };
    let start = tokens.skip(at, &[",", "-", "–"]);
    let mut end = tokens.skip(start, words);
    if end > start && tokens.is(end, &["/"]) {
        end = tokens.skip(end + 1, words);
    } else if end > start && tokens.is(start, &["resp", "príp", "příp", "popř", "oz"]) {
        end = tokens.skip(end, &["."]);
    }
    (end > at).then_some(end)
}
