//! The glyphs that a word takes, and its width.

use std::{cell::RefCell, sync::LazyLock};

use harfrust::{Direction, FontRef, ShapeOptions, ShapePlan, Shaper, ShaperData, UnicodeBuffer, script};
use read_fonts::{TableProvider, tables::hmtx::Hmtx};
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
    widths: Hmtx<'static>,
    shaper: Shaper<'static>,
    latin: ShapePlan,
}

/// Regular, then bold.
static TYPEFACES: LazyLock<[Typeface; 2]> = LazyLock::new(|| {
    [font::REGULAR, font::BOLD].map(|data| {
        let tables = FontRef::new(data).expect("the built-in font is valid");
        let widths = tables.hmtx().expect("the built-in font has widths");
        let shaper = Box::leak(Box::new(ShaperData::new(&tables))).shaper(&tables).build();
        let latin = ShapePlan::new(&shaper, Direction::LeftToRight, Some(script::LATIN), None, &[]);
        Typeface { widths, shaper, latin }
    })
});

/// Lengths are in the font's units.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    pub(super) id: u16,
    /// The bytes of the text that it stands for. A letter and its accents may have a glyph each for the same bytes.
    pub(super) start: usize,
    pub(super) end: usize,
    /// Its own width, and how far the pen moves once it is kerned.
    pub(super) width: i16,
    pub(super) advance: i16,
    /// How far right of the pen, and above it, it is drawn.
    pub(super) shift: i16,
    pub(super) rise: i16,
}

impl Glyph {
    /// The units of both fonts are those of a PDF.
    pub(super) const EM: f32 = 1000.0;
}

struct Word {
    glyphs: Vec<Glyph>,
    /// In ems.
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
        for word in text.split_inclusive(' ') {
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
    let infos = output.glyph_infos();
    let mut glyphs = Vec::with_capacity(infos.len());
    for (index, (info, place)) in infos.iter().zip(output.glyph_positions()).enumerate() {
        let next = infos[index..].iter().find(|next| next.cluster > info.cluster);
        glyphs.push(Glyph {
            id: info.glyph_id as u16,
            start: info.cluster as usize,
            end: next.map_or(word.len(), |next| next.cluster as usize),
            width: typeface.widths.advance(info.glyph_id.into()).unwrap_or_default() as i16,
            advance: place.x_advance as i16,
            shift: place.x_offset as i16,
            rise: place.y_offset as i16,
        });
    }
    Word { width: glyphs.iter().map(|glyph| f32::from(glyph.advance) / Glyph::EM).sum(), glyphs }
}

impl Style {
    pub(super) const fn new(size: f32, colour: Colour) -> Self {
        Self { size, bold: false, colour }
    }

    pub(super) const fn bold(self) -> Self {
        Self { bold: true, ..self }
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

    pub(super) fn shape(self, text: &str) -> Vec<Glyph> {
        let mut glyphs = Vec::with_capacity(text.len());
        each_word(text, self.bold, |start, word| {
            let moved = |glyph: &Glyph| Glyph { start: glyph.start + start, end: glyph.end + start, ..*glyph };
            glyphs.extend(word.glyphs.iter().map(moved));
        });
        glyphs
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_fonts_measure_in_thousandths_of_an_em() {
        assert_eq!(TYPEFACES.each_ref().map(|typeface| typeface.shaper.units_per_em() as f32), [Glyph::EM; 2]);
    }
}
