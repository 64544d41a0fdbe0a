//! The painting and the tagging of one page's marks.

use std::collections::BTreeSet;

use pdf_writer::{Content, Finish, Name, Ref, Settings, Str, TextStr};

use super::{
    layout::{LEFT, Mark, PAGE, Run},
    pages::Page,
    shape::Glyph,
    structure::Structure,
    subset::Subset,
};
use crate::{Letter, look::colour::Colour};

/// Regular, then bold.
pub(super) const FONTS: [Name<'_>; 2] = [Name(b"R"), Name(b"B")];
pub(super) const LOGO: Name<'_> = Name(b"Logo");

/// What the pages share.
pub(super) struct Painter<'a> {
    pub(super) letter: &'a Letter,
    pub(super) structure: Structure,
    pub(super) fonts: [Subset; 2],
    /// The characters that the font has no glyph for.
    pub(super) lacking: BTreeSet<char>,
}

struct Canvas<'p, 'a> {
    painter: &'p mut Painter<'a>,
    page: Ref,
    content: Content,
    colour: Option<Colour>,
    font: Option<(bool, f32)>,
}

/// A glyph, after the code that draws it in its font's subset.
type Coded = (u16, Glyph);

/// To a hundredth of a point, which is written in few digits.
pub(super) fn rounded(length: f32) -> f32 {
    (length * 100.0).round() / 100.0
}

/// A PDF measures from the foot of the page, and the layout from its top.
pub(super) fn height(y: f32) -> f32 {
    rounded(PAGE.1 - y)
}

impl Painter<'_> {
    pub(super) fn paint(&mut self, page: &Page, id: Ref) -> Vec<u8> {
        let content = Content::with_settings(Settings { pretty: false });
        let mut canvas = Canvas { painter: self, page: id, content, colour: None, font: None };
        let strips = page.strips.iter().map(|strip| (strip, false));
        for ((y, strip), is_footer) in strips.chain(page.footer.iter().map(|footer| (footer, true))) {
            strip.marks.iter().for_each(|mark| canvas.tagged(mark, *y, is_footer));
        }
        canvas.content.finish().into_vec()
    }
}

impl Canvas<'_, '_> {
    /// A mark that is in no element is an artifact, which a screen reader skips.
    fn tagged(&mut self, mark: &Mark, y: f32, is_footer: bool) {
        let (leaf, kind) = match mark {
            Mark::Text { run, .. } => (run.leaf, Name(b"Span")),
            Mark::Logo(leaf) | Mark::Figure(leaf, _) => (Some(*leaf), Name(b"Figure")),
            Mark::Box { .. } => (None, Name(b"")),
        };
        let mut begun = self.content.begin_marked_content_with_properties(leaf.map_or(Name(b"Artifact"), |_| kind));
        let mut properties = begun.properties();
        match leaf {
            Some(leaf) => _ = properties.identify(self.painter.structure.place_content(leaf, self.page)),
            None if is_footer => {
                properties.pair(Name(b"Type"), Name(b"Pagination")).pair(Name(b"Subtype"), Name(b"Footer"));
                properties.insert(Name(b"Attached")).array().item(Name(b"Bottom"));
            }
            None => _ = properties.pair(Name(b"Type"), Name(b"Layout")),
        }
        properties.finish();
        begun.finish();
        self.mark(mark, y);
        self.content.end_marked_content();
    }

    fn mark(&mut self, mark: &Mark, y: f32) {
        match mark {
            Mark::Text { baseline, run } => self.text(run, y + baseline),
            Mark::Box { area: [x, top, width, depth], colour } if *width > 0.0 && *depth > 0.0 => {
                self.fill(*colour);
                let foot = height(y + top + depth);
                self.content.rect(rounded(LEFT + x), foot, rounded(*width), rounded(*depth)).fill_nonzero();
            }
            Mark::Box { .. } => {}
            Mark::Logo(_) => {
                let (width, depth) = self.painter.letter.look.logo.as_ref().map_or((0.0, 0.0), |logo| logo.size);
                let place = [width, 0.0, 0.0, depth, LEFT, height(y + depth)];
                self.content.save_state().transform(place).x_object(LOGO).restore_state();
            }
            Mark::Figure(_, marks) => marks.iter().for_each(|mark| self.mark(mark, y)),
        }
    }

    fn fill(&mut self, colour: Colour) {
        if self.colour.replace(colour) != Some(colour) {
            let [red, green, blue] = colour.0.map(|part| (f32::from(part) / 0.255).round() / 1000.0);
            self.content.set_fill_rgb(red, green, blue);
        }
    }

    fn text(&mut self, Run { x, text, style, .. }: &Run, baseline: f32) {
        self.fill(style.colour);
        self.content.begin_text().next_line(rounded(LEFT + x), height(baseline));
        if self.font.replace((style.bold, style.size)) != Some((style.bold, style.size)) {
            self.content.set_font(FONTS[usize::from(style.bold)], style.size);
        }
        let mut unshown = Vec::new();
        for cluster in style.shape(text).chunk_by(|one, other| one.start == other.start) {
            let (own, start) = (&text[cluster[0].start..cluster[0].end], unshown.len());
            let mut is_plain = cluster.len() == 1 && cluster[0].rise == 0;
            for glyph in cluster {
                if glyph.id == 0 {
                    self.painter.lacking.extend(own.chars().next());
                }
                let (code, stands_for_it) = self.painter.fonts[usize::from(style.bold)].code(glyph, own);
                unshown.push((code, *glyph));
                is_plain &= stands_for_it;
            }
            if !is_plain {
                self.show(&unshown[..start]);
                self.spell_out(&unshown[start..], own, style.size);
                unshown.clear();
            }
        }
        self.show(&unshown);
        self.content.end_text();
    }

    /// Shows glyphs that may stand above the line, with the text that they mean together.
    fn spell_out(&mut self, cluster: &[Coded], text: &str, size: f32) {
        self.content.begin_marked_content_with_properties(Name(b"Span")).properties().actual_text(TextStr(text));
        for &(code, glyph) in cluster {
            self.content.set_rise(rounded(f32::from(glyph.rise) * size / Glyph::EM));
            self.show(&[(code, glyph)]);
        }
        self.content.set_rise(0.0).end_marked_content();
    }

    /// Shows glyphs, each moved from where the width of the one before would put it.
    fn show(&mut self, glyphs: &[Coded]) {
        if glyphs.is_empty() {
            return;
        }
        let mut operation = self.content.show_positioned();
        let mut items = operation.items();
        let (mut codes, mut owed) = (Vec::new(), 0);
        for (code, glyph) in glyphs {
            if owed + glyph.shift != 0 {
                items.show(Str(&codes)).adjust(f32::from(-owed - glyph.shift));
                codes.clear();
            }
            codes.extend(code.to_be_bytes());
            owed = glyph.advance - glyph.width - glyph.shift;
        }
        items.show(Str(&codes));
        if owed != 0 {
            items.adjust(f32::from(-owed));
        }
    }
}
