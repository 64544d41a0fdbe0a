//! The spreadsheet formula that gives a step's value.

use klauzula_calculator::{Assumption, Operand, Operation, Step, Value};

use super::{
    cells::{Cells, Range},
    limits,
    tab::{Combined, Subtotal, Tab},
};

/// In binary floats a product that is an exact half cent may fall short of it, by under 7 parts in 10^16.
const NUDGE: &str = "(1+1E-15)";

/// Writes formulas as they stand on one sheet. Each is `None` if it cannot be written.
pub(super) struct Formulas<'a> {
    pub(super) sheets: &'a [Tab],
    pub(super) cells: &'a Cells,
    pub(super) here: usize,
}

impl Formulas<'_> {
    /// The cell of the step at `position`.
    pub(super) fn cell(&self, position: usize) -> Option<String> {
        self.cells.steps[position].map(|cell| self.reference(cell))
    }

    /// A percentage's cell holds a fraction, as spreadsheets have it.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn of(&self, position: usize, step: &Step) -> Option<String> {
        let cell = |position: &usize| self.cell(*position);
        let ranges = |combined, operands| match self.cells.subtotals.get(&(position, combined)) {
            Some(subtotals) => Some(vec![*subtotals]),
            None => self.cells.ranges(operands),
        };
        let formula = match &step.operation {
            Operation::Sum { add, subtract, not_below_zero } => {
                let sum = self.sum(&ranges(Combined::Added, add)?, &ranges(Combined::Deducted, subtract)?, step);
                if *not_below_zero { format!("MAX(0,{sum})") } else { sum }
            }
            Operation::Proportion { amount, numerator, denominator } => {
                let (top, bottom) = (self.operand(*numerator)?, self.operand(*denominator)?);
                let share = rounded(&format!("{}*{top}/{bottom}", cell(amount)?));
                match (numerator, denominator) {
                    (Operand::Days(1..) | Operand::Months(1..), Operand::Days(1..) | Operand::Months(1..)) => share,
                    _ => format!("IF(AND({top}>0,{bottom}>0),{share},0)"),
                }
            }
            Operation::Reduce { amount, numerator, denominator } => {
                let (amount, top, bottom) = (cell(amount)?, self.operand(*numerator)?, self.operand(*denominator)?);
                format!("IF({top}<{bottom},{},{amount})", rounded(&format!("{amount}*{top}/{bottom}")))
            }
            Operation::Percent { amount, percent } => rounded(&format!("{}*{}", cell(amount)?, cell(percent)?)),
            Operation::Raise { amount, percent, never_lower } => {
                let rate = if *never_lower { format!("MAX(0,{})", cell(percent)?) } else { cell(percent)? };
                // A rate has eight decimals. Near −100 % the sum would magnify its binary error.
                rounded(&format!("{}*ROUND(1+{rate},8)", cell(amount)?))
            }
            Operation::Least(among) => self.call("MIN", &ranges(Combined::Least, among)?),
            Operation::Greatest(among) => self.call("MAX", &ranges(Combined::Greatest, among)?),
            Operation::IfPositive { amount, test } => format!("IF({}>0,{},0)", cell(test)?, cell(amount)?),
            // Given figures, dates and the days between them are values, not formulas.
            Operation::Input { .. }
            | Operation::Fixed
            | Operation::EndOfMonths { .. }
            | Operation::AddDays { .. }
            | Operation::DaysBetween { .. }
            | _ => return None,
        };
        (formula.len() < limits::FORMULA_CHARACTERS).then_some(formula)
    }

    /// `step` is the one that the subtotal is a part of.
    pub(super) fn of_subtotal(&self, subtotal: &Subtotal, step: &Step) -> Option<String> {
        let ranges = self.cells.ranges(&subtotal.operands)?;
        Some(match subtotal.combined {
            Combined::Added | Combined::Deducted => self.sum(&ranges, &[], step),
            Combined::Least => self.call("MIN", &ranges),
            Combined::Greatest => self.call("MAX", &ranges),
        })
    }

    /// Says `holds` while the comparison comes out as it did in the settlement, and `fails` otherwise.
    pub(super) fn check(&self, assumption: Assumption, holds: &str, fails: &str) -> Option<String> {
        let (amount, threshold) = (self.cell(assumption.amount)?, self.cell(assumption.threshold)?);
        let relation = if assumption.reached { ">=" } else { "<" };
        Some(format!("IF({amount}{relation}{threshold},{},{})", quoted(holds), quoted(fails)))
    }

    /// Says `warning` while any check says `fails`. There is none without checks.
    pub(super) fn warning(&self, fails: &str, warning: &str) -> Option<String> {
        let checks = self.reference(self.cells.checks?);
        Some(format!("IF(COUNTIF({checks},{})>0,{},\"\")", quoted(fails), quoted(warning)))
    }

    #[deny(clippy::wildcard_enum_match_arm)]
    fn operand(&self, operand: Operand) -> Option<String> {
        match operand {
            Operand::Step(position) => self.cell(position),
            Operand::Days(count) | Operand::Months(count) | Operand::Number(count) => Some(count.to_string()),
            _ => None,
        }
    }

    /// A sum is rounded too, or its binary error would decide a later comparison or half cent.
    fn sum(&self, add: &[Range], subtract: &[Range], step: &Step) -> String {
        let is_one_cell = |range: &Range| range.first_row == range.last_row;
        match (add, subtract) {
            ([], []) => return "0".to_owned(),
            ([only], []) if is_one_cell(only) => return self.reference(*only),
            _ => {}
        }
        let mut sum = String::new();
        for (sign, ranges) in [('+', add), ('-', subtract)] {
            for range in ranges {
                sum.push(sign);
                sum += &if is_one_cell(range) { self.reference(*range) } else { self.call("SUM", &[*range]) };
            }
        }
        let decimals = if matches!(step.value, Value::Percent(_)) { 8 } else { 2 };
        format!("ROUND({},{decimals})", sum.trim_start_matches('+'))
    }

    fn call(&self, function: &str, ranges: &[Range]) -> String {
        let arguments: Vec<String> = ranges.iter().map(|range| self.reference(*range)).collect();
        format!("{function}({})", arguments.join(","))
    }

    fn reference(&self, Range { sheet, first_row, last_row }: Range) -> String {
        let sheet = if sheet == self.here { String::new() } else { prefix(&self.sheets[sheet]) };
        let end = if first_row == last_row { String::new() } else { format!(":B{}", last_row + 1) };
        format!("{sheet}B{}{end}", first_row + 1)
    }
}

/// What a reference to a cell of `sheet` starts with.
pub(super) fn prefix(sheet: &Tab) -> String {
    format!("'{}'!", sheet.name)
}

fn rounded(product: &str) -> String {
    format!("ROUND({product}*{NUDGE},2)")
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
