//! What gross profit was lost because turnover fell?

use klauzula_claim::Accounts;
use klauzula_values::{Message, Money};
use serde::Deserialize;

use super::{
    Block, Facts, Loss, MeasuresLoss,
    ledger::Ledger,
    sales::{Fall, Sales},
};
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
    pub(super) gross_profit: Figure,
    pub(super) turnover: Figure,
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
        self.sales().keys(keys);
    }
}

impl MeasuresLoss for TurnoverShortfall {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        let rate = self.rate(sheet, facts.item.accounts.as_ref());
        let Fall { standard, shortfall, ledger } = self.sales().fall(sheet, facts, &self.basis);
        let draft = sheet.step_as("loss", "gross_profit_loss", &self.basis).also(&self.rate.clause);
        let loss = rate.of(draft.always_shown(), shortfall);
        if loss.is_positive() {
            sheet.reading_mattered(Occasion::TurnoverLost);
        } else if shortfall.is_positive() && !rate.gross_profit.is_positive() {
            sheet.explain(ExplanationKind::Method, rate.gross_profit, Message::new("method-no-gross-profit"));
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

    fn sales(&self) -> Sales<'_> {
        let actual = &self.actual_turnover;
        Sales { standard: &self.standard_turnover, trend: self.trend.as_ref(), actual, rows: actual }
    }
}
