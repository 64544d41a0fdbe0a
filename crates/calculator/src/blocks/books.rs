//! Uncovered costs as the books show them: the insured heads' share of the fall in turnover.

use klauzula_claim::{Accounts, Head};
use klauzula_values::Doubt;
use serde::Deserialize;

use super::{
    Facts, Loss,
    heads::ClaimedHead,
    ledger::Sales,
    loss::{Rate, Turnover},
    sales::Fall,
};
use crate::{
    binding::{Basis, KeyList, Occasion},
    outcome::{Method, Placement, StepKind},
    sheet::Sheet,
};

const DAYS_A_YEAR: u32 = 365;
/// In per cent: how far the loss may pass the period's even share of the year's costs.
const MOST_OF_EVEN_SHARE: i128 = 110;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FromBooks {
    /// The clause that takes the figures from earlier years.
    #[serde(flatten)]
    basis: Basis,
    trend: Option<Basis>,
    actual_turnover: Basis,
}

impl FromBooks {
    fn sales(&self) -> Sales<'_> {
        Sales { standard: &self.basis, trend: self.trend.as_ref(), actual: &self.actual_turnover, rows: &self.basis }
    }

    pub(super) fn keys(&self, keys: &mut KeyList<'_>) {
        keys.optional("item.accounts", &self.basis);
        self.sales().keys(keys);
    }

    /// `basis` is the clause of the loss itself.
    pub(super) fn measure<'a>(
        &'a self,
        sheet: &mut Sheet<'_>,
        facts: &Facts<'_>,
        accounts: &Accounts,
        heads: &[ClaimedHead<'_>],
        basis: &'a Basis,
    ) -> Loss<'a> {
        let turnover = sheet.found(StepKind::AccountsTurnover, &self.basis, accounts.turnover);
        let (mut counted, mut left_out) = (Vec::new(), Vec::new());
        for claimed in heads {
            let Some(amount) = accounts.get(claimed.head) else { continue };
            let (head, id) = (claimed.head.key(), format!("accounts.{}", claimed.head.key()));
            let key = sheet.item_key(&id);
            let step = sheet.step_as(id, StepKind::HeadOfAccounts, claimed.ground()).about("head", head);
            if claimed.counts() {
                let amount = step.input(key, amount);
                claimed.explain_if_negative(sheet, amount, Method::NegativeProfitOfYear);
                counted.push(amount);
            } else {
                left_out.push((claimed, step.placed(Placement::Aside).input(key, amount)));
            }
        }
        let insured = sheet.step(StepKind::InsuredHeads, &self.basis).always_shown().balance(&counted, &[]);
        let rate = Rate { gross_profit: insured, turnover };
        let Fall { standard, shortfall, ledger } = self.sales().fall(sheet, facts, basis);
        let is_ours = sheet.is_left_open(Occasion::LossFromBooks);
        let step = sheet.step_as(StepKind::Loss, StepKind::StoppageLoss, basis).also(&self.basis.clause);
        let loss = rate.of(step.our_method_if(is_ours).always_shown(), shortfall);
        sheet.explain(loss, Method::FromBooks);
        sheet.reading_mattered(Occasion::LossFromBooks);
        for (ClaimedHead { head, basis, .. }, amount) in left_out {
            let step = sheet.step_as(format!("not_insured.{}", head.key()), StepKind::HeadTotal, basis);
            let lost = step.about("head", head.key()).placed(Placement::Aside).proportion(shortfall, amount, turnover);
            if lost.is_positive() {
                sheet.remark_on(lost, Method::HeadLeftOut.with("head", head.key()));
            }
        }
        // Costs have no season. What a high season adds to them is profit.
        let even = insured.value().times(facts.period.days().into(), DAYS_A_YEAR.into());
        if let Some(even) = even.filter(|even| loss.value().cents() * 100 > even.cents() * MOST_OF_EVEN_SHARE)
            && !heads.iter().any(|claimed| claimed.head == Head::Profit && claimed.is_insured)
        {
            let message = Doubt::ProfitInCosts.with("loss", loss).with("even", even);
            sheet.warn(Some(&basis.clause), message.with("days", facts.period.days()));
        }
        Loss { turnover: Some(Turnover { rate, standard, ledger }), ..Loss::new(loss, basis) }
    }
}
