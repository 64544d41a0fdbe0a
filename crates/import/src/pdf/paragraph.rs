//! The joining of printed lines into paragraphs, and the marking of those that are set as headings.

use std::collections::HashSet;

use klauzula_wording::source::{is_bullet, visible};

use super::{
    columns::Column,
    span::{Span, Style},
};
use crate::{
    flow, head,
    marker::Marker,
    word::{Word, refers},
};

/// Type this much larger than the text's is a heading's.
const LARGE: f32 = 1.15;
const LONGEST_HEADING: usize = 30;
/// How many lines above and below tell where the column's right edge is.
const NEIGHBOURS: usize = 12;
/// The line above the footnotes, which are gathered at the end. `heading` knows it.
const RULE: &str = "__________";

/// A printed line in its column.
struct Row<'a> {
    span: &'a Span,
    page: usize,
    column: usize,
    column_left: f32,
    column_right: f32,
    is_bold: bool,
    is_large: bool,
}

impl Row<'_> {
    fn first(&self) -> &str {
        &self.span.words[0].text
    }

    fn stop(&self) -> Option<char> {
        Word::new(&self.span.words[self.span.words.len() - 1].text).stop()
    }

    fn starts_lower(&self) -> bool {
        self.first().chars().find(|sign| sign.is_alphanumeric()).is_some_and(char::is_lowercase)
    }

    fn is_table_row(&self) -> bool {
        self.span.words.iter().any(|word| word.text == "|")
    }

    fn label_words(&self) -> usize {
        let bullets = self.span.words.iter().take_while(|word| is_bullet(&word.text)).count();
        bullets + usize::from(self.span.words.get(bullets).is_some_and(|word| Marker::read(&word.text).is_some()))
    }

    /// Where its text starts, after any marker.
    fn text_left(&self) -> f32 {
        self.span.words.get(self.label_words()).map_or(self.span.left(), |word| word.left)
    }

    /// Whether the first word of `next` would not have fitted on it.
    fn is_full(&self, next: &Self) -> bool {
        // Czech and Slovak keep a word of one letter with the next.
        let kept = next.span.words.iter().find(|word| word.text.chars().count() > 2).unwrap_or(&next.span.words[0]);
        self.span.right() + (kept.right - next.span.left()) + 1.5 * self.span.size > self.column_right
    }

    /// Whether a tab, and not a space, follows its first word.
    fn has_tab(&self) -> bool {
        let mut gaps = self.span.words.windows(2).map(|pair| pair[1].left - pair[0].right);
        let Some(first) = gaps.next() else { return false };
        let other = gaps.min_by(f32::total_cmp).unwrap_or(0.3 * self.span.size);
        first > other + 0.15 * self.span.size
    }
}

/// The text, and the page of each of its lines.
pub(super) fn write(columns: &[Column], footnotes: &[Column], body: Style) -> (String, Vec<usize>) {
    let (text, notes) = (rows(columns, body), rows(footnotes, body));
    let inner = text.iter().flat_map(|row| &row.span.words[..row.span.words.len() - 1]);
    let hyphenated = flow::hyphenated(inner.map(|word| word.text.as_str()));
    let mut large: Vec<i32> = text.iter().filter(|row| row.is_large).map(|row| row.span.size.round() as i32).collect();
    large.sort_unstable_by(|a, b| b.cmp(a));
    large.dedup();
    let line = |paragraph: &[Row<'_>]| (written(paragraph, body, &large, &hyphenated), paragraph[0].page);
    let mut lines: Vec<(String, usize)> = paragraphs(&text).into_iter().map(line).collect();
    lines.extend(notes.first().map(|first| (RULE.to_owned(), first.page)));
    lines.extend(paragraphs(&notes).into_iter().map(line));
    let pages = lines.iter().flat_map(|(_, page)| [*page; 2]).collect();
    (lines.into_iter().map(|(line, _)| line + "\n").collect::<Vec<_>>().join("\n"), pages)
}

fn rows(columns: &[Column], body: Style) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    for (index, Column { page, left, lines }) in columns.iter().enumerate() {
        for (at, span) in lines.iter().enumerate() {
            let near = &lines[at.saturating_sub(NEIGHBOURS)..lines.len().min(at + NEIGHBOURS)];
            // Markers and signs are often set otherwise than the words beside them.
            let has_letters = span.words.iter().any(|word| word.text.contains(char::is_alphabetic));
            let mut words = span.words.iter().filter(|word| !has_letters || word.text.contains(char::is_alphabetic));
            rows.push(Row {
                span,
                page: *page,
                column: index,
                column_left: *left,
                column_right: near.iter().map(Span::right).fold(f32::MIN, f32::max),
                is_bold: words.clone().all(|word| word.style.is_bolder_than(body)),
                is_large: words.all(|word| word.style.size > body.size * LARGE),
            });
        }
    }
    rows
}

fn paragraphs<'a>(rows: &'a [Row<'a>]) -> Vec<&'a [Row<'a>]> {
    let leading = usual_leading(rows);
    let mut paragraphs = Vec::new();
    let mut start = 0;
    for at in 1..=rows.len() {
        if at == rows.len() || !goes_on(&rows[start..at], &rows[at], rows.get(at + 1), leading) {
            paragraphs.push(&rows[start..at]);
            start = at;
        }
    }
    paragraphs
}

/// The distance between the lines of a sentence, in sizes.
fn usual_leading(rows: &[Row<'_>]) -> f32 {
    let inside = rows.windows(2).filter(|pair| pair[0].column == pair[1].column && pair[1].starts_lower());
    let mut drops: Vec<f32> =
        inside.map(|pair| (pair[1].span.baseline - pair[0].span.baseline) / pair[1].span.size).collect();
    drops.sort_by(f32::total_cmp);
    drops.get(drops.len() / 2).copied().unwrap_or(1.2).max(1.0)
}

/// Whether `row` carries on the paragraph.
fn goes_on(paragraph: &[Row<'_>], row: &Row<'_>, next: Option<&Row<'_>>, leading: f32) -> bool {
    let (first, last) = (&paragraph[0], &paragraph[paragraph.len() - 1]);
    let size = row.span.size;
    let is_below = last.column == row.column;
    let is_spaced = is_below && row.span.baseline - last.span.baseline > size * leading * 1.3;
    let is_full = last.is_full(row);
    let is_open = matches!(last.stop(), None | Some(','));
    if last.is_table_row() || row.is_table_row() || last.is_large != row.is_large {
        return false;
    }
    let is_heading = |row: &Row<'_>| row.is_large || row.is_bold;
    if head::is_named(&row.span.text()) && (is_heading(row) || is_spaced || !is_full || !is_open) {
        return false;
    }
    // Where its own lines would start, if it has a marker that hangs.
    let hang = if paragraph.len() > 1 { last.span.left() } else { last.text_left() };
    let is_outdented = is_below && row.span.left() < hang - size / 2.0;
    if row.label_words() > 0 {
        let is_reference = row.span.words.get(1).is_some_and(|word| refers(&[Word::new(&word.text)]));
        if is_open && !is_spaced && is_reference && !is_bullet(row.first()) {
            return true;
        }
        let hangs =
            next.is_some_and(|next| (next.span.left() - row.text_left()).abs() < 0.5 && next.column == row.column);
        let is_set_off = is_spaced || row.has_tab() || hangs || (is_outdented && paragraph.len() > 1);
        let is_cited = Word::new(&last.span.words[last.span.words.len() - 1].text).is_abbreviation();
        let is_new_style = is_heading(row) && !is_heading(last);
        return !is_set_off && !is_new_style && (is_cited || (is_full && is_open && !is_next_item(first, row)));
    }
    if is_heading(first) && is_heading(last) && paragraph.len() < 5 && is_open {
        let is_capitals =
            |row: &Row<'_>| !row.span.words.iter().skip(2).any(|word| word.text.contains(char::is_lowercase));
        let is_hung = row.span.left() > first.span.left() + size;
        let wraps = is_full || is_hung || (is_capitals(last) && !row.span.text().contains(char::is_lowercase));
        let is_alike = is_heading(row) && (last.span.size - size).abs() < 0.3;
        let runs_on = is_below && !is_spaced && (wraps || row.starts_lower());
        return if is_alike { runs_on } else { is_full && row.starts_lower() };
    }
    if row.starts_lower() {
        let ends_list =
            is_outdented && first.label_words() > 0 && (!is_full || row.span.left() < first.span.left() - size / 2.0);
        return !ends_list && (is_open || !is_spaced) && (is_full || last.stop().is_none());
    }
    let is_new_style = is_heading(row) && !is_heading(last) && (!is_open || !is_below);
    let is_new_list = is_outdented && !is_open && paragraph.len() > 1;
    is_full && !is_spaced && !is_new_style && !is_new_list && (last.span.size - size).abs() < 1.0
}

/// Whether `row` has the marker or the bullet that comes after that of `item`, or starts a list that a capital confirms.
fn is_next_item(item: &Row<'_>, row: &Row<'_>) -> bool {
    let marker = |row: &Row<'_>| Marker::read(&row.span.words[row.label_words().checked_sub(1)?].text);
    match (marker(item), marker(row)) {
        (Some(item), Some(next)) => item.shape == next.shape && item.senses.iter().any(|at| next.after(*at).is_some()),
        _ => is_bullet(row.first()) && (item.first() == row.first() || !"-–—−+".contains(row.first())),
    }
}

/// `large` has the sizes of the headings, the largest first.
fn written(paragraph: &[Row<'_>], body: Style, large: &[i32], hyphenated: &HashSet<String>) -> String {
    let mut words: Vec<(String, bool)> = Vec::new();
    for row in paragraph {
        for (at, word) in row.span.words.iter().enumerate() {
            let text = visible(&word.text);
            let is_label = words.is_empty() && is_bullet(&text);
            let before = words.last_mut().filter(|_| at == 0);
            match before.and_then(|(start, _)| Some((flow::mend(start, &text, false, hyphenated)?, start))) {
                Some((whole, start)) => *start = whole,
                None => words.push((text, word.style.is_bolder_than(body) && !is_label)),
            }
        }
    }
    let runs = words.chunk_by(|a, b| a.1 == b.1).map(|run| {
        let text = run.iter().map(|(text, _)| text.as_str()).collect::<Vec<_>>().join(" ");
        if run[0].1 { format!("**{text}**") } else { text }
    });
    let text = runs.collect::<Vec<_>>().join(" ");
    let first = &paragraph[0];
    if first.is_large && words.len() <= LONGEST_HEADING && paragraph[paragraph.len() - 1].stop() != Some('.') {
        let level = 1 + large.partition_point(|size| *size > first.span.size.round() as i32);
        return format!("{} {}", "#".repeat(level), text.replace("**", ""));
    }
    let indent = ((first.span.left() - first.column_left) / body.size).round().clamp(0.0, 20.0);
    " ".repeat(indent as usize) + &text
}
