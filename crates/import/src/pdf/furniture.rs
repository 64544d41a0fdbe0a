//! The removal of what is not running text: a page's number, running heads, menus and footnotes.

use std::collections::{HashMap, HashSet};

use klauzula_wording::source::{Heading, is_bullet, is_marker};

use super::{
    columns::Column,
    span::{Page, Span, Style},
};
use crate::{head, marker::Marker, page::is_page_word};

/// The share of a page's height, at its top and its bottom, in which running heads stand.
const MARGIN: f32 = 0.1;

/// Takes them off the pages. Returns each text once, with the page on which it was first found.
pub(super) fn take_running_heads(pages: &mut [Page]) -> Vec<(usize, String)> {
    let repeats = repeats(pages);
    let once = pages.iter().zip(&repeats).flat_map(|(page, repeats)| page.spans.iter().zip(repeats));
    let body = Area::of(once.filter(|(span, count)| **count == 1 && span.is_prose()).map(|(span, _)| span));
    let page_count = pages.len();
    let (mut dropped, mut seen) = (Vec::new(), HashSet::new());
    for ((page, repeats), number) in pages.iter_mut().zip(repeats).zip(1..) {
        let is_on_most_pages = |span: &Span, count: usize| count > 3 && count * 2 > page_count && !span.is_label();
        let is_furniture = |span: &Span, count: usize| {
            let in_margin = !(MARGIN..1.0 - MARGIN).contains(&(span.baseline / page.height));
            let is_apart = in_margin && stands_apart(span, page);
            let is_beside = body.is_beside(span) && !span.is_label();
            let is_outside = body.is_above_or_below(span) && (in_margin || count > 2);
            let is_repeated = count > 1 && !starts_clause(span) && (is_apart || is_outside);
            // The first page has a head of its own, so in two pages the other stands only once.
            let is_single = is_apart && (number > 1 || span.baseline > page.height / 2.0) && is_form_code(span);
            let is_number = is_apart && is_page_number(span);
            is_number || is_single || is_repeated || (count > 2 && is_beside) || is_on_most_pages(span, count)
        };
        let head_bottom = head_block(page).filter(|_| number > 1);
        let is_found = |(span, count): (&Span, &usize)| {
            is_furniture(span, *count) || head_bottom.is_some_and(|bottom| span.baseline <= bottom)
        };
        let mut found: Vec<bool> = page.spans.iter().zip(&repeats).map(is_found).collect();
        // A stock sentence may stand at the same height on several pages, but the text runs into it.
        for at in (0..found.len()).chain((0..found.len()).rev()) {
            let span = &page.spans[at];
            let mut neighbours = (at.saturating_sub(1)..found.len().min(at + 2)).filter(|other| !found[*other]);
            let is_text = neighbours.any(|other| is_next_line(span, &page.spans[other]));
            found[at] &= !is_text || is_on_most_pages(span, repeats[at]) || body.is_beside(span);
        }
        // The entries of a menu beside the text change from chapter to chapter.
        let has_menu =
            page.spans.iter().zip(&found).filter(|(span, found)| **found && body.is_beside(span)).count() > 1;
        for (span, found) in page.spans.iter().zip(&mut found) {
            *found |= has_menu && body.is_beside(span) && !span.is_label();
            if *found && seen.insert(pattern(span)) {
                dropped.push((number, span.text()));
            }
        }
        let mut found = found.into_iter();
        page.spans.retain(|_| found.next() != Some(true));
    }
    dropped
}

/// For each span, on how many pages its words stand at its height.
fn repeats(pages: &[Page]) -> Vec<Vec<usize>> {
    let key = |span: &Span| (pattern(span), (span.baseline / 2.0).round() as i32);
    let mut counts = HashMap::new();
    for key in pages.iter().flat_map(|page| page.spans.iter().map(key).collect::<HashSet<_>>()) {
        *counts.entry(key).or_insert(0) += 1;
    }
    pages.iter().map(|page| page.spans.iter().map(|span| counts[&key(span)]).collect()).collect()
}

/// Its words without their digits, so that a running head is the same on each page. A heading keeps its number.
fn pattern(span: &Span) -> String {
    let text = span.text();
    let is_numbered = is_marker(&span.words[0].text) || Heading::read(&text, None).is_some();
    if is_numbered { text } else { text.replace(|sign: char| sign.is_ascii_digit(), "") }
}

fn starts_clause(span: &Span) -> bool {
    span.words.iter().find(|word| !is_bullet(&word.text)).is_none_or(|word| Marker::read(&word.text).is_some())
        || head::is_named(&span.text())
}

fn is_next_line(span: &Span, other: &Span) -> bool {
    let overlaps = span.left() < other.right() && other.left() < span.right();
    overlaps && (span.size - other.size).abs() < 0.3 && (span.baseline - other.baseline).abs() < 1.6 * span.size
}

/// The last baseline of a head of several lines, one of which is the form's code.
fn head_block(page: &Page) -> Option<f32> {
    let head = || page.spans.iter().filter(|span| span.baseline < MARGIN * page.height);
    let last = head().max_by(|a, b| a.baseline.total_cmp(&b.baseline))?;
    (head().any(is_form_code) && !head().any(starts_clause) && head().count() <= 4 && stands_apart(last, page))
        .then_some(last.baseline)
}

/// "PG-dom/26-1", "VPP 2026" or "www.lipa.sk"
fn is_form_code(span: &Span) -> bool {
    let text = span.text();
    let is_code = text.starts_with(char::is_uppercase) && text.chars().filter(char::is_ascii_digit).count() > 1;
    span.words.len() <= 3 && (is_code || text.starts_with("www.")) && !starts_clause(span) && !text.ends_with('.')
}

fn is_page_number(span: &Span) -> bool {
    let text = span.text().to_lowercase();
    let mut words = text.split([' ', '/', '-', '–', '|']).filter(|word| !word.is_empty());
    let is_number = |word: &str| word.len() < 4 && word.bytes().all(|byte| byte.is_ascii_digit());
    words.clone().any(is_number) && words.all(|word| is_number(word) || is_page_word(word.trim_end_matches(['.', ':'])))
}

/// Whether a blank line or more lies between it and the text, and no text stands beside it.
fn stands_apart(span: &Span, page: &Page) -> bool {
    let inwards = if span.baseline < page.height / 2.0 { 1.0 } else { -1.0 };
    !page.spans.iter().any(|other| {
        let distance = (other.baseline - span.baseline) * inwards;
        !other.is_level_with(span) && (0.0..1.6 * other.size.max(span.size)).contains(&distance)
    })
}

/// Where the running text stands, over all pages.
struct Area {
    left: f32,
    right: f32,
    top: f32,
    bottom: f32,
}

impl Area {
    fn of<'a>(prose: impl Iterator<Item = &'a Span> + Clone) -> Self {
        // The outermost few may be a cover's, or a menu's.
        let edge = |of: fn(&Span) -> f32, share: f32| {
            let mut values: Vec<f32> = prose.clone().map(of).collect();
            values.sort_by(f32::total_cmp);
            values.get((values.len() as f32 * share) as usize).copied()
        };
        Self {
            left: edge(Span::left, 0.05).unwrap_or(f32::MIN),
            right: edge(Span::right, 0.95).unwrap_or(f32::MAX),
            top: edge(|span| span.baseline, 0.01).unwrap_or(f32::MIN),
            bottom: edge(|span| span.baseline, 0.99).unwrap_or(f32::MAX),
        }
    }

    fn is_beside(&self, span: &Span) -> bool {
        span.right() < self.left - span.size || span.left() > self.right + span.size
    }

    fn is_above_or_below(&self, span: &Span) -> bool {
        span.baseline < self.top - 1.5 * span.size || span.baseline > self.bottom + 1.5 * span.size
    }
}

/// Takes off each page the small type below all its text, if that starts as a note does or ends the file.
pub(super) fn take_footnotes(pages: &mut [Page], body: Style) -> Vec<Column> {
    let mut footnotes = Vec::new();
    let last = pages.len();
    for (page, number) in pages.iter_mut().zip(1..) {
        let text = page.spans.iter().filter(|span| span.size > body.size * 0.9);
        let Some(bottom) = text.map(|span| span.baseline).max_by(f32::total_cmp) else { continue };
        let is_below = |span: &Span| span.baseline > bottom + body.size;
        let first = page.spans.iter().find(|span| is_below(span));
        let is_note = |span: &Span| {
            span.baseline > page.height * 0.7
                && span.words[0].text.starts_with(|c: char| c.is_ascii_digit() || c == '*')
        };
        if first.is_some_and(|first| is_note(first) || (number == last && first.baseline > page.height * 0.7)) {
            footnotes.push(Column::of(page.spans.extract_if(.., |span| is_below(span)).collect(), number));
        }
    }
    footnotes
}
