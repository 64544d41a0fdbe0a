//! What holds for any claim. The arithmetic here is in whole numbers, apart from the calculator's.

use std::{collections::HashMap, sync::LazyLock};

use klauzula_calculator::{Case, CoverLeft, Decision, Explanation, Library, Method, Topic};
use klauzula_claim::Document;
use klauzula_letter::{Letter, Options, Record, summary};
use klauzula_values::{Date, Language, add_days, end_of_months};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::generate::{claims, seeded, tally};

pub(crate) static LIBRARY: LazyLock<Library> = LazyLock::new(Library::built_in);

/// Numbers are held in millionths.
const ONE: i128 = 1_000_000;

pub(crate) fn settle(claim: &Value) -> Case<'static> {
    LIBRARY.settle(&mut Document::parse("claim.json", claim.to_string().as_bytes(), None).unwrap()).unwrap()
}

pub(crate) fn record(case: &Case<'_>) -> Value {
    serde_json::from_str(&Record::of(case).json()).unwrap()
}

fn parse(text: &str) -> i128 {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    format!("{whole}{decimals:0<6}").parse().unwrap_or_else(|_| panic!("{text:?} is not a number"))
}

fn number(value: &Value) -> i128 {
    value.as_str().map_or_else(|| i128::from(value.as_i64().unwrap_or(0)) * ONE, parse)
}

fn indemnity(claim: &Value) -> i128 {
    parse(record(&settle(claim))["indemnity"].as_str().unwrap())
}

/// `amount × top / bottom` to the cent, half away from zero.
fn rounded(amount: i128, top: i128, bottom: i128) -> i128 {
    let (product, cent) = (amount * top, bottom * ONE / 100);
    product.signum() * ((2 * product.abs() + cent) / (2 * cent)) * ONE / 100
}

fn day(id: &Value, earlier: &HashMap<&str, &Value>) -> Date {
    earlier[id.as_str().unwrap()].as_str().unwrap().parse().unwrap()
}

fn redo_amount(operation: &Value, earlier: &HashMap<&str, &Value>) -> i128 {
    let operand = |value: &Value| number(value.as_str().map_or(value, |id| earlier[id]));
    let one = |name: &str| operand(&operation[name]);
    let all = |name: &str| operation[name].as_array().unwrap().iter().map(operand).collect::<Vec<_>>();
    let floor = |flag: &str| if operation[flag] == true { 0 } else { i128::MIN };
    match operation["kind"].as_str().unwrap() {
        "sum" => (all("add").iter().sum::<i128>() - all("subtract").iter().sum::<i128>()).max(floor("not_below_zero")),
        "proportion" if one("numerator") <= 0 || one("denominator") <= 0 => 0,
        "reduce" if one("numerator") >= one("denominator") => one("amount"),
        "proportion" | "reduce" => rounded(one("amount"), one("numerator"), one("denominator")),
        "percent" => rounded(one("amount"), one("percent"), 100 * ONE),
        "raise" => rounded(one("amount"), 100 * ONE + one("percent").max(floor("never_lower")), 100 * ONE),
        "least" => all("among").into_iter().min().unwrap(),
        "greatest" => all("among").into_iter().max().unwrap(),
        "days_between" => {
            let [first, last] = ["first", "last"].map(|end| day(&operation[end], earlier));
            (i128::from((last - first).get_days()) + i128::from(operation["both_count"] == true)) * ONE
        }
        "if_positive" => one("amount") * one("test").signum().max(0),
        other => panic!("{other} gives no amount"),
    }
}

fn redo_date(operation: &Value, earlier: &HashMap<&str, &Value>) -> Date {
    let date = |id: &Value| day(id, earlier);
    match operation["kind"].as_str().unwrap() {
        "least" => operation["among"].as_array().unwrap().iter().map(date).min().unwrap(),
        "add_days" => add_days(date(&operation["date"]), operation["days"].as_i64().unwrap()),
        _ => end_of_months(date(&operation["first"]), operation["months"].as_u64().unwrap() as u32),
    }
}

/// The claim's value at a key such as `item[1].costs[2].amount`.
fn given<'a>(claim: &'a Value, key: &str) -> &'a Value {
    let parts = key.split(['.', '[', ']']).filter(|part| !part.is_empty());
    parts.fold(claim, |value, part| part.parse::<usize>().map_or_else(|_| &value[part], |row| &value[row - 1]))
}

/// Follows an operation of an English letter as a reader with a pocket calculator would. Gives its form and
/// its result; one that leaves the amount as it stands has none.
fn follow(operation: &str) -> (&'static str, Option<i128>) {
    let text = operation.replace('\u{a0}', " ").replace([',', ';'], "").replace("(−", "(-");
    let words: Vec<&str> =
        text.split(' ').map(|word| word.trim_matches(['(', ')'])).filter(|word| *word != "%").collect();
    let figures = || words.iter().filter(|word| word.ends_with(|c: char| c.is_ascii_digit())).map(|word| parse(word));
    let signed = |sign: &str, figure: &str| if sign == "+" { parse(figure) } else { -parse(figure) };
    let sum =
        |terms: &[&str]| parse(terms[0]) + terms[1..].chunks(2).map(|term| signed(term[0], term[1])).sum::<i128>();
    match words.as_slice() {
        ["the", "lower", ..] => ("least", Some(figures().min().unwrap())),
        ["the", "higher" | "highest", ..] => ("greatest", Some(figures().max().unwrap())),
        [part, "is", "not", "less", "than", whole] => {
            assert!(parse(part) >= parse(whole), "{operation}");
            ("stands", None)
        }
        [_, "×", "0", "as", ..] => ("nothing", Some(0)),
        [amount, "×", "100", sign, percent, "/", "100"] => {
            ("raise", Some(rounded(parse(amount), 100 * ONE + signed(sign, percent), 100 * ONE)))
        }
        [amount, "×", part, "/", whole, ..] => ("proportion", Some(rounded(parse(amount), parse(part), parse(whole)))),
        [amount, "×", percent] => ("percent", Some(rounded(parse(amount), parse(percent), 100 * ONE))),
        [terms @ .., "but", "not", "below", "0"] => ("balance", Some(sum(terms).max(0))),
        terms => ("sum", Some(sum(terms))),
    }
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.rsplit_once(start)?.1.split_once(end)?.0)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_step_cites_clauses_that_exist(claim in claims()) {
        let case = settle(&claim);
        prop_assert!(!case.settlement.steps.is_empty());
        for step in &case.settlement.steps {
            prop_assert!(!step.clauses.is_empty() && step.clauses.iter().all(|id| case.pack.wording.clause(id).is_some()), "{step:?}");
        }
    }

    #[test]
    fn redoing_each_step_gives_its_value(claim in claims()) {
        let record = record(&settle(&claim));
        let mut earlier = HashMap::new();
        for step in record["steps"].as_array().unwrap() {
            let (operation, value) = (&step["operation"], &step["value"]);
            match (operation["kind"].as_str().unwrap(), step["unit"] == "date") {
                ("fixed", _) => prop_assert!(value == "0.00" || value == "10.00"),
                ("input", true) => prop_assert_eq!(value, given(&claim, operation["key"].as_str().unwrap())),
                ("input", false) => prop_assert_eq!(number(value), number(given(&claim, operation["key"].as_str().unwrap()))),
                (_, true) => prop_assert_eq!(value, &redo_date(operation, &earlier).to_string()),
                (_, false) => prop_assert_eq!(number(value), redo_amount(operation, &earlier), "{}", step),
            }
            prop_assert!(earlier.insert(step["id"].as_str().unwrap(), value).is_none(), "{} is recorded twice", step["id"]);
        }
        prop_assert_eq!(earlier.get("payable"), Some(&&record["payable"]));
    }

    #[test]
    fn the_indemnity_is_within_its_limits(claim in claims()) {
        let items = claim["item"].as_array().unwrap();
        let paid = |item: &Value| if claim["wording"] == "si-ozp-2005" { 0 } else { number(&item["paid_this_period"]) };
        let (damage, interruption): (Vec<_>, Vec<_>) = items.iter().partition(|item| item["cover"] == "machine-damage");
        let left = |items: &[&Value]| items.iter().map(|item| (number(&item["sum_insured"]) - paid(item)).max(0)).sum::<i128>();
        let overall = match &claim["policy"]["limit"] {
            Value::Null => i128::MAX,
            limit => (number(limit) - interruption.iter().map(|item| paid(item)).sum::<i128>()).max(0),
        };
        prop_assert!((0..=left(&damage) + left(&interruption).min(overall)).contains(&indemnity(&claim)));
    }

    #[test]
    fn a_higher_sum_insured_never_pays_less(mut claim in claims(), more in 1..300_000_i128) {
        claim["item"][0]["deductible_percent_of_sum"] = Value::Null;
        let before = indemnity(&claim);
        claim["item"][0]["sum_insured"] = (number(&claim["item"][0]["sum_insured"]) / ONE + 1 + more).to_string().into();
        // Each capped month of a second insurance year rounds by itself.
        prop_assert!(indemnity(&claim) >= before - ONE / 4);
    }

    /// Only a franchise may make a step, and that is its purpose.
    #[test]
    fn a_cent_more_on_one_item_never_moves_the_payment_by_a_deductible(mut claim in claims(), deductible in 1000..90_000_u32) {
        let mut item = match claim["wording"].as_str().unwrap() {
            "sk-opppp-2018" => json!({ "cover": "additional-costs", "costs": [{ "description": "Náklad", "approval": "agreed" }] }),
            "si-ozp-2005" => json!({ "cover": "fixed-costs", "basis": "actual", "losses": [{}] }),
            _ if deductible % 2 == 0 => json!({ "cover": "listed-costs", "costs": [{ "description": "Náklad" }] }),
            _ => json!({ "cover": "machine-damage", "new_value": 100_000, "actual_value": 90_000 }),
        };
        prop_assume!(item["cover"] == "machine-damage" || !claim["claim"]["interruption_end"].is_null());
        (item["name"], item["sum_insured"], item["deductible"]) = ("Ďalšia vec".into(), 100_000.into(), deductible.into());
        claim["item"].as_array_mut().unwrap().push(item);
        let mut indemnity_with = |amount: &str| {
            let item = claim["item"].as_array_mut().unwrap().last_mut().unwrap();
            match item["cover"].as_str().unwrap() {
                "machine-damage" => item["repair_cost"] = amount.into(),
                "fixed-costs" => item["losses"][0]["fixed_costs"] = amount.into(),
                _ => item["costs"][0]["amount"] = amount.into(),
            }
            indemnity(&claim)
        };
        for [less, more] in [["0.00".to_owned(), "0.01".to_owned()], [format!("{deductible}.00"), format!("{deductible}.01")]] {
            let moved = indemnity_with(&more) - indemnity_with(&less);
            prop_assert!(moved.abs() <= ONE / 4, "{less} to {more} moves the indemnity by {moved} millionths");
        }
    }

    #[test]
    fn the_first_table_adds_up_as_printed(claim in claims()) {
        let mut options = Options::default();
        options.language = Some(Language::En);
        let case = settle(&claim);
        let rows = crate::first_page::first_table(&Letter::compose(&case, &options).unwrap().html());
        prop_assert!(rows.len() <= 12 && (rows.len() > 1 || case.settlement.decision == Decision::Declined));
        prop_assert_eq!(crate::first_page::added_up(&rows), case.settlement.amount(case.settlement.payable).cents());
    }
}

#[test]
fn a_pocket_calculator_follows_the_letter() {
    let followed = tally(400, claims(), |claim| {
        let mut options = Options::default();
        options.language = Some(Language::En);
        let case = settle(&claim);
        let html = Letter::compose(&case, &options).unwrap().html();
        let annexes = html.split_once("class=\"annex\"").map_or("", |(_, annexes)| annexes);
        prop_assert!(annexes.contains("The full calculation") || case.settlement.decision == Decision::Declined);
        let rows: Vec<&str> = annexes.lines().filter(|line| line.contains("scope=\"row\"")).collect();
        // A ledger's rows stand side by side, and a table of one row is a line.
        let elsewhere: String =
            annexes.lines().filter(|line| line.contains("<tr><td>") || line.starts_with("<p>")).collect();
        let amount = |row| between(row, "<td>", "\u{a0}").unwrap();
        let value = |row| parse(&amount(row).replace(',', "").replace('−', "-"));

        let mut forms = Vec::new();
        for (at, row) in rows.iter().enumerate() {
            let Some(operation) = between(row, "<small>", "</small>") else { continue };
            let (form, result) = follow(operation);
            match result {
                Some(result) => prop_assert_eq!(result, value(row), "{}", row),
                None => prop_assert!(rows[..at].iter().any(|above| amount(above) == amount(row)), "{row}"),
            }
            let words = operation.split([' ', '\u{a0}', '(', ')', ';']).map(|word| word.trim_end_matches(','));
            let is_amount = |word: &&str| {
                word.contains(',') && word.contains('.') && !operation.contains(&format!("{word}\u{a0}%"))
            };
            for figure in words.filter(is_amount) {
                let has_line = rows.iter().any(|row| amount(row) == figure) || elsewhere.contains(figure);
                prop_assert!(has_line, "{figure} has no line of its own: {row}");
            }
            forms.push(form);
        }
        Ok(forms)
    });
    let forms = ["balance", "greatest", "least", "nothing", "percent", "proportion", "raise", "stands", "sum"];
    assert!(followed.keys().eq(&forms) && followed.values().sum::<usize>() > 2000, "{followed:?}");
}

/// A missing message or argument panics in a test build.
#[test]
fn every_reduction_is_told_in_every_language() {
    let told = tally(400, (claims(), prop::sample::select(Language::ALL)), |(claim, language)| {
        let case = settle(&claim);
        let mut options = Options::default();
        options.language = Some(language);
        let letter = Letter::compose(&case, &options).unwrap().text();
        let locale = klauzula_i18n::Locale::new(language).with_currency(case.claim.policy.currency);
        // What is left of a cover period is no amount, and a head that nobody claimed is named without one.
        let has_amount = |said: &&Explanation| {
            !matches!(
                said.topic,
                Topic::CoverLeft(CoverLeft::Days | CoverLeft::NoDays) | Topic::Method(Method::HeadLeftOut)
            )
        };
        for explanation in case.settlement.explanations.iter().filter(has_amount) {
            let amount = case.settlement.amount(explanation.step);
            prop_assert!(letter.contains(&locale.money(amount)), "{explanation:?}");
        }
        let summary = summary(&case, Some(language));
        prop_assert!(![letter, summary].concat().contains(['{', '\u{1}']), "a placeholder is left");
        Ok(vec![language.code(); case.settlement.explanations.len()])
    });
    assert!(told.len() == Language::ALL.len() && told.values().all(|count| *count > 100), "{told:?}");
}
