//! What gross profit was lost because turnover fell?

use klauzula_claim::Accounts;
use klauzula_values::{Message, Money, Percent};
use serde::Deserialize;

use super::{Block, Facts, Loss, MeasuresLoss, ledger::Ledger};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::ExplanationKind,
    sheet::{Draft, Figure, Sheet},
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TurnoverShortfall {
    #[serde(flatten)]
    basis: Basis,
    gross_profit_is: GrossProfit,
    gross_profit: Basis,
    rate: Basis,
    standard_turnover: Basis,
    trend: Option<Basis>,
    actual_turnover: Basis,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum GrossProfit {
    ProfitPlusFixedCosts,
    TurnoverLessVariableCosts,
}

/// The rate of gross profit, kept as its two amounts so that it is never rounded.
#[derive(Clone, Copy)]
pub(crate) struct Rate {
    gross_profit: Figure,
    turnover: Figure,
}

impl Rate {
    pub(crate) fn of(self, draft: Draft<'_, '_>, turnover: Figure) -> Figure {
        draft.proportion(turnover, self.gross_profit, self.turnover)
    }
}

pub(crate) struct Turnover<'a> {
    pub(crate) rate: Rate,
    pub(crate) standard: Figure,
    pub(crate) ledger: Option<Ledger<'a>>,
}

impl Block for TurnoverShortfall {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("item.accounts", &self.rate);
        let heads: &[&str] = match self.gross_profit_is {
            GrossProfit::ProfitPlusFixedCosts => &["item.accounts.profit", "item.accounts.fixed_costs"],
            GrossProfit::TurnoverLessVariableCosts => &["item.accounts.variable_costs"],
        };
        for path in heads {
            keys.required(path, &self.gross_profit);
        }
        keys.optional("item.standard_turnover", &self.standard_turnover);
        if let Some(trend) = &self.trend {
            keys.optional("item.trend_percent", trend);
        }
        for key in
            ["actual_turnover", "turnover_elsewhere", "turnover", "turnover.month", "turnover.from", "turnover.to"]
        {
            keys.optional(&format!("item.{key}"), &self.actual_turnover);
        }
    }
}

impl MeasuresLoss for TurnoverShortfall {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        let item = facts.item;
        let rate = self.rate(sheet, item.accounts.as_ref());
        let trend = item.trend_percent.zip(self.trend.as_ref()).map(|(trend, basis)| {
            let key = sheet.item_key("trend_percent");
            (sheet.step("trend_percent", basis).input_percent(key, trend), basis)
        });
        let mut ledger = (!item.turnover.is_empty()).then(|| {
            let bases = (&self.actual_turnover, &self.standard_turnover);
            Ledger::open(sheet, facts, bases, trend)
        });
        let standard = self.standard(sheet, facts, ledger.as_mut(), trend);
        let actual = self.actual(sheet, facts, ledger.as_mut());
        let shortfall = sheet.step("shortfall", &self.basis).always_shown().balance(&[standard], &[actual]);
        let draft = sheet.step_as("loss", "gross_profit_loss", &self.basis).also(&self.rate.clause);
        let loss = rate.of(draft.always_shown(), shortfall);
        if loss.is_positive() {
            sheet.reading_mattered(Occasion::TurnoverLost);
        } else if shortfall.is_positive() && !rate.gross_profit.is_positive() {
            sheet.explain(ExplanationKind::Method, rate.gross_profit, Message::new("method-no-gross-profit"));
        } else if !shortfall.is_positive() {
            let message = Message::new("method-no-shortfall").with("standard", standard).with("actual", actual);
            sheet.explain(ExplanationKind::Method, shortfall, message);
        }
        Loss { turnover: Some(Turnover { rate, standard, ledger }), ..Loss::new(loss, &self.basis) }
    }
}

impl TurnoverShortfall {
    fn rate(&self, sheet: &mut Sheet<'_>, accounts: Option<&Accounts>) -> Rate {
        let mut found = |key, basis, pick: fn(&Accounts) -> Option<Money>| {
            sheet.found(key, basis, accounts.and_then(pick).unwrap_or_default())
        };
        let turnover = found("accounts.turnover", &self.rate, |accounts| Some(accounts.turnover));
        let (add, subtract) = match self.gross_profit_is {
            GrossProfit::ProfitPlusFixedCosts => {
                let profit = found("accounts.profit", &self.gross_profit, |accounts| accounts.profit);
                (
                    vec![profit, found("accounts.fixed_costs", &self.gross_profit, |accounts| accounts.fixed_costs)],
                    vec![],
                )
            }
            GrossProfit::TurnoverLessVariableCosts => {
                let costs = found("accounts.variable_costs", &self.gross_profit, |accounts| accounts.variable_costs);
                (vec![turnover], vec![costs])
            }
        };
        let draft = sheet.step("gross_profit", &self.gross_profit).also(&self.rate.clause);
        Rate { gross_profit: draft.always_shown().sum(&add, &subtract), turnover }
    }

    fn standard(
        &self,
        sheet: &mut Sheet<'_>,
        facts: &Facts<'_>,
        ledger: Option<&mut Ledger<'_>>,
        trend: Option<(Figure<Percent>, &Basis)>,
    ) -> Figure {
        let shares = ledger.map(|ledger| ledger.a_year_earlier(sheet, facts.period));
        let key = sheet.item_key("standard_turnover");
        let name = if trend.is_some() { "standard_before_trend" } else { "standard_turnover" };
        let draft = sheet.step(name, &self.standard_turnover).always_shown();
        let base = match shares {
            Some(shares) => draft.sum(&shares, &[]),
            None => draft.input(key, facts.item.standard_turnover.unwrap_or_default()),
        };
        trend.map_or(base, |(trend, basis)| {
            let draft = sheet.step("standard_turnover", &self.standard_turnover).also(&basis.clause);
            draft.always_shown().adjust(base, trend)
        })
    }

    fn actual(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, ledger: Option<&mut Ledger<'_>>) -> Figure {
        let (basis, given) = (&self.actual_turnover, facts.item.actual_turnover.unwrap_or_default());
        let mut terms = match (ledger, facts.item.turnover_elsewhere) {
            (Some(ledger), _) => ledger.shares(sheet, facts.period),
            (None, None) => return sheet.found("actual_turnover", basis, given),
            (None, Some(_)) => {
                let key = sheet.item_key("actual_turnover");
                vec![sheet.step("turnover_on_premises", basis).input(key, given)]
            }
        };
        terms.extend(facts.item.turnover_elsewhere.map(|amount| sheet.found("turnover_elsewhere", basis, amount)));
        sheet.step("actual_turnover", basis).always_shown().sum(&terms, &[])
    }
}
