//! What holds for any letter in any language. Each property is judged from the claim and the printed page.

use std::{collections::BTreeSet, sync::LazyLock};

use klauzula_calculator::{Case, Decision, Explanation, StepKind};
use klauzula_claim::{Document, Fault, Switch};
use klauzula_i18n::Locale;
use klauzula_letter::{Letter, Options, Record, Verdict};
use klauzula_values::{Language, Message, Money};
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use serde_json::Value;
use strum::VariantArray;

use crate::{
    generate::{claims_with_every_key, country, date, seeded, switches},
    properties::{LIBRARY, settle},
    support::{flowed, klauzula},
};

const CASES: u32 = 640;

/// Writing the letters takes most of the time, so all properties read the same ones.
static PAGES: LazyLock<Vec<Page>> = LazyLock::new(|| {
    let (mut runner, claims) = (TestRunner::new(seeded(CASES)), claims_with_every_key());
    let languages = Language::ALL.iter().cycle().take(CASES as usize);
    languages.map(|language| Page::letter(claims.new_tree(&mut runner).unwrap().current(), *language)).collect()
});

/// What a property has checked on one letter.
type Checked = Result<Vec<&'static str>, TestCaseError>;

/// A letter as HTML, with what it was written from.
struct Page {
    claim: Value,
    case: Case<'static>,
    locale: Locale,
    html: String,
    text: String,
}

/// A row of a table: its label, its citations and its amount.
type Row<'a> = (String, &'a str, i128);

fn document(claim: &Value) -> Document {
    Document::parse("claim.json", claim.to_string().as_bytes(), None).unwrap()
}

/// A copy of the claim that lacks the key at `pointer`.
fn without(claim: &Value, pointer: &str) -> Value {
    let mut claim = claim.clone();
    claim.pointer_mut(pointer).map(Value::take);
    claim
}

/// A claim's amount; 0 where it has none.
fn cents(amount: &Value) -> i128 {
    match amount {
        Value::Null => 0,
        Value::String(text) => text.parse::<Money>().unwrap().cents(),
        whole => i128::from(whole.as_i64().unwrap()) * 100,
    }
}

fn list(rows: &Value) -> &[Value] {
    rows.as_array().map_or(&[], Vec::as_slice)
}

fn total(rows: &Value) -> i128 {
    list(rows).iter().map(|row| cents(&row["amount"])).sum()
}

fn payable(case: &Case<'_>) -> i128 {
    case.settlement.amount(case.settlement.payable).cents()
}

fn without_tags(html: &str) -> String {
    flowed(&html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect::<String>())
}

impl Page {
    fn letter(claim: Value, language: Language) -> Self {
        Self::new(claim, language, |_, case, options| Letter::compose(case, options))
    }

    fn notice(claim: Value, language: Language) -> Self {
        Self::new(claim, language, |claim, _, options| Letter::notice(&LIBRARY.open(&document(claim))?, options))
    }

    fn new(
        claim: Value,
        language: Language,
        write: fn(&Value, &Case<'_>, &Options) -> Result<Letter, Vec<Fault>>,
    ) -> Self {
        let (case, mut options) = (settle(&without(&claim, "/delay")), Options::default());
        options.language = Some(language);
        let html = write(&claim, &case, &options).unwrap().html().split_once("<main>").unwrap().1.to_owned();
        let (locale, text) = (Locale::new(language).with_currency(case.claim.policy.currency), without_tags(&html));
        Self { claim, case, locale, html, text }
    }

    fn body(&self) -> &str {
        self.html.split("class=\"signature\"").next().unwrap()
    }

    fn annexes(&self) -> &str {
        self.html.split_once("<section class=\"annex\"").map_or("", |(_, annexes)| annexes)
    }

    /// The paragraph or the list under a heading.
    fn under(&self, heading: &str) -> &str {
        let mut sections = self.body().split("<h2>");
        sections.find(|section| without_tags(section).starts_with(&self.word(heading))).unwrap_or_default()
    }

    fn word(&self, id: &str) -> String {
        flowed(&self.locale.word(id))
    }

    fn says(&self, id: &str) -> bool {
        self.text.contains(&self.word(id))
    }

    /// The amounts that some HTML prints with their currency, without their signs.
    fn amounts(&self, html: &str) -> Vec<i128> {
        let zero = self.locale.money(Money::ZERO);
        let figure = |before: &str| {
            let start = before.trim_end_matches(|c: char| c.is_ascii_digit() || ",.\u{a0}\u{202f}".contains(c)).len();
            before[start..].chars().filter(char::is_ascii_digit).collect::<String>().parse().ok()
        };
        let pieces: Vec<&str> = html.split(&zero["0.00".len()..]).collect();
        pieces[..pieces.len() - 1].iter().filter_map(|before| figure(before)).collect()
    }

    fn rows<'a>(&self, html: &'a str) -> Vec<Row<'a>> {
        let row = |line: &'a str| {
            let (label, rest) = line.split_once("scope=\"row\">")?.1.split_once('<')?;
            let (grounds, amount) = rest.split_once("<td>")?.1.rsplit_once("<td>")?;
            let sign = if amount.starts_with(['−', '-']) { -1 } else { 1 };
            Some((flowed(label), grounds, sign * self.amounts(amount).first()?))
        };
        html.lines().filter_map(row).collect()
    }

    fn first_row(&self, label: &str) -> Option<Row<'_>> {
        self.rows(self.body()).into_iter().find(|row| row.0 == self.word(label))
    }

    fn step(&self, kind: StepKind) -> i128 {
        let step = self.case.settlement.steps.iter().find(|step| step.kind == kind);
        step.map_or(0, |step| step.value.money().unwrap().cents())
    }

    /// The items that are settled, and neither refused by a finding nor with the whole claim.
    fn settled_items(&self) -> impl Iterator<Item = &Value> {
        let steps = &self.case.settlement.steps;
        let has_loss = |at: &usize| steps.iter().any(|step| step.id == format!("item{}.loss", at + 1));
        (0..self.case.claim.items.len()).filter(has_loss).map(|at| &self.claim["item"][at])
    }

    /// What is left of the premium after all that would be payable without it.
    fn premium_owed(&self) -> i128 {
        let due = cents(&self.claim["policy"]["premium_due"]);
        let bare = || {
            ["/delay", "/interest", "/policy/premium_due"]
                .iter()
                .fold(self.claim.clone(), |claim, key| without(&claim, key))
        };
        if due == 0 { 0 } else { (due - payable(&settle(&bare())).max(0)).max(0) }
    }

    fn kind(&self) -> &'static str {
        match self.case.settlement.decision {
            Decision::Declined if self.step(StepKind::PremiumRefund) > 0 => "refund",
            Decision::Declined => "declined",
            Decision::Overpaid => "overpaid",
            _ if self.settled_items().count() == 0 => "costs only",
            _ if self.settled_items().count() < self.case.claim.items.len() => "partly declined",
            _ if !self.claim["claim"]["interim"].is_null() => "interim",
            _ if !self.claim["payment"].is_null() => "supplementary",
            _ => "final",
        }
    }
}

const KINDS: [&str; 8] =
    ["final", "interim", "supplementary", "declined", "partly declined", "overpaid", "costs only", "refund"];

/// Tests a property on each page. Between them, it must have checked each of `wanted` and each language.
#[track_caller]
fn holds_on(pages: &[Page], wanted: &[&str], property: impl Fn(&Page) -> Checked) {
    let (mut checked, mut failures) = (BTreeSet::new(), Vec::new());
    for page in pages {
        match property(page) {
            Ok(found) => checked.extend(found.into_iter().chain([page.locale.language().code()])),
            Err(failure) => failures.push((failure, page)),
        }
    }
    let languages = Language::ALL.iter().map(|language| language.code());
    let unmet: Vec<_> = languages.chain(wanted.to_vec()).filter(|one| !checked.contains(one)).collect();
    if let Some((failure, page)) = failures.iter().min_by_key(|(_, page)| page.html.len()) {
        let count = failures.len();
        panic!(
            "{count} letters fail, and none passed with {unmet:?}. The shortest: {failure}\n{}\n{}",
            page.text, page.claim
        );
    }
    assert!(unmet.is_empty(), "no letter had {unmet:?}");
}

/// The same, on every kind of settlement letter.
#[track_caller]
fn holds(wanted: &[&str], property: impl Fn(&Page) -> Checked) {
    holds_on(&PAGES, &[wanted, &KINDS].concat(), |page| Ok([property(page)?, vec![page.kind()]].concat()));
}

/// Each row of the first table that takes something off, and the sentences that give its reasons.
const DEDUCTIONS: [(&str, &[&str]); 16] = [
    ("way-time_deductible", &["waiting-from-next-day", "waiting", "waiting-working"]),
    ("way-savings", &["savings"]),
    ("way-excluded", &["excluded"]),
    ("way-franchise", &["franchise"]),
    ("way-average", &["average"]),
    ("way-importance", &["importance"]),
    ("way-security", &["security"]),
    ("way-value_cap", &["value-cap"]),
    ("way-second_year", &["second-year"]),
    (
        "way-deductible",
        &[
            "deductible",
            "deductible-one",
            "deductible-highest",
            "deductible-held",
            "deductible-each",
            "deductible-share",
            "deductible-together",
        ],
    ),
    ("way-limit", &["limit", "limit-after-deductible"]),
    ("way-breach", &["breach", "breach-duty"]),
    ("way-interim_share", &["interim"]),
    ("way-advance", &["advance", "advance-raised"]),
    ("way-payment", &["earlier-payment"]),
    ("way-premium_set_off", &["premium"]),
];

#[test]
fn a_deduction_has_one_value_in_the_table_the_reasons_and_the_annex() {
    holds(&DEDUCTIONS.map(|(label, _)| label), |page| {
        let settlement = &page.case.settlement;
        let (in_reasons, in_annex) = (page.amounts(page.under("heading-reductions")), page.amounts(page.annexes()));
        let mut checked = Vec::new();
        for (label, sentences) in DEDUCTIONS {
            let is_its = |said: &&Explanation| {
                said.message.id.strip_prefix("reduction-").is_some_and(|id| sentences.contains(&id))
            };
            let mut told = 0;
            for said in settlement.explanations.iter().filter(is_its) {
                let amount = settlement.amount(said.step).cents();
                prop_assert!(in_reasons.contains(&amount), "{label}: the reasons lack {amount}");
                let is_a_drop = in_annex.iter().any(|before| in_annex.contains(&(before - amount)));
                prop_assert!(in_annex.contains(&amount) || is_a_drop, "{label}: the annex lacks {amount}");
                told += amount;
            }
            let raised = page.first_row("way-advance_raised").filter(|_| label == "way-advance");
            match page.first_row(label).or(raised) {
                Some((.., in_table)) => {
                    prop_assert_eq!(-in_table, told, "{}", label);
                    checked.push(label);
                }
                None => prop_assert!(told == 0 || page.first_row("way-others").is_some(), "{label} has no row"),
            }
        }
        Ok(checked)
    });
}

#[test]
fn what_is_payable_has_one_value_and_the_table_adds_up_to_it() {
    holds(&["in the opening", "in the annex"], |page| {
        if page.case.settlement.decision == Decision::Declined {
            prop_assert!(!page.html.contains("class=\"amount\"") && page.rows(page.body()).is_empty());
            return Ok(vec![]);
        }
        let (amount, mut checked) = (payable(&page.case), vec![]);
        let (opening, rest) = page.body().split_once("class=\"amount\"").unwrap();
        prop_assert_eq!(page.amounts(rest)[0], amount.abs(), "in the box");
        if amount != 0 {
            prop_assert_eq!(page.amounts(opening)[0], amount.abs(), "in the opening");
            checked.push("in the opening");
        }
        let mut sum = 0;
        for line in page.body().lines() {
            match page.rows(line).pop() {
                Some((label, _, total)) if line.contains("class=\"total\"") => prop_assert_eq!(total, sum, "{}", label),
                Some((.., cents)) => sum += cents,
                None => {}
            }
        }
        prop_assert_eq!(sum, amount, "in the table");
        // A label that the annex has too stands for the same figure, or for those of the items together.
        let annex = page.rows(page.annexes());
        for (label, _, cents) in page.rows(page.body()) {
            let same: Vec<i128> = annex.iter().filter(|row| row.0 == label).map(|row| row.2.abs()).collect();
            // There “Deductible” is an item's agreed one. What comes off is compared with the reasons above.
            if !same.is_empty() && label != page.word("way-deductible") {
                let agrees = same.contains(&cents.abs()) || same.iter().sum::<i128>() == cents.abs();
                prop_assert!(agrees, "“{label}” is {cents} in the table, and {same:?} in the annex");
                checked.push("in the annex");
            }
        }
        Ok(checked)
    });
}

fn mentioned_annexes_exist(page: &Page) -> Checked {
    let titles = page.html.split("<section class=\"annex\"").skip(1);
    let titles: Vec<String> = titles.map(|annex| annex.split_once("<h2").unwrap().1).map(without_tags).collect();
    let is = |at: usize, name: &str| {
        let title =
            Message::new("annex-title").with("letter", ["A", "B", "C"][at]).with("name", page.locale.word(name));
        titles.get(at).is_some_and(|annex| annex.contains(&flowed(&page.locale.text(&title))))
    };
    let text = without_tags(&page.html.replace('<', " <"));
    let words: Vec<&str> = text.split(' ').collect();
    let mut checked = vec![if titles.is_empty() { "no annex" } else { "an annex" }];
    for pair in
        words.windows(2).filter(|pair| ["nnex", "ríloh", "řílo", "rilog"].iter().any(|stem| pair[0].contains(stem)))
    {
        let letter =
            ["A", "B", "C", "D"].iter().position(|letter| *letter == pair[1].trim_end_matches([':', '.', ',']));
        prop_assert!(letter.unwrap_or(0) < titles.len(), "{pair:?}");
    }
    if page.says("calculation-ledger") {
        prop_assert!(is(1, "annex-ledger"), "annex B is not that of the records");
        checked.push("the records");
    }
    if page.says("event-wording-quoted") {
        prop_assert!(is(titles.len() - 1, "annex-clauses"), "the last annex is not that of the clauses");
        checked.push("the clauses");
    }
    for link in page.html.split("href=\"#").skip(1).map(|rest| rest.split('"').next().unwrap()) {
        prop_assert!(page.annexes().contains(&format!("id=\"{link}\"")), "{link} is not quoted");
    }
    Ok(checked)
}

#[test]
fn every_annex_that_is_mentioned_exists() {
    holds(&["an annex", "no annex", "the records", "the clauses"], mentioned_annexes_exist);
}

#[test]
fn nothing_to_do_is_said_exactly_when_there_is_nothing() {
    holds(&["nothing", "repay", "premium", "account", "record"], |page| {
        let (claim, amount) = (&page.claim, payable(&page.case));
        let pledgee = &claim["policy"]["pledgee"];
        let pledged = match &pledgee["up_to"] {
            Value::Null if pledgee.is_null() || pledgee["consents"] == true => 0,
            Value::Null => amount,
            most => cents(most),
        };
        let gets_money = amount > pledged.max(0) || page.step(StepKind::PremiumRefund) > 0;
        let mut periods = page.case.settlement.periods.iter();
        let cover_runs_on = periods.any(|period| period.days.to() == date(&claim["claim"]["interruption_end"]));
        let tasks = [
            ("repay", amount < 0),
            ("premium", page.premium_owed() > 0),
            ("account", gets_money && claim["insured"]["iban"].is_null()),
            ("record", cover_runs_on && !claim["claim"]["interim"].is_null()),
        ];
        let tasks: Vec<&str> = tasks.into_iter().filter_map(|(task, is_open)| is_open.then_some(task)).collect();
        let says_nothing = page.says("to-do-nothing") || page.says("to-do-nothing-yet");
        prop_assert_eq!(says_nothing, tasks.is_empty(), "{:?}", tasks);
        for task in ["account", "record"] {
            prop_assert_eq!(page.says(&format!("to-do-{task}")), tasks.contains(&task), "{}", task);
        }
        let asked = page.amounts(page.under("heading-to-do"));
        prop_assert_eq!(asked, Vec::from_iter(Some(page.premium_owed()).filter(|owed| *owed > 0)), "the premium");
        Ok(if tasks.is_empty() { vec!["nothing"] } else { tasks })
    });
}

#[test]
fn whatever_was_claimed_paid_or_found_is_answered() {
    const OF_ITEM: [&str; 4] = ["claimed", "ancillary_costs", "express_costs", "provisional_repairs"];
    const ROWS: [&str; 4] = ["costs", "increased_costs", "excluded", "not_paid"];
    let others =
        ["rescue_costs", "advance", "payment", "premium_due", "finding", "declined item", "pledgee", "interest"];
    holds(&[&OF_ITEM[..], &ROWS, &others].concat(), |page| {
        let (claim, event) = (&page.claim, &page.claim["claim"]);
        let mut amounts = vec![
            ("rescue_costs", cents(&event["rescue_costs"]) + total(&event["rescue_items"])),
            ("premium_due", page.premium_owed()),
            ("premium_due", cents(&claim["policy"]["premium_due"]) - page.premium_owed()),
        ];
        for key in ["advance", "payment"] {
            amounts.extend(list(&claim[key]).iter().map(|row| (key, cents(&row["amount"]))));
        }
        for item in page.settled_items() {
            amounts.extend(OF_ITEM.map(|key| (key, cents(&item[key]))));
            for key in ROWS {
                // Under this reading an increased cost is paid by the turnover that it saved.
                let is_averted = key == "increased_costs" && claim["readings"]["increased-costs"] == "as-averted";
                let figure = if is_averted { "saved" } else { "amount" };
                amounts.extend(list(&item[key]).iter().map(|row| (key, cents(&row[figure]))));
            }
        }
        amounts.retain(|(_, amount)| *amount > 0);
        let printed = page.amounts(&page.html);
        for (key, amount) in &amounts {
            prop_assert!(printed.contains(amount), "`{key}`, {amount}, is not answered");
        }

        let mut texts: Vec<(&str, &Value)> =
            list(&claim["declined"]).iter().map(|it| ("finding", &it["note"])).collect();
        if page.kind() == "partly declined" {
            let declined = list(&claim["item"]).iter().filter(|item| page.settled_items().all(|other| other != *item));
            texts.extend(declined.map(|item| ("declined item", &item["name"])));
        }
        texts.push(("changes", &event["changes"]));
        if payable(&page.case) > 0 {
            texts.push(("pledgee", &claim["policy"]["pledgee"]["name"]));
        }
        let (body, mut checked) = (without_tags(page.body()), Vec::from_iter(amounts.iter().map(|(key, _)| *key)));
        for (key, text) in texts.into_iter().filter_map(|(key, text)| Some((key, text.as_str()?))) {
            prop_assert!(body.contains(text.trim_end_matches('.')), "the {key}, {text}, is not named");
            checked.push(key);
        }
        if payable(&page.case) > 0 && !claim["interest"].is_null() {
            let interest = payable(&page.case) - page.step(StepKind::BeforeInterest);
            let rows = page.rows(page.body());
            prop_assert_eq!(rows.iter().rev().skip(1).take(2).map(|row| row.2).sum::<i128>(), interest, "the interest");
            checked.push("interest");
        }
        Ok(checked)
    });
}

#[test]
fn every_reading_that_lowered_the_amount_is_told_and_no_side_that_was_not_taken() {
    holds(&Switch::VARIANTS.iter().map(|switch| switch.key()).collect::<Vec<_>>(), |page| {
        let outcome = |case: &Case<'_>| {
            let settlement = &case.settlement;
            (settlement.decision != Decision::Declined, settlement.amount(settlement.indemnity), payable(case))
        };
        let told_on = |page: &Page| without_tags(page.under("heading-readings"));
        let (told, annexes, mut checked) = (told_on(page), without_tags(page.annexes()), Vec::new());
        for switch in switches(&page.claim) {
            let mut sides = switch.sides().map(|side| side.key());
            if page.claim["readings"][switch.key()] == sides[1] {
                sides.reverse();
            }
            let [ours, theirs] = sides.map(|side| page.word(&format!("reading-{}-{side}", switch.key())));
            prop_assert!(!told.contains(&theirs) && !annexes.contains(&theirs), "not applied: {theirs}");

            let mut claim = without(&page.claim, "/delay");
            claim["readings"][switch.key()] = sides[1].into();
            // A ledger may lack the days that the other side needs.
            let Ok(otherwise) = LIBRARY.settle(&mut document(&claim)) else { continue };
            let outcomes = [outcome(&page.case), outcome(&otherwise)];
            if outcomes[0] < outcomes[1] {
                prop_assert!(told.contains(&ours), "not told: {ours}, for {outcomes:?}");
            } else {
                // Totals cannot say what a day more would have paid, so there the first day is told in any case.
                let is_chosen = sides[0] != switch.sides()[0].key();
                let may_be_told = is_chosen || *switch == Switch::FirstDay;
                prop_assert!(!told.contains(&ours) || may_be_told, "it lowered nothing: {ours}");
            }
            if outcomes[0] > outcomes[1] {
                let told = told_on(&Page::letter(claim, page.locale.language()));
                prop_assert!(told.contains(&theirs), "not told once it is chosen: {theirs}, for {outcomes:?}");
            }
            checked.extend((outcomes[0] != outcomes[1]).then(|| switch.key()));
        }
        let offered = Switch::VARIANTS.iter().filter(|switch| page.case.rules.keys().offers(**switch));
        prop_assert!(offered.eq(switches(&page.claim)), "the wording offers other switches");
        Ok(checked)
    });
}

/// The clauses that leave open a method which a letter needs.
fn open_clauses(country: &str) -> &'static [&'static str] {
    match country {
        // Day 1, parts of months, the increased costs, average, and the order of the limit.
        "sk" => &["10.1", "10.6", "10.16", "7.4.b", "8", "8.1", "8.2", "7.1", "7.2"],
        // The same, and a similar peril, wear, the actual value and section II's deductibles. I.5.5 and I.5.6 are whole.
        "cz" => &["II.7.2", "II.1.6", "II.1.7", "II.9.1", "II.2.3", "II.9.2", "I.4.2.e", "I.5.4", "I.5.10", "II.6.1"],
        // Day 1, parts of months, a trading loss, average, the next year's months, several deductibles, and growth beyond the claim.
        _ => &["4.2", "10.1", "10.4", "10.5", "11.1", "11.3", "11.4", "11.7"],
    }
}

#[test]
fn our_method_stands_only_where_no_clause_prescribes_it() {
    holds(&["a clause", "one deductible", "the wording’s share", "an advance’s share"], |page| {
        let (ours, mut checked) = (page.locale.word("source-our-method"), Vec::new());
        // I.5.5 is silent on an item with two deductibles, and on one that is reduced for underinsurance.
        let beyond = ["step-higher_deductible", "step-deductible_in_ratio"].map(|label| page.locale.word(label));
        let lines = page.html.lines().filter(|line| beyond.iter().all(|label| !line.contains(label)));
        let before_a_clause = format!("{ours}; <a href=\"#clause-");
        for rest in lines.flat_map(|line| line.split(&before_a_clause).skip(1)) {
            let clause = rest.split('"').next().unwrap();
            prop_assert!(open_clauses(country(&page.claim)).contains(&clause), "{clause} prescribes it");
            checked.push("a clause");
        }
        let is_ours = |label| page.first_row(label).map(|row| row.1.contains(&ours));
        for label in
            ["way-savings", "way-excluded", "way-franchise", "way-average", "way-limit", "way-breach", "way-advance"]
        {
            let is_chosen = label == "way-average" && !page.claim["readings"].is_null();
            prop_assert!(is_chosen || is_ours(label) != Some(true), "{}", label);
        }
        if let Some(is_ours) = is_ours("way-interim_share") {
            prop_assert!(is_ours, "no clause sets the share of an advance");
            checked.push("an advance’s share");
        }
        let interruption: Vec<&Value> = page.settled_items().filter(|item| item["cover"] != "machine-damage").collect();
        let keys = ["deductible", "deductible_percent_of_sum", "deductible_percent_of_loss"];
        let stated = interruption.iter().filter(|item| keys.iter().any(|key| !item[key].is_null())).count();
        let steps = &page.case.settlement.steps;
        let deducted = steps.iter().find(|step| step.id == "interruption.deductible");
        let is_deducted = deducted.is_some_and(|step| step.value.money() > Some(Money::ZERO));
        match is_ours("way-deductible") {
            Some(is_ours) if stated > 1 && is_deducted => {
                prop_assert!(is_ours, "no clause says what several items bear");
                checked.push("one deductible");
            }
            Some(is_ours) if stated == 0 && country(&page.claim) == "si" => {
                prop_assert!(!is_ours, "11.4 sets the share");
                checked.push("the wording’s share");
            }
            _ => {}
        }
        Ok(checked)
    });
}

#[test]
fn a_notice_asks_for_what_is_wanted_and_names_the_pledgee() {
    let delayed = PAGES.iter().filter(|page| !page.claim["delay"].is_null());
    let notices: Vec<Page> = delayed.map(|page| Page::notice(page.claim.clone(), page.locale.language())).collect();
    holds_on(&notices, &["pledged", "not pledged", "an annex", "no annex"], |page| {
        let (body, documents) = (without_tags(page.body()), list(&page.claim["delay"]["documents"]));
        prop_assert_eq!(page.says("notice-nothing"), documents.is_empty());
        prop_assert!(documents.iter().all(|wanted| body.contains(wanted["description"].as_str().unwrap())));
        let pledgee = &page.claim["policy"]["pledgee"];
        let is_pledged = !pledgee.is_null() && pledgee["consents"] != true;
        prop_assert_eq!(body.contains("Banka"), is_pledged);
        prop_assert!(page.amounts(page.body()).is_empty());
        prop_assert!(!page.html.contains(['{', '\u{1}']), "a placeholder is left");
        let checked = vec![if is_pledged { "pledged" } else { "not pledged" }];
        Ok([mentioned_annexes_exist(page)?, checked].concat())
    });
}

#[test]
fn the_record_of_every_letter_verifies() {
    holds(&[], |page| {
        let found = klauzula_letter::verify("record.json", Record::of(&page.case).json().as_bytes(), &LIBRARY).unwrap();
        prop_assert_eq!((found.verdict, found.differences), (Verdict::Agrees, vec![]));
        prop_assert!(!page.html.contains(['{', '\u{1}']), "a placeholder is left");
        Ok(vec![])
    });
}

/// The keys in a schema, without those that say how to read a ledger's file.
fn keys_of_schema(schema: &Value, at: &str, keys: &mut BTreeSet<String>) {
    let names_a_file = schema["required"] == serde_json::json!(["file"]);
    for (name, inner) in schema["properties"].as_object().into_iter().flatten().filter(|_| !names_a_file) {
        keys.insert(format!("{at}{name}"));
        keys_of_schema(inner, &format!("{at}{name}."), keys);
    }
    list(&schema["anyOf"]).iter().chain(schema.get("items")).for_each(|inner| keys_of_schema(inner, at, keys));
}

fn keys_of_claim(value: &Value, at: &str) -> Vec<String> {
    let given = value.as_object().into_iter().flatten().filter(|(_, inner)| !inner.is_null());
    let of_key = |(name, inner)| [vec![format!("{at}{name}")], keys_of_claim(inner, &format!("{at}{name}."))].concat();
    given.flat_map(of_key).chain(list(value).iter().flat_map(|row| keys_of_claim(row, at))).collect()
}

#[test]
fn the_generated_claims_reach_every_key_of_the_schema() {
    let mut keys = BTreeSet::new();
    keys_of_schema(&klauzula(&["schema"]).json(), "", &mut keys);
    for key in PAGES.iter().flat_map(|page| keys_of_claim(&page.claim, "")) {
        keys.remove(&key);
    }
    // Only the reading of a file leaves this one.
    assert!(keys.remove("item.sources.doubts"));
    // The others are for a user's pack, or of a table that shares its schema with another: no built-in wording has them.
    let insured = ["email", "phone", "place", "share_capital_paid", "signatory", "signatory_title"];
    let objections = ["", ".cs", ".en", ".sk", ".sl"].map(|language| format!("insured.objections{language}"));
    let others = ["own", "item.own", "policy.endorsements", "claim.breach.items", "declined.knowing"].map(String::from);
    let unused = insured.iter().map(|key| format!("insured.{key}")).chain(objections).chain(others);
    assert_eq!(keys, unused.collect());
}
