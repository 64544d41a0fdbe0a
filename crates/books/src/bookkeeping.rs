//! The words of double-entry books in the four languages: sides, accounts, balances and closing entries.

use klauzula_tabular::local::{fold, is_among, words};

use crate::headings::{self, has};

const ACCOUNT: &str = "ucet uctu ucty konto konta account acct su synteticky syntetika";
const BESIDE_ACCOUNTS: &str =
    "cislo c kod stevilka st sifra number no code gl md dal d ma dati dat breme dobro v debet debit kredit credit a";
const CLOSING: &str =
    "uzavreni uzavretie uzatvorenie otevreni otvorenie uzaverk* uzavierk* zaverk* zavierk* zakljuc* prevod preuctov*";
const BOOKS: &str = "uctu ucty uctov ucetni* uctovn* rocni rocna roku knih vynosu vynosov vysledk* 710 702 kontov \
    konta leta letn* prihodkov knjizba knjizbe";
const TILLS: &str = "denn* dnevn* daily pokladn* poklad* blagajn* kasa kasy till trzb*";
const BALANCES: &str = "stav stanje zostatok zustatek saldo balance pocatecni pociatocny konecny otvoritev otvoritveno \
    zacetno koncno opening closing ps ks pz kz";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Debit,
    Credit,
}

impl Side {
    /// The side that a heading or a cell names. A lone "D" is Dal or Dobro.
    pub(crate) fn of(text: &str) -> Option<Self> {
        // Without its accent, the "č." that stands for a number would be the C of credit.
        let is_number = matches!(words(text).last(), Some("č" | "Č"));
        let text = fold(Some(text).filter(|text| text.len() < 60 && !is_number)?);
        let is_debit = has(&text, "md dati dat tarchu vrub breme debet* debit* dr")
            && !has(&text, "datum knj lis")
            && (!has(&text, "dat") || has(&text, "ma"));
        let is_credit =
            has(&text, "dal dobro prospech kredit* credit* cr") || matches!(words(&text).last(), Some("d" | "c" | "k"));
        match (is_debit || text == "b", is_credit) {
            (true, false) => Some(Self::Debit),
            (false, true) => Some(Self::Credit),
            _ => None,
        }
    }

    /// As a share of credit less debit.
    pub(crate) fn sign(self) -> i128 {
        if self == Self::Credit { 1 } else { -1 }
    }
}

/// "Účet", "Číslo účtu", "Účet MD"; but not "Název účtu", a bank's or the other side's.
pub(crate) fn heads_accounts(heading: &str) -> bool {
    has(heading, ACCOUNT)
        && words(&fold(heading)).all(|word| is_among(word, ACCOUNT) || is_among(word, BESIDE_ACCOUNTS))
}

/// What an account holds on a day, rather than what it took in.
pub(crate) fn is_balance(heading: &str) -> bool {
    has(heading, BALANCES)
}

/// The digits of the account that a text begins with: "602.100", "602 100 Tržby", "Účet 602".
pub(crate) fn account(text: &str) -> Option<String> {
    if text.len() >= 2 && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(text.to_owned());
    }
    let (before, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    if before.contains(char::is_alphabetic) && !words(&fold(before)).any(|word| is_among(word, ACCOUNT)) {
        return None;
    }
    let code = rest.split(|c: char| !c.is_ascii_digit() && !" ./-".contains(c)).next()?;
    let digits: String = code.split(" - ").next()?.chars().filter(char::is_ascii_digit).collect();
    (digits.len() >= 2).then_some(digits)
}

/// The account that a title is about: "Karta účtu 602000", "602 Tržby".
pub(crate) fn account_in_title(title: &str) -> Option<String> {
    let is_about_bank = has(title, "bank* iban bezny transakcijski protiucet");
    let code = account(title).filter(|code| code.len() >= 3 && !is_about_bank)?;
    let is_named = has(title, ACCOUNT)
        || (title.contains(char::is_alphabetic) && klauzula_tabular::local::date::year(&code).is_none());
    is_named.then_some(code)
}

/// A till's daily closing is turnover, so the word for closing is not enough.
pub(crate) fn opens_or_closes(text: &str) -> bool {
    if text.len() > 120 {
        return false;
    }
    let text = fold(text);
    let says = |list| words(&text).any(|word| is_among(word, list));
    let is_daily = || says(TILLS) && !says("uctu uctov konta kontov");
    is_among(text.trim(), "otv zap ps ks")
        || (says("pocatecni* pociatocn* konecn* zacetn* koncn* otvoritven* opening closing")
            && says("stav* stanje zostat* zustat* saldo balance* entry"))
        || says("otvoritev zapiranje")
        || (says(CLOSING) && says(BOOKS) && !is_daily())
}

/// The accounts that a year's revenue is closed to: 70 and 71 for the Slovak and Czech class 6, and 8 for the Slovenian 7.
pub(crate) fn closes(account: &str, other_side: &str) -> bool {
    match account.as_bytes() {
        [b'5' | b'6', ..] => other_side.starts_with("70") || other_side.starts_with("71"),
        [b'7', ..] => other_side.starts_with('8'),
        _ => false,
    }
}

/// The one debit and the one credit among these headings that hold a period's own movements.
pub(crate) fn sides<'h>(all: impl Iterator<Item = (usize, &'h str)>, are_running: bool) -> Option<[usize; 2]> {
    let movements: Vec<_> = all.filter(|(_, heading)| !is_balance(heading)).collect();
    let is_total = |heading: &str| {
        headings::is_cumulative(heading) || headings::mentions_total(heading) || has(heading, "rok roku leto year")
    };
    let only = |wanted: Side| {
        let mut on_side: Vec<_> = movements.iter().filter(|(_, heading)| Side::of(heading) == Some(wanted)).collect();
        if on_side.len() > 1 {
            on_side.retain(|(_, heading)| is_total(heading) == are_running);
        }
        on_side.first().filter(|_| on_side.len() == 1).map(|(at, _)| *at)
    };
    Some([only(Side::Debit)?, only(Side::Credit)?])
}

/// Of accounts with their cents, those that are listed beside their own parts, as 602 is beside 602100 and 602200. Each
/// comes with whether the parts add up to it.
pub(crate) fn groups<'a>(all: &[(&'a str, i128)]) -> Vec<(&'a str, bool)> {
    let mut sorted = all.to_vec();
    sorted.sort_unstable();
    let is_group = |at: usize| {
        sorted.get(at + 1).is_some_and(|(next, _)| next.len() > sorted[at].0.len() && next.starts_with(sorted[at].0))
    };
    let adds_up = |at: usize| {
        let parts = (at + 1..sorted.len()).take_while(|part| sorted[*part].0.starts_with(sorted[at].0));
        parts.filter(|part| !is_group(*part)).map(|part| sorted[part].1).sum::<i128>() == sorted[at].1
    };
    (0..sorted.len()).filter(|at| is_group(*at)).map(|at| (sorted[at].0, adds_up(at))).collect()
}
