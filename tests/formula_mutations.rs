//! Is a damaged formula refused by `check`, or else used to the end, without a panic or a hang?

use std::fs;

use klauzula_calculator::{Checked, Pack};
use klauzula_claim::Document;
use klauzula_letter::{Format, Options, Record};
use klauzula_wording::PackFiles;

use crate::{
    mutator::{Grammar, try_mutants},
    support::root,
};

const GRAMMAR: Grammar = Grammar {
    kinds: &[
        "+|-|*|/",
        ">|<|=|>=|!=",
        "min|max",
        "and|or|not|if|then|else",
        "is|in",
        "days|day|months|%",
        "amount|loss|sum_insured|new_value|insured_value|daily_amount|usual_income|income|rescue|extra_costs|all_charges",
        "days_covered|days_stopped|days_paid|days_insured|days_agreed",
        "loss_date|policy_start|policy_end|reported",
        "wear|vat_rate|share",
        "flood|fire|basic|none",
    ],
    brackets: &[
        ("(", ")"),
        ("max(0, ", ")"),
        ("(if 1 > 0 then ", " else 0)"),
        ("not ", ""),
        ("", " * 999"),
        ("", " + 36600 days"),
    ],
};

/// A formula of the example pack, a case that uses it, and what is damaged in its place if not the formula itself.
const FORMULAS: [(&str, &str, Option<&str>); 14] = [
    ("peril is flood and days_insured < 10 days", "early-flood", None),
    (
        "peril is flood and days_insured < 10 days",
        "fire",
        Some("not peril in (flood, breakdown) and loss_date < min(policy_start + 1 month, policy_end - 1 day)"),
    ),
    ("loss_date - policy_start", "early-flood", None),
    ("loss_date - policy_start", "flood", Some("(loss_date + 12 months) - (policy_start - 7 days)")),
    ("daily_amount * days_paid", "daily", None),
    ("max(days_covered - 3 days, 0)", "daily", None),
    ("daily_amount * days_covered * (usual_income - income) / usual_income", "partial", None),
    ("days_stopped <= days_agreed", "five-days", None),
    ("extra_costs * insured_charges / all_charges", "increased-costs", None),
    ("sum_insured * 4 / 3", "four-thirds", None),
    ("if wear > 70 % then new_value * (100 % - wear) else new_value", "worn-out", None),
    ("max(amount * 2.5 %, 5000)", "deductible", None),
    ("min(rescue, sum_insured * 10 %)", "rescue", None),
    ("amount * share", "share", None),
];

fn read(name: &str) -> String {
    fs::read_to_string(root().join("examples/packs").join(name)).unwrap()
}

/// The pack's rules with another formula in place of `old`.
fn rules_with(old: &str, new: &str) -> String {
    let (rules, old) = (read("opp-2026/rules.toml"), format!("\"{old}\""));
    assert!(rules.contains(&old), "{old}");
    rules.replacen(&old, &toml::Value::from(new).to_string(), 1)
}

fn outcome(rules: String, case: &str) -> &'static str {
    let texts = |id: &str| ["wording.md", "wording.toml"].map(|name| (name, read(&format!("{id}/{name}"))));
    let own = PackFiles::new("opp-2026", texts("opp-2026").into_iter().chain([("rules.toml", rules)]));
    let files = own.linked(|id| Some(PackFiles::new(id, texts(id))));
    let Ok(pack) = Pack::load(&files) else {
        assert!(!Checked::of(&files).is_sound());
        return "misread";
    };
    let claim = read(&format!("opp-2026/cases/{case}.toml"));
    match pack.settle(&mut Document::parse("claim", claim.as_bytes(), None).unwrap()) {
        Ok(case) => {
            assert!(Record::of(&case).json().contains("\"payable\""));
            for format in [Format::Text, Format::Xlsx] {
                format.write(&case, &Options::default()).unwrap();
            }
            "settled"
        }
        Err(faults) => {
            assert!(!faults[0].to_string().is_empty());
            "refused"
        }
    }
}

#[test]
fn a_damaged_formula_is_misread_or_used() {
    try_mutants(200, &[("settled", 12), ("misread", 30)], |mutator| {
        let (formula, case, other) = mutator.pick(&FORMULAS);
        outcome(rules_with(formula, &mutator.mutated(other.unwrap_or(formula), &GRAMMAR)), case)
    });
}

/// The daily cover's loss through 29 more steps, each of which is `formula` with the step before it for `@`.
fn chained(first: &str, formula: &str, last: &str) -> &'static str {
    let step = |number: usize| {
        let formula = if number == 1 { first.to_owned() } else { formula.replace('@', &format!("s{}", number - 1)) };
        let clause = "clause = \"2.2\"\nrests_on = \"dennú sumu\"";
        format!("[cover.daily.rule.step.s{number}]\nlabel.en = \"Step\"\n{clause}\nformula = \"{formula}\"\n")
    };
    let (steps, own): (String, _) = ((1..30).map(step).collect(), "[cover.daily.rule.step.days_paid]");
    outcome(rules_with("daily_amount * days_paid", &last.replace('@', "s29")).replacen(own, &(steps + own), 1), "daily")
}

#[test]
fn a_chain_of_steps_settles_or_is_too_deep_to_load() {
    let nested = |depth: usize| format!("{}@{}", "max(0, ".repeat(depth), ")".repeat(depth));
    // Naming a step is one operation, so 28 steps of three more are just within the limit.
    for (deepest, too_deep) in [(nested(3), nested(4)), ("@*1*1*1".into(), format!("@{}", "*1".repeat(198)))] {
        assert_eq!([deepest, too_deep].map(|formula| chained("daily_amount", &formula, "@")), ["settled", "misread"]);
    }
    assert_eq!(chained("daily_amount", "if not @*1*1 > 0 then 1 else 2", "@"), "misread");
    // Were a step worked out each time that it is named, this would take 2²⁸ turns.
    assert_eq!(chained("daily_amount", "min(@, @)", "@"), "settled");
}

#[test]
fn a_figure_that_outgrows_its_unit_refuses_the_claim() {
    let chains = [
        ("daily_amount", "@ * 4294967295", "@"),
        ("36600 days", "@ + @ + @ + @", "daily_amount * @"),
        ("0 days - 36600 days", "@ + @ + @ + @", "daily_amount * @"),
        ("100 %", "@ + @ + @ + @ + @ + @ + @ + @ + @ + @ + @ + @", "daily_amount * @"),
        ("loss_date", "@ + 36600 days", "daily_amount * (@ - loss_date)"),
        ("loss_date", "@ - 36600 days", "daily_amount * (loss_date - @)"),
        ("loss_date", "@ + 1200 months", "daily_amount * (@ - loss_date)"),
    ];
    assert_eq!(chains.map(|(first, formula, last)| chained(first, formula, last)), ["refused"; 7]);
}
