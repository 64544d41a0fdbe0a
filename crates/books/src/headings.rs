//! The words of headings and labels in the four languages. The lists are in small letters, without accents.

use itertools::Itertools;
use klauzula_tabular::local::{date, fold, is_among, unit, words};
use klauzula_values::text::excerpt;

use crate::Head;

/// The part of a period that a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Year,
    Month,
    Day,
    /// A date, a month or a range.
    Period,
    From,
    To,
}

const ROLES: [(Role, &str); 6] = [
    (Role::From, "od from zaciatok zacatek zacetek start"),
    (Role::To, "do to koniec konec end until"),
    (Role::Month, "mesiac mesiace mesic mesice mesec meseci month months mes"),
    (Role::Period, "obdobie obdobia obdobi obdobje obdobja period perioda datum date"),
    (Role::Year, "rok leto year"),
    (Role::Day, "den dan dna dne day"),
];
const FILLERS: &str = "a and in of c cislo st no uctovn* ucetni kalendarn* koledarsk* obracunsk* poslovno fiscal \
    calendar accounting mesiaca meseca nazov nazev name";
const MONEY: &str = "trzb* trzieb trzeb obrat* vynos* prijm* prijem predaj* prodej* prodaj* prihod* promet* realizac* suma \
    ciastka castka znesek hodnota vrednost amount* turnover revenue* sales income";
const NOTES: &str = "poznamk* pozn opomb* note notes comment* komentar* popis opis description text remark*";
const COUNTS: &str = "pocet stevilo count number qty quantity ks kusy kusov kusu kolicina mnozstvo mnozstvi cislo c p \
    por poradie poradi poradove zap zaporedna st stevilka no nr id riadok radek vrstica row line index ico ic dic \
    ucet konto account kod code sifra doklad stredisko dni dnu days tyzden tyden teden week";
const TOTALS: &str = "spolu celkom celkem celkov* sucet soucet medzisucet mezisoucet uhrn* suma sum skupaj skupn* \
    vsota sestevek total totals subtotal grand σ";
const INCOMPLETE: &str =
    "neupln* nekomplet* ciastocn* castecn* delno delni nepopoln* partial* incomplete mtd zatim zatial zaenkrat";
const NUMBERS: &str = "cislo stevilka faktur* doklad* racun* dokument* invoice* number no ozn oznac* oznaka riadok radek vrstica line aop";
const HEADS: [(Head, &str); 4] = [
    (Head::FixedCosts, "fixed stale stalych stalni stalnih fixne fixni fiksni"),
    (Head::Profit, "profit zisk dobicek dobicka"),
    (Head::Depreciation, "depreciation odpis odpisy amortizac*"),
    (Head::OtherCosts, "other ostatne ostatni ine jine drugi ostali"),
];
/// Words that may stand beside a head's own. Any other may change its meaning: "other income", "gross profit".
const BESIDE_HEADS: &str = "costs cost expenses naklady nakladov nakladu stroski stroskov operating lost uncovered \
    usly prevadzkovy provozni nekryte nepokriti nekriti izgubljeni poslovni iz poslovanja z prevadzky v in";

pub(crate) fn has(text: &str, list: &str) -> bool {
    words(&fold(text)).any(|word| is_among(word, list))
}

/// Only if it says nothing else: "Tržby za mesiac" is not a column of months.
pub(crate) fn role(heading: &str) -> Option<Role> {
    let heading = fold(Some(heading).filter(|heading| heading.len() < 60)?);
    let is_known = |word| is_among(word, FILLERS) || ROLES.iter().any(|(_, names)| is_among(word, names));
    let named = |(role, names): &(Role, &str)| words(&heading).any(|word| is_among(word, names)).then_some(*role);
    match ROLES.iter().filter(|_| words(&heading).all(is_known)).filter_map(named).collect::<Vec<_>>()[..] {
        [Role::From, Role::To, ..] => Some(Role::Period),
        [first, ..] => Some(first),
        [] => None,
    }
}

pub(crate) fn names_money(heading: &str) -> bool {
    has(heading, MONEY) || !unit::currencies(heading).is_empty()
}

pub(crate) fn is_note(heading: &str) -> bool {
    has(heading, NOTES)
}

/// A number of things or a code. With digits it is rather one account's or one branch's money: "Účet 602".
pub(crate) fn is_count(heading: &str) -> bool {
    let heading = fold(heading);
    let starts_so = words(&heading).next().map_or(heading == "#", |first| is_among(first, COUNTS));
    let names_one = words(&heading).skip(1).any(|word| word.starts_with(char::is_numeric));
    let is_unit_of_business = has(&heading, "stredisko ucet konto account") && words(&heading).count() > 1;
    starts_so && !names_one && (!is_unit_of_business || has(&heading, "cislo kod stevilka number no code"))
}

pub(crate) fn is_currency(heading: &str) -> bool {
    words(heading).count() <= 2 && has(heading, "mena meny valuta valute currency ccy") && !has(heading, MONEY)
}

pub(crate) fn is_cumulative(heading: &str) -> bool {
    says_since_start(heading)
        || has(heading, "zostatok zustatek saldo balance stav stanje gt")
        || (has(heading, "grand") && has(heading, "total"))
}

pub(crate) fn says_since_start(text: &str) -> bool {
    has(text, "kumul* cumul* ytd narastaj* narustaj* nacitan* running")
        || (has(text, "od since") && has(text, "zaciatku zacatku pocatku pociatku zacetka poc zac start beginning"))
        || (has(text, "year") && has(text, "to") && has(text, "date"))
}

/// What a heading says that its numbers count, if that is not months: `weeks`, `quarters` or `numbers`.
pub(crate) fn counts_other_than_months(heading: &str) -> Option<&'static str> {
    let kinds = [
        ("weeks", "tyzd* tyden* tydn* teden tedn* week* kw kt cw wk"),
        ("quarters", "stvrtrok* stvrtroc* ctvrtlet* cetrtlet* kvartal* quarter* q polrok* pololet* polletj*"),
        ("numbers", NUMBERS),
    ];
    let says_month = has(heading, "mesiac* mesic* mesec* month* datum date obdobi* obdobj* period");
    kinds.iter().find(|(kind, names)| has(heading, names) && (*kind != "numbers" || !says_month)).map(|(kind, _)| *kind)
}

pub(crate) fn says_incomplete(text: &str) -> bool {
    has(text, INCOMPLETE)
}

pub(crate) fn mentions_total(label: &str) -> bool {
    has(label, TOTALS)
}

pub(crate) fn is_only_total(label: &str) -> bool {
    label.len() < 40
        && mentions_total(label)
        && words(&fold(label)).all(|word| is_among(word, TOTALS) || unit::is_unit(word))
}

/// "Rok 2025", "Q1": a longer period, whose amount can only be a subtotal.
pub(crate) fn is_longer_period(label: &str) -> bool {
    let label = fold(label);
    let is_part = |word| {
        is_among(word, "rok leto year za q h quarter stvrtrok ctvrtleti cetrtletje kvartal polrok pololeti polletje")
    };
    let is_number = |word| is_among(word, "1 2 3 4 i ii iii iv") || date::year(word).is_some();
    date::year(&label).is_some()
        || (words(&label).any(is_part) && words(&label).all(|word| is_part(word) || is_number(word)))
}

pub(crate) fn is_average(label: &str) -> bool {
    has(label, "priemer* prumer* povprec* average")
}

pub(crate) fn head(heading: &str) -> Option<Head> {
    let heading = fold(heading);
    let is_beside = |word: &str| is_among(word, BESIDE_HEADS) || unit::is_unit(word) || date::year(word).is_some();
    let telling = || words(&heading).filter(|word| !is_beside(word));
    let named =
        HEADS.iter().find(|(_, names)| telling().next().is_some() && telling().all(|word| is_among(word, names)));
    named.map(|(head, _)| *head)
}

/// The years that a text is about. A lone full date is rather the day that it was printed.
pub(crate) fn years(text: &str) -> Vec<i16> {
    let all: Vec<&str> = words(text).collect();
    let is_small = |at: Option<usize>| {
        at.and_then(|at| all.get(at)).is_some_and(|word| word.len() <= 2 && word.parse::<u8>().is_ok())
    };
    let in_date = |at: usize| is_small(at.checked_sub(2)) || (is_small(Some(at + 1)) && is_small(Some(at + 2)));
    let found: Vec<(usize, i16)> =
        all.iter().enumerate().filter_map(|(at, word)| Some((at, date::year(word)?))).collect();
    let mut years: Vec<i16> =
        found.iter().filter(|(at, _)| found.len() > 1 || !in_date(*at)).map(|(_, year)| *year).collect();
    // "2025/26"
    let runs_on =
        |(at, year): &(usize, i16)| all.get(at + 1).is_some_and(|next| *next == format!("{:02}", (year + 1) % 100));
    years.extend(found.iter().filter(|found| !in_date(found.0) && runs_on(found)).map(|(_, year)| year + 1));
    years.into_iter().sorted().dedup().collect()
}

/// A heading's words without its years, to tell whether two headings name the same thing.
pub(crate) fn without_years(heading: &str) -> String {
    words(&fold(heading)).filter(|word| date::year(word).is_none()).join(" ")
}

/// A heading as it is compared with the name that a user typed.
pub(crate) fn plain(heading: &str) -> String {
    fold(heading).split_whitespace().join(" ")
}

/// Columns to choose from, each given by its heading and its place.
pub(crate) fn choices<'h>(columns: impl Iterator<Item = (&'h str, String)>) -> String {
    let name = |(heading, place)| match heading {
        "" => format!("`{place}`"),
        _ => format!("`{}` ({place})", excerpt(heading)),
    };
    columns.take(20).map(name).join(", ")
}

/// A column that is worked out from those of the years beside it.
pub(crate) fn is_comparison(heading: &str) -> bool {
    is_only_total(heading) || has(heading, "rozdiel rozdil razlika difference zmena sprememba change index indeks")
}
