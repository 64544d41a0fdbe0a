//! Finds the columns of a list that give an entry's date, account and amount.

use itertools::Itertools;
use klauzula_tabular::{
    grid::{Cell, Row, letters},
    local::{date::When, fold, unit},
};
use klauzula_values::{Message, text::excerpt};

use super::{
    header::{self, Header},
    sides::{self, Held},
};
use crate::{
    LedgerColumn,
    bookkeeping::{self, Side},
    headings::{self, Role, has},
    options::Setting,
    origin::Origin,
};

/// What a date is the date of, from the best to the worst for turnover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum DateOf {
    Supply,
    Posting,
    Document,
    Month,
    Payment,
}

pub(super) struct Columns {
    /// The date that counts, and one that stands in where it is empty. A trial balance has none.
    pub(super) dates: Vec<(DateOf, usize)>,
    pub(super) year: Option<usize>,
    /// Each with its sign.
    pub(super) amounts: Vec<(usize, i128)>,
    pub(super) booking: Booking,
    pub(super) currency: Option<usize>,
    /// One that ticks off cancelled entries.
    pub(super) cancelled: Option<usize>,
    /// Those that may say what kind of entry it is.
    pub(super) kinds: Vec<usize>,
    pub(super) other_amounts: Vec<usize>,
    /// The debit and the credit column, if they are read as amounts but look like accounts; and the column of amounts
    /// that they would have.
    pub(super) doubted_sides: Option<([usize; 2], usize)>,
}

/// How an entry names its account and its side.
pub(super) enum Booking {
    /// A debit account and a credit account on one line.
    Journal([usize; 2]),
    /// Without an account's column, the account is that of the title above. `side` has whether "D" is a debit.
    Account { account: Option<usize>, other: Option<usize>, side: Option<(usize, bool)> },
}

impl Columns {
    pub(super) fn new(header: &Header<'_>, origin: &Origin<'_>) -> Result<Self, Message> {
        let dated: Vec<usize> = (0..header.headings.len()).filter(|column| header.holds_dates(*column)).collect();
        let year = header.column(|_, heading| headings::role(heading) == Some(Role::Year));
        let is_candidate = |&(column, heading): &(usize, &str)| {
            let is_note = headings::is_note(heading) && !origin.commas_separate;
            let numbers = header.cells(column).filter(|cell| header::is_number(cell)).count();
            let is_money = Side::of(heading).is_some() || headings::names_money(heading);
            let is_filled = numbers * 2 > header.cells(column).count()
                || (is_money && (numbers > 0 || header.cells(column).next().is_none()));
            is_filled
                && !dated.contains(&column)
                && Some(column) != year
                && (!heads_codes(heading) || has(heading, AMOUNT))
                && !is_note
                && !is_foreign(heading)
        };
        let mut candidates: Vec<usize> = header.all().filter(is_candidate).map(|(column, _)| column).collect();
        let mut booking = booking(header, &candidates, origin);
        let mut doubted_sides = None;
        match split_postings(header, &booking, &candidates, &dated, origin) {
            Some((sides, Held::Accounts(amounts))) => {
                booking = Booking::Journal(sides);
                if !candidates.contains(&amounts) {
                    candidates.push(amounts);
                }
            }
            Some((sides, Held::LikelyAccounts(amounts))) if origin.options.columns().next().is_none() => {
                doubted_sides = Some((sides, amounts));
            }
            _ => {}
        }
        if let Booking::Journal(accounts) = &booking {
            candidates.retain(|column| !accounts.contains(column));
        }
        let amounts = amounts(header, &candidates, origin)?;
        candidates.retain(|column| amounts.iter().all(|(chosen, _)| chosen != column));
        let is_converted = !candidates.is_empty()
            && amounts.iter().all(|(column, _)| !unit::currencies(&header.headings[*column]).is_empty());
        let is_currency_code = |cell: &Cell| cell.text().is_some_and(|text| unit::currency(text) == Some(text));
        let names_currencies =
            |column| header.cells(column).next().is_some() && header.cells(column).all(is_currency_code);
        let currency = header.column(|column, heading| headings::is_currency(heading) || names_currencies(column));
        let is_text = |column: &usize| {
            !dated.contains(column)
                && header.cells(*column).any(|cell| matches!(cell, Cell::Text(_)) && !header::is_number(cell))
        };
        let tells_kind =
            |&(column, heading): &(usize, &str)| (is_text(&column) || has(heading, "tip typ")) && !has(heading, NAMES);
        Ok(Self {
            dates: dates(header, &dated, origin)?,
            year,
            currency: currency.filter(|_| !is_converted),
            kinds: header.all().filter(tells_kind).map(|(column, _)| column).collect(),
            cancelled: header.column(|_, heading| has(heading, "storn* zrusen* preklican* cancel* void")),
            amounts,
            booking,
            other_amounts: candidates,
            doubted_sides,
        })
    }

    /// Whether the entries have sides, so that the list is a part of double-entry books.
    pub(super) fn has_sides(&self) -> bool {
        !matches!(self.booking, Booking::Account { side: None, .. }) || self.amounts.iter().any(|(_, sign)| *sign < 0)
    }

    pub(super) fn described(&self, header: &Header<'_>, key: &'static str) -> Vec<LedgerColumn> {
        let described = |(column, heading): (usize, &str)| {
            let sign = self.amounts.iter().find(|(chosen, _)| *chosen == column).map(|(_, sign)| *sign);
            let role = match (&self.booking, sign) {
                (_, Some(..0)) => "deducted",
                (_, Some(_)) => key,
                _ if self.dates.first().is_some_and(|(_, chosen)| *chosen == column) => "period",
                (Booking::Journal(accounts), _) if accounts.contains(&column) => "account",
                (Booking::Account { account, .. }, _) if *account == Some(column) => "account",
                (Booking::Account { side: Some((chosen, _)), .. }, _) if *chosen == column => "side",
                _ => "ignored",
            };
            LedgerColumn { place: letters(column), heading: excerpt(heading), role }
        };
        header.all().map(described).collect()
    }
}

/// A column of accounts has codes in this share of its cells, a stray one such as a total's label apart…
const CODES_PERCENT: usize = 90;
const STRAY_CELLS: usize = 1;
/// …and in more than this share of all rows.
const FILLED_PERCENT: usize = 70;
/// A column of sides names one in more than this share of its cells.
const SIDES_PERCENT: usize = 80;

const AMOUNT: &str = "castka suma znesek amount";
/// A customer's or an account's name says nothing of the entry.
const NAMES: &str = "firma odberatel* zakazni* partner kupec stranka customer client ime nazev nazov naziv name";
const PAYMENT: &str =
    "splatn* uhrad* uhraz* zaplac* zaplat* platb* likvidac* zapadl* valut* placil* placan* rok due paid payment";
const SUPPLY: &str = "plneni* plnenia pln duzp dzp dvdp povinnost* odprem* zdan* dodani* dodavk* dodanie storitv* \
    dobav* opravlj* supply deliver* service tax";
const CODES: &str = "cislo stevilka symbol vs faktura racun doklad* dokument* invoice no uzavierka uzaverka zakljucek \
    protiucet protikonto sazba sadzba stopnja rate kurz tecaj sbornik zakazka cinnost psc obdobi* obdobj*";

fn heads_codes(heading: &str) -> bool {
    headings::is_count(heading)
        || bookkeeping::heads_accounts(heading)
        || has(heading, "au analytika")
        || (has(heading, CODES) && Side::of(heading).is_none())
}

fn is_foreign(heading: &str) -> bool {
    has(heading, "cm cizi cudzej tuji")
}

/// The debit and the credit column of a list that is not yet known as a journal, and what they hold. The keys of the
/// reference settle what the figures leave open.
fn split_postings(
    header: &Header<'_>,
    booking: &Booking,
    candidates: &[usize],
    dated: &[usize],
    origin: &Origin<'_>,
) -> Option<([usize; 2], Held)> {
    let (Booking::Account { account, .. }, options) = (booking, origin.options) else { return None };
    let sides = bookkeeping::sides(header.all().filter(|(_, it)| !bookkeeping::heads_accounts(it)), options.running)?;
    let named: Vec<usize> = options.columns().flat_map(|name| header.named(name)).collect();
    if sides.iter().any(|side| named.contains(side)) {
        return None;
    }
    let is_code = |&column: &usize| {
        let heading = &header.headings[column];
        let is_money = headings::names_money(heading)
            || headings::mentions_total(heading)
            || has(heading, "cena zaklad osnova net netto neto price value");
        let says_so = heads_codes(heading) || headings::role(heading).is_some();
        !is_money && !sides::has_cents(header, column) && (says_so || sides::counts_up(header, column))
    };
    let may_hold_amounts = |&(column, heading): &(usize, &str)| {
        Side::of(heading).is_none()
            && !dated.contains(&column)
            && !bookkeeping::heads_accounts(heading)
            && !bookkeeping::is_balance(heading)
            && !is_foreign(heading)
            && !has(heading, "kurz tecaj rate")
    };
    let (codes, mut others): (Vec<usize>, Vec<usize>) =
        header.all().filter(may_hold_amounts).map(|(column, _)| column).partition(is_code);
    others.sort_by_key(|column| !candidates.contains(column));
    let is_card = || {
        let is_title = |row: &&Row| sides.iter().all(|side| header::is_blank(row.cell(*side)));
        let titles = header.titles.iter().chain(header.body.iter().filter(is_title)).map(Row::shown);
        titles.chain([origin.sheet.name.clone()]).any(|title| bookkeeping::account_in_title(&title).is_some())
    };
    let held = match sides::held(header, sides, if named.is_empty() { &others } else { &named }) {
        // Beside a column of accounts a posting may stand twice, once under each.
        Held::Accounts(amounts) | Held::LikelyAccounts(amounts) if account.is_some() => Held::LikelyAccounts(amounts),
        // Nothing else here could be the accounts that are asked for.
        Held::LikelyAccounts(amounts) if !named.is_empty() || (options.accounts.is_some() && !is_card()) => {
            Held::Accounts(amounts)
        }
        // Whole amounts can pass for codes, but only a key may say that they are amounts.
        Held::Amounts if named.is_empty() && sides::credits_revenue(header, sides) => {
            match sides::held(header, sides, &codes) {
                Held::Accounts(amounts) | Held::LikelyAccounts(amounts) => Held::LikelyAccounts(amounts),
                Held::Amounts => Held::Amounts,
            }
        }
        held => held,
    };
    Some((sides, held))
}

fn booking(header: &Header<'_>, candidates: &[usize], origin: &Origin<'_>) -> Booking {
    let account = header.column(|_, heading| bookkeeping::heads_accounts(heading) && Side::of(heading).is_none());
    let is_code = |cell: &Cell| {
        cell.text().is_some_and(|text| !text.contains(',') && text.bytes().take_while(u8::is_ascii_digit).count() >= 3)
    };
    // Split postings leave many cells empty. A line with two accounts still shows a journal, if the amount has a column
    // of its own or one of the two is asked for.
    let sides = [Side::Debit, Side::Credit].map(|side| header.column(|_, heading| Side::of(heading) == Some(side)));
    let has_own_amount = header.column(|_, heading| has(heading, AMOUNT) && Side::of(heading).is_none()).is_some();
    let is_asked_for = |code: &&str| origin.options.accounts.is_some() && origin.options.asks_for(code);
    let has_whole_posting = header.body.iter().any(|row| {
        let cells = sides.iter().flatten().map(|column| row.cell(*column)).filter(|cell| is_code(cell));
        let codes: Vec<&str> = cells.filter_map(Cell::text).collect();
        codes.len() == 2 && codes[0] != codes[1] && (has_own_amount || codes.iter().any(is_asked_for))
    });
    let is_amount = |heading: &str| Side::of(heading).is_none() && !bookkeeping::is_balance(heading);
    let is_beside_amount = candidates.iter().any(|other| is_amount(header.heading(*other)));
    let accounts_on = |side| {
        header.column(|column, heading| {
            // On one line only one side has an amount, but both have an account.
            let codes = header.cells(column).filter(|cell| is_code(cell)).count();
            let are_codes = (codes + STRAY_CELLS) * 100 >= header.cells(column).count() * CODES_PERCENT;
            let fills_rows = codes * 100 > header.body.len() * FILLED_PERCENT;
            let is_full = account.is_none() && are_codes && (fills_rows || has_whole_posting);
            let is_named_as_amount = || origin.options.columns().any(|name| header.named(name).contains(&column));
            Side::of(heading) == Some(side)
                && (bookkeeping::heads_accounts(heading) || (is_full && is_beside_amount && !is_named_as_amount()))
        })
    };
    if let Some(accounts) = accounts_on(Side::Debit).zip(accounts_on(Side::Credit)) {
        return Booking::Journal(accounts.into());
    }
    let is_side = |cell: &Cell| cell.text().is_some_and(|text| text.len() <= 9 && Side::of(text).is_some());
    let side = header.column(|column, heading| {
        let says_so = has(heading, "strana stran side md dal dc dk") || fold(heading).contains("d/");
        let is_plain = || header.cells(column).any(|cell| cell.text().is_some_and(|text| text.len() > 1));
        header.cells(column).filter(|cell| is_side(cell)).count() * 100 > header.cells(column).count() * SIDES_PERCENT
            && (says_so || is_plain())
    });
    let d_is_debit = |column: usize| {
        let mut texts = header.cells(column).filter_map(Cell::text).chain([header.headings[column].as_str()]);
        texts.any(|text| has(text, "c k cr dc dk"))
    };
    Booking::Account {
        account,
        other: header.column(|_, heading| has(heading, "protiucet protikonto souvztazny suvztazny contra")),
        side: side.map(|column| (column, d_is_debit(column))),
    }
}

fn amounts(header: &Header<'_>, candidates: &[usize], origin: &Origin<'_>) -> Result<Vec<(usize, i128)>, Message> {
    let options = origin.options;
    let several = |columns: &[usize]| {
        origin
            .asking("fault-ledger-columns", &[Setting::Text("column")])
            .with("choices", header.list(columns))
            .among(columns.iter().copied().map(letters))
    };
    let mut chosen = Vec::new();
    for name in options.columns() {
        let no_column = Message::new("fault-ledger-no-column").with("value", excerpt(name));
        match header.named(name)[..] {
            [column] if chosen.contains(&column) => {}
            [column] => chosen.push(column),
            [] => return Err(no_column.with("choices", header.list(candidates))),
            ref columns => return Err(several(columns)),
        }
    }
    if chosen.is_empty() {
        let headed = || candidates.iter().map(|column| (*column, header.headings[*column].as_str()));
        let movements: Vec<usize> =
            headed().filter(|(_, heading)| !bookkeeping::is_balance(heading)).map(|(column, _)| column).collect();
        chosen = match (bookkeeping::sides(headed(), options.running), &movements[..], candidates) {
            (Some(pair), ..) => pair.into(),
            (_, [column], _) | (_, [], [column]) => vec![*column],
            (_, _, []) => return Err(origin.asking("fault-ledger-no-amounts", &[Setting::Text("column")])),
            _ => return Err(several(candidates)),
        };
    }
    origin.refuse_cumulative(chosen.iter().map(|column| header.heading(*column)))?;
    let sign = |column: usize| Side::of(&header.headings[column]).map_or(1, Side::sign);
    Ok(chosen.into_iter().map(|column| (column, sign(column))).collect())
}

fn dates(header: &Header<'_>, dated: &[usize], origin: &Origin<'_>) -> Result<Vec<(DateOf, usize)>, Message> {
    let ask = |columns: &[usize]| {
        origin
            .asking("fault-ledger-dates", &[Setting::Text("date_column")])
            .with("choices", header.list(columns))
            .among(columns.iter().copied().map(letters))
    };
    if let Some(name) = &origin.options.date_column {
        return match header.named(name)[..] {
            [column] => Ok(vec![(DateOf::Supply, column)]),
            _ => Err(ask(dated)),
        };
    }
    let date_of = |column: usize| {
        let heading = &header.headings[column];
        let is_day = |cell| {
            matches!(header::when(cell, Some(heading)), Some(When::Day(_) | When::Either(..) | When::BareDay(..)))
        };
        match () {
            () if !header.cells(column).any(is_day) => DateOf::Month,
            () if has(heading, PAYMENT) => DateOf::Payment,
            () if has(heading, SUPPLY) => DateOf::Supply,
            () if has(heading, "uctov* zauctov* ucetni* pripad* duup uup knj knjiz* posting posted") => DateOf::Posting,
            () => DateOf::Document,
        }
    };
    let ranked = dated.iter().map(|column| (date_of(*column), *column)).sorted().collect_vec();
    match ranked[..] {
        [(one, _), (other, _), ..] if one == other => Err(ask(dated)),
        [best, next @ (DateOf::Posting | DateOf::Document, _), ..] => Ok(vec![best, next]),
        _ => Ok(ranked.into_iter().take(1).collect()),
    }
}
