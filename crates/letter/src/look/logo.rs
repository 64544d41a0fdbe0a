//! A logo that every format can show.
//!
//! It is drawn once into pixels of print resolution. So no format needs to know SVG, CMYK or 16-bit images, a huge
//! file does not swell every letter, and nothing that an SVG refers to is ever loaded.

use std::{io::Cursor, sync::OnceLock};

use base64::{Engine, engine::general_purpose::STANDARD};
use image::{DynamicImage, ImageDecoder, codecs::jpeg::JpegDecoder};
use resvg::{
    tiny_skia::{IntSize, Pixmap, Transform},
    usvg::{Options, Tree},
};

use crate::{look::font, render::deflate};

/// The room for a logo, in points: 60 × 16 mm.
const ROOM: (f32, f32) = (170.0, 45.0);
/// 300 dots an inch.
const PIXELS_A_POINT: f32 = 300.0 / 72.0;
const MOST_PIXELS: u64 = 50_000_000;

pub(crate) struct Logo {
    pixmap: Pixmap,
    png: OnceLock<Vec<u8>>,
    /// Its printed size, in points.
    pub(crate) size: (f32, f32),
    /// Its samples, compressed once for all PDFs.
    pub(crate) packed_colours: Vec<u8>,
    pub(crate) packed_opacity: Vec<u8>,
}

impl Logo {
    /// `None` unless the bytes are a PNG, JPEG or SVG image that shows something.
    pub(crate) fn read(bytes: &[u8]) -> Option<Self> {
        let raster = match bytes {
            [0x89, b'P', b'N', b'G', ..] => Some(size_of_png(bytes)?),
            [0xff, 0xd8, ..] => return Self::read(&png_of_jpeg(bytes)?),
            _ => None,
        };
        let tree = match raster {
            Some((width, height)) if u64::from(width) * u64::from(height) > MOST_PIXELS => return None,
            Some((width, height)) => {
                let size = format!(r#"width="{width}" height="{height}""#);
                let image = format!(r#"<image {size} href="data:image/png;base64,{}"/>"#, STANDARD.encode(bytes));
                parse(format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>"#).as_bytes())?
            }
            None => parse(bytes)?,
        };
        let (width, height) = (tree.size().width(), tree.size().height());
        let fit = (ROOM.0 / width).min(ROOM.1 / height);
        let scale = (fit * PIXELS_A_POINT).min(if raster.is_some() { 1.0 } else { f32::MAX });
        let mut pixmap = Pixmap::new((width * scale).ceil() as u32, (height * scale).ceil() as u32)?;
        resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixmap.as_mut());
        pixmap.pixels().iter().any(|pixel| pixel.alpha() > 0).then(|| Self::new(pixmap, (width * fit, height * fit)))
    }

    /// One that shows nothing, and takes the room of a logo of this height.
    pub(crate) fn blank(height: f32) -> Option<Self> {
        // Fitting a logo to its room may pass it by a rounding error.
        Pixmap::new(1, 1).map(|pixmap| Self::new(pixmap, (1.0, height.clamp(0.0, ROOM.1 + 0.01))))
    }

    fn new(pixmap: Pixmap, size: (f32, f32)) -> Self {
        let pixels = pixmap.pixels().iter().map(|pixel| pixel.demultiply());
        let colours: Vec<u8> = pixels.clone().flat_map(|pixel| [pixel.red(), pixel.green(), pixel.blue()]).collect();
        let opacity: Vec<u8> = pixels.map(|pixel| pixel.alpha()).collect();
        let (packed_colours, packed_opacity) = (deflate(&colours), deflate(&opacity));
        Self { pixmap, png: OnceLock::new(), size, packed_colours, packed_opacity }
    }

    /// Its width and its height.
    pub(crate) fn pixels(&self) -> (u32, u32) {
        (self.pixmap.width(), self.pixmap.height())
    }

    /// A PDF does not need it, and making it takes longer than all the rest of the logo.
    pub(crate) fn png(&self) -> &[u8] {
        // Writing to memory does not fail.
        self.png.get_or_init(|| self.pixmap.encode_png().unwrap_or_default())
    }

    pub(crate) fn data_url(&self) -> String {
        format!("data:image/png;base64,{}", STANDARD.encode(self.png()))
    }
}

/// The header comes first, after the signature, its own length and its name.
fn size_of_png(bytes: &[u8]) -> Option<(u32, u32)> {
    let number = |at: usize| Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?));
    number(16).zip(number(20))
}

/// In RGB, and turned the way that its camera noted. `None` if it is cut short, which a decoder would fill with grey.
fn png_of_jpeg(bytes: &[u8]) -> Option<Vec<u8>> {
    let last_scan = bytes.windows(2).rposition(|marker| marker == [0xff, 0xda])?;
    let is_whole = bytes[last_scan..].windows(2).any(|marker| marker == [0xff, 0xd9]);
    let mut decoder = JpegDecoder::new(Cursor::new(bytes)).ok()?;
    let ((width, height), orientation) = (decoder.dimensions(), decoder.orientation().ok()?);
    if !is_whole || u64::from(width) * u64::from(height) > MOST_PIXELS {
        return None;
    }
    let mut picture = DynamicImage::from_decoder(decoder).ok()?;
    picture.apply_orientation(orientation);
    let size = IntSize::from_wh(picture.width(), picture.height())?;
    Pixmap::from_vec(picture.into_rgba8().into_raw(), size)?.encode_png().ok()
}

fn parse(svg: &[u8]) -> Option<Tree> {
    let mut options = Options::default();
    options.image_href_resolver.resolve_string = Box::new(|_, _| None);
    let fonts = options.fontdb_mut();
    fonts.load_font_data(font::REGULAR.to_vec());
    fonts.load_font_data(font::BOLD.to_vec());
    // Text in a font that is not there falls back to the serif family.
    fonts.set_serif_family(font::FAMILY);
    Tree::from_data(svg, &options).ok()
}

impl std::fmt::Debug for Logo {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Logo({} × {})", self.pixmap.width(), self.pixmap.height())
    }
}
