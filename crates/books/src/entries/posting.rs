//! Turns each row of a list into postings to an account and a day. Rows are streamed, so little may be kept of each.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    hash::{BuildHasher, RandomState},
};

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Flaw, Row, cell_name},
    local::{date::When, is_among, unit, yes_or_no},
};
use klauzula_values::{Doubt, Message, Money, Note, Period, RaisedWarning, text::excerpt};

use super::{
    columns::{Booking, Columns},
    header::{self, Header, is_blank},
    sums::{Posting, Sums},
};
use crate::{
    Ledger,
    amounts::Amounts,
    bookkeeping::{self, Side},
    headings::{self, has},
    options::Setting,
    origin::Origin,
    sum_as_money, totals,
    years::Years,
};

/// More than ten years of dates, so that a list of moments cannot fill the memory.
const REMEMBERED: usize = 10_000;
const NO_SALES: &str = "zalohova zalohovy zalohove opravny odd vklad vyber polog dvig ponuka nabidka ponudba proforma \
    predfakt* predracun* avans* storn* zrusen* preklican* cancelled canceled void prijata prejeti";

/// A text that may name a unit, and the first row that has it.
pub(super) type Unit = (Option<u32>, String);

/// An account's number, its sign and the account on its other side.
type Account = (String, i128, Option<String>);

pub(super) struct Postings<'a> {
    header: &'a Header<'a>,
    columns: &'a Columns,
    origin: &'a Origin<'a>,
    /// That of a trial balance, whose rows have no dates.
    period: Option<Period>,
    amounts: Amounts<'a>,
    years: Years,
    /// The account that the last title named.
    section: Option<String>,
    sums: Sums,
    ledger: Ledger,
    /// What has been worked out of texts that come again and again.
    dates: HashMap<Cell, Option<When>>,
    kinds: HashMap<String, Kind>,
    /// The three digits that begin each account that was passed over.
    other_accounts: BTreeSet<String>,
    /// The units in and beside the amounts.
    units: Vec<Unit>,
    /// In a plain list, the amounts as written, and the totals among them.
    written: totals::Sums,
    totals: Vec<Total>,
    /// The digests of the rows so far, where a number tells one document from another.
    seen: Option<(RandomState, HashSet<u64>)>,
    /// A doubt on the first date. It holds only if all are at midnight in UTC.
    midnight: Option<RaisedWarning>,
    are_all_midnight: bool,
    /// Credit less debit of the rows with one side only, and a doubt on the first passed over since that was last 0.
    split: (i128, Option<RaisedWarning>),
}

struct Total {
    /// Its mark among the amounts as written.
    place: usize,
    amount: Money,
    row: u32,
    is_labelled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Plain,
    CreditNote,
    /// An advance, a cancelled invoice or a purchase.
    NoSale,
    Closing,
    Total,
}

impl Kind {
    fn of(text: &str, has_sides: bool) -> Self {
        match () {
            () if headings::is_only_total(text) => Self::Total,
            () if has_sides && bookkeeping::opens_or_closes(text) => Self::Closing,
            () if has_sides => Self::Plain,
            () if has(text, "dobropis* vratka vracilo refund") || (has(text, "credit") && has(text, "note memo")) => {
                Self::CreditNote
            }
            () if has(text, NO_SALES) => Self::NoSale,
            () => Self::Plain,
        }
    }
}

impl<'a> Postings<'a> {
    pub(super) fn new(
        header: &'a Header<'a>,
        columns: &'a Columns,
        titles: &[String],
        period: Option<Period>,
        origin: &'a Origin<'a>,
    ) -> Self {
        let heads: Vec<&str> = columns.amounts.iter().map(|(column, _)| header.headings[*column].as_str()).collect();
        let has_numbers =
            header.all().any(|(_, heading)| headings::counts_other_than_months(heading) == Some("numbers"));
        let mut nearest_first = titles.iter().rev().chain([&origin.sheet.name]);
        Self {
            header,
            columns,
            origin,
            period,
            amounts: Amounts::new(origin, columns.amounts.iter().flat_map(|(column, _)| header.cells(*column))),
            years: Years::new(origin, &heads, titles),
            section: nearest_first.find_map(|title| bookkeeping::account_in_title(title)),
            sums: Sums::default(),
            ledger: Ledger::default(),
            dates: HashMap::new(),
            kinds: HashMap::new(),
            other_accounts: BTreeSet::new(),
            units: Vec::new(),
            written: totals::Sums::new(),
            totals: Vec::new(),
            seen: (has_numbers && !columns.has_sides()).then(Default::default),
            midnight: None,
            are_all_midnight: true,
            split: (0, None),
        }
    }

    pub(super) fn add_row(&mut self, row: &Row) -> Result<(), Flaw> {
        let first = self.columns.amounts[0].0;
        let is_heading = |text: &str| self.header.heading(first).ends_with(text) && text.contains(char::is_alphabetic);
        if row.number <= self.header.row || row.cell(first).text().is_some_and(is_heading) {
            return Ok(());
        }
        let when = self.period.map(When::Range).or_else(|| self.date(row));
        let is_alone = matches!(self.columns.booking, Booking::Account { account: None, .. });
        if when.is_none() && is_alone && !row.texts().any(headings::mentions_total) {
            self.section = bookkeeping::account_in_title(&row.shown()).or(self.section.take());
        }
        let accounts = self.accounts(row, when.is_some())?;
        if when.is_some() {
            self.balance_split(row, accounts.is_empty());
        }
        let amounts = &self.columns.amounts;
        let has_amount = || amounts.iter().any(|(column, _)| header::is_number(row.cell(*column)));
        if accounts.is_empty() {
            let is_entry = self.period.is_none() && when.is_some();
            if is_entry && self.lacks_account(row) && has_amount() && self.kind(row) == Kind::Plain {
                self.ledger.warn(without_account(row));
            }
            return Ok(());
        }
        // The opening of an exhibition is a sale. Books are opened and closed only as a month begins or ends.
        let days = when.and_then(|when| when.days(None));
        let is_mid_month = days.is_some_and(|days| days.from().day() > 1 && days.to() < days.to().last_of_month());
        let kind = Some(self.kind(row)).filter(|kind| *kind != Kind::Closing || !is_mid_month).unwrap_or(Kind::Plain);
        match when {
            Some(when) if kind != Kind::Total => self.post(row, when, &accounts, kind),
            _ if has_amount() && kind != Kind::Closing => self.undated(row),
            _ => {
                self.note_units(row, row.texts().filter(|text| unit::scale(text).is_some()));
                Ok(())
            }
        }
    }

    fn date(&mut self, row: &Row) -> Option<When> {
        let &(_, column) = self.columns.dates.iter().find(|(_, column)| *row.cell(*column) != Cell::Empty)?;
        let cell = row.cell(column);
        if self.dates.len() > REMEMBERED {
            self.dates.clear();
        }
        let when = self.dates.get(cell).copied().unwrap_or_else(|| {
            *self.dates.entry(cell.clone()).or_insert(header::when(cell, Some(&self.header.headings[column])))
        })?;
        self.are_all_midnight = self.are_all_midnight && cell.is_utc_midnight();
        let doubt = || Doubt::FileMidnight.with("value", cell.shown()).with("cell", cell_name(row.number, column));
        self.midnight.get_or_insert_with(doubt);
        Some(when)
    }

    /// The row's accounts among those asked for. A plain list has one without a number.
    fn accounts(&mut self, row: &Row, is_dated: bool) -> Result<Vec<Account>, Flaw> {
        let options = self.origin.options;
        let code = |column: usize| row.cell(column).text().and_then(bookkeeping::account);
        let mut all = match self.columns.booking {
            Booking::Journal([debit, credit]) => vec![(code(debit), -1, code(credit)), (code(credit), 1, code(debit))],
            Booking::Account { account, other, side } => {
                let sign = side.map_or(Ok(1), |side| self.side(row, side, is_dated))?;
                vec![(account.map_or_else(|| self.section.clone(), code), sign, other.and_then(code))]
            }
        };
        if options.accounts.is_none() {
            let is_of_books = self.columns.has_sides() || self.period.is_some();
            let named = all.iter().filter(|_| is_of_books && is_dated).filter_map(|(code, ..)| code.clone());
            self.other_accounts.extend(named);
            if self.other_accounts.len() > 1 {
                let message = self.origin.asking("fault-ledger-needs-accounts", &[Setting::Text("accounts")]);
                return Err(Flaw::of_every_row(row.number, message));
            }
            return Ok(all.pop().map(|(_, sign, other)| (String::new(), sign, other)).into_iter().collect());
        }
        let has_no_column = matches!(self.columns.booking, Booking::Account { account: None, .. });
        if is_dated && has_no_column && self.section.is_none() {
            return Err(Flaw::of_every_row(row.number, Message::new("fault-ledger-no-accounts")));
        }
        let mut asked = Vec::new();
        for (mut code, sign, other) in all.into_iter().filter_map(|(code, sign, other)| Some((code?, sign, other))) {
            if options.asks_for(&code) {
                asked.push((code, sign, other));
            } else {
                code.truncate(3);
                self.other_accounts.insert(code);
            }
        }
        Ok(asked)
    }

    /// One side may be left empty, as in a split posting, but not all.
    fn lacks_account(&self, row: &Row) -> bool {
        let columns = match &self.columns.booking {
            Booking::Journal(accounts) => accounts.as_slice(),
            Booking::Account { account, .. } => account.as_slice(),
        };
        let is_empty = |column: &usize| is_blank(row.cell(*column));
        let is_unreadable =
            |column: &usize| !is_empty(column) && row.cell(*column).text().and_then(bookkeeping::account).is_none();
        columns.iter().any(is_unreadable) || (!columns.is_empty() && columns.iter().all(is_empty))
    }

    /// The halves of a split posting add up. A row with one side that no others balance has lost its other account.
    fn balance_split(&mut self, row: &Row, is_passed_over: bool) {
        let Booking::Journal(sides) = self.columns.booking else { return };
        let sign = match sides.map(|column| is_blank(row.cell(column))) {
            [true, false] => 1,
            [false, true] => -1,
            _ => return,
        };
        let Ok(amount) = self.amounts.read(row, self.columns.amounts[0].0) else { return };
        let (balance, doubt) = &mut self.split;
        *balance += sign * amount.cents();
        if *balance == 0 {
            *doubt = None;
        } else if is_passed_over && doubt.is_none() {
            *doubt = Some(without_account(row));
        }
    }

    fn side(&self, row: &Row, (column, d_is_debit): (usize, bool), is_dated: bool) -> Result<i128, Flaw> {
        let text = row.cell(column).text().unwrap_or_default();
        let unclear = || Message::new("fault-ledger-side").with("value", excerpt(text));
        match Side::of(text) {
            Some(_) if d_is_debit && text.eq_ignore_ascii_case("d") => Ok(Side::Debit.sign()),
            Some(side) => Ok(side.sign()),
            None if is_dated => Err(Flaw::at(row.number, unclear().with("cell", cell_name(row.number, column)))),
            None => Ok(1),
        }
    }

    fn kind(&mut self, row: &Row) -> Kind {
        if self.kinds.len() > REMEMBERED {
            self.kinds.clear();
        }
        let is_ticked = |text: &str| yes_or_no(text) == Some(true) || is_among(text, "1 x X a A");
        let cancelled = self.columns.cancelled.map(|column| row.cell(column));
        if cancelled.is_some_and(|cell| *cell == Cell::Flag(true) || cell.text().is_some_and(is_ticked)) {
            return Kind::NoSale;
        }
        let has_sides = self.columns.has_sides();
        let texts =
            self.columns.kinds.iter().filter_map(|column| row.cell(*column).text()).filter(|text| text.len() <= 120);
        let kind_of = |text: &str| match self.kinds.get(text) {
            Some(kind) => *kind,
            None => *self.kinds.entry(text.into()).or_insert(Kind::of(text, has_sides)),
        };
        texts.map(kind_of).max().unwrap_or(Kind::Plain)
    }

    fn cents(&mut self, row: &Row) -> Result<i128, Flaw> {
        let mut cents = 0;
        for &(column, sign) in self.columns.amounts.iter().filter(|(column, _)| *row.cell(*column) != Cell::Empty) {
            cents += sign * self.amounts.read(row, column)?.cents();
            self.ledger.warn(self.origin.doubt_hidden(row.number, column));
            self.note_units(row, row.format(column).and_then(|format| format.unit.as_deref()));
        }
        Ok(cents)
    }

    fn note_units<'t>(&mut self, row: &Row, texts: impl IntoIterator<Item = &'t str>) {
        for text in texts {
            if self.units.len() < 100 && self.units.iter().all(|(_, known)| known != text) {
                self.units.push((Some(row.number), text.to_owned()));
            }
        }
    }

    fn post(&mut self, row: &Row, mut when: When, accounts: &[Account], kind: Kind) -> Result<(), Flaw> {
        let (columns, options) = (self.columns, self.origin.options);
        let cell = || cell_name(row.number, columns.amounts[0].0);
        if let Some(month) = when.bare_month() {
            let year = self.years.of(month, columns.year.and_then(|column| row.cell(column).text()));
            let column = columns.dates[0].1;
            let no_year = || {
                let message = self.origin.asking("fault-ledger-year", &[Setting::Figure("year")]);
                message.with("value", excerpt(&row.cell(column).shown())).with("cell", cell_name(row.number, column))
            };
            let days = year.and_then(|year| when.in_year(year));
            when = When::Range(days.ok_or_else(|| Flaw::of_every_row(row.number, no_year()))?);
            self.ledger.warn(self.years.doubt.clone());
        }
        // Where commas separate, a figure past the last heading is the cents of an amount.
        let last = self.header.headings.iter().rposition(|heading| !heading.is_empty());
        let is_cut = |last: usize| header::is_number(row.cell(last + 1));
        if self.origin.commas_separate && last.is_some_and(is_cut) {
            return Err(Flaw::at(row.number, Message::new("fault-ledger-split")));
        }
        let mut cents = self.cents(row)?;
        self.note_units(row, columns.currency.and_then(|column| row.cell(column).text()));
        if !columns.has_sides() {
            let year = when.days(None).map(|days| days.from().year());
            self.written.add(year, cents);
        }
        let is_repeated = self.seen.as_mut().is_some_and(|(hasher, seen)| !seen.insert(hasher.hash_one(&row.cells)));
        if cents > 0 && (kind == Kind::NoSale || is_repeated) {
            let message = Doubt::FileEntries.with("kind", if is_repeated { "repeated" } else { "no-sale" });
            self.ledger.warn(message.with("row", row.number).with("value", excerpt(&row.shown())));
        } else if cents > 0 && kind == Kind::CreditNote {
            cents = -cents;
            self.ledger.warn(Note::FileCreditNotes.with("cell", cell()));
        }
        let turned = if columns.has_sides() { options.sign_of_credit() } else { 1 };
        for (account, sign, other) in accounts {
            if kind == Kind::Closing || other.as_ref().is_some_and(|other| bookkeeping::closes(account, other)) {
                self.ledger.warn(Note::FileClosing.with("row", row.number));
                continue;
            }
            let posting = Posting { cents: cents * sign * turned, row: row.number, column: columns.amounts[0].0 };
            self.sums.add(account, when, posting)?;
        }
        Ok(())
    }

    /// A total, which is checked once all rows are known; or a row that lost its date.
    fn undated(&mut self, row: &Row) -> Result<(), Flaw> {
        let says = |is: fn(&str) -> bool| row.texts().any(is);
        let is_labelled = says(headings::mentions_total) || says(|text| has(text, "obrat obraty promet"));
        let is_bare = row.cells.iter().all(|cell| *cell == Cell::Empty || header::is_number(cell));
        let is_checked =
            !self.columns.has_sides() && self.origin.options.accounts.is_none() && !self.origin.options.running;
        let cents = if is_labelled && !is_checked { 0 } else { self.cents(row)? };
        if says(headings::is_average) || says(bookkeeping::is_balance) || cents == 0 {
            return Ok(());
        } else if !is_checked || !(is_labelled || is_bare) {
            return Err(self.lost_date(row.number, self.columns.dates.first().map(|(_, column)| row.cell(*column))));
        }
        let amount = sum_as_money(cents).map_err(|message| Flaw::at(row.number, message))?;
        self.totals.push(Total { place: self.written.mark(), amount, row: row.number, is_labelled });
        Ok(())
    }

    fn lost_date(&self, row: u32, date: Option<&Cell>) -> Flaw {
        totals::undated(row, date.filter(|cell| **cell != Cell::Empty), cell_name(row, self.columns.amounts[0].0))
    }

    fn check_totals(&mut self) -> Result<(), Flaw> {
        self.written.mark();
        let agrees = self.written.test();
        for &Total { place, amount: total, row, is_labelled } in &self.totals {
            let cell = cell_name(row, self.columns.amounts[0].0);
            if agrees(place, total) && (is_labelled || (total.cents() == self.written.whole() && place > 1)) {
                self.ledger.totals.push((cell, total));
            } else if !is_labelled {
                return Err(self.lost_date(row, None));
            } else if let Some(note) = self.written.rounded(place, total, self.origin.options.factor()) {
                self.ledger.warn(note.with("cell", cell));
            } else {
                return Err(Flaw::at(row, self.written.disagreement(place, total, cell)));
            }
        }
        Ok(())
    }

    /// The ledger, and the units that its cells named.
    pub(super) fn finish(mut self, key: &'static str) -> Result<(Ledger, Vec<Unit>), Flaw> {
        self.check_totals()?;
        if self.sums.is_empty() {
            let others = self.other_accounts.iter().take(40).join(", ");
            let id = if others.is_empty() { "fault-ledger-none" } else { "fault-ledger-other-accounts" };
            return Err(Message::new(id).with("choices", others).into());
        }
        let mut ledger = self.ledger;
        ledger.decimal = self.amounts.mark;
        ledger.warn(self.amounts.rounded);
        ledger.warn(self.midnight.filter(|_| self.are_all_midnight));
        ledger.warn(self.split.1);
        self.sums.into_rows(key, self.columns, self.origin, &mut ledger)?;
        self.units.extend(self.amounts.currencies.into_iter().map(|(row, code)| (row, code.to_owned())));
        Ok((ledger, self.units))
    }
}

fn without_account(row: &Row) -> RaisedWarning {
    Doubt::FileAccount.with("row", row.number).with("value", excerpt(&row.shown()))
}
