//! Words that name a document: this wording, or another.

use klauzula_values::Language;

use super::{
    label,
    tokens::Tokens,
    vocabulary::{self, is_among},
};
use crate::Wording;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Document {
    Own,
    /// One that the wording builds on, or an endorsement, by its position among those.
    Related(usize),
    Other,
}

/// A document, and the position after its name.
type Found = Option<(Document, usize)>;

const CONDITIONS: [&str; 5] = ["podmien", "podmín", "pogoj", "conditions", "terms"];
const INSURANCE: [&str; 4] = ["poistn", "pojistn", "zavarovaln", "insurance"];
/// What tells one set of conditions from another.
const KINDS: [&str; 11] = [
    "všeobecn",
    "osobitn",
    "zvláštn",
    "doplnkov",
    "doplňkov",
    "splošn",
    "posebn",
    "dopolniln",
    "general",
    "special",
    "supplementary",
];
const CODES: [&str; 3] = ["zákonník", "zákoník", "zakonik"];
const STATUTES: &str = "zákon zákona zákonu zákone zákoně zákonom zákonem zakon zakona zakonu zakonom vyhláška vyhlášky \
    vyhláške vyhlášce vyhlášku vyhláškou nariadenie nariadenia nariadení nariadením nařízení nařízením";
/// Statutes that go by an adjective. Any other adjective only describes: "po samem zakonu".
const STATUTE_NAMES: [&str; 6] = ["trestn", "stavebn", "živnostensk", "insolvenčn", "autorsk", "kazensk"];
/// Documents in the genitive, as they follow a place in them.
const GENITIVES: &str = "zákona zákonníka zákoníku zák vyhlášky vyhl nariadenia nařízení smernice směrnice poriadku řádu \
    predpisu předpisu podmienok podmínek dojednaní ujednání zmluvy smlouvy doložky klauzuly klauzule prílohy přílohy \
    zakona zakonika uredbe direktive pravilnika pogojev pogodbe police klavzule priloge";
const ENGLISH_DOCUMENTS: &str =
    "act code regulation directive conditions terms policy wording schedule contract endorsement";
const ADJECTIVE_ENDINGS: [&str; 10] = ["ho", "ých", "ych", "ích", "ej", "é", "í", "ega", "ih", "ne"];
/// The most words that stand before the noun of a document's name.
const MOST_ADJECTIVES: usize = 4;

/// The document that a place ending at `at` is said to lie in: "VPPM", "týchto podmienok", "of the Civil Code".
pub(super) fn after_place(tokens: &Tokens<'_>, at: usize, is_absolute: bool) -> Found {
    let at = past_aside(tokens, at);
    let is_english = tokens.language() == Language::En;
    if is_english && !tokens.is(at, &["of"]) {
        return abbreviated(tokens, at).filter(|_| !tokens.opens_sentence(at));
    }
    let start = if is_english { tokens.skip(at + 1, &["the"]) } else { at };
    let is_this = vocabulary::is_demonstrative(tokens, start);
    let name = start + usize::from(is_this);
    if let Some((document, end)) = abbreviated(tokens, name) {
        return Some((if is_this { Document::Own } else { document }, end));
    }
    described(tokens, name, is_this).or_else(|| {
        // "čl. 5 Dohovoru". Wordings also give capitals to their parties and defined terms.
        let is_name = is_absolute && !is_this && tokens.is_capitalised(name) && !tokens.opens_sentence(name);
        (is_name && !tokens.starts(name, &["pois", "poji", "zavarov"])).then_some((Document::Other, name + 1))
    })
}

/// A document whose name starts at `at`, with no place before it.
pub(super) fn named(tokens: &Tokens<'_>, at: usize) -> Found {
    if vocabulary::is_demonstrative(tokens, at) {
        let (_, end) = conditions(tokens, at + 1).or_else(|| known_abbreviation(tokens, at + 1))?;
        return Some((Document::Own, end));
    }
    let statute = || statute(tokens, at).map(|end| (Document::Other, end));
    known_abbreviation(tokens, at).or_else(|| conditions(tokens, at)).or_else(statute)
}

/// Steps over "a nasl." and over a title in brackets.
fn past_aside(tokens: &Tokens<'_>, at: usize) -> usize {
    if tokens.is(at, &["a", "in", "et"]) && tokens.starts(at + 1, &["nasl", "násl", "seq"]) {
        return tokens.skip(at + 2, &["."]);
    }
    let is_title = tokens.is(at, &["("]) && tokens.is_capitalised(at + 1);
    (at..at + 12).find(|&close| is_title && tokens.closes(close)).map_or(at, |close| close + 1)
}

/// Adjectives, then a noun for a document.
fn described(tokens: &Tokens<'_>, at: usize, is_this: bool) -> Found {
    let is_english = tokens.language() == Language::En;
    let is_noun = |at| is_among(if is_english { ENGLISH_DOCUMENTS } else { GENITIVES }, tokens.lower(at));
    let is_adjective = |at| match is_english {
        true => tokens.is_capitalised(at) || tokens.starts(at, &KINDS) || tokens.starts(at, &INSURANCE),
        false => ADJECTIVE_ENDINGS.iter().any(|end| tokens.lower(at).ends_with(end)) || tokens.is(at, &["obč", "obch"]),
    };
    let mut noun = at;
    for _ in 0..MOST_ADJECTIVES {
        if !is_noun(noun) && is_adjective(noun) {
            noun += if tokens.is(noun, &["obč", "obch"]) && tokens.is(noun + 1, &["."]) { 2 } else { 1 };
        }
    }
    // These two are also nominatives that open sentences: "odst. 1. Ujednání smlouvy mají přednost".
    if !is_noun(noun) || (tokens.opens_sentence(at) && tokens.is(noun, &["ujednání", "nařízení"])) {
        return None;
    }
    let end = if tokens.is(noun, &["zák", "vyhl"]) { tokens.skip(noun + 1, &["."]) } else { noun + 1 };
    let is_own = if is_this {
        // "tohto zákona" is a statute that was just named, unless the wording is one.
        !tokens.starts(noun, &["zák", "zak", "act", "code"]) || is_in_title(tokens, noun)
    } else {
        let is_plain = (at..noun).all(|at| tokens.starts(at, &INSURANCE));
        let is_wording = tokens.starts(noun, &CONDITIONS) || tokens.is(noun, &["wording"]);
        is_wording && is_plain && !tokens.is(end, &["pre", "pro", "za", "for"]) && abbreviated(tokens, end).is_none()
    };
    if is_own {
        return Some((Document::Own, end));
    }
    let by_kind = (at..noun).find(|&at| tokens.starts(at, &KINDS)).and_then(|kind| related_of_kind(tokens, kind));
    let by_name = abbreviated(tokens, end).map(|(document, _)| document);
    let document = by_name.filter(|named| *named != Document::Own).or(by_kind).unwrap_or(Document::Other);
    Some((document, numbered(tokens, end).unwrap_or(end)))
}

/// The one related document whose title says "general", or whichever kind the word at `at` is.
fn related_of_kind(tokens: &Tokens<'_>, at: usize) -> Option<Document> {
    let kind = KINDS.iter().find(|kind| tokens.starts(at, &[kind]))?;
    only_related(tokens, |other| other.title().to_lowercase().contains(kind))
}

fn only_related(tokens: &Tokens<'_>, fits: impl Fn(&Wording) -> bool) -> Option<Document> {
    let mut fitting = tokens.wording.related.iter().enumerate().filter(|(_, other)| fits(other));
    let (position, _) = fitting.next()?;
    fitting.next().is_none().then_some(Document::Related(position))
}

/// "OZ", "VPP M 2014/01", "OZP-01/03"
fn abbreviated(tokens: &Tokens<'_>, at: usize) -> Found {
    let word = tokens.printed(at);
    let capitals = word.chars().filter(|c| c.is_uppercase()).count();
    if capitals < 2 || word.chars().count() > 8 || label::roman(word).is_some() {
        return None;
    }
    let mut end = at + 1;
    for _ in 0..4 {
        let part = if tokens.is_attached(end) && tokens.is_attached(end + 1) { tokens.skip(end, &["-"]) } else { end };
        let word = tokens.printed(part);
        let is_letters = (1..=4).contains(&word.chars().count()) && word.chars().all(char::is_uppercase);
        let is_edition = word.starts_with(|c: char| c.is_ascii_digit()) && (part > end || word.len() >= 4);
        if is_letters || is_edition {
            end = part + 1;
        }
    }
    // "ZPP" is short for "ZPP S 2014/01", but "ZPP Z 2014/01" is another document.
    let names = |wording: &Wording| {
        let short_name = Tokens::of(wording.short_name(), wording);
        (at..end).all(|part| tokens.lower(part) == short_name.lower(part - at))
    };
    let document = names(tokens.wording).then_some(Document::Own).or_else(|| only_related(tokens, names));
    Some((document.unwrap_or(Document::Other), end))
}

/// An abbreviation that is a document's beyond doubt, unlike "ČR" and "DPH": that of conditions, or one with an edition.
fn known_abbreviation(tokens: &Tokens<'_>, at: usize) -> Found {
    let (document, end) = abbreviated(tokens, at)?;
    let is_conditions = tokens.starts(at, &["vpp", "opp", "zpp", "dpp", "vop", "gtc"]);
    (is_conditions || matches!(document, Document::Related(_)) || tokens.lower(end - 1).contains('/'))
        .then_some((document, end))
}

/// "Všeobecných poistných podmienok"
fn conditions(tokens: &Tokens<'_>, at: usize) -> Found {
    if !tokens.starts(at, &KINDS) {
        return None;
    }
    let noun = at + 1 + usize::from(tokens.starts(at + 1, &INSURANCE));
    let is_title = tokens.is_capitalised(at) && !tokens.opens_sentence(at);
    // "Za zvláštních podmínek" are circumstances.
    if !tokens.starts(noun, &CONDITIONS) || !(is_title || noun > at + 1) {
        return None;
    }
    // Conditions of our own kind are others only if their title goes on differently from ours.
    let title = Tokens::of(tokens.wording.title(), tokens.wording);
    let our_noun = (0..title.len()).find(|&at| title.starts(at, &CONDITIONS)).unwrap_or_default();
    let has_subject = (1..=2).any(|offset| tokens.is(noun + offset, &["pre", "pro", "za", "for"]));
    let differs = has_subject && (1..=3).any(|offset| tokens.lower(noun + offset) != title.lower(our_noun + offset));
    let is_own = is_in_title(tokens, at) && !differs;
    Some((if is_own { Document::Own } else { related_of_kind(tokens, at).unwrap_or(Document::Other) }, noun + 1))
}

/// The position after the name of a statute: "Občianskeho zákonníka", "zákonem č. 89/2012 Sb.", "Civil Code".
fn statute(tokens: &Tokens<'_>, at: usize) -> Option<usize> {
    if tokens.language() == Language::En {
        let mut name = (at..=at + MOST_ADJECTIVES).take_while(|&at| tokens.is_capitalised(at));
        let noun = name.find(|&noun| noun > at && tokens.is(noun, &["act", "code"]))?;
        return (!tokens.is(at, &["the"])).then_some(noun + 1);
    }
    let is_statute = |at| is_among(STATUTES, tokens.lower(at));
    let is_named = (tokens.starts(at + 1, &CODES) && tokens.starts(at, &["ob", "civil"]))
        || ((is_statute(at + 1) || tokens.starts(at + 1, &CODES)) && tokens.starts(at, &STATUTE_NAMES));
    if is_named {
        return Some(numbered(tokens, at + 2).unwrap_or(at + 2));
    }
    if !is_statute(at) && !tokens.starts(at, &CODES) {
        return None;
    }
    // Who issued it may stand before the number: "vyhláška ministerstva financí č. 48/1964 Sb."
    let issuer = (at + 1..at + 7).take_while(|&at| tokens.lower(at).starts_with(char::is_alphabetic));
    let by_number = std::iter::once(at + 1).chain(issuer).find_map(|at| numbered(tokens, at));
    by_number.or_else(|| subject(tokens, at + 1)).or_else(|| tokens.starts(at, &CODES).then_some(at + 1))
}

/// The position after "o poisťovníctve", or after the first noun of a longer subject.
fn subject(tokens: &Tokens<'_>, at: usize) -> Option<usize> {
    // "Ze zákona o tom" names no statute.
    let is_by_law = at.checked_sub(2).is_some_and(|before| tokens.is(before, &["ze", "zo"]));
    let is_adjective =
        ["ých", "ích", "ej", "é", "om", "ém", "ih", "em"].iter().any(|end| tokens.lower(at + 1).ends_with(end));
    let noun = at + 1 + usize::from(is_adjective);
    (tokens.is(at, &["o"]) && !is_by_law && tokens.lower(noun).starts_with(char::is_alphabetic)).then_some(noun + 1)
}

/// The position after "č. 89/2012 Sb."
fn numbered(tokens: &Tokens<'_>, at: usize) -> Option<usize> {
    let number = tokens.skip(tokens.skip(at, &["č", "št"]), &["."]);
    if !tokens.lower(number).contains('/') || tokens.is(number, &["/"]) {
        return None;
    }
    // "Sb.", "Zb.", "Z. z."
    let gazette = |at| if tokens.is(at, &["sb", "zb", "z"]) && tokens.is(at + 1, &["."]) { at + 2 } else { at };
    Some(gazette(gazette(number + 1)))
}

fn is_in_title(tokens: &Tokens<'_>, at: usize) -> bool {
    let stem: String = tokens.lower(at).chars().take(5).collect();
    tokens.wording.title().to_lowercase().split_whitespace().any(|word| word.starts_with(&stem))
}
