//! The removal of page numbers, headers and footers from a text. For a PDF, `pdf::furniture` does it.

use std::collections::HashMap;

use klauzula_wording::source::{Heading, is_marker};

use crate::{
    guess::{Guesses, said},
    line::Line,
    word::Words,
};

const PAGE_WORDS: [&str; 6] = ["strana", "stránka", "stran", "str", "page", "list"];
/// The fewest characters between two pages' numbers. Numbers in a table lie closer.
const SHORTEST_PAGE: usize = 200;
const LONGEST_HEADER: usize = 160;

/// Drops those lines, and records each on the word before it, where it becomes an erratum.
pub(crate) fn without_furniture(lines: Vec<Line>, guesses: &mut Guesses) -> Vec<Line> {
    let offsets = lines.iter().scan(0, |sum, line| Some(std::mem::replace(sum, *sum + line.width))).collect();
    let mut pages = Pages { lines: &lines, offsets, dropped: vec![false; lines.len()] };
    pages.find_numbers();
    // A header of several lines is found from the page's edge inwards.
    for _ in 0..3 {
        pages.find_repeated();
    }
    let dropped = pages.dropped;
    let mut kept: Vec<Line> = Vec::new();
    let mut after_page = false;
    for (mut line, is_dropped) in lines.into_iter().zip(dropped) {
        if let Some(word) = kept.last_mut().and_then(|before| before.words.last_mut()).filter(|_| is_dropped) {
            word.scanned = Some(format!("{} {}", word.as_scanned(), line.words.text()));
            guesses.routine(line.number, said("dropped", line.words.text()));
            after_page = true;
        } else {
            line.after_page |= std::mem::take(&mut after_page);
            kept.push(line);
        }
    }
    kept
}

/// Whether a word in lower case may stand beside a page's number: "strana 2 z 5".
pub(crate) fn is_page_word(word: &str) -> bool {
    PAGE_WORDS.contains(&word) || ["z", "ze", "od", "of"].contains(&word)
}

struct Pages<'a> {
    lines: &'a [Line],
    /// How many characters come before each line.
    offsets: Vec<usize>,
    dropped: Vec<bool>,
}

impl Pages<'_> {
    fn find_numbers(&mut self) {
        let mut bare: Vec<(usize, u32)> = Vec::new();
        for (at, line) in self.lines.iter().enumerate() {
            let text = line.words.text();
            let pieces = pieces(&text);
            let names: Vec<&str> = pieces.iter().map(String::as_str).collect();
            let number =
                text.split([' ', '/']).next().and_then(|first| first.parse::<u32>().ok()).filter(|page| *page < 1000);
            let is_dashed = line.bullet.is_some() && text.ends_with(['-', '–', '—']);
            match (names.as_slice(), number) {
                ([word, "#"] | [word, "#", "#"] | [word, "#", "z" | "ze" | "od" | "of", "#"], _)
                    if PAGE_WORDS.contains(word) =>
                {
                    self.dropped[at] = line.words.stop().is_none() && self.is_apart(at);
                }
                (["#"], Some(_)) if is_dashed => self.dropped[at] = true,
                (["#"], Some(page)) if text == page.to_string() && line.bullet.is_none() => bare.push((at, page)),
                (["#", "#"], Some(page)) if text.contains('/') => bare.push((at, page)),
                _ => {}
            }
        }
        for (index, &(at, page)) in bare.iter().enumerate() {
            let is_next = |&(other, number): &(usize, u32)| {
                let counts_on = if other < at { number + 1 == page } else { number == page + 1 };
                counts_on && self.offsets[at].abs_diff(self.offsets[other]) >= SHORTEST_PAGE
            };
            let mut neighbours = bare[index.saturating_sub(2)..bare.len().min(index + 3)].iter();
            self.dropped[at] = neighbours.any(is_next) || self.is_at_edge(at);
        }
    }

    /// A wrapped sentence may end a line with "page 5", but would not start it with a capital.
    fn is_apart(&self, at: usize) -> bool {
        self.lines[at].words.starts_upper() || self.lines[at].after_blank
    }

    fn find_repeated(&mut self) {
        let mut places: HashMap<Vec<String>, Vec<usize>> = HashMap::new();
        for (at, line) in self.lines.iter().enumerate().filter(|(_, line)| may_be_header(line)) {
            places.entry(pieces(&line.words.text())).or_default().push(at);
        }
        let found: Vec<usize> =
            places.iter().filter(|(key, at)| self.is_header(key, at)).flat_map(|(_, at)| at).copied().collect();
        found.into_iter().for_each(|at| self.dropped[at] = true);
    }

    fn is_header(&self, pieces: &[String], places: &[usize]) -> bool {
        let is_spread = places.windows(2).all(|pair| self.offsets[pair[1]] - self.offsets[pair[0]] >= SHORTEST_PAGE);
        let names_page = pieces.windows(2).any(|pair| PAGE_WORDS.contains(&pair[0].as_str()) && pair[1] == "#");
        let at_edges = places.iter().filter(|&&at| at == 0 || self.is_at_edge(at)).count();
        let breaks_sentence = places.len() > 2 && places.iter().any(|&at| self.breaks_sentence(at));
        let keeps_to_edges = at_edges > 1 && at_edges + 1 >= places.len();
        places.len() > 1 && is_spread && (names_page || breaks_sentence || keeps_to_edges)
    }

    fn is_at_edge(&self, at: usize) -> bool {
        let next_is_edge = self.lines.get(at + 1).is_some_and(|next| next.after_page || self.dropped[at + 1]);
        self.lines[at].after_page || next_is_edge || (at > 0 && self.dropped[at - 1])
    }

    fn breaks_sentence(&self, at: usize) -> bool {
        let goes_on =
            |next: &Line| next.words.starts_lower() && next.bullet.is_none() && !is_marker(&next.words[0].text);
        let is_apart = self.lines[at].after_blank && !self.lines[at].words.starts_lower();
        is_apart && at > 0 && self.lines[at - 1].words.stop().is_none() && self.lines.get(at + 1).is_some_and(goes_on)
    }
}

fn may_be_header(line: &Line) -> bool {
    let text = line.words.text();
    let last = line.words.last().map_or("", |word| word.text.as_str());
    // "a.s." and "d. d." end a company's name, not a sentence.
    let ends_name = last.rsplit('.').nth(1).is_some_and(|letter| letter.chars().count() == 1);
    let is_clause = line.bullet.is_some() || is_marker(&line.words[0].text) || Heading::read(&text, None).is_some();
    let has_words = text.chars().filter(|c| c.is_alphabetic()).count() > 2;
    has_words && !is_clause && text.chars().count() <= LONGEST_HEADER && (line.words.stop().is_none() || ends_name)
}

/// The words in lower case, with `#` for each number, so that a header is the same on every page.
fn pieces(text: &str) -> Vec<String> {
    let pieces = text.split(|c: char| !c.is_alphanumeric()).filter(|piece| !piece.is_empty());
    pieces
        .map(|piece| if piece.bytes().all(|b| b.is_ascii_digit()) { "#".to_owned() } else { piece.to_lowercase() })
        .collect()
}
