//! Reads a list of invoices, till closings or postings.
//!
//! Its first rows show its `header` and its `columns`. Then all rows stream past, each becoming a `posting` or none, and
//! only their `sums` by account and day are kept.

mod columns;
mod header;
mod posting;
mod sides;
mod sums;

use std::ops::ControlFlow;

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Book, Flaw, Row, letters},
    local::{date, date::When, unit},
};
use klauzula_values::{Doubt, Message, Period, text::excerpt};

use self::{
    columns::{Booking, Columns, DateOf},
    header::Header,
    posting::{Postings, Unit},
};
use crate::{
    Head, Ledger, bookkeeping, headings, limits, meaning::Meaning, options::Setting, origin::Origin, units::Units,
    years,
};

/// The rows that a list's layout is taken from.
pub(super) const SAMPLE: usize = 1000;

pub(super) fn holds_list(sample: &[Row]) -> bool {
    let header = Header::find(sample);
    let has_key =
        header.all().any(|(column, heading)| header.holds_dates(column) || bookkeeping::heads_accounts(heading));
    has_key && header.row > 0 && header.body.iter().any(|row| row.cells.iter().any(header::is_number))
}

/// Whether the accounts or the months head the columns, as in an income statement by months.
pub(super) fn is_statement(sample: &[Row]) -> bool {
    let heads_columns = |row: &Row| {
        let is_month = |cell| header::when(cell, Some("month")).is_some();
        let months = row.cells.iter().filter(|cell| is_month(cell)).count();
        let is_of_accounts = row.texts().any(bookkeeping::heads_accounts);
        let is_of_periods = row.texts().next().is_some_and(|first| headings::role(first).is_some());
        let has_figures = row.cells.iter().any(|cell| header::is_number(cell) && !is_month(cell));
        let has_months_across = months >= if is_of_accounts { 1 } else { 2 } && row.cells.len() > 2;
        let is_account = |code: String| code.len() >= 3 && date::year(&code).is_none();
        (has_months_across && !has_figures && !row.texts().any(header::promises_date))
            || (is_of_periods && months == 0 && row.texts().filter_map(bookkeeping::account).any(is_account))
    };
    let header = Header::find(sample);
    let is_list = header.all().filter(|(_, heading)| bookkeeping::Side::of(heading).is_some()).count() >= 2;
    !is_list && sample.iter().take(40).take_while(|row| header.row == 0 || row.number <= header.row).any(heads_columns)
}

pub(super) fn read(
    book: &mut Book<'_>,
    sheet: usize,
    sample: &[Row],
    origin: &Origin<'_>,
) -> Result<Ledger, Vec<Flaw>> {
    let (header, options) = (Header::find(sample), origin.options);
    let at_header = |message| vec![Flaw::new(Some(header.row).filter(|row| *row > 0), message)];
    if header.body.is_empty() {
        return Err(at_header(Message::new("fault-ledger-none")));
    }
    let key = if options.losses { options.head.map(Head::key) } else { Some("amount") };
    let key = key.ok_or_else(|| at_header(origin.asking("fault-ledger-entries-head", &[Setting::Text("head")])))?;
    let columns = Columns::new(&header, origin).map_err(at_header)?;
    let titles: Vec<String> = header.titles.iter().map(Row::shown).collect();
    let period = match columns.dates[..] {
        [] => Some(period_of_balance(&columns, &titles, origin).map_err(at_header)?),
        _ => None,
    };
    let mut postings = Postings::new(&header, &columns, &titles, period, origin);
    let mut flaws = Vec::new();
    let mut post = |row: Row| {
        flaws.extend(postings.add_row(&row).err());
        // Whatever stops one row mostly stops them all.
        if flaws.len() < limits::FAULTS / 10 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    book.read(sheet, &mut post).map_err(|flaw| vec![flaw])?;
    if let Some(flaw) = flaws.iter().find(|flaw| flaw.is_of_every_row) {
        return Err(vec![flaw.clone()]);
    } else if !flaws.is_empty() {
        return Err(flaws);
    }
    let (mut ledger, said) = postings.finish(key).map_err(|flaw| vec![flaw])?;
    ledger.columns = columns.described(&header, key);
    ledger.skipped.splice(..0, header.titles.iter().map(|row| (row.number, excerpt(&row.shown()))));
    if period.is_none() && !options.running {
        let entered = ledger.rows.iter().map(|entry| entry.period).reduce(Period::join);
        // A title such as "1. 1. – 14. 3. 2025" says that the list is for less than its months.
        let mut named = titles.iter().flat_map(|title| years::periods_in(title)).filter_map(|when| when.days(None));
        let stated = named.find(|days| entered.is_some_and(|entered| days.join(entered) == *days));
        let months = entered.map(|days| Period::month_of(days.from()).join(Period::month_of(days.to())));
        ledger.complete.extend(months.and_then(|months| months.overlap(stated.unwrap_or(months))));
    }
    weigh_words(&header, &columns, &titles, &said, origin, &mut ledger).map_err(|flaw| vec![flaw])?;
    Ok(ledger)
}

/// A trial balance has its period in its title or its name.
fn period_of_balance(columns: &Columns, titles: &[String], origin: &Origin<'_>) -> Result<Period, Message> {
    let options = origin.options;
    if !matches!(columns.booking, Booking::Account { account: Some(_), .. }) {
        return Err(origin.asking("fault-ledger-no-dates", &[Setting::Text("date_column")]));
    } else if let Some(stated) = options.from.zip(options.to).and_then(|(from, to)| Period::new(from, to)) {
        return Ok(stated);
    }
    let file = Vec::from_iter(origin.is_one_of_several.then(|| origin.file.stem().replacen('_', " ", 1)));
    let named = |texts: &[String]| {
        let period = |when: When| match when {
            // A balance on a day holds all since the start of the year.
            When::Day(day) => (options.running && day == day.last_of_month()).then(|| Period::month_of(day)),
            _ => when.days(None),
        };
        texts.iter().flat_map(|text| years::periods_in(text)).filter_map(period).dedup().collect_vec()
    };
    let sources = [titles, std::slice::from_ref(&origin.sheet.name), &file];
    match sources.into_iter().map(named).find(|periods| !periods.is_empty()).as_deref() {
        Some([period]) => Ok(*period),
        _ => Err(origin.asking("fault-ledger-balance-period", &[Setting::Figure("from"), Setting::Figure("to")])),
    }
}

/// `said` holds the units that stood in or beside the amounts' cells.
fn weigh_words(
    header: &Header<'_>,
    columns: &Columns,
    titles: &[String],
    said: &[Unit],
    origin: &Origin<'_>,
    ledger: &mut Ledger,
) -> Result<(), Flaw> {
    let heading = |column: usize| header.headings[column].as_str();
    let beside: Vec<&str> = columns.other_amounts.iter().map(|column| heading(*column)).collect();
    if let Some((sides, amounts)) = columns.doubted_sides {
        let doubt = origin
            .doubting(Doubt::FileColumn, &[Setting::Text("column"), Setting::Text("accounts")])
            .with("kind", "accounts");
        let sides = sides.map(|side| excerpt(heading(side))).join(", ");
        ledger.warn(doubt.with("value", sides).with("choices", header.list(&[amounts])));
    }
    let mut units = Units { beside: beside.clone(), ..Units::default() };
    for &(column, _) in &columns.amounts {
        units.of_amounts.push((Some(header.row), heading(column)));
        let unit = header.body.iter().find_map(|row| row.format(column)?.unit.as_deref());
        Meaning { heading: heading(column), unit, titles, beside: &beside }.check(origin, ledger);
        ledger.read_from.push(if heading(column).is_empty() { letters(column) } else { excerpt(heading(column)) });
    }
    if let [(DateOf::Payment, column)] = columns.dates[..] {
        let doubt = Doubt::FileDate.with("kind", "payment").with("value", excerpt(heading(column)));
        ledger.warn(doubt.with("cell", letters(column)));
    }
    units.of_amounts.extend(said.iter().map(|(row, text)| (*row, text.as_str())));
    units.around = header.titles.iter().zip(titles).map(|(row, title)| (Some(row.number), title.as_str())).collect();
    let is_unknown = |text: &str| {
        text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_uppercase()) && unit::currency(text).is_none()
    };
    units.unknown = units.of_amounts.iter().skip(columns.amounts.len()).copied().find(|(_, text)| is_unknown(text));
    units.check(origin, ledger)
}
