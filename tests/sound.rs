//! Claims of businesses that could exist: each figure follows from one course of sales, with seasons, growth and noise.

use klauzula_values::{Date, Period, add_days, add_months};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::generate::{Dice, dice, months};

/// Each month's sales in per cent of an average one.
const SEASONS: [[i64; 12]; 5] = [
    [100; 12],
    [85, 80, 95, 95, 100, 95, 85, 85, 100, 105, 120, 155],
    [45, 50, 80, 110, 125, 135, 140, 135, 130, 115, 85, 50],
    [25, 25, 35, 60, 110, 200, 280, 260, 110, 45, 25, 25],
    [260, 270, 170, 50, 25, 35, 60, 60, 35, 25, 40, 170],
];

pub(crate) fn sound_claims() -> impl Strategy<Value = Value> {
    dice().prop_map(|mut dice| Business::draw(&mut dice).claim(&mut dice))
}

struct Business {
    /// The sales of each day from the start of the year before last, had there been no loss.
    days: Vec<(Date, i64)>,
    stoppage: Period,
    /// The per cent of its sales that it kept during the stoppage.
    kept: i64,
    /// Fixed costs and profit, in per cent of sales.
    rates: (i64, i64),
}

fn between(dice: &mut Dice, least: i64, most: i64) -> i64 {
    least + i64::from(dice.below((most - least + 1) as u32))
}

impl Business {
    fn draw(dice: &mut Dice) -> Self {
        let loss = add_days("2027-01-01".parse().unwrap(), dice.below(365).into());
        let stoppage = Period::new(loss, add_days(loss, between(dice, 9, 270))).unwrap();
        let (level, growth) = (between(dice, 200, 40_000), between(dice, -25, 25));
        let season = SEASONS[dice.below(5) as usize];
        let (mut days, mut grown) = (Vec::new(), level * 1200);
        for (index, month) in months("2025-01-01".parse().unwrap(), "2028-12-01".parse().unwrap()).enumerate() {
            grown += grown * growth / 1300;
            let a_day = grown / 1200 * season[index % 12] * between(dice, 90, 110) / 10_000;
            days.extend((0..Period::month_of(month).days()).map(|day| (add_days(month, day.into()), a_day)));
        }
        let kept = between(dice, -20, 60).max(0);
        Self { days, stoppage, kept, rates: (between(dice, 15, 50), between(dice, -4, 15)) }
    }

    fn undamaged(&self, window: Period) -> i64 {
        self.days.iter().filter(|(day, _)| (window.from()..=window.to()).contains(day)).map(|(_, sales)| sales).sum()
    }

    fn sold(&self, window: Period) -> i64 {
        let lost = window.overlap(self.stoppage).map_or(0, |days| self.undamaged(days) * (100 - self.kept) / 100);
        self.undamaged(window) - lost
    }

    fn last_financial_year(&self) -> i64 {
        self.undamaged(Period::new("2026-01-01".parse().unwrap(), "2026-12-31".parse().unwrap()).unwrap())
    }

    fn claim(&self, dice: &mut Dice) -> Value {
        let year = self.last_financial_year();
        let (fixed_costs, profit) = (year * self.rates.0 / 100, year * self.rates.1 / 100);
        let wording = dice.pick(&["sk-opppp-2018", "cz-zpp-s-2014", "si-ozp-2005"]);
        let mut item = match &wording[..2] {
            "sk" => json!({
                "cover": "gross-profit", "accounts": { "turnover": year, "fixed_costs": fixed_costs, "profit": profit },
            }),
            "cz" => json!({
                "cover": "machine-interruption", "accounts": { "turnover": year, "variable_costs": year - fixed_costs - profit },
            }),
            _ => json!({
                "cover": "fixed-costs", "basis": "fixed", "insured_extras": ["profit"],
                "annual": { "fixed_costs": fixed_costs, "profit": profit },
            }),
        };
        if item["cover"] != "fixed-costs" {
            self.turnover(&mut item, dice);
        } else if dice.below(2) == 1 {
            item["accounts"] = json!({ "turnover": year, "fixed_costs": fixed_costs, "profit": profit });
            self.turnover(&mut item, dice);
        } else {
            item["losses"] = self.losses(fixed_costs);
        }
        item["name"] = "Prevádzka".into();
        item["sum_insured"] = ((fixed_costs + profit) * between(dice, 60, 160) / 100).into();
        item["deductible"] = ((fixed_costs + profit) * between(dice, 0, 20) / 1000).into();
        let (peril, perils) = if &wording[..2] == "cz" { ("breakdown", None) } else { ("fire", Some(["natural"])) };
        json!({
            "format": 1, "wording": wording, "item": [item],
            "claim": {
                "number": "1", "peril": peril, "damage_covered": true, "loss_date": self.stoppage.from(),
                "interruption_end": self.stoppage.to(), "settled": add_days(self.stoppage.to(), 40),
                // The days run into a leap year, past that up to which the law was checked.
                "confirmed": ["law-unchecked"],
            },
            "policy": {
                "number": "2", "currency": "EUR", "start": "2026-12-31", "end": "2027-12-31", "indemnity_months": 12,
                "perils": perils.filter(|_| &wording[..2] == "sk"),
            },
        })
    }

    fn turnover(&self, item: &mut Value, dice: &mut Dice) {
        let (first, last) = (self.stoppage.from(), self.stoppage.to());
        if dice.below(3) == 0 {
            let year_before = Period::new(add_months(first, -12), add_months(last, -12)).unwrap();
            item["standard_turnover"] = self.undamaged(year_before).into();
            item["actual_turnover"] = self.sold(self.stoppage).into();
            if item["cover"] != "fixed-costs" {
                item["annual_turnover"] =
                    self.sold(Period::new(year_before.from(), add_days(first, -1)).unwrap()).into();
            }
            return;
        }
        // Where an estimate could go far wrong, the handler is asked for exact rows, and gives them.
        let edges = self.undamaged(Period::month_of(first)) + self.undamaged(Period::month_of(last));
        let is_cut = 8 * edges > self.undamaged(self.stoppage) || self.kept == 0;
        let mut rows = Vec::new();
        for month in months(add_months(first, -19), last).map(Period::month_of) {
            let mut starts = vec![month.from(), add_days(month.to(), 1)];
            starts.extend(
                [first, add_days(last, 1)]
                    .into_iter()
                    .filter(|day| is_cut && month.from() < *day && *day <= month.to()),
            );
            starts.sort();
            for pair in starts.windows(2) {
                let days = Period::new(pair[0], add_days(pair[1], -1)).unwrap();
                rows.push(json!({ "from": days.from(), "to": days.to(), "amount": self.sold(days) }));
            }
        }
        item["turnover"] = rows.into();
        item["trend_months"] = (dice.below(3) == 1).then_some(6).into();
    }

    fn losses(&self, fixed_costs: i64) -> Value {
        let row = |month| {
            let days = Period::month_of(month).overlap(self.stoppage).unwrap();
            json!({
                "from": days.from(), "to": days.to(),
                "fixed_costs": fixed_costs * i64::from(days.days()) * (100 - self.kept) / 36_500,
                "profit": (self.undamaged(days) - self.sold(days)) * self.rates.1 / 100,
            })
        };
        months(self.stoppage.from(), self.stoppage.to()).map(row).collect()
    }
}
