//! The order in which a page's lines are read. Places decide between columns, and the order of drawing within a table.

use std::ops::Range;

use klauzula_wording::source::{is_bullet, is_marker};

use super::span::{Page, Span, Word};

/// How often a part of a page is divided again. What is left is read in the order of drawing.
const DEEPEST: usize = 8;
/// The places across the page at which a gutter is tried.
const STEPS: usize = 300;
/// The least share of the page's width that a column takes.
const NARROWEST: f32 = 0.15;
/// A gap of this many sizes parts two cells of a table.
const CELL_GAP: f32 = 3.0;

pub(super) struct Column {
    pub(super) page: usize,
    pub(super) left: f32,
    pub(super) lines: Vec<Span>,
}

impl Column {
    pub(super) fn of(spans: Vec<Span>, page: usize) -> Self {
        Self { page, left: edges(&spans).0, lines: lines(spans) }
    }
}

pub(super) fn of(mut page: Page, number: usize) -> Vec<Column> {
    page.spans.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    let parts = divide(page.spans, page.width, 0).into_iter().filter(|spans| !spans.is_empty());
    parts.map(|spans| Column::of(spans, number)).collect()
}

fn edges<'a>(spans: impl IntoIterator<Item = &'a Span>) -> (f32, f32) {
    spans.into_iter().fold((f32::MAX, f32::MIN), |(left, right), span| (left.min(span.left()), right.max(span.right())))
}

/// The columns, and what stands above and below them, in the order of reading. `spans` are sorted from the top.
fn divide(mut spans: Vec<Span>, page_width: f32, depth: usize) -> Vec<Vec<Span>> {
    let gutters = if depth < DEEPEST { gutters(&spans, page_width) } else { Vec::new() };
    let storeys =
        gutters.into_iter().flat_map(|gutter| storeys(&spans, gutter).into_iter().map(move |at| (gutter, at)));
    // A table has gutters too, but its rows part less text than columns do. Of equals, the last has the widest gutter.
    let best = storeys.map(|(gutter, at)| (parted(&spans[at.clone()], gutter), gutter, at)).max_by_key(|best| best.0);
    let Some((1.., gutter, storey)) = best else { return vec![spans] };
    let below = spans.split_off(storey.end);
    let (left, right) = spans.split_off(storey.start).into_iter().partition(|span| span.left() < gutter);
    [spans, left, right, below].into_iter().flat_map(|part| divide(part, page_width, depth + 1)).collect()
}

/// How many words of running text stand on the side of the gutter that has fewer.
fn parted(spans: &[Span], gutter: f32) -> usize {
    let mut sides = [0; 2];
    for span in spans.iter().filter(|span| span.is_prose()) {
        sides[usize::from(span.left() < gutter)] += span.words.len();
    }
    sides[0].min(sides[1])
}

fn crosses(span: &Span, gutter: f32) -> bool {
    span.left() < gutter && gutter < span.right()
}

/// The middles of the strips that fewer words cross than their neighbours, the narrowest first.
fn gutters(spans: &[Span], page_width: f32) -> Vec<f32> {
    let (left, right) = edges(spans.iter().filter(|span| span.is_prose()));
    let (from, to) = (left + NARROWEST * page_width, right - NARROWEST * page_width);
    if from >= to {
        return Vec::new();
    }
    let places = (0..=STEPS).map(|step| from + (to - from) * step as f32 / STEPS as f32);
    let crossings: Vec<(f32, usize)> =
        places.map(|x| (x, spans.iter().filter(|span| crosses(span, x)).count())).collect();
    let strips: Vec<&[(f32, usize)]> = crossings.chunk_by(|a, b| a.1 == b.1).collect();
    let is_valley = |at: &usize| {
        strips[at.saturating_sub(1)..strips.len().min(at + 2)].iter().all(|other| other[0].1 >= strips[*at][0].1)
    };
    let mut valleys: Vec<&[(f32, usize)]> = (0..strips.len()).filter(is_valley).map(|at| strips[at]).collect();
    valleys.sort_by_key(|strip| strip.len());
    valleys.into_iter().map(|strip| strip[strip.len() / 2].0).collect()
}

/// The runs of rows in which nothing crosses the gutter. A run also ends where both its sides are drawn to the end
/// before either goes on: after each row of a table, and where the columns start anew for a chapter.
fn storeys(spans: &[Span], gutter: f32) -> Vec<Range<usize>> {
    let rows = spans.chunk_by(|a, b| (a.baseline - b.baseline).abs() < 1.0);
    let rows: Vec<(usize, bool)> = rows.map(|row| (row.len(), row.iter().any(|span| crosses(span, gutter)))).collect();
    let mut storeys = Vec::new();
    let mut end = 0;
    for rows in rows.chunk_by(|a, b| a.1 == b.1) {
        let mut start = end;
        end += rows.iter().map(|(count, _)| count).sum::<usize>();
        if rows[0].1 {
            continue;
        }
        let first = start;
        if !is_drawn_across(&spans[first..end], gutter) {
            for cut in cuts(&spans[first..end], gutter) {
                storeys.push(start..first + cut);
                start = first + cut;
            }
        }
        storeys.push(start..end);
    }
    storeys
}

fn cuts(band: &[Span], gutter: f32) -> Vec<usize> {
    let mut earliest_below = vec![usize::MAX; band.len() + 1];
    for (at, span) in band.iter().enumerate().rev() {
        earliest_below[at] = earliest_below[at + 1].min(span.order);
    }
    let mut cuts = Vec::new();
    let (mut latest, mut sides) = (0, [false; 2]);
    for (at, pair) in band.windows(2).enumerate() {
        latest = latest.max(pair[0].order);
        sides[usize::from(pair[0].left() < gutter)] = true;
        let is_spaced = pair[1].baseline - pair[0].baseline > 1.4 * pair[0].size;
        if sides == [true; 2] && is_spaced && latest < earliest_below[at + 1] {
            cuts.push(at + 1);
            sides = [false; 2];
        }
    }
    cuts
}

/// Whether these are two like columns of running text, though each line is drawn across both.
fn is_drawn_across(band: &[Span], gutter: f32) -> bool {
    let mut drawn: Vec<&Span> = band.iter().filter(|span| span.is_prose()).collect();
    drawn.sort_by_key(|span| span.order);
    let turns = drawn.windows(2).filter(|pair| (pair[0].left() < gutter) != (pair[1].left() < gutter)).count();
    let (left, right): (Vec<&Span>, Vec<&Span>) = drawn.iter().partition(|span| span.left() < gutter);
    let [left_width, right_width] = [&left, &right].map(|side| edges(side.iter().copied())).map(|(from, to)| to - from);
    turns >= left.len().min(right.len()).max(3) && left_width.min(right_width) > left_width.max(right_width) * 0.75
}

fn lines(mut spans: Vec<Span>) -> Vec<Span> {
    attach_labels(&mut spans);
    spans.sort_by_key(|span| span.order);
    // A heading or a box may be drawn out of turn, so each run of lines goes by its place. A table's cells are one run.
    let goes_on = |before: &Span, span: &Span| {
        let drop = span.baseline - before.baseline;
        (-before.size / 2.0..2.0 * before.size).contains(&drop) || (drop < 0.0 && span.left() > before.right())
    };
    let mut runs: Vec<&[Span]> = spans.chunk_by(goes_on).collect();
    runs.sort_by_key(|run| (run[0].baseline.round() as i32, run[0].left() as i32));
    let mut lines: Vec<Span> = Vec::new();
    for mut span in runs.concat() {
        match lines.last_mut().filter(|line| line.is_level_with(&span) && span.left() > line.right() - span.size) {
            Some(line) => {
                // Justifying a narrow column stretches the spaces in a sentence.
                let stretch = if span.words[0].text.starts_with(char::is_lowercase) { 3.0 } else { 1.0 };
                if span.left() - line.right() > CELL_GAP * stretch * span.size && !is_numbering(line) {
                    span.words.insert(0, Word { text: "|".to_owned(), ..span.words[0].clone() });
                }
                line.size = line.size.max(span.size);
                line.words.append(&mut span.words);
            }
            None => lines.push(span),
        }
    }
    lines
}

fn is_numbering(span: &Span) -> bool {
    let is_heading = || crate::head::is_named(&span.text());
    span.words.len() < 4
        && (span.words.iter().all(|word| is_marker(&word.text) || is_bullet(&word.text)) || is_heading())
}

/// Markers and bullets may be drawn apart from their text. Each joins what stands next to it.
fn attach_labels(spans: &mut Vec<Span>) {
    spans.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    let mut attached = Vec::new();
    for row in spans.chunk_by_mut(Span::is_level_with) {
        row.sort_by(|a, b| a.left().total_cmp(&b.left()));
        let start = attached.len();
        for mut span in row.iter().rev().cloned() {
            let is_next = |text: &&mut Span| is_numbering(&span) && text.left() - span.right() < 4.0 * text.size;
            match attached[start..].last_mut().filter(is_next) {
                Some(text) => {
                    span.words.append(&mut text.words);
                    text.words = span.words;
                }
                None => attached.push(span),
            }
        }
    }
    *spans = attached;
}
