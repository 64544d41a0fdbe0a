//! The charts, as shapes that the PDF and the HTML both show. Their parts are told apart by lightness alone.

use crate::look::colour::Colour;

/// The width of the letter's text, in points.
pub(crate) const WIDTH: f32 = 467.0;
pub(crate) const TEXT_SIZE: f32 = 7.5;
/// Much lighter than any legible colour, so that the two stay apart in grey.
const PALE: Colour = Colour([0xbd, 0xc3, 0xcb]);

#[derive(Clone, Debug)]
pub(crate) struct Chart {
    pub(crate) title: String,
    /// Says in words all that the picture shows.
    pub(crate) alt: String,
    pub(crate) height: f32,
    pub(crate) shapes: Vec<Shape>,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// `area` is its left, its top, its width and its height.
    Box { area: [f32; 4], colour: Colour },
    /// `y` is the baseline; `anchor` is the part of the text's width that lies left of `x`.
    Text { x: f32, y: f32, anchor: f32, text: String },
}

/// A value to draw. Only its length on the page passes through a float.
pub(crate) struct Bar {
    pub(crate) label: String,
    pub(crate) amount: String,
    pub(crate) cents: i128,
}

/// One month: its name, its year where that changes, and standard and actual turnover in cents.
pub(crate) struct Pair {
    pub(crate) month: String,
    pub(crate) year: Option<String>,
    pub(crate) cents: [i128; 2],
}

fn solid(shapes: &mut Vec<Shape>, area @ [.., width, height]: [f32; 4], colour: Colour) {
    if width > 0.0 && height > 0.0 {
        shapes.push(Shape::Box { area, colour });
    }
}

/// What two colours stand for, along the top.
fn key(left: f32, legend: [String; 2], colours: [Colour; 2]) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for ((x, text), colour) in [left, left + 120.0].into_iter().zip(legend).zip(colours) {
        solid(&mut shapes, [x, 3.0, 8.0, 8.0], colour);
        shapes.push(Shape::Text { x: x + 12.0, y: 10.0, anchor: 0.0, text });
    }
    shapes
}

/// One bar a stage. The pale part beyond a bar is what came off since the stage before.
pub(crate) fn stages(bars: &[Bar], legend: [String; 2], colour: Colour) -> (f32, Vec<Shape>) {
    const ROW: f32 = 15.0;
    let (left, room) = (215.0, WIDTH - 215.0 - 88.0);
    let most = bars.iter().map(|bar| bar.cents).max().unwrap_or(0).max(1);
    let length = |bar: &Bar| room * bar.cents.max(0) as f32 / most as f32;
    let mut shapes = key(left, legend, [colour, PALE]);
    for (index, bar) in bars.iter().enumerate() {
        let y = index as f32 * ROW + 18.0;
        shapes.push(Shape::Text { x: 0.0, y: y + 7.5, anchor: 0.0, text: bar.label.clone() });
        solid(&mut shapes, [left, y, length(&bars[index.saturating_sub(1)]), 9.5], PALE);
        solid(&mut shapes, [left, y, length(bar).max(0.5), 9.5], colour);
        shapes.push(Shape::Text { x: WIDTH, y: y + 7.5, anchor: 1.0, text: bar.amount.clone() });
    }
    (bars.len() as f32 * ROW + 17.0, shapes)
}

/// Two bars a month, over gridlines at round amounts that `axis` labels.
pub(crate) fn months(
    pairs: &[Pair],
    legend: [String; 2],
    axis: impl Fn(i128) -> String,
    colour: Colour,
) -> (f32, Vec<Shape>) {
    let (left, top, height) = (68.0, 20.0, 84.0);
    let values = || pairs.iter().flat_map(|pair| pair.cents).chain([0]);
    let (least, most) = (values().min().unwrap_or(0), values().max().unwrap_or(0).max(1));
    let mut round = (2..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i128.pow(power)));
    let step = round.find(|step| step * 4 >= most - least).unwrap_or(most - least);
    let (lowest, highest) = (least.div_euclid(step), (most + step - 1) / step);
    let y = |cents: i128| top + height * (highest * step - cents) as f32 / ((highest - lowest) * step) as f32;
    let mut shapes = Vec::new();
    for cents in (lowest..=highest).map(|line| line * step) {
        let shade = if cents == 0 { Colour::QUIET } else { Colour::RULE };
        solid(&mut shapes, [left, y(cents) - 0.25, WIDTH - left, 0.5], shade);
        shapes.push(Shape::Text { x: left - 5.0, y: y(cents) + 2.5, anchor: 1.0, text: axis(cents) });
    }
    let slot = (WIDTH - left) / pairs.len() as f32;
    let (bar, labelled_every) = ((slot * 0.38).min(24.0), (15.5 / slot).ceil() as usize);
    for (index, pair) in pairs.iter().enumerate() {
        let middle = left + slot * (index as f32 + 0.5);
        let area = |x: f32, cents: i128| [x, y(cents.max(0)), bar, (y(0) - y(cents)).abs()];
        solid(&mut shapes, area(middle - bar, pair.cents[0]), PALE);
        solid(&mut shapes, area(middle, pair.cents[1]), colour);
        let label =
            |row: f32, text: &String| Shape::Text { x: middle, y: top + height + row, anchor: 0.5, text: text.clone() };
        if index % labelled_every == 0 {
            shapes.push(label(11.0, &pair.month));
        }
        let is_crowded = slot < 20.0 && pairs.get(index + 1).is_some_and(|next| next.year.is_some());
        if !is_crowded && let Some(year) = &pair.year {
            shapes.push(label(21.0, year));
        }
    }
    shapes.extend(key(left, legend, [PALE, colour]));
    (top + height + 24.0, shapes)
}

impl Chart {
    /// The shapes as the content of an `<svg>` element.
    pub(crate) fn svg(&self) -> String {
        let element = |shape: &Shape| match shape {
            Shape::Box { area: [x, y, width, height], colour } => {
                format!(r##"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" fill="#{colour}"/>"##)
            }
            Shape::Text { x, y, anchor, text } => {
                let anchor = ["start", "middle", "end"][(anchor * 2.0) as usize];
                let text = text.replace('&', "&amp;").replace('<', "&lt;");
                format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{text}</text>"#)
            }
        };
        self.shapes.iter().map(element).collect()
    }
}
