//! The parser of a formula's text. From the loosest binding to the tightest: `if`, `or`, `and`, `not`, a comparison, a sum,
//! a product, and one value.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use klauzula_values::Message;
use rust_decimal::Decimal;

use super::{
    names::Names,
    naming::is_name,
    tree::{Fact, Meaning, Term, Test},
    typed::{self, Typed},
    unit::Unit,
};
use crate::outcome::Value;

/// A formula is meant to be read.
const MOST_CHARACTERS: usize = 400;
/// Of brackets and `if`s. It bounds the recursion of the parser.
const MOST_DEPTH: usize = 20;
/// Of operations, also through the steps that a formula names. It bounds the recursion of whatever walks one.
const MOST_NESTED: usize = 120;
/// A hundred years.
const MOST_DAYS: u32 = 36_600;
/// A word processor turns a hyphen between spaces into a dash.
const MINUS_SIGNS: [&str; 3] = ["-", "−", "–"];
const RELATIONS: [(&str, &[Ordering]); 6] = [
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("!=", &[Less, Greater]),
    ("<", &[Less]),
    (">", &[Greater]),
    ("=", &[Equal]),
];

/// Where it is, in bytes, and what. There is no message if it only follows from a fault in an earlier formula.
pub(super) type Misread = (usize, Option<Message>);
type Read<T = Typed> = Result<T, Misread>;

/// The numbers in a formula, each with `percent`, `days`, `months` or no unit.
pub(crate) fn literals(text: &str) -> Vec<(&'static str, Decimal)> {
    let names = Names::default();
    let mut parser = Parser { text, at: 0, depth: 0, names: &names, facts: &mut Vec::new() };
    let mut found = Vec::new();
    while let Some(next) = parser.rest().chars().next() {
        if next.is_ascii_digit() {
            found.extend(parser.quantity().ok().map(|(number, unit)| (unit, number)));
        } else if parser.word(true).is_empty() {
            parser.at += next.len_utf8();
        }
    }
    found
}

/// The `facts` that it uses are added to.
pub(super) fn parse(text: &str, names: &Names, facts: &mut Vec<Fact>) -> Read {
    if text.chars().count() > MOST_CHARACTERS {
        return Err((0, Some(Message::new("formula-too-long"))));
    }
    let mut parser = Parser { text, at: 0, depth: 0, names, facts };
    let typed = parser.whole()?;
    if !parser.rest().is_empty() {
        return Err(parser.fault(Message::new("formula-stray")));
    }
    let depth = match &typed {
        Typed::Figure(term, _) => term.depth(),
        Typed::Test(test) => test.depth(),
        Typed::Number(_) | Typed::Months(_) | Typed::Choice(_) => 0,
    };
    if depth > MOST_NESTED {
        return Err((0, Some(Message::new("formula-too-deep").with("most", MOST_NESTED))));
    }
    Ok(typed)
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
    names: &'a Names,
    facts: &'a mut Vec<Fact>,
}

fn placed<T>(at: usize, checked: Result<T, Message>) -> Read<T> {
    checked.map_err(|message| (at, Some(message)))
}

impl<'a> Parser<'a> {
    /// From the next character that is no space.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    fn here(&mut self) -> usize {
        self.rest();
        self.at
    }

    fn fault(&mut self, message: Message) -> Misread {
        (self.here(), Some(message))
    }

    /// Whether the token comes next. If it does, it is passed.
    fn skips(&mut self, token: &str) -> bool {
        let runs_on = |after: &str| is_name(token) && after.starts_with(|c: char| c.is_alphanumeric() || c == '_');
        let is_next = self.rest().strip_prefix(token).is_some_and(|after| !runs_on(after));
        self.at += if is_next { token.len() } else { 0 };
        is_next
    }

    fn expect(&mut self, token: &str) -> Read<()> {
        if self.skips(token) { Ok(()) } else { Err(self.fault(Message::new("formula-expected").with("token", token))) }
    }

    /// A choice may have hyphens, but in a name one is a minus.
    fn word(&mut self, is_choice: bool) -> &'a str {
        let rest = self.rest();
        let is_inside = |(at, c): &(usize, char)| {
            let is_hyphen = *c == '-' && is_choice && *at > 0 && rest[at + 1..].starts_with(char::is_alphabetic);
            c.is_alphanumeric() || *c == '_' || is_hyphen
        };
        let length = rest.char_indices().find(|next| !is_inside(next)).map_or(rest.len(), |(at, _)| at);
        self.at += length;
        &rest[..length]
    }

    fn whole(&mut self) -> Read {
        self.depth += 1;
        if self.depth > MOST_DEPTH {
            return Err(self.fault(Message::new("formula-too-long")));
        }
        let typed = if self.skips("if") {
            let test = self.test(Self::either)?;
            self.expect("then")?;
            let then = self.whole()?;
            self.expect("else")?;
            let at = self.here();
            placed(at, typed::choose(test, then, self.whole()?))?
        } else {
            self.either()?
        };
        self.depth -= 1;
        Ok(typed)
    }

    fn test(&mut self, read: fn(&mut Self) -> Read) -> Read<Test> {
        placed(self.here(), read(self)?.into_test())
    }

    fn joined(&mut self, word: &str, read: fn(&mut Self) -> Read, join: fn(Vec<Test>) -> Test) -> Read {
        let (at, first) = (self.here(), read(self)?);
        if !self.skips(word) {
            return Ok(first);
        }
        let mut all = vec![placed(at, first.into_test())?, self.test(read)?];
        while self.skips(word) {
            all.push(self.test(read)?);
        }
        Ok(Typed::Test(join(all)))
    }

    fn either(&mut self) -> Read {
        self.joined("or", |parser| parser.joined("and", Self::negation, Test::All), Test::Any)
    }

    fn negation(&mut self) -> Read {
        if !self.skips("not") {
            return self.comparison();
        }
        Ok(Typed::Test(Test::Not(Box::new(self.test(Self::comparison)?))))
    }

    fn comparison(&mut self) -> Read {
        let one = self.sum()?;
        if let Typed::Choice(name) = one {
            let is_list = self.skips("in");
            self.expect(if is_list { "(" } else { "is" })?;
            let mut wanted = vec![self.choice(&name.meaning)?];
            while is_list && !self.skips(")") {
                self.expect(",")?;
                wanted.push(self.choice(&name.meaning)?);
            }
            return Ok(Typed::Test(Test::Among(name, wanted)));
        }
        let at = self.here();
        match RELATIONS.iter().find(|(sign, _)| self.skips(sign)) {
            Some((_, relations)) => placed(at, typed::compare(one, relations, self.sum()?)),
            None => Ok(one),
        }
    }

    fn choice(&mut self, among: &Meaning) -> Read<String> {
        let choices: Vec<&str> = match among {
            Meaning::Peril(perils) => perils.iter().map(|(id, _)| id.as_str()).collect(),
            Meaning::Input { input, .. } => input.choices.keys().map(String::as_str).collect(),
            _ => Vec::new(),
        };
        let (at, word) = (self.here(), self.word(true));
        let unknown = || Message::new("formula-choice").with("choices", choices.join(", "));
        placed(at, choices.contains(&word).then(|| word.to_owned()).ok_or_else(unknown))
    }

    fn sum(&mut self) -> Read {
        let mut sum = self.product()?;
        loop {
            let (at, is_added) = (self.here(), self.skips("+"));
            if !is_added && !MINUS_SIGNS.iter().any(|sign| self.skips(sign)) {
                return Ok(sum);
            }
            sum = placed(at, typed::sum(sum, is_added, self.product()?))?;
        }
    }

    fn product(&mut self) -> Read {
        let mut product = self.value()?;
        loop {
            let at = self.here();
            let by = if self.skips("*") || self.skips("×") { Some(self.value()?) } else { None };
            let over = if self.skips("/") { Some(self.value()?) } else { None };
            if by.is_none() && over.is_none() {
                return Ok(product);
            }
            // Dividing first would round the quotient, and the error would then be multiplied.
            if by.is_none() && self.rest().starts_with(['*', '×']) {
                return Err((at, Some(Message::new("formula-divides-first"))));
            }
            product = placed(at, typed::product(product, by, over))?;
        }
    }

    fn value(&mut self) -> Read {
        let at = self.here();
        if self.skips("(") {
            let inner = self.whole()?;
            return self.expect(")").map(|()| inner);
        }
        if self.rest().starts_with(|c: char| c.is_ascii_digit()) {
            return self.literal();
        }
        match self.word(false) {
            "" => Err(self.fault(Message::new("formula-no-value"))),
            "min" => self.among(Term::Least),
            "max" => self.among(Term::Greatest),
            id => self.named(at, id),
        }
    }

    fn among(&mut self, pick: fn(Vec<Term>) -> Term) -> Read {
        self.expect("(")?;
        let (at, mut all) = (self.here(), vec![self.whole()?]);
        while all.len() < 2 || !self.skips(")") {
            self.expect(if all.len() > 1 && !self.text[self.at..].starts_with(',') { ")" } else { "," })?;
            all.push(self.whole()?);
        }
        let (terms, unit) = placed(at, typed::alike(all))?;
        Ok(Typed::Figure(pick(terms), unit))
    }

    fn named(&mut self, at: usize, id: &str) -> Read {
        let name = placed(at, self.names.find(id))?;
        let unit = match &name.meaning {
            Meaning::Fact(fact, unit) => {
                self.facts.push(*fact);
                Some(*unit)
            }
            Meaning::Step { unit, .. } => Some(*unit),
            Meaning::Rule => Some(Unit::Amount),
            Meaning::Input { input, .. } if input.is_yes_or_no() => {
                return Ok(Typed::Test(Test::Among(name, vec![true.to_string()])));
            }
            Meaning::Input { input, .. } => input.unit(),
            Meaning::Peril(_) => None,
            Meaning::Faulty | Meaning::Skippable => return Err((at, None)),
        };
        Ok(match unit {
            Some(unit) => Typed::Figure(Term::Named(name), unit),
            None => Typed::Choice(name),
        })
    }

    /// A number, and the key of its unit if it has one.
    fn quantity(&mut self) -> Read<(Decimal, &'static str)> {
        let (at, rest) = (self.here(), self.rest());
        let digits = &rest[..rest.find(|c| !matches!(c, '0'..='9' | '.' | '_')).unwrap_or(rest.len())];
        self.at += digits.len();
        // `max(5,000, …)` would otherwise be the greatest of 5 and 0.
        let runs_on =
            rest[digits.len()..].strip_prefix([',', ' ']).is_some_and(|after| after.starts_with(char::is_numeric));
        let number = Decimal::from_str_exact(&digits.replace('_', "")).ok().filter(|_| !runs_on);
        let units = [("%", "percent"), ("days", "days"), ("day", "days"), ("months", "months"), ("month", "months")];
        let unit = units.iter().find(|(word, _)| self.skips(word)).map_or("", |(_, unit)| unit);
        placed(at, number.map(|number| (number, unit)).ok_or_else(|| Message::new("formula-number")))
    }

    fn literal(&mut self) -> Read {
        let (at, (number, unit)) = (self.here(), self.quantity()?);
        let whole = |most| u32::try_from(number).ok().filter(|count| number.scale() == 0 && *count <= most);
        let fixed = |value, unit| Typed::Figure(Term::Fixed(value), unit);
        let typed = match unit {
            "percent" => Value::parse(unit, &number.to_string()).map(|percent| fixed(percent, Unit::Percent)),
            "days" => whole(MOST_DAYS).map(|days| fixed(Value::Days(days.cast_signed()), Unit::Days)),
            "months" => whole(MOST_DAYS / 30).filter(|months| *months > 0).map(Typed::Months),
            _ => Some(Typed::Number(number)),
        };
        placed(at, typed.ok_or_else(|| Message::new("formula-number")))
    }
}
