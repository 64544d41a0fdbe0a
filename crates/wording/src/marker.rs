//! Printed numbers of clauses: "Článok 7", "8. člen", "(a)", "[2.]". Ids are made of them, and must not change.

/// What a numbered heading calls its clause, the largest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Part,
    Chapter,
    Division,
    Section,
    Article,
    /// An article headed `§`.
    Sign,
}

impl Unit {
    fn named(word: &str) -> Option<Self> {
        Some(match word.to_lowercase().as_str() {
            "časť" | "část" | "del" | "part" => Self::Part,
            "hlava" | "kapitola" | "poglavje" | "chapter" => Self::Chapter,
            "diel" | "díl" | "razdelek" | "division" => Self::Division,
            "oddiel" | "oddíl" | "oddelek" | "odsek" | "section" => Self::Section,
            "článok" | "článek" | "čl." | "člen" | "article" | "art." => Self::Article,
            "§" => Self::Sign,
            _ => return None,
        })
    }

    pub(crate) fn is_article(self) -> bool {
        matches!(self, Self::Article | Self::Sign)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Marker {
    /// As printed, without the square brackets of an inferred one.
    pub(crate) printed: String,
    /// The bare number or letter.
    pub(crate) number: String,
    pub(crate) inferred: bool,
}

pub(crate) struct NumberedHeading {
    pub(crate) unit: Unit,
    pub(crate) marker: Marker,
    pub(crate) title: Option<String>,
}

/// What may stand between a heading's marker and its title.
pub(crate) const TITLE_SEPARATORS: [&str; 4] = ["-", "–", "—", ":"];

impl Marker {
    /// Reads `4.`, `(4)`, `a)`, `a.)`, `a/`, `(ii)`, `7.4` or `B.4`; in square brackets, a bare number too.
    pub(crate) fn of_item(word: &str) -> Option<Self> {
        let bracketed = word.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let printed = bracketed.unwrap_or(word);
        let bare = printed.strip_prefix('(').unwrap_or(printed).trim_end_matches(['.', ')', '/']);
        let number = bare.rsplit('.').next()?;

        let is_decimal = bare
            .split_once('.')
            .is_some_and(|(article, rest)| heading_number(article).is_some() && rest.split('.').all(is_arabic));
        let is_punctuated = bracketed.is_some() || printed.ends_with(['.', ')', '/']);
        let is_letter = (1..=2).contains(&bare.chars().count()) && bare.chars().all(char::is_alphabetic);
        let is_simple = is_punctuated && (is_arabic(bare) || is_letter || is_roman(&bare.to_uppercase()));
        let inferred = bracketed.is_some();
        (is_decimal || is_simple).then(|| Self { printed: printed.to_owned(), number: number.to_owned(), inferred })
    }

    pub(crate) fn is_numeric(&self) -> bool {
        is_arabic(&self.number)
    }

    /// The `7` of `7.4`: the parent's number, which a decimal marker repeats.
    pub(crate) fn repeated_prefix(&self) -> Option<&str> {
        self.printed.trim_matches(['(', '.', ')']).rsplit_once('.').map(|(prefix, _)| prefix)
    }
}

impl NumberedHeading {
    /// `None` for a sub-heading. `id` stands in for a number that is written as a word.
    pub(crate) fn read(text: &str, id: Option<&str>) -> Option<Self> {
        let bracketed = text.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        let (unit, number, printed, rest) = split_marker(bracketed.map_or(text, |(inside, _)| inside), id)?;
        let rest = match bracketed {
            Some((_, after)) if rest.is_empty() => after.trim(),
            Some(_) => return None,
            None => rest,
        };
        let title = TITLE_SEPARATORS.iter().find_map(|sign| rest.strip_prefix(sign)).unwrap_or(rest).trim();
        let marker = Marker { printed: printed.to_owned(), number: number.to_owned(), inferred: bracketed.is_some() };
        Some(Self { unit, marker, title: (!title.is_empty()).then(|| title.to_owned()) })
    }
}

/// The unit, the number, the whole marker and the rest of a heading.
fn split_marker<'a>(text: &'a str, id: Option<&'a str>) -> Option<(Unit, &'a str, &'a str, &'a str)> {
    let (first, after_first) = text.strip_prefix('§').map_or_else(|| split_word(text), |rest| ("§", rest.trim_start()));
    // "Článok č. 5" is article 5.
    let (second, after_second) = split_word(after_first.strip_prefix("č.").map_or(after_first, str::trim_start));
    let (unit, number, rest) = match (Unit::named(first), Unit::named(second)) {
        (Some(unit), _) => (unit, heading_number(second).or(id)?, after_second),
        (None, Some(unit)) => (unit, heading_number(first).or(id)?, after_second),
        // A bare "7." is an article, but "V prípade…" and "30 dní…" are sub-headings.
        (None, None) if first.ends_with('.') => (Unit::Article, heading_number(first)?, after_first),
        (None, None) => return None,
    };
    Some((unit, number, text.strip_suffix(rest)?.trim_end(), rest))
}

fn split_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_at(text.find(|c: char| c.is_whitespace() || c == ':').unwrap_or(text.len()));
    (word, rest.trim_start())
}

fn heading_number(word: &str) -> Option<&str> {
    let bare = word.strip_suffix('.').unwrap_or(word);
    let is_capital = bare.len() == 1 && bare.chars().all(|c| c.is_ascii_uppercase());
    (is_arabic(bare) || is_roman(bare) || is_capital).then_some(bare)
}

/// `12`, or the `12a` of a clause that was put in later.
fn is_arabic(text: &str) -> bool {
    let digits = text.trim_end_matches(|c: char| c.is_ascii_lowercase());
    !digits.is_empty() && text.len() - digits.len() <= 2 && digits.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_roman(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| "IVXL".contains(c))
}
