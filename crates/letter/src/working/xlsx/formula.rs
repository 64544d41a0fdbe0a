//! Which formula gives a step's value?

use std::collections::HashMap;

use klauzula_calculator::{Assumption, Operand, Operation, Step};

use super::layout::{Line, Sheet};

/// A spreadsheet refuses a function with more arguments.
const ARGUMENTS: usize = 255;
/// A spreadsheet refuses a file with a longer formula.
const CHARACTERS: usize = 8192;
/// In binary floats a product that is an exact half cent may fall short of it, by under 7 parts in 10^16.
const NUDGE: &str = "(1+1E-15)";

/// A cell in the column of values.
#[derive(Clone, Copy)]
struct Cell {
    sheet: usize,
    row: u32,
}

/// Writes formulas as they stand on one sheet. Each is `None` if it cannot be written.
pub(super) struct Formulas<'a> {
    sheets: &'a [Sheet],
    here: usize,
    cells: HashMap<usize, Cell>,
    checks: Vec<Cell>,
}

impl<'a> Formulas<'a> {
    pub(super) fn on(sheets: &'a [Sheet], here: usize) -> Self {
        let (mut cells, mut checks) = (HashMap::new(), Vec::new());
        for (sheet, content) in sheets.iter().enumerate() {
            for (row, line) in content.rows() {
                match line {
                    Line::Step { position, .. } => _ = cells.insert(*position, Cell { sheet, row }),
                    Line::Check { .. } => checks.push(Cell { sheet, row }),
                    _ => {}
                }
            }
        }
        Self { sheets, here, cells, checks }
    }

    /// The cell of the step at `position`.
    pub(super) fn cell(&self, position: usize) -> Option<String> {
        self.cells.get(&position).map(|cell| self.range(*cell, *cell))
    }

    /// A percentage's cell holds a fraction, as spreadsheets have it.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub(super) fn of(&self, step: &Step) -> Option<String> {
        let cell = |position: &usize| self.cell(*position);
        let formula = match &step.operation {
            Operation::Sum { add, subtract, not_below_zero } => {
                let sum = self.sum(add, subtract, if step.value.unit() == "percent" { 8 } else { 2 })?;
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
            Operation::Least(among) => call("MIN", &self.terms(among)?),
            Operation::Greatest(among) => call("MAX", &self.terms(among)?),
            Operation::IfPositive { amount, test } => format!("IF({}>0,{},0)", cell(test)?, cell(amount)?),
            // Given figures, dates and the days between them are values, not formulas.
            Operation::Input { .. }
            | Operation::Fixed
            | Operation::EndOfMonths { .. }
            | Operation::AddDays { .. }
            | Operation::DaysBetween { .. }
            | _ => return None,
        };
        (formula.len() < CHARACTERS).then_some(formula)
    }

    /// Says `holds` while the comparison comes out as it did in the settlement, and `fails` otherwise.
    pub(super) fn check(&self, assumption: Assumption, holds: &str, fails: &str) -> Option<String> {
        let (amount, threshold) = (self.cell(assumption.amount)?, self.cell(assumption.threshold)?);
        let relation = if assumption.reached { ">=" } else { "<" };
        Some(format!("IF({amount}{relation}{threshold},{},{})", quoted(holds), quoted(fails)))
    }

    /// Says `warning` while any check says `fails`. There is none without checks.
    pub(super) fn warning(&self, fails: &str, warning: &str) -> Option<String> {
        let checks = self.range(*self.checks.first()?, *self.checks.last()?);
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
    fn sum(&self, add: &[usize], subtract: &[usize], decimals: u8) -> Option<String> {
        match (add, subtract) {
            ([], []) => return Some("0".to_owned()),
            ([only], []) => return self.cell(*only),
            _ => {}
        }
        let signed = |sign: char, terms: Vec<String>| -> String {
            let signed = |term: &String| match term.contains(':') {
                true => format!("{sign}SUM({term})"),
                false => format!("{sign}{term}"),
            };
            terms.iter().map(signed).collect()
        };
        let sum = signed('+', self.terms(add)?) + &signed('-', self.terms(subtract)?);
        Some(format!("ROUND({},{decimals})", sum.trim_start_matches('+')))
    }

    /// The steps' cells, with three or more in a row as one range.
    fn terms(&self, positions: &[usize]) -> Option<Vec<String>> {
        let cells: Vec<Cell> = positions.iter().map(|step| self.cells.get(step).copied()).collect::<Option<_>>()?;
        let runs = cells.chunk_by(|one, next| one.sheet == next.sheet && one.row + 1 == next.row);
        let terms = runs.flat_map(|run| match run {
            [first, _, .., last] => vec![self.range(*first, *last)],
            _ => run.iter().map(|cell| self.range(*cell, *cell)).collect(),
        });
        Some(terms.collect())
    }

    fn range(&self, first: Cell, last: Cell) -> String {
        let sheet = if first.sheet == self.here { String::new() } else { prefix(&self.sheets[first.sheet]) };
        let end = if first.row == last.row { String::new() } else { format!(":B{}", last.row + 1) };
        format!("{sheet}B{}{end}", first.row + 1)
    }
}

/// What a reference to a cell of `sheet` starts with.
pub(super) fn prefix(sheet: &Sheet) -> String {
    format!("'{}'!", sheet.name)
}

fn rounded(product: &str) -> String {
    format!("ROUND({product}*{NUDGE},2)")
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Only for functions that may be applied to their own results.
fn call(function: &str, arguments: &[String]) -> String {
    if arguments.len() <= ARGUMENTS {
        return format!("{function}({})", arguments.join(","));
    }
    call(function, &arguments.chunks(ARGUMENTS).map(|chunk| call(function, chunk)).collect::<Vec<_>>())
}
