//! A PDF's font: the letters that its codes stand for, their widths and its weight.

use std::collections::{BTreeMap, HashMap};

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};
use hayro_cmap::{BfString, CMap};
use hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use read_fonts::ps::agl;

use crate::{Refusal, stream::Budget};

/// The weight of ordinary type.
pub const REGULAR: u16 = 400;
/// Words in a font's name, and their weights on the scale of CSS.
const WEIGHTS: [(&str, u16); 6] =
    [("bold", 700), ("black", 900), ("heavy", 800), ("demi", 600), ("medium", 500), ("light", 300)];
/// Fonts of arrows and squares, which pass them off as letters.
const ORNAMENTS: [&str; 4] = ["wingding", "webding", "dingbat", "symbols"];
/// In thousandths of the size. The standard fonts need not state their widths.
const USUAL_WIDTH: f32 = 450.0;
/// A map of all 65,536 codes takes 1 MB.
const MOST_MAP_BYTES: usize = 4 << 20;
/// What an entry of a font's tables takes in memory. A map may write one in six bytes.
const BYTES_PER_ENTRY: usize = 48;

pub(crate) struct Font {
    pub(crate) weight: u16,
    /// Its codes have two bytes.
    pub(crate) is_composite: bool,
    is_ornamental: bool,
    to_unicode: Option<CMap>,
    encoding: &'static Encoding,
    /// Codes that depart from the encoding; `None` if the glyph's name says nothing.
    differences: HashMap<u32, Option<String>>,
    /// By the first code of a range: its last code, and their width.
    widths: BTreeMap<u32, (u32, f32)>,
    default_width: f32,
    /// The size of a unit of width.
    scale: f32,
}

impl Font {
    pub(crate) fn read(font: &Dict<'_>, budget: &mut Budget) -> Result<Self, Refusal> {
        let descendant =
            font.get::<Array<'_>>("DescendantFonts").and_then(|fonts| fonts.filter_iter::<Dict<'_>>().next());
        let name = font.get::<Name<'_>>("BaseFont").map(|name| String::from_utf8_lossy(&name).to_lowercase());
        let name = name.unwrap_or_default();
        let descriptor = descendant.as_ref().unwrap_or(font).get::<Dict<'_>>("FontDescriptor").unwrap_or_default();
        let named_weight = WEIGHTS.iter().find(|(word, _)| name.contains(word)).map(|(_, weight)| *weight);
        let to_unicode = font.get::<Stream<'_>>("ToUnicode");
        let to_unicode = to_unicode.map(|stream| budget.unpack(&stream, MOST_MAP_BYTES)).transpose()?;
        let encoding = font.get::<Dict<'_>>("Encoding").unwrap_or_default();
        let base = font.get::<Name<'_>>("Encoding").or_else(|| encoding.get("BaseEncoding"));
        let (widths, default_width) = match &descendant {
            Some(descendant) => (composite_widths(descendant), descendant.get("DW").unwrap_or(1000.0)),
            None => (simple_widths(font), USUAL_WIDTH),
        };
        let differences = differences(&encoding);
        // Any number of fonts may share one table in the file, and each gets a copy.
        let entries = widths.len() + differences.len() + to_unicode.as_ref().map_or(0, |map| map.len() / 6);
        budget.spend(entries * BYTES_PER_ENTRY + differences.values().flatten().map(String::len).sum::<usize>())?;
        Ok(Self {
            weight: named_weight.or_else(|| descriptor.get("FontWeight")).unwrap_or(REGULAR),
            is_composite: descendant.is_some(),
            is_ornamental: ORNAMENTS.iter().any(|word| name.contains(word)),
            to_unicode: to_unicode.and_then(|map| CMap::parse(&map, |_| None)),
            encoding: if base.is_some_and(|base| base.starts_with(b"MacRoman")) { MACINTOSH } else { WINDOWS_1252 },
            differences,
            widths,
            default_width,
            scale: font.get::<[f32; 6]>("FontMatrix").map_or(0.001, |matrix| matrix[0]),
        })
    }

    pub(crate) fn text(&self, code: u32) -> String {
        let mapped = self.to_unicode.as_ref().and_then(|map| map.lookup_bf_string(code)).map(|text| match text {
            BfString::Char(sign) => sign.to_string(),
            BfString::String(text) => text,
        });
        let is_known = |text: &String| !text.contains(['\0', char::REPLACEMENT_CHARACTER]);
        let text = mapped.filter(is_known).or_else(|| self.encoded(code));
        if self.is_ornamental && text.as_ref().is_none_or(|text| !text.trim().is_empty()) {
            return "•".to_owned();
        }
        text.unwrap_or_else(|| char::REPLACEMENT_CHARACTER.to_string())
    }

    fn encoded(&self, code: u32) -> Option<String> {
        if let Some(text) = self.differences.get(&code) {
            return text.clone();
        }
        let byte = u8::try_from(code).ok().filter(|byte| !self.is_composite && *byte >= b' ')?;
        Some(self.encoding.decode_without_bom_handling(&[byte]).0.into_owned())
    }

    /// As a share of the font's size.
    pub(crate) fn width(&self, code: u32) -> f32 {
        let range = self.widths.range(..=code).next_back().filter(|(_, (last, _))| code <= *last);
        range.map_or(self.default_width, |(_, (_, width))| *width) * self.scale
    }
}

fn differences(encoding: &Dict<'_>) -> HashMap<u32, Option<String>> {
    let mut found = HashMap::new();
    let mut code = 0_u32;
    for entry in encoding.get::<Array<'_>>("Differences").unwrap_or_default().filter_iter::<Object<'_>>() {
        if let Object::Number(number) = entry {
            code = number.as_i64() as u32;
        } else if let Object::Name(name) = entry {
            let text: String = agl::name_to_chars(&String::from_utf8_lossy(&name)).collect();
            found.insert(code, Some(text).filter(|text| !text.is_empty()));
            code = code.saturating_add(1);
        }
    }
    found
}

fn simple_widths(font: &Dict<'_>) -> BTreeMap<u32, (u32, f32)> {
    let codes = font.get::<u32>("FirstChar").unwrap_or_default()..256;
    let widths = font.get::<Array<'_>>("Widths").unwrap_or_default();
    codes.zip(widths.filter_iter::<f32>()).map(|(code, width)| (code, (code, width))).collect()
}

/// Reads entries of the forms `first [width width …]` and `first last width`.
fn composite_widths(font: &Dict<'_>) -> BTreeMap<u32, (u32, f32)> {
    let mut widths = BTreeMap::new();
    let mut numbers = Vec::new();
    for entry in font.get::<Array<'_>>("W").unwrap_or_default().filter_iter::<Object<'_>>() {
        match (entry, &numbers[..]) {
            (Object::Array(list), &[first]) => {
                widths.extend((first..0x1_0000).zip(list.filter_iter()).map(|(code, width)| (code, (code, width))));
                numbers.clear();
            }
            (Object::Number(width), &[first, last]) => {
                widths.insert(first, (last, width.as_f32()));
                numbers.clear();
            }
            (Object::Number(code), _) => numbers.push(code.as_i64() as u32),
            _ => break,
        }
    }
    widths
}
