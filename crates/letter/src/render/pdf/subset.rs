//! The glyphs of a font that a letter uses, and their embedding.

use std::hash::BuildHasher;

use pdf_writer::{
    Finish, Name, Rect, Ref, Str,
    types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap},
};
use read_fonts::{FontRef, TableProvider};
use rustc_hash::{FxBuildHasher, FxHashMap};
use subsetter::GlyphRemapper;

use super::{file::File, shape::Glyph};
use crate::look::font;

const IDENTITY: SystemInfo<'_> = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub(super) struct Subset {
    is_bold: bool,
    /// By the glyph's id in the whole font.
    codes: FxHashMap<u16, u16>,
    /// Each glyph and the text that it first stood for. The codes count them from 1.
    used: Vec<(Glyph, String)>,
}

impl Subset {
    pub(super) fn new(is_bold: bool) -> Self {
        Self { is_bold, codes: FxHashMap::default(), used: Vec::new() }
    }

    /// The code that draws `glyph`, and whether the font's own table says that it stands for `text`.
    pub(super) fn code(&mut self, glyph: &Glyph, text: &str) -> (u16, bool) {
        let code = *self.codes.entry(glyph.id).or_insert_with(|| {
            // PDF/A lets no glyph stand for a byte order mark. It is drawn as a space.
            self.used.push((*glyph, text.replace('\u{feff}', " ")));
            self.used.len() as u16
        });
        (code, self.used[usize::from(code) - 1].1 == text)
    }

    pub(super) fn write(&self, file: &mut File, id: Ref) -> Result<(), Box<dyn std::error::Error>> {
        let (data, family) =
            if self.is_bold { (font::BOLD, "NotoSans-Bold") } else { (font::REGULAR, "NotoSans-Regular") };
        let ids: Vec<u16> = self.used.iter().map(|(glyph, _)| glyph.id).collect();
        let program = file.stream(&subsetter::subset(data, 0, &GlyphRemapper::new_from_glyphs(&ids))?);
        let mut texts = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        (1_u16..).zip(&self.used).for_each(|(code, (_, text))| texts.pair_with_multiple(code, text.chars()));
        let texts = file.stream(&texts.finish());
        // Six capitals tell one subset from another, for programs that merge files.
        let hash = FxBuildHasher.hash_one(&ids).to_le_bytes();
        let name = format!("{}+{family}", String::from_iter(hash[..6].iter().map(|byte| char::from(b'A' + byte % 26))));
        let (name, inner, descriptor) = (Name(name.as_bytes()), file.next(), file.next());

        let mut outer = file.pdf.type0_font(id);
        outer.base_font(name).encoding_predefined(Name(b"Identity-H")).descendant_font(inner).to_unicode(texts);
        outer.finish();
        let mut inner = file.pdf.cid_font(inner);
        inner.subtype(CidFontType::Type2).base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
        inner.default_width(0.0).cid_to_gid_map_predefined(Name(b"Identity"));
        inner.widths().consecutive(1, self.used.iter().map(|(glyph, _)| f32::from(glyph.width)));
        inner.finish();

        let tables = FontRef::new(data)?;
        let (head, lines, metrics) = (tables.head()?, tables.hhea()?, tables.os2()?);
        let [left, bottom, right, top] = [head.x_min(), head.y_min(), head.x_max(), head.y_max()].map(f32::from);
        let mut descriptor = file.pdf.font_descriptor(descriptor);
        descriptor.name(name).flags(FontFlags::SYMBOLIC).bbox(Rect::new(left, bottom, right, top)).italic_angle(0.0);
        descriptor.ascent(lines.ascender().to_i16().into()).descent(lines.descender().to_i16().into());
        descriptor.cap_height(metrics.s_cap_height().unwrap_or_default().into());
        // The font does not state the thickness of its stems. This is the usual estimate.
        descriptor.stem_v(f32::from(metrics.us_weight_class()) / 4.0).font_file2(program);
        Ok(())
    }
}
