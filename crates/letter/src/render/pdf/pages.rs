//! The dealing of strips to pages, and the pages' footers.

use klauzula_i18n::Locale;
use klauzula_proof::page_digest;
use klauzula_values::Message;
use pdf_writer::types::StructRole as Role;

use super::{
    layout::{Column, Layout, MM, Mark, PAGE, Strip, TOP, WIDTH},
    shape::Style,
};
use crate::{document::Span, look::colour::Colour};

const FOOT: Style = Style::new(7.0, Colour::QUIET);
const FOOT_COLUMN: Column = Column::new(0.0, WIDTH - 70.0);
/// The lower edge of the footer.
const BOTTOM: f32 = PAGE.1 - 12.0 * MM;
const MOST_FOOTER_LINES: usize = 5;

/// Strips, each with its distance from the top of the paper.
#[derive(Default)]
pub(super) struct Page {
    pub(super) strips: Vec<(f32, Strip)>,
    /// The footer's parts that repeat or count, and that a screen reader skips.
    pub(super) footer: Option<(f32, Strip)>,
}

impl Page {
    /// Of the words that lie on the paper, in the order in which they are drawn.
    pub(super) fn digest(&self) -> String {
        fn collect<'a>(marks: &'a [Mark], y: f32, texts: &mut Vec<&'a str>) {
            for mark in marks {
                match mark {
                    Mark::Text { baseline, run } if y + baseline <= PAGE.1 => texts.push(&run.text),
                    Mark::Figure(_, marks) => collect(marks, y, texts),
                    _ => {}
                }
            }
        }
        let mut texts = Vec::new();
        for (y, strip) in self.strips.iter().chain(&self.footer) {
            collect(&strip.marks, *y, &mut texts);
        }
        page_digest(texts)
    }
}

impl Layout<'_> {
    pub(super) fn paginate(&mut self) -> Vec<Page> {
        let imprint = self.imprint();
        let footer_top = |page: usize| BOTTOM - if page == 0 { imprint.height } else { 0.0 }.max(FOOT.leading());
        let strips = std::mem::take(&mut self.strips);
        let mut pages = deal(strips, |page| footer_top(page) - 14.0);
        let count = pages.len();
        for (index, page) in pages.iter_mut().enumerate() {
            page.footer = Some((footer_top(index), self.footer(index + 1, count)));
        }
        pages[0].strips.push((footer_top(0), imprint));
        pages
    }

    /// The details that the law asks for stand at the foot of the first page or, if too long for that, at the end.
    fn imprint(&mut self) -> Strip {
        let (text, mut strip) = (self.letter.sender.imprint(), Strip::default());
        if self.plain_lines(None, &text, FOOT, FOOT_COLUMN).len() > MOST_FOOTER_LINES {
            self.paragraph(&[Span::plain(text)], FOOT, 18.0);
        } else {
            let element = self.element(Role::P);
            strip.stack(0.0, self.plain_lines(Some(element), &text, FOOT, FOOT_COLUMN), FOOT);
        }
        strip
    }

    fn footer(&mut self, number: usize, count: usize) -> Strip {
        let mut strip = Strip::default();
        strip.rule(-4.0, 0.4, Colour::RULE);
        if number > 1 {
            let mut subject = self.plain_lines(None, &self.letter.subject, FOOT, FOOT_COLUMN);
            subject.truncate(1);
            strip.stack(0.0, subject, FOOT);
        }
        let label = Locale::new(self.letter.language)
            .text(&Message::new("letter-page").with("page", number).with("pages", count));
        strip.stack(0.0, self.plain_lines(None, &label, FOOT, Column::FULL.right()), FOOT);
        strip
    }
}

/// Strips that keep together move to the next page as one, unless no page could hold them.
fn deal(strips: Vec<Strip>, bottom: impl Fn(usize) -> f32) -> Vec<Page> {
    let mut heights = vec![0.0; strips.len() + 1];
    for (index, strip) in strips.iter().enumerate().rev() {
        heights[index] = strip.gap + strip.height + if strip.keeps_with_next { heights[index + 1] } else { 0.0 };
    }
    let (mut pages, mut page) = (Vec::new(), Page::default());
    let (mut y, mut is_kept) = (TOP, false);
    for (strip, together) in strips.into_iter().zip(heights) {
        let needed = if is_kept || together > bottom(1) - TOP - 20.0 { strip.gap + strip.height } else { together };
        if !page.strips.is_empty() && (strip.starts_page || y + needed > bottom(pages.len()) + 0.01) {
            pages.push(std::mem::take(&mut page));
            y = TOP;
            if let Some(header) = &strip.header {
                page.strips.push((y, Strip::clone(header)));
                y += header.height;
            }
        } else {
            y += strip.gap;
        }
        is_kept = strip.keeps_with_next;
        let top = y;
        y += strip.height;
        page.strips.push((top, strip));
    }
    pages.push(page);
    pages
}
