//! The layout of all that stands above the salutation.

use klauzula_claim::Window;
use klauzula_values::Language;
use pdf_writer::types::StructRole as Role;

use super::{
    layout::{BODY, Column, LEFT, Layout, Line, MM, Mark, SMALL, Strip, TOP, WIDTH},
    shape::Style,
    structure::Tag,
    wrap::wrap,
};
use crate::{document::Fact, look::colour::Colour};

/// The address field, from the paper's corner. It shows in the window of a DL or C5 envelope.
const WINDOW_TOP: f32 = 52.0 * MM;
const WINDOW_RIGHT: f32 = 118.0 * MM;
const WINDOW: (f32, f32) = (72.0 * MM, 34.0 * MM);
/// A long address is set smaller, so that it still shows in the window.
const ADDRESS_SIZES: [f32; 4] = [10.0, 9.0, 8.0, 7.0];

fn style_in_window(address: &[String], language: Language) -> Option<Style> {
    let fits = |style: &Style| {
        let lines: usize = address.iter().map(|line| wrap(line, *style, WINDOW.0, language).len()).sum();
        lines as f32 * style.leading() <= WINDOW.1
    };
    ADDRESS_SIZES.map(|size| Style::new(size, Colour::INK)).into_iter().find(fits)
}

pub(crate) fn fits_window(address: &[String], language: Language) -> bool {
    // Most addresses need no font to tell.
    (address.len() <= 6 && address.iter().all(|line| line.chars().count() <= 28))
        || style_in_window(address, language).is_some()
}

impl Layout<'_> {
    pub(super) fn head(&mut self) {
        let mut strip = Strip::default();
        let rule = self.letterhead(&mut strip) + 7.0;
        strip.rule(rule, 1.2, self.letter.look.colour);
        let top = (WINDOW_TOP - TOP).max(rule + 14.0);
        let (address, references) = match self.letter.look.window {
            Window::Left => (Column::new(0.0, WINDOW.0), Column::from(WINDOW.0 + 12.0 * MM)),
            _ => (Column::new(WINDOW_RIGHT - LEFT, WINDOW.0), Column::new(0.0, WINDOW_RIGHT - LEFT - 8.0 * MM)),
        };
        self.address(&mut strip, top, address);
        self.facts(&mut strip, top + 1.5, &self.letter.references, references, SMALL.size);
        let (dateline, top) = (self.element(Role::P), strip.height.max(top + WINDOW.1));
        let column = Column::from(WINDOW_RIGHT - LEFT);
        strip.stack(top, self.plain_lines(Some(dateline), &self.letter.dateline, BODY, column), BODY);
        self.strips.push(strip);
    }

    /// Returns where it ends.
    fn letterhead(&mut self, strip: &mut Strip) -> f32 {
        let (sender, seat) = (&self.letter.sender, Column::from(WIDTH * 0.62).right());
        let mut lines = Vec::new();
        if let Some(logo) = &self.letter.look.logo {
            let figure = self.element(Tag::described(Role::Figure, &sender.name));
            strip.marks.push(Mark::Logo(self.structure.leaf(figure)));
            strip.height = logo.size.1;
            lines = self.separate_lines([&sender.name], SMALL.bold(), seat);
        } else {
            let style = Style::new(if sender.name.chars().count() > 60 { 11.0 } else { 15.0 }, self.accent).bold();
            strip.stack(0.0, self.separate_lines([&sender.name], style, Column::new(0.0, WIDTH * 0.6)), style);
        }
        lines.extend(self.separate_lines(&sender.address, SMALL, seat));
        strip.stack(0.0, lines, SMALL);
        strip.height
    }

    fn address(&mut self, strip: &mut Strip, top: f32, column: Column) {
        let recipient = &self.letter.recipient;
        let style = style_in_window(recipient, self.language).unwrap_or(Style::new(ADDRESS_SIZES[3], Colour::INK));
        strip.stack(top, self.separate_lines(recipient, style, column), style);
    }

    /// Each text starts a line, and is a paragraph of its own.
    pub(super) fn separate_lines<'t>(
        &mut self,
        texts: impl IntoIterator<Item = &'t String>,
        style: Style,
        column: Column,
    ) -> Vec<Line> {
        let lines = texts.into_iter().flat_map(|text| {
            let element = self.element(Role::P);
            self.plain_lines(Some(element), text, style, column)
        });
        lines.collect()
    }

    /// Labels with their values beside them. Returns where they end.
    pub(super) fn facts(&mut self, strip: &mut Strip, mut top: f32, facts: &[Fact], column: Column, size: f32) -> f32 {
        let (quiet, ink) = (Style::new(size, Colour::QUIET), Style::new(size, Colour::INK));
        let indent = facts.iter().map(|fact| quiet.width(&fact.label) + 9.0).fold(0.0, f32::max);
        let beside = Column::new(column.x + indent, column.width - indent);
        for fact in facts {
            let element = Some(self.element(Role::P));
            strip.stack(top, self.plain_lines(element, &format!("{} ", fact.label), quiet, column), quiet);
            top = strip.stack(top, self.plain_lines(element, &fact.value, ink, beside), ink) + 1.0;
        }
        top
    }
}
