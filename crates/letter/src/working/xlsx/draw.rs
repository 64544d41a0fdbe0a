//! The writing of a tab's lines as cells.

use std::ops::RangeInclusive;

use klauzula_calculator::{Assumption, Step, Value};
use klauzula_values::Date;
use rust_decimal::Decimal;
use rust_xlsxwriter::{
    ConditionalFormatCell, ConditionalFormatCellRule, ExcelDateTime, Format, FormatAlign, Formula, Worksheet, XlsxError,
};

use super::{
    formula::Formulas,
    limits,
    role::Role,
    style::{self, Styles},
    tab::{FIRST_ROW, Line, Subtotal, Tab},
};
use crate::{compose::Words, document::plain};

/// Each column's name and its width.
const COLUMNS: [(&str, u8); 5] = [
    ("column-label", 52),
    ("working-column-value", 23),
    ("working-column-note", 14),
    ("column-clause", 32),
    ("column-step", 28),
];
const LABEL: u16 = 0;
const VALUE: u16 = 1;
const NOTE: u16 = 2;
const CLAUSE: u16 = 3;
const STEP: u16 = 4;
const PAYABLE_ROW: u32 = 1;
/// The cell at `PAYABLE_ROW` and `VALUE`.
pub(super) const PAYABLE_CELL: &str = "$B$2";
const A4: u8 = 9;
/// Heights are in points.
const LINE_HEIGHT: f64 = 13.5;
const HIGHEST_ROW: f64 = 409.0;

type Drawn = Result<(), XlsxError>;

pub(super) struct Pen<'a> {
    pub(super) page: &'a mut Worksheet,
    pub(super) words: &'a Words<'a>,
    pub(super) styles: &'a Styles,
    pub(super) formulas: Formulas<'a>,
}

impl Pen<'_> {
    /// From the top down, since a long sheet's rows are written out as they come.
    pub(super) fn draw(&mut self, title: &str, sheet: &Tab) -> Drawn {
        let styles = self.styles;
        self.page.set_name(&sheet.name)?.set_screen_gridlines(false).set_freeze_panes(FIRST_ROW, 0)?;
        self.page.set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0);
        self.page.set_margins(0.6, 0.5, 0.6, 0.7, 0.3, 0.3);
        self.page.set_footer("&L&A&R&P / &N").set_repeat_rows(0, FIRST_ROW - 1)?;
        self.head(title)?;
        for (row, line) in sheet.rows() {
            match line {
                Line::Heading(text) => self.across(row, LABEL, text, &styles.heading, 11.0)?,
                Line::Paragraph(text) => self.across(row, LABEL, text, &styles.text, 2.0)?,
                Line::Legend(text) => self.across(row, LABEL, text, &style::marked(styles.text.clone()), 2.0)?,
                Line::Fact { label, value } => {
                    self.text(row, LABEL, label, &styles.text)?;
                    self.across(row, VALUE, value, &styles.text, 2.0)?;
                }
                Line::Check { label, assumption } => self.check(row, label, *assumption)?,
                Line::Step { position, role } => self.step(row, *position, *role)?,
                Line::Subtotal(subtotal) => self.subtotal(row, subtotal)?,
            }
        }
        Ok(())
    }

    /// Every sheet has the amount payable in view, so that a change shows at once.
    fn head(&mut self, title: &str) -> Drawn {
        let (words, styles) = (self.words, self.styles);
        self.across(0, LABEL, title, &styles.title, 13.0)?;

        let position = words.case.settlement.payable;
        let payable = words.step(position);
        self.page.set_row_height(PAYABLE_ROW, 30)?;
        self.text(PAYABLE_ROW, LABEL, &words.word("summary-paid"), &styles.payable)?;
        self.formula(PAYABLE_ROW, payable, self.formulas.cell(position), styles.payable.clone())?;
        self.page.merge_range(PAYABLE_ROW, NOTE, PAYABLE_ROW, STEP, "", &styles.warning)?;
        if let Some(warning) = self.formulas.warning(&words.word("working-check-fails"), &words.word("working-warning"))
        {
            self.page.write_formula_with_format(PAYABLE_ROW, NOTE, Formula::new(warning), &styles.warning)?;
            // An empty result given with the formula would be stored as 0.
            self.page.set_formula_result(PAYABLE_ROW, NOTE, "");
        }

        for (column, (name, width)) in (0..).zip(COLUMNS) {
            let format = match column {
                VALUE => styles.columns.clone().set_align(FormatAlign::Right),
                NOTE => style::indented(styles.columns.clone()),
                _ => styles.columns.clone(),
            };
            self.page.set_column_width(column, width)?;
            self.text(FIRST_ROW - 1, column, &words.word(name), &format)?;
        }
        Ok(())
    }

    fn step(&mut self, row: u32, position: usize, role: Role) -> Drawn {
        let (words, styles) = (self.words, self.styles);
        let step = words.step(position);
        let format = if step.always_shown { &styles.total } else { &styles.cell };
        let (label, citation) = (words.label(step, step.part), plain(&words.cite_step(step)));
        let height = lines(&label, LABEL..=LABEL).max(lines(&citation, CLAUSE..=CLAUSE));
        self.fit(row, height.max(lines(&step.id, STEP..=STEP)), 2.0)?;
        self.text(row, LABEL, &label, format)?;
        match role {
            Role::Computed => self.formula(row, step, self.formulas.of(position, step), format.clone())?,
            Role::Repeat(holder) => self.formula(row, step, self.formulas.cell(holder), format.clone())?,
            Role::Input => self.constant(row, step, style::marked(format.clone()))?,
            Role::Fixed | Role::NotPaid | Role::NotCounted => self.constant(row, step, format.clone())?,
        }
        // The note tells an input apart in grey print too.
        let note = match role {
            Role::Computed | Role::Repeat(_) => String::new(),
            Role::Input => words.word("working-input"),
            Role::Fixed => words.word("working-fixed"),
            Role::NotPaid => words.word("working-not-paid"),
            Role::NotCounted => words.word("working-not-counted"),
        };
        self.text(row, NOTE, &note, &style::indented(styles.quiet.clone()))?;
        self.text(row, CLAUSE, &citation, &styles.quiet)?;
        self.text(row, STEP, &step.id, &styles.quiet)
    }

    fn subtotal(&mut self, row: u32, subtotal: &Subtotal) -> Drawn {
        let (words, styles) = (self.words, self.styles);
        let step = words.step(subtotal.step);
        let formula = self.formulas.of_subtotal(subtotal, step).ok_or_else(|| no_formula(step))?;
        let formula = Formula::new(formula).set_result(as_shown(subtotal.value(words), step.value).to_string());
        self.text(row, LABEL, &subtotal.label(words), &styles.cell)?;
        self.page.write_formula_with_format(row, VALUE, formula, &styles.showing(step.value, styles.cell.clone()))?;
        Ok(())
    }

    fn check(&mut self, row: u32, label: &str, assumption: Assumption) -> Drawn {
        let [holds, fails] = ["working-check-holds", "working-check-fails"].map(|id| self.words.word(id));
        let formula = self.formulas.check(assumption, &holds, &fails);
        let formula = formula.ok_or_else(|| no_formula(self.words.step(assumption.amount)))?;
        let format = self.styles.text.clone().set_align(FormatAlign::Right);
        self.fit(row, lines(label, LABEL..=LABEL), 2.0)?;
        self.text(row, LABEL, label, &self.styles.text)?;
        self.page.write_formula_with_format(row, VALUE, Formula::new(formula).set_result(holds), &format)?;
        let failed = ConditionalFormatCell::new().set_rule(ConditionalFormatCellRule::EqualTo(fails.as_str()));
        self.page.add_conditional_format(row, VALUE, row, VALUE, &failed.set_format(style::alarm()))?;
        Ok(())
    }

    fn formula(&mut self, row: u32, step: &Step, formula: Option<String>, format: Format) -> Drawn {
        let formula = Formula::new(formula.ok_or_else(|| no_formula(step))?).set_result(digits(step.value));
        self.page.write_formula_with_format(row, VALUE, formula, &self.styles.showing(step.value, format))?;
        Ok(())
    }

    fn constant(&mut self, row: u32, step: &Step, format: Format) -> Drawn {
        let format = self.styles.showing(step.value, format);
        match step.value.date() {
            Some(date) => self.page.write_datetime_with_format(row, VALUE, day(date)?, &format)?,
            None => {
                // A figure has at most 14 digits, so the nearest float prints as the same figure.
                let number: f64 = digits(step.value).parse().map_err(|_| no_formula(step))?;
                self.page.write_number_with_format(row, VALUE, number, &format)?
            }
        };
        Ok(())
    }

    fn text(&mut self, row: u32, column: u16, text: &str, format: &Format) -> Drawn {
        self.page.write_string_with_format(row, column, limits::within_a_cell(text), &style::for_text(text, format))?;
        Ok(())
    }

    /// A spreadsheet program cannot be relied on to fit a row to its wrapped text when it opens the file.
    fn fit(&mut self, row: u32, lines: usize, padding: f64) -> Drawn {
        self.page.set_row_height(row, (lines as f64 * LINE_HEIGHT + padding).min(HIGHEST_ROW))?;
        Ok(())
    }

    /// Text from `column` to the right edge.
    fn across(&mut self, row: u32, column: u16, text: &str, format: &Format, padding: f64) -> Drawn {
        self.fit(row, lines(text, column..=STEP), padding)?;
        self.page.merge_range(row, column, row, STEP, &limits::within_a_cell(text), &style::for_text(text, format))?;
        Ok(())
    }
}

/// How many lines the text takes in these columns.
fn lines(text: &str, columns: RangeInclusive<u16>) -> usize {
    let widths = (0..).zip(COLUMNS).filter(|(column, _)| columns.contains(column));
    let digits: usize = widths.map(|(_, (_, width))| usize::from(width)).sum();
    // A width counts digits of 11 points, and the text is smaller and narrower.
    textwrap::wrap(text, digits * 6 / 5).len()
}

pub(super) fn day(date: Date) -> Result<ExcelDateTime, XlsxError> {
    ExcelDateTime::from_ymd(date.year().unsigned_abs(), date.month().unsigned_abs(), date.day().unsigned_abs())
}

/// The decimal's own text.
fn digits(value: Value) -> String {
    value.decimal().map_or_else(|| value.to_string(), |number| as_shown(number, value).to_string())
}

/// A `number` in the unit of `value`, as a cell holds it: a percentage as a fraction.
fn as_shown(number: Decimal, value: Value) -> Decimal {
    if matches!(value, Value::Percent(_)) { number * Decimal::new(1, 2) } else { number }
}

fn no_formula(step: &Step) -> XlsxError {
    XlsxError::CustomError(format!("the step {} does not fit in a cell", step.id))
}
