//! Each reading that an insurer can switch, the doubts about what a letter asserts, and findings on single items.

use klauzula_claim::Switch;
use serde_json::{Value, json};
use strum::VariantArray;

use crate::{
    packs::copy_of,
    support::{Desk, case, flowed, settle, step},
    true_letters::{assert_says, letter_of_case, sample, written},
};

type Edits<'a> = &'a [(&'a str, &'a str)];

/// A choice, what is then payable, and words of its sentence.
type Side<'a> = (&'a str, &'a str, &'a str);

const DECLINED: &str = "declined";
const TWO_WAYS: &str = "Where the wording can be read in two ways";

fn choosing(switch: &str, choice: &str, claim: &str) -> String {
    claim.replacen("format = 1", &format!("format = 1\nreadings = {{ {switch} = \"{choice}\" }}"), 1)
}

/// Checks the amount, the handler's note and the letter, where the side `taken` holds.
#[track_caller]
fn assert_takes(desk: &Desk, flags: &[&str], switch: &str, taken: Side<'_>, other: Side<'_>) {
    let record = desk.run(&[flags, &["settle", "claim.toml", "--json"]].concat()).json();
    let outcome = if record["decision"] == DECLINED { &record["decision"] } else { &record["payable"] };
    assert_eq!(outcome, &taken.1.replace(',', ""), "{switch} = {}", taken.0);

    let notes = flowed(&desk.run(&[flags, &["letter", "claim.toml", "--lang", "en"]].concat()).err);
    let (_, note) = notes.split_once(&format!("`readings.{switch}`")).unwrap_or_else(|| panic!("{notes}"));
    let would = if other.1 == DECLINED { "the claim would be" } else { "the amount payable would be" };
    let said = [format!("set to `{}`", other.0), format!("{would} {}", other.1)];
    assert_says(note.split("warning:").next().unwrap(), &[&said[0], &said[1]], &[]);

    // The letter itself tells the side that pays less, and one that departs from the usual.
    let letter = written(desk, &[flags, &["letter"]].concat());
    let cents = |side: Side<'_>| (side.1 != DECLINED).then(|| side.1.replace([',', '.'], "").parse::<i64>().unwrap());
    let body = letter.split("Yours faithfully").next().unwrap();
    assert_says(&letter, &[], &[other.2]);
    let is_usual = Switch::VARIANTS.iter().any(|it| it.key() == switch && it.sides()[0].key() == taken.0);
    if cents(taken) < cents(other) || !is_usual {
        assert_says(body, &[TWO_WAYS, taken.2], &[]);
    } else {
        assert_says(body, &[], &[taken.2]);
    }
}

/// Checks a worked case with no choice, which takes the `usual` side, and with each.
#[track_caller]
fn assert_switches(switch: &str, name: &str, edits: Edits<'_>, usual: Side<'_>, other: Side<'_>) {
    let claim = case(name, edits);
    assert_takes(&Desk::with_claim(&claim), &[], switch, usual, other);
    for (taken, left) in [(usual, other), (other, usual)] {
        assert_takes(&Desk::with_claim(&choosing(switch, taken.0, &claim)), &[], switch, taken, left);
    }
}

#[test]
fn first_day() {
    let sides = |name, edits, [usual, other]: [&str; 2]| {
        let next = ("next-day", other, "we do not count the day on which it starts");
        assert_switches("first-day", name, edits, ("loss-day", usual, "the day of the damage as day 1"), next);
    };
    // Three months end on 13 or 14 June: 92 or 93 of the 99 days of 84,000, which is 78,060.61 or 78,909.09, less 10 %.
    sides("si-plain", &[("[policy]", "[policy]\nindemnity_months = 3")], ["70,254.55", "71,018.18"]);
    // 14 to 17 March is four days, and pays 3,600 less 10 %; or three, and is not covered.
    sides("si-four-days", &[], ["3,240.00", DECLINED]);
    // Nine days of waiting take 9 or 10 of the 99 days of 80,000: 7,272.73 or 8,080.81.
    sides("sk-plain", &[("[[item]]", "[[item]]\nwaiting_days = 9")], ["72,727.27", "71,919.19"]);
}

#[test]
fn similar_peril() {
    // 910,000 − 60,000 + 24,000 + 18,000 + 12,000 − 45,000 − 7,500 is 851,500, less 50,000.
    let usual = ("not-insured", DECLINED, "we count it among the similar ones");
    let other = ("insured", "801,500.00", "so we treat it as insured");
    assert_switches("similar-peril", "cz-repair", &[("\"breakdown\"", "\"rockfall\"")], usual, other);
}

#[test]
fn increased_costs() {
    // 80,000, and either the 5,000 spent or 40 % of the 20,000 saved.
    let cost = ("[[item]]", "[[item]]\nincreased_costs = [{ description = \"Pec\", amount = 5000, saved = 20000 }]");
    let usual = ("as-spent", "85,000.00", "We pay an increased cost as it was spent");
    let other = ("as-averted", "88,000.00", "we pay the gross profit that it saved");
    assert_switches("increased-costs", "sk-plain", &[cost], usual, other);
}

#[test]
fn wear() {
    // 896,500 before wear and the deductible of 50,000. The wear is 45,000.
    let usual = ("deducted", "801,500.00", "deducting the wear of replaced parts as well");
    let other = ("not-deducted", "846,500.00", "but not the wear of replaced parts");
    assert_switches("wear", "cz-repair", &[], usual, other);
}

#[test]
fn trading_loss() {
    // 90 % of 91,000 − 9,100, or of 91,000.
    let usual = ("deducted", "73,710.00", "We take a trading loss into account");
    let other = ("not-deducted", "81,900.00", "we leave a trading loss out of account");
    assert_switches("trading-loss", "si-loss-making", &[], usual, other);
}

#[test]
fn average_ratio() {
    // 80,000 × 450,000 over 720,000 for eighteen months, or over 480,000 for a year.
    let edits = [("months = 12", "months = 18"), ("480000", "450000")];
    let usual = ("adjusted", "50,000.00", "but also in the ratio of the reduction");
    let other = ("annual-turnover", "75,000.00", "from the annual turnover as it is");
    assert_switches("average-ratio", "sk-plain", &edits, usual, other);
}

#[test]
fn long_period() {
    // 1,870,000 × 12,000,000 over 11 / 30 of 46,500,000 is 1,316,129.03, and over that of 62,000,000 is 987,096.77.
    // The deductible is 60,000.
    let usual = ("pro-rata", "1,256,129.03", "in proportion to its months, and not to whole years");
    let other = ("whole-years", "927,096.77", "on the turnover of whole years");
    assert_switches("long-period", "cz-eighteen-months", &[], usual, other);
}

#[test]
fn average_sum() {
    // The full 480,000 is enough. The 360,000 left pays three quarters of 80,000.
    let usual = ("full-sum", "80,000.00", "on the full sum insured, whatever was paid");
    let other = ("sum-left", "60,000.00", "on what earlier payments have left");
    assert_switches("average-sum", "sk-plain", &[("[[item]]", "[[item]]\npaid_this_period = 120000")], usual, other);
}

#[test]
fn damage_average() {
    // Three quarters of 851,500, or all of it, less 50,000.
    let usual = ("with-average", "588,625.00", "to damage to machines too");
    let other = ("without-average", "801,500.00", "We do not apply the rule on underinsurance");
    assert_switches("damage-average", "cz-repair", &[("insured = 4000000", "insured = 3000000")], usual, other);
}

#[test]
fn average_on_damage_is_told_where_only_the_sum_left_is_short() {
    // 3,000,000 is left of a sum that equals the new value, so the amounts are those above.
    let claim = case("cz-repair", &[("[[item]]", "[[item]]\npaid_this_period = 1000000")]);
    let desk = Desk::with_claim(&choosing("average-sum", "sum-left", &claim));
    let taken = ("with-average", "588,625.00", "to damage to machines too");
    assert_takes(&desk, &[], "damage-average", taken, ("without-average", "801,500.00", "We do not apply the rule"));
}

#[test]
fn value_cap() {
    // Three quarters of the damage of 2,600,000, or of the actual value of 2,400,000, less 50,000.
    let usual = ("average-first", "1,900,000.00", "actual value after exclusions and underinsurance");
    let other = ("cap-first", "1,750,000.00", "actual value first, and only then");
    assert_switches("value-cap", "cz-cap-after-average", &[], usual, other);
}

#[test]
fn next_year_cap() {
    // 90 % of 120,500; or of 111,000, as a twelfth of 360,000 takes 6,500 off January and 3,000 off February.
    let usual = ("only-if-stated", "108,450.00", "we set no monthly maximum");
    let other = ("twelfth", "99,900.00", "to be a twelfth of the sum insured");
    assert_switches("next-year-cap", "si-second-year", &[], usual, other);
}

#[test]
fn average_order() {
    // 80,000 × 3 / 4 − 2,000, or (80,000 − 2,000) × 3 / 4.
    let usual = ("average-first", "58,000.00", "and then take off the whole deductible");
    let other = ("deductible-first", "58,500.00", "The deductible comes off before the reduction");
    assert_switches("average-order", "sk-plain", &[("480000", "360000\ndeductible = 2000")], usual, other);
}

#[test]
fn deductibles() {
    // 80,000 and costs of 10,000, less 2,000 or less 2,000 + 500.
    let costs = "[[item]]\ncover = \"additional-costs\"\nname = \"Náklady\"\nsum_insured = 20000\ndeductible = 500\n\
                 costs = [{ description = \"Nájom\", amount = 10000, approval = \"agreed\" }]\n\
                 [[item]]\ndeductible = 2000";
    let usual = ("highest", "88,000.00", "All items together bear only one deductible");
    let other = ("each", "87,500.00", "Each item bears its own deductible");
    assert_switches("deductibles", "sk-plain", &[("[[item]]", costs)], usual, other);
}

// 80,000 − 2,000 held to 70,000, or 70,000 − 2,000.
const OVER_THE_LIMIT: [(&str, &str); 2] =
    [("[policy]", "[policy]\nlimit = 70000"), ("[[item]]", "[[item]]\ndeductible = 2000")];
const DEDUCTIBLE_FIRST: Side<'_> = ("deductible-first", "70,000.00", "We take the deductible off first");
const LIMIT_FIRST: Side<'_> = ("limit-first", "68,000.00", "We apply the limit first");

#[test]
fn limit_order() {
    assert_switches("limit-order", "sk-plain", &OVER_THE_LIMIT, DEDUCTIBLE_FIRST, LIMIT_FIRST);
}

#[test]
fn every_switch_has_its_test_here() {
    for switch in Switch::VARIANTS {
        let test = format!("#[test]\nfn {}() {{", switch.key().replace('-', "_"));
        assert!(include_str!("readings.rs").contains(&test), "{switch:?}");
    }
}

#[test]
fn a_pack_that_changes_its_order_but_not_its_reading_is_told_as_it_calculates() {
    let claim = case("sk-plain", &OVER_THE_LIMIT).replace("sk-opppp-2018", "own");
    let order = ("rules.toml", "deductible-then-limit", "limit-then-deductible");
    let desk = copy_of("sk-opppp-2018", &[order]).with("claim.toml", &claim);
    let own = ["--wordings", "packs"];
    assert_takes(&desk, &own, "limit-order", LIMIT_FIRST, DEDUCTIBLE_FIRST);
    let run = desk.run(&["--wordings", "packs", "letter", "claim.toml", "--lang", "en"]);
    assert_says(&flowed(&(run.out + &run.err)), &[], &["comes off before the limit"]);

    let desk = desk.with("claim.toml", choosing("limit-order", "deductible-first", &claim));
    assert_takes(&desk, &own, "limit-order", DEDUCTIBLE_FIRST, LIMIT_FIRST);
}

#[test]
fn a_switch_that_the_wording_does_not_offer_or_a_side_of_another_is_refused() {
    let refused = [
        ("sk-plain", "wear", "deducted"),
        ("sk-plain", "long-period", "whole-years"),
        ("cz-repair", "average-ratio", "adjusted"),
        ("si-plain", "limit-order", "deductible-first"),
        ("sk-plain", "limit-order", "average-first"),
    ];
    for (name, switch, choice) in refused {
        let errors = Desk::with_claim(&choosing(switch, choice, &case(name, &[]))).settle().refused();
        assert_says(&errors, &[&format!("readings.{switch}")], &[]);
    }
}

#[test]
fn no_switch_changes_a_section_whose_clause_prescribes_the_rule() {
    // I.5.5 has one deductible for all machines: 300,000 + 320,000 − 50,000.
    let claim = choosing("deductibles", "each", &case("cz-two-machines", &[]));
    assert_eq!(Desk::with_claim(&claim).settle().json()["payable"], "570000.00");
}

fn has_doubt(record: &Value, code: &str) -> bool {
    record["warnings"]
        .as_array()
        .unwrap()
        .iter()
        .any(|warning| warning["code"] == code && warning["severity"] == "doubt")
}

/// Settles a worked case with `edits`, and then with `place` replaced by each text in turn.
#[track_caller]
fn assert_doubts(code: &str, name: &str, edits: Edits<'_>, place: &str, texts: &[(&str, bool)]) {
    for (text, is_doubted) in texts {
        let record = settle(name, &[edits, &[(place, text)]].concat());
        assert_eq!(has_doubt(&record, code), *is_doubted, "{text}: {}", record["warnings"]);
    }
}

/// A Slovenian item whose loss is half of the fall in turnover. Its costs come to 1,000 a day.
const FROM_THE_BOOKS: (&str, &str) = (
    "losses = [\n  { fixed_costs = 84000, profit = 21000 },\n]",
    "accounts = { turnover = 730000, fixed_costs = 365000, profit = 0 }\nactual_turnover = 0\n\
     standard_turnover = 217800\ninsured_extras = [\"none\"]",
);

#[test]
fn a_loss_from_the_books_above_110_percent_of_the_costs_is_doubted() {
    // 110 % of 99 days' costs is 108,900.
    let doubts = |edits, texts| assert_doubts("profit-in-costs", "si-plain", edits, "217800", texts);
    doubts(&[FROM_THE_BOOKS], &[("217800", false), ("217800.02", true)]);
    doubts(&[FROM_THE_BOOKS, ("\"none\"", "\"profit\"")], &[("400000", false)]);
}

#[test]
fn a_monthly_maximum_that_bites_on_totals_is_doubted() {
    // From 24 October to 30 January is 99 days, so January's 30 have 30 / 99 of 108,900: 33,000.
    let dates = [("2026-03-14", "2026-10-24"), ("2026-06-20", "2027-01-30"), ("2026-08-03", "2027-03-01")];
    let edits = [&dates[..], &[FROM_THE_BOOKS, ("[[item]]", "[[item]]\nlast_month_liability = CAP")]].concat();
    assert_doubts("second-year-by-days", "si-plain", &edits, "CAP", &[("33000", false), ("32999.99", true)]);
    assert_doubts("second-year-by-days", "si-second-year-seasonal", &[], "= 33000", &[("= 1000", false)]);
}

#[test]
fn what_is_paid_beside_a_declined_machine_is_doubted() {
    let rescue = [("[claim]\nrescue_costs = 0", false), ("[claim]\nrescue_costs = 0.01", true)];
    assert_doubts("declined-item-paid", "cz-one-machine-declined", &[], "[claim]", &rescue);
    let findings = [("\"I.4.2.d\"\nitems = [1]", true), ("\"I.4.2.d\"\nitems = [2]", false), ("\"I.4.2.d\"", false)];
    assert_doubts("declined-item-paid", "cz-finding-in-section-two", &[], "\"II.3.2.d\"", &findings);
}

#[test]
fn a_finding_on_one_covers_clause_that_defeats_another_is_doubted() {
    let finding = [("[[item]]", "[[declined]]\nnote = \"Nález\"\nclause = CLAUSE\n[[item]]")];
    let clauses = [("\"II.9.2.a\"", true), ("\"II.9.2.a\"\nitems = [2]", false), ("\"II.3.2.d\"", false)];
    assert_doubts("finding-one-cover", "cz-first-loss", &finding, "CLAUSE", &clauses);
}

#[test]
fn a_years_ratio_for_a_shorter_period_is_doubted() {
    // Six months need 240,000. A cent less pays 80,000 × 239,999.99 / 480,000.
    let edits = [("months = 18", "months = 6")];
    let sums = [("240000", false), ("239999.99", true)];
    assert_doubts("average-short-period", "sk-literal-average", &edits, "450000", &sums);
    assert_eq!(settle("sk-literal-average", &[edits[0], ("450000", "239999.99")])["payable"], "40000.00");
    let adjusted = [edits[0], ("\"annual-turnover\"", "\"adjusted\"")];
    assert_doubts("average-short-period", "sk-literal-average", &adjusted, "450000", &[("239999.99", false)]);
    assert_doubts("average-short-period", "sk-literal-average", &[], "months = 18", &[("months = 12", false)]);
}

#[test]
fn interest_that_ends_before_the_letter_or_after_the_promised_day_is_doubted() {
    // The letter of 12 January promises the money by 27 January.
    let days = [("2027-01-11", true), ("2027-01-12", false), ("2027-01-27", false), ("2027-01-28", true)];
    assert_doubts("interest-days", "sk-supplement", &[], "2027-01-20", &days);
}

#[test]
fn provisional_repairs_of_a_machine_that_is_not_repaired_are_doubted() {
    let texts = [
        ("= 12000\nrepaired = false", true),
        ("= 12000\nrepaired = true", false),
        ("= 12000\nno_spare_parts = true", false),
        ("= 0\nrepaired = false", false),
    ];
    assert_doubts("provisional-not-repaired", "cz-repair", &[], "= 12000", &texts);
}

#[test]
fn ancillary_costs_refused_under_a_full_sum_are_doubted() {
    let sums = [("insured = 4000000", true), ("insured = 3999999.99", false)];
    assert_doubts("ancillary-in-value", "cz-repair", &[("[\"ancillary_costs\"]", "[\"none\"]")], sums[0].0, &sums);
    assert_doubts("ancillary-in-value", "cz-repair", &[], sums[0].0, &[(sums[0].0, false)]);
}

#[test]
fn a_slovak_cut_for_a_breach_that_is_not_knowing_is_doubted() {
    let cut =
        |clause| format!("[claim]\nbreach_percent = 10\nbreach = {{ clause = \"{clause}\", note = \"Nález\"FOUND }}");
    let found = [("", true), (", knowing = false", true), (", knowing = true", false)];
    assert_doubts("breach-not-knowing", "sk-plain", &[("[claim]", &cut("9.1.b"))], "FOUND", &found);
    assert_doubts("breach-not-knowing", "cz-repair", &[("[claim]", &cut("II.10.2"))], "FOUND", &[("", false)]);
    let czech = case("cz-repair", &[("[claim]", &cut("II.10.2")), ("FOUND", ", knowing = true")]);
    assert_says(&Desk::with_claim(&czech).settle().refused(), &["claim.breach.knowing"], &[]);
}

#[test]
fn a_letter_over_six_months_after_the_law_was_checked_is_doubted() {
    // Each country's law was checked up to 20 December 2026.
    let days = [("2027-06-20", false), ("2027-06-21", true)];
    for name in ["sk-plain", "cz-repair", "si-plain", "sk-declined-flood"] {
        assert_doubts("law-unchecked", name, &[], "2026-08-03", &days);
    }
    for (day, is_doubted) in days {
        let desk = sample("notice-damage-only", &[("2026-05-04", day), ("2026-07-15", "2027-07-15")]);
        let run = desk.run(&["notice", "claim.toml", "--lang", "en"]);
        assert_eq!((run.code, run.err.contains("checked only up to")), (0, is_doubted), "{}", run.err);
    }
}

#[test]
fn a_finding_must_name_items_that_exist_and_that_its_clause_reaches() {
    let refused = |name, edit| flowed(&Desk::with_claim(&case(name, &[edit])).settle().refused());
    let errors = refused("cz-one-machine-declined", ("items = [1]", "items = [1, 3]"));
    assert_says(&errors, &["declined[1].items", "There is no item 3: the claim has 2."], &["no item 1"]);
    let errors = refused("cz-finding-in-section-two", ("[[declined]]", "[[declined]]\nitems = [1, 2]"));
    assert_says(&errors, &["declined[1].items", "II.3.2.d does not concern the cover of item 1"], &["item 2"]);
    let errors = refused("cz-repair", ("[[item]]", "[[declined]]\nclause = \"II.3.2.d\"\nnote = \"Nález\"\n[[item]]"));
    assert_says(&errors, &["declined[1].clause", "concerns none of the claim’s items"], &[]);
}

#[test]
fn a_declined_item_needs_no_figures_and_brings_no_deductible() {
    // The other machine: 120,000 − 9,000 − 20,000.
    let bare = [("new_value = 4000000\nactual_value = 2400000\n", ""), ("repair_cost = 300000\n", "")];
    let record = settle("cz-one-machine-declined", &bare);
    assert_eq!([&record["decision"], &record["payable"]], ["paid", "91000.00"]);
    let declined = step(&record, "item1.declined");
    assert_eq!([&declined["value"], &declined["clauses"]], [&json!("0.00"), &json!(["I.4.2.d"])]);
    let said = ["we do not pay for the item “CNC frézka”: “Trhlina", "deductible of 20,000.00 CZK"];
    assert_says(&letter_of_case("cz-one-machine-declined", &bare), &said, &["50,000.00", "the claim is not payable"]);

    let undeclined = case("cz-one-machine-declined", &[bare[0], bare[1], ("items = [1]", "items = [2]")]);
    assert_says(&Desk::with_claim(&undeclined).settle().refused(), &["item[1]"], &[]);
    let both = settle("cz-one-machine-declined", &[bare[0], bare[1], ("items = [1]", "items = [1, 2]")]);
    assert_eq!(both["decision"], DECLINED);
}

#[test]
fn only_the_advance_itself_is_asked_back_and_never_its_growth() {
    // 80,000 was advanced on an indemnity of 75,600, and 3 % of it is 2,400.
    let edits = [("amount = 75000", "amount = 80000")];
    let record = settle("si-indexed-advance", &edits);
    assert_eq!([&record["decision"], &record["payable"]], ["overpaid", "-4400.00"]);
    assert_eq!(step(&record, "growth_waived")["value"], "2400.00");
    let said = ["exceeds what is due to you by 4,400.00 EUR", "so we add 2,400.00 EUR [our method; Art. 11(7)]"];
    assert_says(&letter_of_case("si-indexed-advance", &edits), &said, &["6,800.00 EUR, and we ask"]);
    // 70,000 and 3 % leave 3,500.
    let smaller = letter_of_case("si-indexed-advance", &[("amount = 75000", "amount = 70000")]);
    assert_says(&smaller, &["We will pay 3,500.00 EUR"], &["not asked back", "so we add"]);
}

#[test]
fn no_spare_parts_caps_as_no_repair_does_and_is_the_ground_given() {
    // A damage of 2,600,000, held to the actual value of 2,400,000, less 50,000.
    let letter =
        |ground| letter_of_case("cz-cap-after-average", &[("3000000", "4000000"), ("repaired = false", ground)]);
    let (capped, no_parts, no_repair) = ("We will pay 2,350,000.00 CZK", "As spare parts", "is not repaired");
    assert_says(&letter("no_spare_parts = true"), &[capped, no_parts, "takes off 200,000.00 CZK"], &[no_repair]);
    assert_says(&letter("repaired = false"), &[capped, no_repair], &[no_parts]);
    assert_says(&letter("no_spare_parts = false"), &["We will pay 2,550,000.00 CZK"], &[no_parts, no_repair]);
}

#[test]
fn accounts_months_changes_no_figure_and_is_for_the_czech_wording_alone() {
    let months = [("[[item]]", "[[item]]\naccounts_months = 18")];
    let values = |edits| {
        let record = settle("cz-eighteen-months", edits);
        record["steps"].as_array().unwrap().iter().map(|step| json!([step["id"], step["value"]])).collect::<Value>()
    };
    assert_eq!(values(&months), values(&[]));
    assert_says(&Desk::with_claim(&case("sk-plain", &months)).settle().refused(), &["item[1].accounts_months"], &[]);
}
