//! Bad input is refused with its file, line, key and a hint.

use crate::support::{Desk, case};

/// A worked case, one edit, and the key and the words that the error must hold.
const FAULTS: &[(&str, &str, &str, &str, &str)] = &[
    ("sk-plain", "sum_insured", "sum_insurd", "item[1].sum_insurd", "Did you mean `sum_insured`?"),
    ("sk-plain", "annual_turnover", "wear = 5\nannual_turnover", "item[1].wear", "wording does not use"),
    ("sk-plain", "annual_turnover", "actual_rent = 5\nannual_turnover", "item[1].actual_rent", "goes with: `rent`"),
    (
        "sk-plain",
        "annual_turnover",
        "rescue_costs = 5\nannual_turnover",
        "item[1].rescue_costs",
        "`claim.rescue_costs`",
    ),
    ("cz-repair", "settled", "damage_covered = true\nsettled", "claim.damage_covered", "not used with this cover"),
    ("cz-repair", "wear", "savings", "item[1].savings", "not used with this cover"),
    ("sk-plain", "= 480000", "= -480000", "item[1].sum_insured", "negative"),
    ("sk-plain", "= 480000", "= 1000000000000", "item[1].sum_insured", "too large"),
    ("sk-plain", "= 480000", "= 1e400", "item[1].sum_insured", "not an amount"),
    ("sk-plain", "= 480000", "= nan", "item[1].sum_insured", "not an amount"),
    ("sk-plain", "= 480000", "= 480000.005", "item[1].sum_insured", "more than two decimals"),
    ("sk-plain", "= 480000", "= 480.000", "item[1].sum_insured", "more than two decimals"),
    ("sk-plain", "2026-06-20", "2026-03-13", "claim.interruption_end", "before `claim.loss_date`"),
    ("sk-plain", "2026-12-31", "2025-12-31", "policy.end", "before `policy.start`"),
    ("sk-plain", "2026-03-14", "\"2026-02-30\"", "claim.loss_date", "not a date"),
    ("sk-overpaid", "2026-04-20", "2026-09-01", "advance[1].date", "after the letter’s date"),
    ("sk-plain", "\"fire\"", "\"fier\"", "claim.peril", "Did you mean `fire`?"),
    ("sk-plain", "\"natural\"", "\"meteor\"", "policy.perils", "Choose from"),
    ("sk-plain", "\"gross-profit\"", "\"gros-profit\"", "item[1].cover", "Did you mean"),
    ("sk-plain", "sk-opppp-2018", "sk-oppp-2018", "wording", "Did you mean `sk-opppp-2018`?"),
    ("sk-declined-finding", "\"6.5\"", "\"6.55\"", "declined[1].clause", "no clause “6.55”"),
    ("sk-plain", "format = 1", "format = 2", "format", "newer Klauzula"),
    ("cz-eighteen-months", "= 18", "= 25", "policy.indemnity_months", "from 1 to 24"),
    ("cz-breach", "breach_percent = 20", "breach_percent = 120", "claim.breach_percent", "from 0 to 100"),
    ("sk-ledger", "\"2025-05\"", "\"2025-04\"", "item[1].turnover[3]", "overlaps"),
    ("sk-ledger", "month = \"2025-03\"", "from = 2024-03-01, to = 2025-03-31", "item[1].turnover[1]", "12 months"),
    (
        "sk-ledger",
        "savings =",
        "actual_turnover = 1\nsavings =",
        "item[1].actual_turnover",
        "both as a ledger and as a total",
    ),
    ("si-second-year", "\"2026-11\"", "\"2026-10\"", "item[1].losses[1]", "outside the stoppage"),
    ("si-second-year", "\"2027-01\"", "\"2026-12\"", "item[1].losses[3]", "overlaps"),
    ("cz-repair", "= 2400000", "= 4000001", "item[1].actual_value", "more than `new_value`"),
    ("cz-repair", "= 60000", "= 910001", "item[1].improvements", "more than `repair_cost`"),
    (
        "cz-repair",
        "repair_cost = 910000",
        "repair_cost = 910000 #\ndestroyed = true",
        "item[1].repair_cost",
        "marked as destroyed",
    ),
    ("sk-plain", "turnover = 1200000,", "turnover = 0,", "item[1].accounts.turnover", "no rate"),
    ("sk-plain", "profit = 120000", "profit = 900000", "item[1].accounts", "more than the turnover"),
    (
        "sk-plain",
        "settled",
        "theft = { stolen_value = 2, security_limit = 1 }\nsettled",
        "claim.theft",
        "`burglary`, `robbery`",
    ),
    ("sk-plain", "\"Pekáreň\"", "\"Pek\\u001báreň\"", "item[1].name", "U+001B"),
];

#[test]
fn each_fault_is_reported_once_at_the_line_that_was_changed() {
    for (name, old, new, key, words) in FAULTS {
        let (before, claim) = (case(name, &[]), case(name, &[(old, new)]));
        let line = 1 + before.lines().zip(claim.lines()).position(|(old, new)| old != new).unwrap();
        let errors = Desk::with_claim(&claim).settle().refused();
        assert!(errors.starts_with(&format!("error: claim.toml:{line}: {key}: ")), "{new}: {errors}");
        assert!(errors.contains(words) && errors.matches("error:").count() == 1, "{new}: {errors}");
    }
}

#[test]
fn all_faults_come_at_once() {
    let edits = [
        ("\"fire\"", "\"x\""),
        ("2026-06-20", "2026-01-01"),
        ("= 480000", "= -1"),
        ("actual_turnover", "actual_turnovr"),
    ];
    let errors = Desk::with_claim(&case("sk-plain", &edits)).settle().refused();
    let keys: Vec<_> = errors.lines().filter_map(|line| line.strip_prefix("error: ")?.split(": ").nth(1)).collect();
    assert_eq!(keys, ["claim.peril", "claim.interruption_end", "item[1].sum_insured", "item[1].actual_turnovr"]);
}

#[test]
fn a_gap_in_a_ledger_names_its_days() {
    let claim = case("sk-ledger", &[("  { month = \"2025-05\", amount = 106100 },\n", "")]);
    let errors = Desk::with_claim(&claim).settle().refused();
    assert!(errors.contains("item[1].turnover: The ledger has a gap") && errors.contains("May 2025"), "{errors}");
    assert_eq!(errors.matches("error:").count(), 1);
}

#[test]
fn a_monthly_row_may_not_swamp_a_short_stoppage() {
    let errors = Desk::with_claim(&case("sk-ledger", &[("2026-06-20", "2026-03-17")])).settle().refused();
    assert!(errors.contains("uninterrupted days (27)") && errors.contains("rows of their own"), "{errors}");
}

#[test]
fn a_fault_in_a_ledger_file_names_that_file_and_its_line() {
    let totals = "standard_turnover = 330000\nactual_turnover = 130000\nannual_turnover = 1200000";
    let desk = Desk::with_claim(&case("sk-plain", &[(totals, "turnover = \"sales.csv\"")]));
    assert!(desk.settle().refused().contains("There is no file sales.csv"));
    let errors = desk.with("sales.csv", "month,amount\n2025-03,1\n2025-04,lots\n").settle().refused();
    assert!(errors.contains("sales.csv:3: item[1].turnover"), "{errors}");
}

#[test]
fn broken_files_are_refused_without_a_panic() {
    let deep = "[".repeat(5000);
    let files: [&[u8]; 6] = [b"", b"format = ", b"{\"a\": ", b"\0\x01\x02\xff\0\0\0", b"[1]", deep.as_bytes()];
    for content in files {
        for name in ["claim.toml", "claim.json"] {
            assert!(Desk::new().with(name, content).run(&["settle", name]).refused().contains(name));
        }
    }
}

#[test]
fn a_json_key_given_twice_is_refused() {
    let desk = Desk::new().with("claim.json", "{\"wording\": \"si-ozp-2005\",\n\"format\": 1,\n\"format\": 1}");
    assert!(desk.run(&["settle", "claim.json"]).refused().contains("claim.json:3: format: This key is given twice"));
}

#[test]
fn a_figure_that_outgrows_twelve_digits_is_refused() {
    let claim = case("sk-plain", &[("= 330000", "= 999999999999\ntrend_percent = 50")]);
    assert!(Desk::with_claim(&claim).settle().refused().contains("item1.standard_turnover"));
}

#[test]
fn a_refused_letter_leaves_the_earlier_file_alone() {
    let desk =
        Desk::with_claim(&case("sk-plain", &[("name = \"Vzorová poisťovňa, a.s.\"\n", "")])).with("out.txt", "earlier");
    desk.settle().ok();
    assert!(desk.run(&["letter", "claim.toml", "-o", "out.txt"]).refused().contains("insurer.name"));
    assert_eq!(desk.read("out.txt"), "earlier");
    let desk = desk.with("claim.toml", case("sk-plain", &[]));
    desk.run(&["letter", "claim.toml", "-o", "out.rtf"]).refused();
    desk.run(&["letter", "claim.toml", "-o", "missing/out.txt"]).refused();
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 2);
}
