//! The glyphs that a page draws, with their places. This follows the text operators of ISO 32000-1, section 9.

use std::{collections::HashMap, rc::Rc};

use encoding_rs::WINDOWS_1252;
use hayro_syntax::{
    content::UntypedIter,
    object::{self, Array, Dict, Name, Object, Stream},
    page::{Page, Resources},
};
use kurbo::Affine;

use crate::{Refusal, font::Font, stream::Budget};

/// As many as a text may have bytes.
const MOST_GLYPHS: usize = 4 << 20;
/// Of one page or one form.
const MOST_CONTENT_BYTES: usize = 64 << 20;
const DEEPEST_FORM: usize = 12;
const MOST_SAVED: usize = 1000;
/// The rendering mode of the text that recognition lays over a scan.
const INVISIBLE: f64 = 3.0;
/// The rendering mode with which a font that has no bold is thickened.
const STROKED: f64 = 2.0;

/// Lengths are in points, from the page's top left corner.
#[derive(Debug)]
#[expect(missing_docs, reason = "the names explain themselves")]
pub struct Glyph {
    pub text: String,
    pub left: f32,
    pub right: f32,
    pub baseline: f32,
    pub size: f32,
    /// On the scale of CSS.
    pub weight: u16,
}

impl Glyph {
    /// Whether it stands for white space.
    pub fn is_space(&self) -> bool {
        !self.text.is_empty() && self.text.chars().all(|sign| sign.is_whitespace() || sign.is_control())
    }
}

/// What a page shows.
#[derive(Debug, Default)]
pub struct Drawn {
    /// In the order in which they are drawn.
    pub glyphs: Vec<Glyph>,
    /// Those that do not stand upright, as in a margin's tab or a watermark.
    pub turned: Vec<Glyph>,
    /// How many are invisible.
    pub hidden: usize,
    /// Whether one covers a third of the page.
    pub has_large_picture: bool,
}

#[derive(Clone, Default)]
struct State {
    transform: Affine,
    font: Option<Rc<Font>>,
    size: f64,
    letter_space: f64,
    word_space: f64,
    stretch: f64,
    leading: f64,
    mode: f64,
}

/// What the pages of one file share.
pub struct Reader {
    budget: Budget,
    /// By the bytes of the font's dictionary.
    fonts: HashMap<Vec<u8>, Rc<Font>>,
    glyphs: usize,
}

impl Reader {
    /// A reader of pages whose streams may unpack to `budget` bytes together.
    pub fn new(budget: usize) -> Self {
        Self { budget: Budget { left: budget }, fonts: HashMap::new(), glyphs: 0 }
    }

    /// Reads one page.
    ///
    /// # Errors
    /// If it is damaged, or the pages so far are too large.
    pub fn page(&mut self, page: &Page<'_>) -> Result<Drawn, Refusal> {
        let streams: Option<Vec<Stream<'_>>> = match page.raw().get::<Array<'_>>("Contents") {
            Some(array) => {
                let streams: Vec<_> = array.filter_iter().collect();
                (streams.len() == array.raw_iter().count()).then_some(streams)
            }
            None if page.raw().contains_key("Contents") => page.raw().get("Contents").map(|stream| vec![stream]),
            None => Some(Vec::new()),
        };
        let mut content = Vec::new();
        for stream in streams.ok_or(Refusal::Damaged)? {
            content.extend(self.budget.unpack(&stream, MOST_CONTENT_BYTES.saturating_sub(content.len()))?);
            content.push(b'\n');
        }
        let transform = Affine::new(page.initial_transform(true).as_coeffs());
        let state = State { transform, stretch: 1.0, ..State::default() };
        let (width, height) = page.render_dimensions();
        let (line, text) = (Affine::IDENTITY, Affine::IDENTITY);
        let size = (width.into(), height.into());
        let mut pen = Pen { reader: self, page: size, state, line, text, drawn: Drawn::default() };
        pen.follow(&content, page.resources(), 0)?;
        Ok(pen.drawn)
    }

    /// One code may stand for any length of text, so each of its characters counts as a glyph.
    fn count(&mut self, text: &str) -> Result<(), Refusal> {
        self.glyphs += text.chars().count().max(1);
        if self.glyphs > MOST_GLYPHS { Err(Refusal::TooLarge) } else { Ok(()) }
    }

    fn font(&mut self, font: &Dict<'_>) -> Result<Rc<Font>, Refusal> {
        if let Some(known) = self.fonts.get(font.data()) {
            return Ok(known.clone());
        }
        let read = Rc::new(Font::read(font, &mut self.budget)?);
        self.fonts.insert(font.data().to_vec(), read.clone());
        Ok(read)
    }
}

struct Pen<'a> {
    reader: &'a mut Reader,
    /// Its width and height.
    page: (f64, f64),
    state: State,
    /// Where the line of text began.
    line: Affine,
    /// Where the next glyph goes.
    text: Affine,
    drawn: Drawn,
}

impl Pen<'_> {
    fn follow(&mut self, content: &[u8], resources: &Resources<'_>, depth: usize) -> Result<(), Refusal> {
        let mut saved = Vec::new();
        // For each open mark: its first glyph, and the text that its glyphs stand for.
        let mut marks: Vec<(usize, Option<String>)> = Vec::new();
        let mut instructions = UntypedIter::new(content);
        while let Some(instruction) = instructions.next() {
            let operands: Vec<&Object<'_>> = instruction.operands().collect();
            let numbers: Vec<f64> =
                operands.iter().filter_map(|operand| Some((*operand).clone().into_number()?.as_f64())).collect();
            let operator: &[u8] = instruction.operator;
            match (operator, &operands[..]) {
                (b"q", _) if saved.len() < MOST_SAVED => saved.push(self.state.clone()),
                (b"Q", _) => self.state = saved.pop().unwrap_or_else(|| self.state.clone()),
                (b"Tf", [Object::Name(name), Object::Number(size)]) => {
                    self.state.font = resources.get_font(name).map(|font| self.reader.font(&font)).transpose()?;
                    self.state.size = size.as_f64();
                }
                (b"Tj", [Object::String(text)]) => self.show(text.as_bytes())?,
                (b"'" | b"\"", [.., Object::String(text)]) => {
                    self.set(operator, &numbers);
                    self.set(b"T*", &[]);
                    self.show(text.as_bytes())?;
                }
                (b"TJ", [Object::Array(parts)]) => self.show_spaced(parts)?,
                (b"BMC" | b"BDC", [.., properties]) if marks.len() < MOST_SAVED => {
                    marks.push((self.drawn.glyphs.len(), actual_text(properties)));
                }
                (b"EMC", _) => {
                    if let Some((start, Some(text))) = marks.pop() {
                        self.reader.count(&text)?;
                        self.replace(start, text);
                    }
                }
                (b"Do", [Object::Name(name)]) => self.draw(name, resources, depth)?,
                _ => self.set(operator, &numbers),
            }
        }
        Ok(())
    }

    fn set(&mut self, operator: &[u8], numbers: &[f64]) {
        let state = &mut self.state;
        match (operator, numbers) {
            (b"cm", &[a, b, c, d, e, f]) => state.transform *= Affine::new([a, b, c, d, e, f]),
            (b"Tc", &[space]) => state.letter_space = space,
            (b"Tw", &[space]) => state.word_space = space,
            (b"\"", &[word, letter]) => (state.word_space, state.letter_space) = (word, letter),
            (b"Tz", &[percent]) => state.stretch = percent / 100.0,
            (b"TL", &[leading]) => state.leading = leading,
            (b"Tr", &[mode]) => state.mode = mode,
            (b"BT", _) => self.start_line(Affine::IDENTITY),
            (b"Tm", &[a, b, c, d, e, f]) => self.start_line(Affine::new([a, b, c, d, e, f])),
            (b"Td", &[x, y]) => self.start_line(self.line * Affine::translate((x, y))),
            (b"TD", &[x, y]) => {
                state.leading = -y;
                self.start_line(self.line * Affine::translate((x, y)));
            }
            (b"T*", _) => self.start_line(self.line * Affine::translate((0.0, -self.state.leading))),
            _ => {}
        }
    }

    fn start_line(&mut self, at: Affine) {
        (self.line, self.text) = (at, at);
    }

    fn advance(&mut self, distance: f64) {
        self.text *= Affine::translate((distance * self.state.stretch, 0.0));
    }

    fn show_spaced(&mut self, parts: &Array<'_>) -> Result<(), Refusal> {
        for part in parts.filter_iter::<Object<'_>>() {
            if let Object::String(text) = part {
                self.show(text.as_bytes())?;
            } else if let Object::Number(back) = part {
                self.advance(-back.as_f64() / 1000.0 * self.state.size);
            }
        }
        Ok(())
    }

    fn show(&mut self, bytes: &[u8]) -> Result<(), Refusal> {
        let font = self.state.font.clone().ok_or(Refusal::Damaged)?;
        let State { size, letter_space, word_space, stretch, mode, .. } = self.state;
        for bytes in bytes.chunks(if font.is_composite { 2 } else { 1 }) {
            let code = bytes.iter().fold(0, |code, byte| code << 8 | u32::from(*byte));
            let text = font.text(code);
            self.reader.count(&text)?;
            let width = f64::from(font.width(code)) * size;
            let [a, b, c, d, x, y] = (self.state.transform * self.text).as_coeffs();
            let glyph = Glyph {
                text,
                left: x as f32,
                right: (x + a * (width + letter_space.min(size / 4.0)) * stretch) as f32,
                baseline: y as f32,
                size: (c.hypot(d) * size).abs() as f32,
                weight: if mode == STROKED { font.weight.max(700) } else { font.weight },
            };
            let is_on_page = (-1.0..self.page.0).contains(&x) && (0.0..=self.page.1).contains(&y);
            if is_on_page && (0.5..1000.0).contains(&glyph.size) && glyph.right.is_finite() {
                self.drawn.hidden += usize::from(mode == INVISIBLE);
                let is_upright = b.abs() < a * size.signum() / 10.0;
                if is_upright { &mut self.drawn.glyphs } else { &mut self.drawn.turned }.push(glyph);
            }
            self.advance(width + letter_space + if bytes == b" " { word_space } else { 0.0 });
        }
        Ok(())
    }

    /// Gives the glyphs from `start` the text that the file says they stand for, if they are one word or sign.
    fn replace(&mut self, start: usize, text: String) {
        if let [first, rest @ ..] = &mut self.drawn.glyphs[start..]
            && rest.len() < 8
            && !text.trim().contains(' ')
            && !text.contains(char::REPLACEMENT_CHARACTER)
        {
            // Glyphs that stand for white space must not lengthen the word before them.
            let others = if text.chars().any(|sign| sign.is_whitespace() || sign.is_control()) { " " } else { "" };
            rest.iter_mut().for_each(|glyph| others.clone_into(&mut glyph.text));
            first.text = text;
        }
    }

    fn draw(&mut self, name: &Name<'_>, resources: &Resources<'_>, depth: usize) -> Result<(), Refusal> {
        let object = resources.get_x_object(name).ok_or(Refusal::Damaged)?;
        if object.dict().get::<Name<'_>>("Subtype").is_none_or(|kind| *kind != *b"Form") {
            let [a, b, c, d, ..] = self.state.transform.as_coeffs();
            self.drawn.has_large_picture |= (a * d - b * c).abs() > self.page.0 * self.page.1 / 3.0;
            return Ok(());
        }
        if depth == DEEPEST_FORM {
            return Err(Refusal::Damaged);
        }
        let content = self.reader.budget.unpack(&object, MOST_CONTENT_BYTES)?;
        let own = object.dict().get::<Dict<'_>>("Resources").map(Resources::new);
        let outer = self.state.clone();
        self.set(b"cm", &object.dict().get::<[f64; 6]>("Matrix").unwrap_or(Affine::IDENTITY.as_coeffs()));
        match &own {
            Some(own) => self.follow(&content, own, depth + 1)?,
            None => self.follow(&content, resources, depth + 1)?,
        }
        self.state = outer;
        Ok(())
    }
}

fn actual_text(properties: &Object<'_>) -> Option<String> {
    let Object::Dict(properties) = properties else { return None };
    // A byte order mark, which `decode` heeds, announces UTF-16.
    Some(WINDOWS_1252.decode(properties.get::<object::String<'_>>("ActualText")?.as_bytes()).0.into_owned())
}
