//! Which glyphs does a word take, and how wide is it?

use std::{cell::RefCell, sync::LazyLock};

use harfrust::{Direction, FontRef, ShapeOptions, ShapePlan, Shaper, ShaperData, UnicodeBuffer, script};
use krilla::text::{Font, GlyphId, KrillaGlyph};
use rustc_hash::FxHashMap;

use crate::{look::colour::Colour, look::font};

/// Letters share most of their words, so each thread remembers this many.
const WORDS_REMEMBERED: usize = 8_000;

#[derive(Clone, Copy)]
pub(super) struct Style {
    pub(super) size: f32,
    pub(super) bold: bool,
    pub(super) colour: Colour,
}

struct Typeface {
    font: Font,
    shaper: Shaper<'static>,
    latin: ShapePlan,
}

/// Regular, then bold.
static TYPEFACES: LazyLock<[Typeface; 2]> = LazyLock::new(|| {
    [font::REGULAR, font::BOLD].map(|data| {
        let (font, tables) =
            Font::new(data.into(), 0).zip(FontRef::new(data).ok()).expect("the built-in font is valid");
        let shaper = Box::leak(Box::new(ShaperData::new(&tables))).shaper(&tables).build();
        Typeface {
            font,
            latin: ShapePlan::new(&shaper, Direction::LeftToRight, Some(script::LATIN), None, &[]),
            shaper,
        }
    })
});

/// Measures are in ems.
struct Word {
    glyphs: Vec<KrillaGlyph>,
    width: f32,
}

thread_local! {
    static WORDS: [RefCell<FxHashMap<Box<str>, Word>>; 2] = Default::default();
}

/// Visits each word of `text`, with the space after it, and with the place where it starts.
fn each_word(text: &str, bold: bool, mut visit: impl FnMut(usize, &Word)) {
    WORDS.with(|words| {
        let (mut words, mut start) = (words[usize::from(bold)].borrow_mut(), 0);
        if words.len() >= WORDS_REMEMBERED {
            words.clear();
        }
        for bytes in text.as_bytes().split_inclusive(|byte| *byte == b' ') {
            let word = &text[start..start + bytes.len()];
            match words.get(word) {
                Some(known) => visit(start, known),
                None => visit(start, words.entry(word.into()).or_insert(shape(word, &TYPEFACES[usize::from(bold)]))),
            }
            start += word.len();
        }
    });
}

fn shape(word: &str, typeface: &Typeface) -> Word {
    let mut buffer = UnicodeBuffer::new();
    buffer.push_str(word);
    buffer.set_direction(Direction::LeftToRight);
    buffer.guess_segment_properties();
    let mut options = ShapeOptions::new();
    if [script::LATIN, script::UNKNOWN].contains(&buffer.script()) {
        buffer.set_script(script::LATIN);
        options = options.plan(Some(&typeface.latin));
    }
    let output = typeface.shaper.shape(buffer, options);
    let (infos, em) = (output.glyph_infos(), typeface.shaper.units_per_em() as f32);
    let glyph = |(index, (info, place)): (usize, (&harfrust::GlyphInfo, &harfrust::GlyphPosition))| {
        let end = infos[index..]
            .iter()
            .find(|next| next.cluster > info.cluster)
            .map_or(word.len(), |next| next.cluster as usize);
        KrillaGlyph {
            glyph_id: GlyphId::new(info.glyph_id),
            text_range: info.cluster as usize..end,
            x_advance: place.x_advance as f32 / em,
            x_offset: place.x_offset as f32 / em,
            y_offset: place.y_offset as f32 / em,
            y_advance: 0.0,
            location: None,
        }
    };
    let glyphs: Vec<KrillaGlyph> = infos.iter().zip(output.glyph_positions()).enumerate().map(glyph).collect();
    Word { width: glyphs.iter().map(|glyph| glyph.x_advance).sum(), glyphs }
}

impl Style {
    pub(super) const fn new(size: f32, colour: Colour) -> Self {
        Self { size, bold: false, colour }
    }

    pub(super) const fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub(super) fn font(self) -> Font {
        TYPEFACES[usize::from(self.bold)].font.clone()
    }

    pub(super) fn leading(self) -> f32 {
        self.size * 1.4
    }

    /// From the top of a line to its baseline.
    pub(super) fn baseline(self) -> f32 {
        self.size * 1.06
    }

    pub(super) fn width(self, text: &str) -> f32 {
        let mut width = 0.0;
        each_word(text, self.bold, |_, word| width += word.width);
        width * self.size
    }

    /// Replaces `glyphs` with those of `text`.
    pub(super) fn shape(self, text: &str, glyphs: &mut Vec<KrillaGlyph>) {
        glyphs.clear();
        each_word(text, self.bold, |start, word| {
            glyphs.extend(word.glyphs.iter().map(|glyph| KrillaGlyph {
                text_range: start + glyph.text_range.start..start + glyph.text_range.end,
                ..glyph.clone()
            }));
        });
    }
}
