//! Every warning's code is raised by a case here. A new kind of warning fails the test until it has one.

use std::{collections::BTreeSet, fs, ops::ControlFlow};

use klauzula_calculator::Warning;
use klauzula_claim::{Document, Ledger, LedgerOptions};
use klauzula_i18n::Locale;
use klauzula_letter::{Format, Letterhead, Options};
use klauzula_values::{Currency, DeskDoubt, Doubt, Language, Message, Note, WarningKind};
use rust_xlsxwriter::{Note as Comment, Workbook, Worksheet};
use serde_json::{Value, json};
use strum::VariantArray;

use crate::{
    batch::{SHEET, TEXT, column, line},
    desk::{Tab, slovenian},
    doubts::{SAMPLES, SLIPS},
    packs::copy_of,
    properties::LIBRARY,
    server::Server,
    support::{Desk, case, path, root},
};

/// The code that a case is there for, and those that it raised.
type Raised = (&'static str, Vec<String>);
type Edits = &'static [(&'static str, &'static str)];

const ADVANCE: (&str, &str) = ("[[item]]", "[[advance]]\ndate = 2026-04-01\namount = 500\n[[item]]");
const FINDING: &str = "[[declined]]\nclause = \"II.3.2.d\"\nnote = \"Obnovu provozu zakázal úřad\"";
const BY_TOTALS: &str = "accounts = { turnover = 1000000, fixed_costs = 300000 }
    standard_turnover = 270000
    actual_turnover = 0
    last_month_liability = 9000";

/// A worked case, and the edits after which it raises the code.
const CLAIMS: &[(&str, &str, Edits)] = &[
    ("annual-head-missing", "si-underinsured", &[(", depreciation = 28000", "")]),
    ("annual-unused", "si-underinsured", &[("\"fixed\"", "\"actual\"")]),
    ("breach-beyond-limit", "si-plain", &[("settled", "breach_percent = 10\nsettled"), ("360000", "60000")]),
    ("breach-forfeits", "si-plain", &[("settled", "breach_percent = 100\nsettled")]),
    ("currency", "sk-plain", &[("\"EUR\"", "\"CZK\"")]),
    ("days-without-row", "si-second-year", &[("{ month = \"2026-12\", fixed_costs = 29000 },", "")]),
    ("declined-advance", "sk-declined-flood", &[ADVANCE]),
    ("declined-payment", "sk-supplement", &[("\"fire\"", "\"flood\"")]),
    ("declined-rescue", "sk-declined-flood", &[("settled", "rescue_costs = 10\nsettled")]),
    // Cover ended on 12 March, two days before the loss.
    ("lapse-close", "si-lapsed", &[]),
    ("late-notice", "si-plain", &[("settled", "reported = 2026-03-18\nsettled")]),
    (
        "named-peril-refused",
        "si-plain",
        &[("\"fire\"", "\"earthquake\""), ("[insured]", "perils = [\"earthquake\"]\n[insured]")],
    ),
    ("no-changes", "sk-supplement", &[]),
    ("no-interest", "sk-supplement", &[("71000", "81000")]),
    ("no-price-growth", "si-plain", &[ADVANCE]),
    ("no-waiting-days", "sk-plain", &[("annual_turnover", "waiting_unit = \"working\"\nannual_turnover")]),
    ("odd-row", "sk-ledger", &[("95320", "9532")]),
    ("profit-sign", "si-underinsured", &[("profit = 82000", "profit = -82000")]),
    ("reading", "cz-repair", &[]),
    ("refund-open", "si-refund", &[("destroyed = true", "")]),
    ("reinstated", "si-reinstated", &[]),
    ("rent-scale", "sk-three-covers", &[("standard_rent = 19500", "standard_rent = 195000")]),
    ("rows-share-days", "si-plain", &[("losses = [", "losses = [{ month = \"2026-04\", fixed_costs = 25000 },")]),
    // The sums of the first five months.
    (
        "running-losses",
        "si-second-year",
        &[("29000", "43000"), ("36500", "79500"), ("33000", "112500"), ("= 8000", "= 120500")],
    ),
    ("settled-early", "sk-plain", &[("settled = 2026-08-03", "settled = 2026-06-01")]),
    (
        "source-doubt",
        "sk-ledger",
        &[(
            "savings =",
            "sources = [{ list = \"turnover\", file = \"a.csv\", total = 1387661.35, doubts = [\"file-column\"] }]\nsavings =",
        )],
    ),
    ("sum-unchanged", "si-limit-first", &[]),
    ("totals-outlast", "sk-six-months", &[]),
    ("under-half", "cz-six-months", &[("sum_insured = 6000000", "sum_insured = 5000000")]),
    ("unused-in-total-loss", "cz-total-loss", &[("repair_cost", "wear = 5\nrepair_cost")]),
    (
        "ancillary-in-value",
        "cz-one-machine-declined",
        &[("salvage", "ancillary_costs = 900\ninsured_extras = []\nsalvage")],
    ),
    ("average-short-period", "sk-literal-average", &[("months = 18", "months = 6"), ("450000", "230000")]),
    (
        "breach-not-knowing",
        "sk-plain",
        &[("settled", "breach_percent = 9\nbreach = { clause = \"9.1.b\", note = \"x\" }\nsettled")],
    ),
    (
        "breach-other-duty",
        "si-plain",
        &[("settled", "breach_percent = 9\nbreach = { clause = \"22\", note = \"x\" }\nsettled")],
    ),
    (
        "breach-other-section",
        "cz-repair",
        &[("settled", "breach_percent = 9\nbreach = { clause = \"II.10.2\", note = \"x\" }\nsettled")],
    ),
    ("damage-without-ground", "cz-finding-in-section-two", &[("covered = true", "covered = false"), (FINDING, "")]),
    ("declined-item-paid", "cz-one-machine-declined", &[("settled", "rescue_costs = 10\nsettled")]),
    ("finding-one-cover", "cz-finding-in-section-two", &[("II.3.2.d", "I.5.8")]),
    ("flat-sum", "sk-supplement", &[]),
    ("interest-days", "sk-supplement", &[("settled = 2027-01-12", "settled = 2027-03-12")]),
    ("law-unchecked", "sk-eighteen-months", &[]),
    ("profit-in-costs", "si-second-year-seasonal", &[("[\"profit\"]", "[]"), ("2027-01-31", "2026-09-30")]),
    ("provisional-not-repaired", "cz-repair", &[("repair_cost", "repaired = false\nrepair_cost")]),
    (
        "second-year-by-days",
        "si-plain",
        &[
            ("end = 2026-12-31", "end = 2026-03-31"),
            ("losses = [\n  { fixed_costs = 84000, profit = 21000 },\n]", BY_TOTALS),
        ],
    ),
    ("before-effective", "sk-plain", &[("start = 2026-01-01", "start = 2018-03-06")]),
];

/// A ledger's file, and the keys of the reference to it.
const LEDGERS: &[(&str, &str, &str)] = &[
    ("file-account", "Datum;Účet;Dal\n1.3.2025;602;7\n1.3.2025;;5", "accounts = '60'"),
    ("file-closing", "Datum;MD;Dal;Suma\n1.3.2025;311;602;7\n31.12.2025;602;710;7", "accounts = '60'"),
    ("file-column", "Mesiac;Tržby s DPH\n1/2025;7", ""),
    ("file-credit-notes", "Typ;Datum;Základ\nFaktura;1.3.2025;7\nDobropis;1.3.2025;2", "entries = true"),
    ("file-date", "Splatnost;Základ\n1.3.2025;7", "entries = true"),
    ("file-ends", "Datum;Základ\n10.2.2025;7", "entries = true"),
    ("file-entries", "Typ;Datum;Základ\nZálohová faktura;1.3.2025;7", "entries = true"),
    ("file-first-total", "Mesiac;Tržby\n11/2025;110\n12/2025;125", "running = true"),
    ("file-midnight", "Mesiac;Tržby\n2025-01-31 23:00;7\n2025-02-28 23:00;5", ""),
    ("file-negative", "1/2025;-41\n2/2025;-39", ""),
    ("file-part-month", "Stav k 12. 4. 2025\nMesiac;Tržby\n3/2025;7\n4/2025;3", ""),
    ("file-periods", "Týdenní tržby\nObdobí;Tržby\n1/2025;7", ""),
    ("file-rounded", "Mesiac;Tržby\n1/2025;7,12345", ""),
    ("file-running", "7/2025;70\n8/2025;81\n9/2025;90\n10/2025;99", ""),
    ("file-total", "Mesiac;Tržby\n1/2025;700\n2/2025;500\nSpolu;1201", ""),
    ("file-year", "Pekarna, 2000 Maribor\nMesec;Promet\njanuar;7", ""),
];

/// Its code, once it has a text of its own in each language. One that lacks an argument panics in a test build.
fn told(message: &Message, text: impl Fn(Language) -> String) -> String {
    let texts: BTreeSet<String> = Language::ALL.iter().copied().map(text).collect();
    assert_eq!(texts.len(), Language::ALL.len(), "{texts:?}");
    Warning::from(message.clone()).code().to_owned()
}

fn codes<'a>(messages: impl IntoIterator<Item = &'a Message>) -> Vec<String> {
    messages.into_iter().map(|message| told(message, |language| Locale::new(language).text(message))).collect()
}

fn settled(mut document: Document) -> Vec<String> {
    let case = LIBRARY.settle(&mut document).unwrap_or_else(|faults| panic!("{}", faults[0]));
    let warnings = case.settlement.warnings.iter();
    warnings.map(|warning| told(&warning.message, |language| case.warning_text(warning, language))).collect()
}

fn document(claim: impl AsRef<[u8]>) -> Document {
    Document::parse("claim.toml", claim.as_ref(), None).unwrap()
}

fn from_claims() -> Vec<Raised> {
    let mut claims: Vec<(&str, Vec<u8>)> = Vec::new();
    claims.extend(CLAIMS.iter().map(|(code, name, edits)| (*code, case(name, edits).into())));
    claims.extend(SLIPS.iter().map(|(name, old, new, code)| (*code, case(name, &[(old, new)]).into())));
    claims.extend(SAMPLES.map(|(name, code)| (code, fs::read(path(&format!("tests/doubts/{name}.toml"))).unwrap())));
    for (code, name) in [("item-twice", "sk-plain"), ("shared-ledger", "sk-short-stoppage")] {
        let claim = case(name, &[]);
        claims.push((code, format!("{claim}[[item]]{}", claim.split("[[item]]").nth(1).unwrap()).into()));
    }
    // The comment is "Žaga" in Windows-1250.
    claims.push((
        "code-page",
        [b"# \x8eaga\n", case("si-plain", &[]).replace(|c: char| !c.is_ascii(), "x").as_bytes()].concat(),
    ));
    claims.into_iter().map(|(code, claim)| (code, settled(document(claim)))).collect()
}

fn from_ledgers() -> Vec<Raised> {
    let read = |file: &[u8], keys: &str| {
        let mut options: LedgerOptions = toml::from_str(keys).unwrap();
        options.currency = Some(Currency::Eur);
        codes(&Ledger::read("file", file, &options).unwrap_or_else(|faults| panic!("{}", faults[0])).warnings)
    };
    let workbook = |change: fn(&mut Worksheet)| {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet();
        sheet.write_row(0, 0, ["Mesiac", "Tržby"]).unwrap().write(1, 0, "1/2025").unwrap().write(1, 1, 7).unwrap();
        change(sheet);
        read(&book.save_to_buffer().unwrap(), "")
    };
    let mut raised = vec![
        ("file-currency", workbook(|sheet| _ = sheet.set_footer("v Kč"))),
        ("file-hidden", workbook(|sheet| _ = sheet.set_row_hidden(1).unwrap())),
        ("file-scale", workbook(|sheet| _ = sheet.insert_note(0, 1, &Comment::new("v tisícoch")).unwrap())),
        ("file-formula", read(&fs::read(path("tests/books/formula-no-result-neighbour.xlsx")).unwrap(), "")),
    ];
    raised.extend(LEDGERS.iter().map(|(code, file, keys)| (*code, read(file.as_bytes(), keys))));
    raised
}

fn from_batches() -> Vec<Raised> {
    let read = |name: &str, file: Vec<u8>| {
        let (desk, mut raised) = (Desk::new().with(name, file), Vec::new());
        let mut settle = |_, document| {
            raised.extend(settled(document));
            ControlFlow::Continue(())
        };
        Document::for_each_in_sheet(&desk.path(name), &mut settle).unwrap();
        raised
    };
    let mut book = Workbook::new();
    for is_hidden in [false, true] {
        book.add_worksheet()
            .set_hidden(is_hidden)
            .write_row_matrix(0, 0, SHEET.lines().map(|row| row.split(';')))
            .unwrap();
    }
    // The register gives a warning's words, and not its code.
    let twice = Desk::new().with("claims.jsonl", line("1", 10).repeat(2));
    twice.run(&TEXT).ok();
    let duplicate = WarningKind::Note(Note::DuplicateClaim).message();
    let is_registered = column(&twice, 5)[1].contains(&Locale::new(Language::En).text(&duplicate));
    vec![
        ("duplicate-claim", codes(is_registered.then_some(&duplicate))),
        ("sheet-hidden", read("a.xlsx", fs::read(path("tests/sheets/hidden-row.xlsx")).unwrap())),
        ("sheet-left-out", read("a.xlsx", book.save_to_buffer().unwrap())),
        ("sheet-scale", read("a.csv", SHEET.replace("Povodeň 2026", "Částky v tis. Kč").into())),
    ]
}

fn from_letters() -> Vec<Raised> {
    let compose = |edits: &[(&str, &str)], letterhead: Option<&str>| {
        let mut options = Options::default();
        if let Some(name) = letterhead {
            let desk = Desk::new().with("head.toml", format!("format = 1\nname = {name:?}"));
            options.letterhead = Letterhead::open(&desk.path("head.toml")).unwrap();
        }
        let case = LIBRARY.settle(&mut document(case("sk-plain", edits))).unwrap();
        codes(Format::Text.write(&case, &options).unwrap().warnings.iter().map(|warning| &warning.message))
    };
    vec![
        ("address-long", compose(&[("\"Mlynská 12\", ", &"\"Areál družstva, budova 12\", ".repeat(12))], None)),
        ("letterhead-incomplete", compose(&[], None)),
        (
            "no-repay-account",
            compose(&[("[[item]]", "[[advance]]\ndate = 2026-04-01\namount = 90000\n[[item]]")], None),
        ),
        ("objections-language", compose(&[("[[item]]", "objections.en = \"Call us.\"\n[[item]]")], None)),
        ("other-insurer", compose(&[], Some("Lipa, a.s."))),
    ]
}

fn listed(warnings: &Value) -> Vec<String> {
    warnings.as_array().unwrap().iter().map(|warning| warning["code"].as_str().unwrap().to_owned()).collect()
}

fn from_other_files() -> Vec<Raised> {
    let settle = |desk: Desk| {
        let desk = desk.with("claim.toml", case("si-plain", &[("si-ozp-2005", "own")]));
        listed(&desk.run(&["--wordings", "packs", "settle", "claim.toml", "--json"]).json()["warnings"])
    };
    let finding = "format = 1\n[[finding]]\nkind = \"renumbered\"\nline = 4\nprinted = \"(2)\"\naccepted = false\n";
    let other = Desk::with_claim(&case("sk-plain", &[]))
        .with("head.toml", "format = 1\nname = 'Lipa'\nreadings = { first-day = 'next-day' }");
    let withheld = other.run(&["settle", "claim.toml", "--json", "--letterhead", "head.toml"]).json();
    vec![
        ("readings-withheld", listed(&withheld["warnings"])),
        ("import-findings", settle(copy_of("si-ozp-2005", &[]).with("packs/own/findings.toml", finding))),
        ("stray-number", settle(copy_of("si-ozp-2005", &[("rules.toml", "percent = 10", "percent = 15")]))),
    ]
}

fn from_the_desk() -> Vec<Raised> {
    let desk = Desk::new();
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let mut first = Tab::with(&server, "a", &slovenian("1"));
    first.issue();
    let later = slovenian("2").replace("2026-03-1", "2026-07-1").replace("2026-06-20", "2026-07-31");
    let (later, twin) = (Tab::with(&server, "b", &later), Tab::with(&server, "c", &slovenian("1")));
    first.claim["payment"] = json!([]);
    first.save();
    let tabs = [("earlier-claims", later), ("issued-not-deducted", first), ("number-on-desk", twin)];
    tabs.map(|(code, tab)| (code, listed(&tab.standing["concerns"]))).into()
}

fn codes_of_kinds() -> BTreeSet<String> {
    let others = DeskDoubt::VARIANTS.iter().map(Into::into).chain(Note::VARIANTS.iter().map(Into::into));
    Doubt::codes().chain(others).map(str::to_owned).collect()
}

fn codes_with_a_message() -> BTreeSet<String> {
    let (mut codes, mut paths) = (BTreeSet::new(), vec![root().join("i18n/en")]);
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            let text = fs::read_to_string(path).unwrap();
            codes.extend(
                text.lines().filter_map(|line| Some(line.strip_prefix("warning-")?.split_once('=')?.0.trim().into())),
            );
        }
    }
    codes
}

#[test]
fn every_code_is_raised_by_its_case() {
    let cases =
        [from_claims(), from_ledgers(), from_batches(), from_letters(), from_other_files(), from_the_desk()].concat();
    let silent: Vec<&Raised> = cases.iter().filter(|(code, raised)| !raised.iter().any(|own| own == code)).collect();
    assert!(silent.is_empty(), "these cases do not raise their code: {silent:?}");

    let with_case = cases.iter().map(|(code, _)| (*code).to_owned()).collect();
    assert_eq!(codes_of_kinds().difference(&with_case).collect::<Vec<_>>(), [""; 0], "these codes lack a case");
}

#[test]
fn every_kind_has_a_message_and_every_message_a_kind() {
    assert_eq!(codes_of_kinds(), codes_with_a_message());
}

#[test]
fn a_bare_message_gets_the_severity_and_the_code_of_its_kind() {
    let told = |id| {
        let warning = Warning::from(Message::new(id));
        (warning.is_doubt(), warning.code().to_owned())
    };
    assert_eq!(told("warning-file-scale"), (true, "file-scale".into()));
    assert_eq!(told("warning-file-total"), (false, "file-total".into()));
    assert_eq!(told("warning-of-a-program"), (false, "of-a-program".into()));
}

#[test]
fn every_doubt_that_can_be_confirmed_is_such_a_code() {
    let errors = Desk::with_claim(&case("sk-plain", &[("settled", "confirmed = [\"?\"]\nsettled")])).settle().refused();
    let offered: Vec<&str> = errors.split_once("Choose from").unwrap().1.split('`').skip(1).step_by(2).collect();
    assert!(offered.contains(&"rate") && offered.iter().all(|code| code.parse::<Doubt>().is_ok()), "{offered:?}");
}
