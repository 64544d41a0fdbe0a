//! What a page is made of before it is drawn: strips of marks, measured in points from each strip's top.

use std::{ops::Range, rc::Rc};

use klauzula_calculator::ClauseId;
use klauzula_values::Language;
use pdf_writer::types::StructRole as Role;

use super::{
    shape::Style,
    structure::{Element, Leaf, Structure, Tag},
    wrap::wrap,
};
use crate::{
    Letter,
    document::{Span, plain},
    look::colour::Colour,
};

pub(super) const MM: f32 = 72.0 / 25.4;
pub(super) const PAGE: (f32, f32) = (210.0 * MM, 297.0 * MM);
pub(super) const TOP: f32 = 17.0 * MM;
pub(super) const LEFT: f32 = 25.0 * MM;
pub(super) const WIDTH: f32 = 165.0 * MM;

pub(super) const BODY: Style = Style::new(9.5, Colour::INK);
pub(super) const SMALL: Style = Style::new(8.0, Colour::QUIET);

/// Words in one style on one line.
#[derive(Clone)]
pub(super) struct Run {
    pub(super) x: f32,
    pub(super) width: f32,
    pub(super) text: String,
    pub(super) style: Style,
    /// Without one the run is decoration, which a screen reader skips.
    pub(super) leaf: Option<Leaf>,
    pub(super) link: Option<(ClauseId, Leaf)>,
}

pub(super) type Line = Vec<Run>;

#[derive(Clone)]
pub(super) enum Mark {
    /// `baseline` is measured from the strip's top.
    Text { baseline: f32, run: Run },
    /// `area` is its left, its top, its width and its height.
    Box { area: [f32; 4], colour: Colour },
    /// The letterhead's, in the strip's top left corner.
    Logo(Leaf),
    /// Marks that are read as one picture.
    Figure(Leaf, Vec<Mark>),
}

/// A band across the page that is never split.
#[derive(Clone, Default)]
pub(super) struct Strip {
    /// The space above it, unless it is first on its page.
    pub(super) gap: f32,
    pub(super) height: f32,
    pub(super) marks: Vec<Mark>,
    pub(super) keeps_with_next: bool,
    pub(super) starts_page: bool,
    /// What is repeated above it if it is first on its page.
    pub(super) header: Option<Rc<Strip>>,
    /// The clause that is quoted here.
    pub(super) anchor: Option<String>,
    pub(super) bookmark: Option<String>,
}

/// Where text goes across the page.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub(super) x: f32,
    pub(super) width: f32,
    pub(super) flush_right: bool,
}

impl Column {
    pub(super) const FULL: Self = Self::new(0.0, WIDTH);

    pub(super) const fn new(x: f32, width: f32) -> Self {
        Self { x, width, flush_right: false }
    }

    /// The column from `x` to the right margin.
    pub(super) const fn from(x: f32) -> Self {
        Self::new(x, WIDTH - x)
    }

    pub(super) const fn right(self) -> Self {
        Self { flush_right: true, ..self }
    }
}

impl Run {
    pub(super) fn new(x: f32, text: String, style: Style, leaf: Option<Leaf>) -> Self {
        Self { x, width: style.width(&text), text, style, leaf, link: None }
    }
}

impl Strip {
    /// Sets lines one below the other from `top`, and returns where they end.
    pub(super) fn stack(&mut self, mut top: f32, lines: Vec<Line>, style: Style) -> f32 {
        self.marks.reserve_exact(lines.iter().map(Vec::len).sum());
        for line in lines {
            self.marks.extend(line.into_iter().map(|run| Mark::Text { baseline: top + style.baseline(), run }));
            top += style.leading();
        }
        self.height = self.height.max(top);
        top
    }

    pub(super) fn rule(&mut self, y: f32, thickness: f32, colour: Colour) {
        self.marks.push(Mark::Box { area: [0.0, y, WIDTH, thickness], colour });
    }
}

pub(super) struct Layout<'a> {
    pub(super) letter: &'a Letter,
    pub(super) structure: Structure,
    pub(super) strips: Vec<Strip>,
    pub(super) accent: Colour,
    /// The language that lines are broken by.
    pub(super) language: Language,
}

impl<'a> Layout<'a> {
    pub(super) fn new(letter: &'a Letter) -> Self {
        let accent = letter.look.colour.legible();
        Self { letter, structure: Structure::new(), strips: Vec::new(), accent, language: letter.language }
    }

    /// A new element at the top level.
    pub(super) fn element(&mut self, tag: impl Into<Tag>) -> Element {
        self.structure.add(Structure::ROOT, tag)
    }

    pub(super) fn plain_lines(
        &mut self,
        parent: Option<Element>,
        text: &str,
        style: Style,
        column: Column,
    ) -> Vec<Line> {
        self.lines(parent, &[Span::plain(text)], style, column)
    }

    /// Wraps text into lines of runs, and enters each run under `parent`. A citation becomes a link.
    pub(super) fn lines(&mut self, parent: Option<Element>, text: &[Span], style: Style, column: Column) -> Vec<Line> {
        let (whole, pieces, mut lines) = (plain(text), pieces(text), Vec::new());
        // A citation that runs over several lines is one link.
        let mut links = vec![None; pieces.len()];
        for line in wrap(&whole, style, column.width, self.language) {
            let slack = || column.width - style.width(whole[line.range.clone()].trim_end());
            let mut x = column.x + if column.flush_right { slack() } else { 0.0 };
            let mut runs = Vec::new();
            for ((piece, clause), link) in pieces.iter().zip(&mut links) {
                let (start, end) = (piece.start.max(line.range.start), piece.end.min(line.range.end));
                if start >= end {
                    continue;
                }
                let words =
                    whole[start..end].to_owned() + if line.hyphenated && end == line.range.end { "-" } else { "" };
                let mut run = Run::new(x, words, style, None);
                if let Some((clause, parent)) = clause.zip(parent) {
                    let element = *link.get_or_insert_with(|| self.structure.add(parent, Role::Link));
                    run.style.colour = self.accent;
                    run.leaf = Some(self.structure.leaf(element));
                    run.link = Some((clause.clone(), self.structure.leaf(element)));
                } else {
                    run.leaf = parent.map(|parent| self.structure.leaf(parent));
                }
                x += run.width;
                runs.push(run);
            }
            lines.push(runs);
        }
        lines
    }

    /// Adds a strip for each line, so that no single line is parted from the rest. Returns the new strips.
    pub(super) fn flow(&mut self, lines: Vec<Line>, style: Style, gap: f32) -> &mut [Strip] {
        let (first, count) = (self.strips.len(), lines.len());
        for (index, line) in lines.into_iter().enumerate() {
            let keeps_with_next = index + 1 < count && (index == 0 || index + 2 == count);
            let mut strip = Strip { gap: if index == 0 { gap } else { 0.0 }, keeps_with_next, ..Strip::default() };
            strip.stack(0.0, vec![line], style);
            self.strips.push(strip);
        }
        &mut self.strips[first..]
    }

    pub(super) fn paragraph(&mut self, text: &[Span], style: Style, gap: f32) -> &mut [Strip] {
        let element = self.element(Role::P);
        let lines = self.lines(Some(element), text, style, Column::FULL);
        self.flow(lines, style, gap)
    }
}

/// The text's citations and the stretches between them.
fn pieces(text: &[Span]) -> Vec<(Range<usize>, Option<&ClauseId>)> {
    let mut end = 0;
    let stretches = text.chunk_by(|one, next| one.clause.is_none() && next.clause.is_none()).map(|spans| {
        let start = end;
        end += spans.iter().map(|span| span.text.len()).sum::<usize>();
        (start..end, spans[0].clause.as_ref())
    });
    stretches.collect()
}

pub(super) fn keep_with_next(strips: &mut [Strip]) {
    strips.iter_mut().for_each(|strip| strip.keeps_with_next = true);
}
