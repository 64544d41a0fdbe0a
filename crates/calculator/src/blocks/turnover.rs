//! The block that measures the gross profit lost because turnover fell.

use klauzula_claim::{Accounts, Item};
use klauzula_values::Money;
use serde::Deserialize;

use super::{
    Block, Facts, Loss, MeasuresLoss,
    ledger::Sales,
    loss::{Rate, Turnover},
    sales::Fall,
};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Method, StepKind},
    sheet::Sheet,
};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TurnoverShortfall {
    #[serde(flatten)]
    basis: Basis,
    gross_profit_is: GrossProfit,
    gross_profit: Basis,
    rate: Basis,
    /// Set where the rate is that of a period as long as the indemnity period.
    rate_period: Option<Basis>,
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

impl Block for TurnoverShortfall {
    fn keys(&self, keys: &mut KeyList<'_>) {
        keys.required("item.accounts", &self.rate);
        keys.if_bound("item.accounts_months", &self.rate_period);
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
        let rate = self.rate(sheet, facts.item);
        let Fall { standard, shortfall, ledger } = self.sales().fall(sheet, facts, &self.basis);
        let step = sheet.step_as(StepKind::Loss, StepKind::GrossProfitLoss, &self.basis).also(&self.rate.clause);
        let loss = rate.of(step.always_shown(), shortfall);
        if loss.is_positive() {
            sheet.reading_mattered(Occasion::TurnoverLost);
        } else if shortfall.is_positive() && !rate.gross_profit.is_positive() {
            sheet.explain(rate.gross_profit, Method::NoGrossProfit);
        }
        Loss { turnover: Some(Turnover { rate, standard, ledger }), ..Loss::new(loss, &self.basis) }
    }
}

impl TurnoverShortfall {
    fn rate(&self, sheet: &mut Sheet<'_>, item: &Item) -> Rate {
        let mut found = |kind: StepKind, basis, pick: fn(&Accounts) -> Option<Money>| {
            let amount = item.accounts.as_ref().and_then(pick);
            let Some(months) = item.accounts_months.filter(|months| *months != 12) else {
                return sheet.found(kind, basis, amount);
            };
            let (key, head) = (sheet.item_key(kind.key()), kind.key().trim_start_matches("accounts."));
            let step = sheet.step_as(kind, StepKind::AccountsOfMonths, basis);
            step.about("head", head).about("months", months).input(key, amount)
        };
        let turnover = found(StepKind::AccountsTurnover, &self.rate, |accounts| Some(accounts.turnover));
        let (add, subtract) = match self.gross_profit_is {
            GrossProfit::ProfitPlusFixedCosts => {
                let profit = found(StepKind::AccountsProfit, &self.gross_profit, |accounts| accounts.profit);
                (
                    vec![
                        profit,
                        found(StepKind::AccountsFixedCosts, &self.gross_profit, |accounts| accounts.fixed_costs),
                    ],
                    vec![],
                )
            }
            GrossProfit::TurnoverLessVariableCosts => {
                let costs =
                    found(StepKind::AccountsVariableCosts, &self.gross_profit, |accounts| accounts.variable_costs);
                (vec![turnover], vec![costs])
            }
        };
        let step = sheet.step(StepKind::GrossProfit, &self.gross_profit).also(&self.rate.clause);
        Rate { gross_profit: step.always_shown().sum(&add, &subtract), turnover }
    }

    fn sales(&self) -> Sales<'_> {
        let actual = &self.actual_turnover;
        Sales { standard: &self.standard_turnover, trend: self.trend.as_ref(), actual, rows: actual }
    }
}
