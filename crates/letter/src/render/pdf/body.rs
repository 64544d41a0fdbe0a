//! The layout of the letter's blocks, its signature and its annex.

use pdf_writer::types::StructRole as Role;

use super::{
    layout::{BODY, Column, Layout, MM, Mark, Run, SMALL, Strip, WIDTH, keep_with_next},
    shape::Style,
    structure::{Element, Tag},
};
use crate::{
    chart::{self, Chart, Shape},
    document::{Article, Block, Fact, Span, Text},
    look::colour::Colour,
};

const PARAGRAPH_GAP: f32 = 6.0;
const QUOTATION: Style = Style::new(8.5, Colour::INK);

impl Layout<'_> {
    pub(super) fn body(&mut self) {
        let letter = self.letter;
        self.heading(1, &letter.subject, 14.0);
        letter.body.iter().for_each(|block| self.block(block));
        self.signature();
        for (index, appendix) in letter.appendices.iter().enumerate() {
            self.annex_title(&appendix.title, index == 0);
            appendix.blocks.iter().for_each(|block| self.block(block));
        }
        let annex = &letter.annex;
        if annex.articles.is_empty() {
            return;
        }
        self.annex_title(&annex.title, letter.appendices.is_empty());
        keep_with_next(self.paragraph(&[Span::plain(&annex.introduction)], SMALL, 3.0));
        self.language = annex.language;
        annex.articles.iter().for_each(|article| self.article(article));
        self.language = letter.language;
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(text) => _ = self.heading(2, text, 12.0),
            Block::Paragraph(text) => _ = self.paragraph(text, BODY, PARAGRAPH_GAP),
            Block::Note(text) => keep_with_next(self.paragraph(&[Span::plain(text)], SMALL, 4.0)),
            Block::Amount { amount, details } => self.amount(amount, details),
            Block::List(items) => self.list(items),
            Block::Table(table) => self.table(table),
            Block::Grid(grid) => self.grid(grid),
            Block::Chart(chart) => self.chart(chart),
        }
    }

    fn annex_title(&mut self, title: &str, is_first: bool) {
        if let Some(first) = self.heading(2, title, 26.0).first_mut() {
            first.starts_page = is_first;
        }
    }

    fn heading(&mut self, level: usize, text: &str, gap: f32) -> &mut [Strip] {
        let (role, size) = [(Role::H1, 12.5), (Role::H2, 10.5), (Role::H3, 9.0)][level - 1];
        let element = self.element(Tag::described(role, text).in_language(self.language));
        let style = Style::new(size, self.accent).bold();
        let strips = self.title(element, text, style, gap);
        if level < 3
            && let Some(first) = strips.first_mut()
        {
            first.bookmark = Some(text.to_owned());
        }
        strips
    }

    /// Words that must stay with what follows them.
    fn title(&mut self, element: Element, text: &str, style: Style, gap: f32) -> &mut [Strip] {
        let lines = self.plain_lines(Some(element), text, style, Column::FULL);
        let strips = self.flow(lines, style, gap);
        keep_with_next(strips);
        strips
    }

    pub(super) fn caption(&mut self, element: Element, text: &str) {
        self.title(element, text, Style::new(9.0, self.accent).bold(), 11.0);
    }

    fn amount(&mut self, amount: &Fact, details: &[Fact]) {
        let mut strip = Strip { gap: 10.0, ..Strip::default() };
        let (element, column) = (Some(self.element(Role::P)), Column::from(13.0));
        let (label, figure) = (Style::new(8.5, Colour::QUIET), Style::new(17.0, self.accent).bold());
        let top = strip.stack(7.0, self.plain_lines(element, &format!("{} ", amount.label), label, column), label);
        strip.stack(top - 1.0, self.plain_lines(element, &amount.value, figure, column), figure);
        let x = (WIDTH * 0.47).max(figure.width(&amount.value) + 26.0);
        let top = (24.5 - 6.5 * details.len() as f32).max(6.0);
        self.facts(&mut strip, top, details, Column::new(x, WIDTH - x - 6.0), 8.5);
        strip.height += 5.0;
        let panel = [(WIDTH, Colour::PANEL), (3.0, self.letter.look.colour)];
        let panel = panel.map(|(width, colour)| Mark::Box { area: [0.0, 0.0, width, strip.height], colour });
        strip.marks.splice(..0, panel);
        self.strips.push(strip);
    }

    fn list(&mut self, items: &[Text]) {
        let list = self.element(Role::L);
        for text in items {
            let item = self.structure.add(list, Role::LI);
            let (label, body) = (self.structure.add(item, Role::Lbl), self.structure.add(item, Role::LBody));
            let bullet = Run::new(2.0, "• ".into(), BODY, Some(self.structure.leaf(label)));
            let mut lines = self.lines(Some(body), text, BODY, Column::from(13.0));
            if let Some(first) = lines.first_mut() {
                first.insert(0, bullet);
            }
            self.flow(lines, BODY, 4.0);
        }
    }

    fn chart(&mut self, chart: &Chart) {
        let title = self.element(Role::P);
        self.caption(title, &chart.title);
        let style = Style::new(chart::TEXT_SIZE, Colour::INK);
        let marks = chart.shapes.iter().map(|shape| match shape {
            Shape::Box { area, colour } => Mark::Box { area: *area, colour: *colour },
            Shape::Text { x, y, anchor, text } => {
                Mark::Text { baseline: *y, run: Run::new(x - anchor * style.width(text), text.clone(), style, None) }
            }
        });
        let figure = self.element(Tag::described(Role::Figure, &chart.alt));
        let marks = vec![Mark::Figure(self.structure.leaf(figure), marks.collect())];
        self.strips.push(Strip { gap: 3.0, height: chart.height, marks, ..Strip::default() });
    }

    /// It takes the last two lines of the text with it, and leaves room to sign.
    fn signature(&mut self) {
        let (signature, first) = (&self.letter.signature, self.strips.len() - 1);
        self.paragraph(&[Span::plain(&signature.closing)], BODY, 12.0);
        let lines = self.separate_lines(&signature.lines, BODY, Column::FULL);
        self.flow(lines, BODY, 13.0 * MM);
        keep_with_next(&mut self.strips[first..]);
        if !signature.enclosure.is_empty() {
            self.paragraph(&[Span::plain(&signature.enclosure)], SMALL, 12.0);
        }
    }

    fn article(&mut self, article: &Article) {
        if let Some(first) = self.heading(3, &article.heading, 9.0).first_mut() {
            first.anchor = Some(article.id.clone());
        }
        let [outer, inner] =
            [Role::BlockQuote, Role::P].map(|role| Tag::from(role).in_language(self.letter.annex.language));
        let quotation = self.element(outer);
        for (index, line) in article.lines.iter().enumerate() {
            let (element, x) = (self.structure.add(quotation, inner.clone()), 20.0 * line.depth.min(8) as f32);
            let marker = (!line.marker.is_empty())
                .then(|| Run::new(x, format!("{} ", line.marker), QUOTATION, Some(self.structure.leaf(element))));
            let indent = marker.as_ref().map_or(0.0, |marker| marker.width).max(20.0);
            let mut lines = self.plain_lines(Some(element), &line.text, QUOTATION, Column::from(x + indent));
            lines.resize(lines.len().max(1), Vec::new());
            lines[0].splice(..0, marker);
            let strips = self.flow(lines, QUOTATION, 2.5);
            strips[0].anchor.clone_from(&line.anchor);
            let is_lead_in = article.lines.get(index + 1).is_some_and(|next| next.depth > line.depth);
            if let Some(last) = strips.last_mut() {
                last.keeps_with_next = is_lead_in;
            }
        }
        self.language = self.letter.language;
        article.notes.iter().for_each(|note| _ = self.paragraph(&[Span::plain(note)], SMALL, 3.0));
        self.language = self.letter.annex.language;
    }
}
