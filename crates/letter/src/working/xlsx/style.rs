//! The look of each kind of cell.

use klauzula_calculator::Value;
use klauzula_values::Language;
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder};

use crate::{compose::Words, look::colour::Colour};

/// Blue on pale yellow is what accountants know as an input.
const INPUT_INK: Colour = Colour([0x00, 0x00, 0xc0]);
const INPUT_FILL: Colour = Colour([0xff, 0xf2, 0xcc]);
const ALARM: Colour = Colour([0xc0, 0x00, 0x00]);

pub(super) struct Styles {
    pub(super) title: Format,
    pub(super) payable: Format,
    pub(super) warning: Format,
    pub(super) columns: Format,
    pub(super) heading: Format,
    pub(super) text: Format,
    pub(super) cell: Format,
    pub(super) total: Format,
    pub(super) quiet: Format,
    money: String,
    date: &'static str,
}

impl Styles {
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn new(words: &Words<'_>, accent: Colour) -> Self {
        let text = Format::new().set_font_size(10).set_text_wrap().set_align(FormatAlign::Top);
        let cell = text.clone().set_border_bottom(FormatBorder::Thin).set_border_bottom_color(color(Colour::RULE));
        let total = cell.clone().set_bold();
        let bold = Format::new().set_bold().set_text_wrap().set_align(FormatAlign::VerticalCenter);
        let currency = words.case.claim.policy.currency;
        let (sign, date) = match words.locale.language() {
            Language::Sk | Language::Cs | Language::Sl => (currency.sign(), r"d\.\ m\.\ yyyy"),
            Language::En | _ => (currency.code(), r"yyyy\-mm\-dd"),
        };
        Self {
            title: bold.clone().set_font_size(14).set_font_color(color(accent)),
            payable: bold.clone().set_font_size(12).set_background_color(color(Colour::PANEL)),
            warning: indented(alarm()).set_font_size(10).set_text_wrap().set_background_color(color(Colour::PANEL)),
            columns: bold.set_font_size(10).set_font_color(Color::White).set_background_color(color(accent)),
            heading: total.clone().set_align(FormatAlign::Bottom).set_font_size(11).set_font_color(color(accent)),
            total,
            quiet: cell.clone().set_font_size(9).set_font_color(color(Colour::QUIET)),
            money: format!("#,##0.00\\ \"{sign}\""),
            text,
            cell,
            date,
        }
    }

    /// `format`, showing a number as the kind of value that it is.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn showing(&self, value: Value, format: Format) -> Format {
        format.set_num_format(match value {
            Value::Percent(_) => r"0.00####\ %",
            Value::Date(_) => self.date,
            Value::Days(_) => "0",
            Value::Money(_) | _ => &self.money,
        })
    }
}

pub(super) fn marked(format: Format) -> Format {
    format.set_font_color(color(INPUT_INK)).set_background_color(color(INPUT_FILL))
}

/// Keeps text off the figure to its left.
pub(super) fn indented(format: Format) -> Format {
    format.set_align(FormatAlign::Left).set_indent(1)
}

pub(super) fn alarm() -> Format {
    Format::new().set_bold().set_font_color(color(ALARM))
}

/// Keeps text that looks like a formula as text, also once the reader has edited its cell.
pub(super) fn for_text(text: &str, format: &Format) -> Format {
    if text.starts_with(['=', '+', '-', '@']) { format.clone().set_quote_prefix() } else { format.clone() }
}

fn color(Colour([red, green, blue]): Colour) -> Color {
    Color::RGB(u32::from_be_bytes([0, red, green, blue]))
}
