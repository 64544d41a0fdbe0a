//! The reading of a text as received. The importer and [`Wording::departures`](crate::Wording::departures) must agree.

use pulldown_cmark::{Event, Parser, Tag, TagEnd};
use unicode_normalization::UnicodeNormalization;

use crate::marker::{Marker, NumberedHeading};

const BLOCK_TAGS: &str = "h1 h2 h3 h4 h5 h6 li td th br hr p div center ul ol table thead tbody tr html body";

/// A numbered heading, as `wording.md` would read it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heading {
    /// Headings that use the same word have the same rank, and a part's is lower than a chapter's.
    pub rank: u8,
    /// Whether it heads an article, and not a section.
    pub is_article: bool,
    /// As printed: `Článok 7.`
    pub marker: String,
    /// The bare number: `7`.
    pub number: String,
    /// What follows the marker and its dash or colon.
    pub title: Option<String>,
}

impl Heading {
    /// `None` unless the text starts with a printed marker. `id` stands in for a number that is written as a word.
    pub fn read(text: &str, id: Option<&str>) -> Option<Self> {
        let NumberedHeading { unit, marker, title } = NumberedHeading::read(text, id)?;
        let Marker { printed, number, inferred } = marker;
        (!inferred).then_some(Self { rank: unit as u8, is_article: unit.is_article(), marker: printed, number, title })
    }
}

/// Whether a word has the form of a printed marker: `4.`, `(a)`, `7.4`.
pub fn is_marker(word: &str) -> bool {
    Marker::of_item(word).is_some_and(|marker| !marker.inferred)
}

/// Whether a word is only layout when it opens a line. The last three signs are Word's symbol-font bullets.
pub fn is_bullet(word: &str) -> bool {
    word.chars().all(|c| "#-–—−•·▪*+●○◦■□‣⁃➢►▶▸▷➤➔→❯◆♦✓✔\u{f0b7}\u{f0a7}\u{f02d}".contains(c))
}

/// The text with composed accents, and without bold marks, soft hyphens and signs of no width.
pub fn visible(text: &str) -> String {
    text.replace(['\u{ad}', '\u{200b}', '\u{feff}'], "").replace("**", "").nfc().collect()
}

/// Markdown without its front matter, link targets, escapes, italics, table rules and HTML formatting. Every line keeps
/// its number and its indent; `#`, bullets and `**` stay, since they show the structure.
pub fn without_markup(markdown: &str) -> String {
    let lines: Vec<&str> = markdown.trim_start_matches('\u{feff}').lines().collect();
    let mut plain = vec![String::new(); front_matter(&lines)];
    while let Some(&line) = lines.get(plain.len()) {
        let at = plain.len();
        let signs = line.trim();
        let is_rule = |set: &str| signs.len() >= 3 && signs.chars().all(|c| set.contains(c));
        if let Some(length) = comment(&lines[at..]) {
            plain.resize(at + length, String::new());
        } else if is_rule("=") || is_rule("-") {
            let underlines = at > 0 && !plain[at - 1].trim().is_empty() && (at < 2 || plain[at - 2].trim().is_empty());
            if underlines {
                plain[at - 1].insert_str(0, "# ");
            }
            plain.push(String::new());
        } else if is_rule("`") || (is_rule("|-: ") && signs.contains('|')) {
            plain.push(String::new());
        } else {
            plain.push(of_line(line));
        }
    }
    plain.iter().flat_map(|line| [line, "\n"]).collect()
}

/// How many lines the `key: value` block at the top takes, with its fences.
fn front_matter(lines: &[&str]) -> usize {
    let is_key = |line: &str| {
        line.split_once(':').is_some_and(|(key, _)| key.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c)))
    };
    let ["---", first, ..] = lines else { return 0 };
    let length =
        lines[1..].iter().take_while(|line| is_key(line) || line.starts_with([' ', '#']) || line.starts_with("- "));
    let end = 1 + length.count();
    if is_key(first) && lines.get(end).is_some_and(|line| line.trim_end() == "---") { end + 1 } else { 0 }
}

/// How many lines an HTML comment takes that has them to itself.
fn comment(lines: &[&str]) -> Option<usize> {
    const LONGEST: usize = 100;
    lines.first().filter(|line| line.starts_with("<!--"))?;
    let last = lines.iter().take(LONGEST).position(|line| line.contains("-->"))?;
    lines[last].split_once("-->").is_some_and(|(_, rest)| rest.trim().is_empty()).then_some(last + 1)
}

fn of_line(line: &str) -> String {
    let mut text = line.trim_start();
    let indent = &line[..line.len() - text.len()];
    // "> 10 %" compares; "> Text" quotes.
    while let Some(quoted) = text.strip_prefix('>').filter(|rest| rest.is_empty() || rest.starts_with(' ')) {
        let first = quoted.split_whitespace().next().unwrap_or_default();
        if first.starts_with(|c: char| c.is_ascii_digit()) && !is_marker(&first.replace('\\', "")) {
            break;
        }
        text = quoted.trim_start();
    }
    if text.starts_with('#') {
        text = text.trim_end().trim_end_matches('#').strip_suffix(' ').unwrap_or(text);
    }
    let text = inline(text);
    let Some(row) = text.strip_prefix('|') else { return format!("{indent}{text}") };
    let cells: Vec<&str> = row.split('|').map(str::trim).filter(|cell| !cell.is_empty()).collect();
    match cells.as_slice() {
        [marker, rest @ ..] if is_marker(&visible(marker)) => format!("{indent}{marker} {}", rest.join(" | ")),
        cells => format!("{indent}{}", cells.join(" | ")),
    }
}

fn inline(text: &str) -> String {
    if !text.contains(['\\', '[', '<', '&', '*', '_']) {
        return text.to_owned();
    }
    // A word in front keeps the parser from seeing a list or a heading.
    const LEAD: &str = "x ";
    let line = format!("{LEAD}{text}");
    let mut plain = String::new();
    for (event, range) in Parser::new(&line).into_offset_iter() {
        match event {
            Event::Text(text) => plain.push_str(&text.replace(['\n', '\r'], " ")),
            Event::Code(_) => plain.push_str(&line[range]),
            Event::InlineHtml(tag) => plain.push_str(in_place_of(&tag, plain.trim_end() == LEAD.trim_end())),
            Event::Start(Tag::Strong) | Event::End(TagEnd::Strong) => plain.push_str("**"),
            // 2*3*4 is arithmetic.
            Event::Start(Tag::Emphasis) | Event::End(TagEnd::Emphasis)
                if line[..range.start].ends_with(char::is_alphanumeric) =>
            {
                plain.push('*');
            }
            _ => {}
        }
    }
    plain.strip_prefix(LEAD).unwrap_or_default().to_owned()
}

/// What stands for an HTML tag. An unknown one, such as `<name>`, is text.
fn in_place_of(tag: &str, opens_line: bool) -> &str {
    let name = tag.trim_start_matches(['<', '/']).split([' ', '>', '/']).next().unwrap_or_default().to_lowercase();
    let parts_words = BLOCK_TAGS.split(' ').any(|block| block == name);
    match name.as_str() {
        "h1" | "h2" | "h3" | "h4" | "h5" | "h6" if opens_line => "# ",
        "li" if opens_line => "- ",
        "td" | "th" if !tag.starts_with("</") => "| ",
        "b" | "strong" => "**",
        "sup" if !tag.starts_with("</") => "^",
        "a" | "i" | "em" | "u" | "span" | "font" | "small" | "sub" | "sup" | "img" => "",
        _ if parts_words && opens_line => "",
        _ if parts_words => " ",
        _ if name.starts_with("!--") => "",
        _ => tag,
    }
}
