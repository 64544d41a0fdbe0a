//! Just enough of a spreadsheet program to work out the working's formulas, in binary floats and within Excel's limits.

use std::collections::{BTreeMap, HashMap};

/// A sheet's number, and a cell's name.
type Place = (usize, String);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Content {
    Number(f64),
    Text(String),
    Range(Vec<Content>),
}

impl Content {
    pub(super) fn of(text: &str) -> Self {
        text.parse().map_or_else(|_| Self::Text(text.to_owned()), Self::Number)
    }

    #[track_caller]
    pub(super) fn number(&self) -> f64 {
        if let Self::Number(number) = self { *number } else { panic!("{self:?} is no number") }
    }

    fn cells(&self) -> &[Self] {
        if let Self::Range(cells) = self { cells } else { std::slice::from_ref(self) }
    }
}

pub(super) struct Spreadsheet<'a> {
    sheets: &'a [String],
    /// The text and the formula of each cell.
    cells: &'a BTreeMap<Place, (String, String)>,
    known: HashMap<Place, Content>,
}

impl<'a> Spreadsheet<'a> {
    pub(super) fn new(
        sheets: &'a [String],
        cells: &'a BTreeMap<Place, (String, String)>,
        changed: HashMap<Place, Content>,
    ) -> Self {
        Self { sheets, cells, known: changed }
    }

    pub(super) fn value(&mut self, sheet: usize, cell: &str) -> Content {
        let place = (sheet, cell.to_owned());
        if let Some(known) = self.known.get(&place) {
            return known.clone();
        }
        let (text, formula) = &self.cells[&place];
        if formula.is_empty() {
            return Content::of(text);
        }
        assert!(formula.chars().count() <= 8192, "{cell} has a formula of {} bytes", formula.len());
        let mut reader = Reader { spreadsheet: self, sheet, rest: formula };
        let value = reader.comparison();
        assert_eq!(reader.rest, "", "{formula}");
        self.known.insert(place, value.clone());
        value
    }
}

/// Works a formula out as it reads it. True is 1, and false is 0.
struct Reader<'s, 'a> {
    spreadsheet: &'s mut Spreadsheet<'a>,
    sheet: usize,
    rest: &'a str,
}

impl<'a> Reader<'_, 'a> {
    fn takes(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn until(&mut self, end: &str) -> &'a str {
        let (taken, rest) = self.rest.split_once(end).unwrap();
        self.rest = rest;
        taken
    }

    fn word(&mut self) -> &'a str {
        let end = self.rest.find(|character: char| !character.is_ascii_alphanumeric()).unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        word
    }

    fn comparison(&mut self) -> Content {
        let left = self.sum();
        let holds = if self.takes(">=") {
            left.number() >= self.sum().number()
        } else if self.takes(">") {
            left.number() > self.sum().number()
        } else if self.takes("<") {
            left.number() < self.sum().number()
        } else {
            return left;
        };
        Content::Number(holds.into())
    }

    fn sum(&mut self) -> Content {
        let mut sum = if self.rest.starts_with('-') { Content::Number(0.0) } else { self.product() };
        loop {
            if self.takes("+") {
                sum = Content::Number(sum.number() + self.product().number());
            } else if self.takes("-") {
                sum = Content::Number(sum.number() - self.product().number());
            } else {
                return sum;
            }
        }
    }

    fn product(&mut self) -> Content {
        let mut product = self.factor();
        loop {
            if self.takes("*") {
                product = Content::Number(product.number() * self.factor().number());
            } else if self.takes("/") {
                product = Content::Number(product.number() / self.factor().number());
            } else {
                return product;
            }
        }
    }

    fn factor(&mut self) -> Content {
        if self.takes("1E-15") {
            return Content::Number(1e-15);
        } else if self.takes("(") {
            let inner = self.comparison();
            assert!(self.takes(")"), "{}", self.rest);
            return inner;
        } else if self.takes("\"") {
            let text = self.until("\"");
            assert!(text.chars().count() <= 255, "{text}");
            return Content::Text(text.to_owned());
        }
        let mut sheet = self.sheet;
        if self.takes("'") {
            let name = self.until("'!");
            sheet = self.spreadsheet.sheets.iter().position(|own| own == name).unwrap();
        }
        let word = self.word();
        if self.takes("(") {
            self.call(word)
        } else if self.takes(":") {
            let [first, last] = [word, self.word()].map(|cell| cell.strip_prefix('B').unwrap().parse::<u32>().unwrap());
            Content::Range((first..=last).map(|row| self.spreadsheet.value(sheet, &format!("B{row}"))).collect())
        } else {
            word.parse().map_or_else(|_| self.spreadsheet.value(sheet, word), Content::Number)
        }
    }

    fn call(&mut self, function: &str) -> Content {
        let mut arguments = vec![self.comparison()];
        while self.takes(",") {
            arguments.push(self.comparison());
        }
        assert!(self.takes(")") && arguments.len() <= 255, "{function} has {} arguments", arguments.len());
        let mut numbers = arguments.iter().flat_map(Content::cells).map(Content::number);
        Content::Number(match (function, &arguments[..]) {
            ("IF", [test, then, otherwise]) => return if test.number() == 0.0 { otherwise } else { then }.clone(),
            ("AND", _) => numbers.all(|number| number != 0.0).into(),
            ("SUM", _) => numbers.sum(),
            ("MIN", _) => numbers.fold(f64::INFINITY, f64::min),
            ("MAX", _) => numbers.fold(f64::NEG_INFINITY, f64::max),
            ("COUNTIF", [range, wanted]) => range.cells().iter().filter(|cell| *cell == wanted).count() as f64,
            ("ROUND", [number, decimals]) => {
                let scale = 10_f64.powi(decimals.number() as i32);
                (number.number() * scale).round() / scale
            }
            _ => panic!("no function {function} of {} arguments", arguments.len()),
        })
    }
}
