//! Valid claims under every wording and cover, drawn from a list of random numbers.

use std::{cell::RefCell, collections::BTreeMap};

use klauzula_claim::Switch;
use klauzula_values::{Date, Period, add_days, add_months};
use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed, TestRunner},
};
use serde_json::{Value, json};

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..Config::default() }
}

/// Tests a property that says what it has checked, and counts each. One that holds only under a condition needs the
/// counts to show that the condition was met.
#[track_caller]
pub(crate) fn tally<S: Strategy, K: Ord>(
    cases: u32,
    strategy: S,
    property: impl Fn(S::Value) -> Result<Vec<K>, TestCaseError>,
) -> BTreeMap<K, usize> {
    let counts = RefCell::new(BTreeMap::new());
    let run = TestRunner::new(seeded(cases)).run(&strategy, |value| {
        for checked in property(value)? {
            *counts.borrow_mut().entry(checked).or_default() += 1;
        }
        Ok(())
    });
    run.unwrap_or_else(|failure| panic!("{failure}"));
    counts.into_inner()
}

/// Their figures are drawn one by one, so they need not fit each other.
pub(crate) fn claims() -> impl Strategy<Value = Value> {
    dice().prop_map(|mut dice| dice.claim())
}

/// The same with every other key of a claim, and so with every kind of letter: readings, findings and parties too.
pub(crate) fn claims_with_every_key() -> impl Strategy<Value = Value> {
    dice().prop_map(|mut dice| {
        let mut claim = dice.claim();
        dice.other_keys(&mut claim);
        claim
    })
}

/// The readings that a wording leaves to the insurer.
pub(crate) fn switches(claim: &Value) -> &'static [Switch] {
    use Switch::*;
    match country(claim) {
        "sk" => &[FirstDay, IncreasedCosts, AverageRatio, AverageSum, AverageOrder, Deductibles, LimitOrder],
        "cz" => &[
            FirstDay,
            SimilarPeril,
            Wear,
            LongPeriod,
            AverageSum,
            DamageAverage,
            ValueCap,
            AverageOrder,
            Deductibles,
            LimitOrder,
        ],
        _ => &[FirstDay, TradingLoss, NextYearCap, AverageOrder, Deductibles],
    }
}

pub(crate) fn country(claim: &Value) -> &str {
    &claim["wording"].as_str().unwrap()[..2]
}

pub(crate) fn date(value: &Value) -> Date {
    value.as_str().unwrap().parse().unwrap()
}

pub(crate) fn dice() -> impl Strategy<Value = Dice> {
    prop::collection::vec(any::<u32>(), 400).prop_map(|rolls| Dice { rolls, next: 0 })
}

#[derive(Debug)]
pub(crate) struct Dice {
    rolls: Vec<u32>,
    next: usize,
}

impl Dice {
    pub(crate) fn below(&mut self, bound: u32) -> u32 {
        self.next += 1;
        self.rolls[self.next % self.rolls.len()] % bound
    }

    pub(crate) fn pick<'a>(&mut self, among: &[&'a str]) -> &'a str {
        among[self.below(among.len() as u32) as usize]
    }

    fn amount(&mut self, least: u32, most: u32) -> Value {
        format!("{}.{:02}", least + self.below(most - least), self.below(100)).into()
    }

    /// One time in three the value, else null, which leaves the key out.
    fn maybe(&mut self, value: impl FnOnce(&mut Self) -> Value) -> Value {
        if self.below(3) == 1 { value(self) } else { Value::Null }
    }

    fn some(&mut self, most: u32) -> Value {
        self.maybe(|dice| dice.amount(0, most))
    }

    fn claim(&mut self) -> Value {
        let wording = self.pick(&["sk-opppp-2018", "cz-zpp-s-2014", "si-ozp-2005"]);
        let loss = add_days("2027-06-01".parse().unwrap(), self.below(360).into());
        let length = [self.below(6), 61 + self.below(120), 61 + self.below(700)][self.below(5).div_ceil(3) as usize];
        let stoppage = Period::new(loss, add_days(loss, length.into())).unwrap();
        let covers: &[&str] = match &wording[..2] {
            "sk" => &["gross-profit", "rent", "additional-costs"],
            "cz" => &["machine-interruption", "machine-damage", "listed-costs", "expert-costs"],
            _ => &["fixed-costs"],
        };
        let items: Vec<Value> = (0..=self.below(3))
            .map(|_| {
                let cover = self.pick(covers);
                self.item(cover, stoppage)
            })
            .collect();
        let party = json!({ "name": "Firma", "address": ["Ulica 1", "811 01 Mesto"] });
        let mut claim = json!({
            "format": 1, "wording": wording, "insured": party, "insurer": party,
            "claim": {
                "number": "1", "loss_date": loss, "settled": add_days(stoppage.to(), 30), "rescue_costs": self.some(5000),
                "breach_percent": self.maybe(|dice| dice.amount(0, 100)),
            },
            "policy": {
                "number": "2", "currency": "EUR", "start": "2027-06-03", "end": "2028-05-20",
                "indemnity_months": 1 + self.below(24),
            },
            "advance": self.maybe(|dice| json!([{ "date": loss, "amount": dice.amount(0, 60_000) }])),
        });
        if items.iter().any(|item| item["cover"] != "machine-damage") {
            claim["claim"]["interruption_end"] = json!(stoppage.to());
            claim["claim"]["damage_covered"] = json!(self.below(30) != 1);
        }
        if claim["claim"]["rescue_costs"].is_null() {
            claim["claim"]["rescue_items"] =
                self.maybe(|dice| json!([dice.cost("", stoppage), dice.cost("", stoppage)]));
        }
        if items.iter().any(|item| item["costs"].is_null()) {
            claim["policy"]["average_tolerance_percent"] = self.some(25);
        }
        claim["item"] = items.into();
        self.country(&wording[..2], &mut claim, stoppage);
        self.stages(&mut claim, stoppage);
        claim
    }

    fn country(&mut self, country: &str, claim: &mut Value, stoppage: Period) {
        let usual = if country == "cz" { "breakdown" } else { "fire" };
        let peril = if self.below(8) == 1 { self.pick(&["burglary", "flood", "war", "smoke"]) } else { usual };
        claim["claim"]["peril"] = peril.into();
        if country != "sk" {
            claim["policy"]["premium_due"] = self.some(9000);
        }
        if country == "si" {
            self.premium(claim, stoppage.from());
            claim["policy"]["days_used"] = self.maybe(|dice| dice.below(60).into());
            claim["policy"]["deductible_percent"] = self.some(30);
            if !claim["claim"]["breach_percent"].is_null() {
                claim["claim"]["breach"] = self.maybe(|_| json!({ "clause": "9.1", "note": "Pozna prijava" }));
            }
            // The rows of `losses` begin with the month of the loss.
            let month = Period::month_of(stoppage.from()).overlap(stoppage).unwrap();
            claim["claim"]["stoppage_start"] =
                self.maybe(|dice| json!(add_days(month.from(), dice.below(month.days()).into())));
            if let Some(advance) = claim["advance"].get_mut(0) {
                advance["price_growth_percent"] = self.pick(&["1.3", "-0.4", "0"]).into();
            }
            return;
        }
        claim["policy"]["limit"] = self.some(300_000);
        if country == "sk" {
            claim["policy"]["perils"] = json!(["natural", "theft"]);
            let key = self.pick(&["closed", "insolvent"]);
            claim["claim"][key] = self.maybe(|dice| json!(add_days(stoppage.from(), dice.below(200).into())));
            if peril == "burglary" {
                claim["claim"]["theft"] =
                    json!({ "stolen_value": self.amount(0, 900), "security_limit": self.amount(0, 500) });
            }
        }
    }

    fn stages(&mut self, claim: &mut Value, stoppage: Period) {
        // A Slovenian stoppage must have lasted over three days, from a first day that may be a month after the loss.
        if stoppage.days() > 40 && self.below(6) == 1 {
            claim["claim"]["interim"] = json!({ "percent": self.amount(0, 100) });
        }
        if self.below(5) == 1 {
            claim["payment"] = json!([{ "date": stoppage.to(), "amount": self.amount(0, 60_000) }]);
            claim["claim"]["changes"] = self.maybe(|_| "Nové doklady".into());
            let run = |dice: &mut Self, from, to| json!({ "from": from, "to": to, "percent": dice.amount(8, 15) });
            claim["interest"] = self
                .maybe(|dice| json!([run(dice, "2031-11-02", "2031-12-31"), run(dice, "2032-01-01", "2032-03-09")]));
        }
        if self.below(6) == 1 {
            let up_to = self.some(50_000);
            let consents = up_to.is_null().then(|| self.below(2) == 1);
            claim["policy"]["pledgee"] =
                json!({ "name": "Banka", "iban": "SK3112000000198742637541", "up_to": up_to, "consents": consents });
        }
    }

    fn premium(&mut self, claim: &mut Value, loss: Date) {
        let due = add_days(loss, -i64::from(self.below(50)));
        claim["policy"]["unpaid_premium"] = self.maybe(|dice| {
            let paid = dice.maybe(|dice| json!(add_days(due, dice.below(30).into())));
            json!({ "due": due, "reminder_served": add_days(due, dice.below(10).into()), "paid": paid })
        });
        if self.below(2) == 1 {
            claim["policy"]["premium"] =
                json!({ "amount": self.amount(0, 9000), "from": "2027-06-03", "to": "2028-06-02" });
            claim["claim"]["destroyed"] = true.into();
        }
    }

    fn item(&mut self, cover: &str, stoppage: Period) -> Value {
        let exclusion = match cover {
            "gross-profit" | "rent" | "additional-costs" => "6.2.b",
            "fixed-costs" => "4.5.2",
            _ => "I.4.2.d",
        };
        let mut item = match cover {
            "gross-profit" | "machine-interruption" => self.turnover(cover, stoppage),
            "rent" => json!({
                "standard_rent": self.amount(0, 90_000), "actual_rent": self.amount(0, 30_000), "insured_value": self.amount(0, 400_000),
                "waiting_days": self.maybe(|dice| dice.below(9).into()), "increased_costs": self.increased_costs(),
            }),
            "machine-damage" => json!({
                "new_value": self.amount(200_000, 400_000), "actual_value": self.amount(0, 200_000),
                "repair_cost": self.amount(9000, 200_000), "improvements": self.some(9000), "dismantling": self.some(90_000),
                "ancillary_costs": self.some(9000), "express_costs": self.some(9000), "provisional_repairs": self.some(9000),
                "wear": self.some(9000), "salvage": self.some(20_000), "repaired": self.below(2) == 0,
                "insured_extras": [self.pick(&["ancillary_costs", "express_costs"])],
            }),
            "fixed-costs" => self.losses(stoppage),
            _ => json!({ "costs": (0..=self.below(3)).map(|_| self.cost(cover, stoppage)).collect::<Value>() }),
        };
        let finding =
            |dice: &mut Self| json!([{ "clause": exclusion, "amount": dice.amount(0, 20_000), "note": "Nález" }]);
        let common = [
            ("cover", cover.into()),
            ("name", "Vec".into()),
            ("sum_insured", self.amount(0, 500_000)),
            ("deductible", self.some(20_000)),
            ("deductible_percent_of_sum", if self.below(6) == 1 { self.amount(0, 3) } else { Value::Null }),
            ("deductible_percent_of_loss", self.some(30)),
            ("franchise", self.some(30_000)),
            ("claimed", self.some(300_000)),
            ("paid_this_period", self.some(200_000)),
            ("savings", if cover == "machine-damage" { Value::Null } else { self.some(9000) }),
            ("excluded", self.maybe(finding)),
            ("not_paid", self.maybe(finding)),
        ];
        common.into_iter().for_each(|(key, value)| item[key] = value);
        if !item["deductible_percent_of_loss"].is_null() {
            item["deductible_max"] = self.some(9000);
        }
        if !item["waiting_days"].is_null() {
            item["waiting_unit"] = self.maybe(|_| "working".into());
        }
        if cover == "rent" && stoppage.days() > 61 {
            item["interruption_end"] = self.maybe(|dice| json!(add_days(stoppage.to(), -i64::from(dice.below(60)))));
        }
        item
    }

    fn cost(&mut self, cover: &str, stoppage: Period) -> Value {
        let mut cost = json!({ "description": "Náklad", "amount": self.amount(0, 40_000) });
        if cover == "additional-costs" {
            cost["approval"] = self.pick(&["agreed", "urgent", "none"]).into();
            cost["date"] = self.maybe(|dice| json!(add_days(stoppage.from(), dice.below(200).into())));
        }
        cost
    }

    fn increased_costs(&mut self) -> Value {
        self.maybe(|dice| json!([{ "description": "Náklad", "amount": dice.amount(0, 9000), "saved": dice.amount(0, 20_000) }]))
    }

    fn turnover(&mut self, cover: &str, stoppage: Period) -> Value {
        let mut item = json!({
            "trend_percent": self.maybe(|dice| dice.pick(&["4.5", "-12.25", "0"]).into()),
            "turnover_elsewhere": self.some(9000),
        });
        if cover != "fixed-costs" {
            item["waiting_days"] = self.maybe(|dice| dice.below(40).into());
        }
        if cover == "gross-profit" {
            let profit = i64::from(self.below(300_000)) - 150_000;
            item["accounts"] = json!({ "turnover": self.amount(600_000, 1_200_000), "profit": profit, "fixed_costs": self.amount(0, 400_000) });
            item["increased_costs"] = self.increased_costs();
        } else if cover == "fixed-costs" {
            item["accounts"] = json!({
                "turnover": self.amount(600_000, 1_200_000), "fixed_costs": self.amount(0, 400_000), "profit": self.profit(90_000),
            });
        } else {
            item["accounts"] =
                json!({ "turnover": self.amount(600_000, 1_200_000), "variable_costs": self.amount(0, 700_000) });
            item["first_loss"] = self.maybe(|_| true.into());
            item["importance"] =
                self.maybe(|dice| json!({ "declared_percent": dice.below(100), "actual_percent": dice.below(100) }));
        }
        if stoppage.days() > 92 && self.below(3) != 1 {
            self.ledger(&mut item, stoppage);
        } else {
            item["standard_turnover"] = self.amount(0, 900_000);
            item["actual_turnover"] = self.amount(0, 200_000);
            if cover != "fixed-costs" {
                item["annual_turnover"] = self.amount(0, 1_200_000);
            }
        }
        item
    }

    fn ledger(&mut self, item: &mut Value, stoppage: Period) {
        let is_shut = self.below(4) == 1;
        let row = |month: Date, amount: i64| json!({ "month": month.to_string()[..7], "amount": amount });
        let sold = |month: Date| match Period::month_of(month).overlap(stoppage) {
            Some(_) if is_shut && month > stoppage.from().first_of_month() => None,
            Some(days) if is_shut && days.is_month() => None,
            Some(_) => Some(row(month, i64::from(self.below(50_000)) - 2000)),
            None => Some(row(month, i64::from(self.below(120_000)) + 1)),
        };
        item["turnover"] = months(add_months(stoppage.from(), -25), stoppage.to()).filter_map(sold).collect();
        item["shut"] = is_shut.then_some(true).into();
        item["standard_note"] = self.maybe(|_| "Dôvody".into());
        match self.below(4) {
            0 => item["baseline"] = "same-weekdays".into(),
            1 => (item["trend_percent"], item["trend_months"]) = (Value::Null, (1 + self.below(12)).into()),
            2 => {
                let expected = |month| row(month, self.below(120_000).into());
                item["expected"] = months(stoppage.from(), stoppage.to()).map(expected).collect();
                item["trend_percent"] = Value::Null;
            }
            _ => {}
        }
    }

    fn profit(&mut self, most: u32) -> Value {
        self.maybe(|dice| (i64::from(dice.below(2 * most)) - i64::from(most)).into())
    }

    fn losses(&mut self, stoppage: Period) -> Value {
        let row = |month: Date| {
            json!({
                "month": month.to_string()[..7], "fixed_costs": self.amount(0, 40_000), "profit": self.profit(9000), "depreciation": self.some(900),
            })
        };
        let mut item = json!({ "losses": months(stoppage.from(), stoppage.to()).map(row).collect::<Value>() });
        if self.below(3) == 1 {
            item = self.turnover("fixed-costs", stoppage);
        }
        item["basis"] = "actual".into();
        item["insured_extras"] = self.maybe(|_| json!(["profit"]));
        item["last_month_liability"] = self.some(30_000);
        if self.below(2) == 1 {
            item["basis"] = "fixed".into();
            item["annual"] = json!({ "fixed_costs": self.amount(0, 400_000), "profit": self.profit(90_000) });
        }
        item
    }
}

/// The keys that `claim` leaves out.
impl Dice {
    fn other_keys(&mut self, claim: &mut Value) {
        let (loss, settled) = (date(&claim["claim"]["loss_date"]), date(&claim["claim"]["settled"]));
        let country = country(claim).to_owned();
        for switch in switches(claim) {
            let side = self.maybe(|dice| switch.sides()[dice.below(2) as usize].key().into());
            claim["readings"][switch.key()] = side;
        }
        claim["language"] = self.maybe(|dice| dice.pick(&["sk", "cs", "sl", "en"]).into());
        claim["salutation"] = self.maybe(|_| "Vážená pani konateľka,".into());
        self.parties(claim);
        claim["claim"]["reported"] = self.maybe(|dice| json!(add_days(loss, dice.below(9).into())));
        claim["claim"]["repay_by"] = self.maybe(|_| json!(add_days(settled, 45)));
        claim["claim"]["confirmed"] = self.maybe(|_| json!(["law-unchecked"]));
        if !claim["policy"]["limit"].is_null() {
            claim["policy"]["limit_used"] = self.maybe(|_| "0.01".into());
        }
        for (number, item) in (1..).zip(claim["item"].as_array_mut().unwrap()) {
            item["name"] = format!("Vec {number}").into();
            self.other_keys_of_item(item);
        }
        self.findings(&country, claim);
        self.unusual_event(&country, claim, loss);
        claim["delay"] = self.maybe(|dice| {
            let own = json!({ "description": "Faktúra", "clause": dice.maybe(|_| duty(&country).into()) });
            json!({
                "date": add_days(loss, 20), "reason": "Čakáme na posudok.",
                "expected_by": dice.maybe(|_| json!(add_days(loss, 60))),
                "documents": dice.maybe(|_| json!([own, { "description": "Súvaha" }])),
            })
        });
    }

    fn parties(&mut self, claim: &mut Value) {
        for party in ["insured", "insurer"] {
            claim[party]["iban"] = (self.below(3) != 1).then_some("CZ6508000000192000145399").into();
            claim[party]["share_capital"] = self.maybe(|_| "900000".into());
            for key in ["company_id", "handler", "register"] {
                claim[party][key] = self.maybe(|_| "Údaj".into());
            }
        }
        let insurer = &mut claim["insurer"];
        for key in ["email", "phone", "place", "signatory", "signatory_title"] {
            insurer[key] = self.maybe(|_| "Údaj".into());
        }
        insurer["share_capital_paid"] = self.maybe(|_| "700000".into());
        insurer["objections"] =
            self.maybe(|_| json!({ "sk": "Píšte.", "cs": "Pište.", "sl": "Pišite.", "en": "Write." }));
    }

    fn findings(&mut self, country: &str, claim: &mut Value) {
        if !claim["claim"]["breach_percent"].is_null() && self.below(3) != 1 {
            let knowing = if country == "sk" { self.maybe(|dice| (dice.below(3) != 1).into()) } else { Value::Null };
            claim["claim"]["breach"] =
                json!({ "clause": duty(country), "note": "Neskoré oznámenie.", "knowing": knowing });
        }
        if self.below(6) != 1 {
            return;
        }
        let items = claim["item"].as_array().unwrap();
        let index = self.below(items.len() as u32) as usize;
        let clause = match country {
            "sk" => "6.2.b",
            "si" => "4.5.2",
            _ if items[index]["cover"] == "machine-damage" => "I.4.2.d",
            _ => self.pick(&["I.4.2.d", "II.3.2.d"]),
        };
        let named = (self.below(4) != 1).then_some([index + 1]);
        claim["declined"] = json!([{ "clause": clause, "note": "Zistená príčina.", "items": named }]);
    }

    fn unusual_event(&mut self, country: &str, claim: &mut Value, loss: Date) {
        match (country, self.below(10)) {
            ("sk", 1) => {
                claim["claim"]["peril"] = "burglary".into();
                claim["claim"]["theft"] =
                    json!({ "stolen_value": 900, "security_limit": 500, "first_loss": self.below(2) == 1 });
            }
            // Only the policy says when it ends, so a Slovak refusal for that quotes no clause.
            ("sk", 2) if loss > date(&claim["policy"]["start"]) && self.below(2) == 1 => {
                claim["policy"]["end"] = json!(add_days(loss, -1));
            }
            ("cz", 1) => claim["claim"]["peril"] = "rockfall".into(),
            ("si", 1) => claim["claim"]["peril"] = "earthquake".into(),
            ("si", 2) => claim["policy"]["first_premium_paid"] = json!(add_days(loss, i64::from(self.below(3)) - 1)),
            ("si", 3 | 4) if claim["claim"]["interim"].is_null() => {
                // At or just over the three days that are not covered.
                claim["claim"]["interruption_end"] = json!(add_days(loss, (2 + self.below(2)).into()));
                claim["claim"]["stoppage_start"] = Value::Null;
                let days = (loss, date(&claim["claim"]["interruption_end"]));
                for item in claim["item"].as_array_mut().unwrap() {
                    let row = json!({ "from": days.0, "to": days.1, "fixed_costs": self.amount(0, 9000) });
                    *item = json!({
                        "cover": item["cover"], "name": item["name"], "sum_insured": 50_000, "basis": "actual", "losses": [row],
                    });
                }
            }
            _ => {}
        }
    }

    fn other_keys_of_item(&mut self, item: &mut Value) {
        match item["cover"].as_str().unwrap() {
            "machine-damage" => {
                item["no_spare_parts"] = self.maybe(|_| true.into());
                match self.below(6) {
                    1 => {
                        (item["repair_cost"], item["improvements"]) = (Value::Null, Value::Null);
                        item["destroyed"] = true.into();
                    }
                    // Just short of a total loss, so that further costs pass the actual value.
                    2 | 3 => {
                        (item["actual_value"], item["repair_cost"]) = (100_000.into(), 99_000.into());
                        item["dismantling"] = self.amount(10_000, 90_000);
                    }
                    _ => {}
                }
            }
            "machine-interruption" => {
                item["accounts_months"] = self.maybe(|dice| (1 + dice.below(24)).into());
                item["indemnity_months"] = self.maybe(|dice| (1 + dice.below(24)).into());
            }
            "fixed-costs" => {
                item["insured_extras"] = json!([self.pick(&["none", "profit", "depreciation", "other_costs"])]);
                for figures in ["/accounts", "/annual", "/losses/0"] {
                    if let Some(figures) = item.pointer_mut(figures).filter(|figures| figures.is_object()) {
                        (figures["depreciation"], figures["other_costs"]) = (self.some(9000), self.some(9000));
                    }
                }
            }
            _ => {}
        }
        for list in ["/turnover/0", "/expected/0"] {
            if let Some(row) = item.pointer_mut(list).filter(|_| self.below(2) == 1) {
                let month = Period::month_of(format!("{}-01", row["month"].as_str().unwrap()).parse().unwrap());
                *row = json!({ "from": month.from(), "to": month.to(), "amount": row["amount"] });
            }
        }
        if let Some(rows) = item["turnover"].as_array().filter(|_| self.below(3) == 1) {
            let total: i64 = rows.iter().map(|row| row["amount"].as_i64().unwrap()).sum();
            item["sources"] = json!([{
                "list": "turnover", "file": "trzby.xlsx", "sheet": "Tržby", "column": "B", "accounts": "601", "total": total,
            }]);
        }
    }
}

/// A clause with a duty of the insured.
fn duty(country: &str) -> &'static str {
    match country {
        "sk" => "9.1.b",
        "cz" => "II.10.2",
        _ => "9.1",
    }
}

pub(crate) fn months(first: Date, last: Date) -> impl Iterator<Item = Date> {
    (0..).map(move |index| add_months(first.first_of_month(), index)).take_while(move |month| *month <= last)
}
