//! The fall in turnover: the standard, less what was reached.

use klauzula_claim::Baseline;

use super::{
    Facts,
    ledger::{Ledger, Sales, Trend, a_year_earlier},
};
use crate::{
    binding::{Basis, KeyList},
    outcome::{Method, Remark, StepKind},
    sheet::{Figure, Sheet},
};

pub(super) struct Fall<'a> {
    pub(super) standard: Figure,
    pub(super) shortfall: Figure,
    pub(super) ledger: Option<Ledger<'a>>,
}

impl<'a> Sales<'a> {
    pub(super) fn keys(self, keys: &mut KeyList<'_>) {
        let rows = |keys: &mut KeyList<'_>, list: &str, basis| {
            for end in ["", ".month", ".from", ".to"] {
                keys.optional(&format!("item.{list}{end}"), basis);
            }
        };
        for key in ["item.standard_turnover", "item.baseline", "item.standard_note"] {
            keys.optional(key, self.standard);
        }
        for key in ["item.actual_turnover", "item.turnover_elsewhere", "item.shut"] {
            keys.optional(key, self.actual);
        }
        rows(keys, "turnover", self.rows);
        if let Some(trend) = self.trend {
            keys.optional("item.trend_percent", trend);
            keys.optional("item.trend_months", trend);
            rows(keys, "expected", trend);
        }
    }

    /// `basis` is the clause that takes the one from the other.
    pub(super) fn fall(self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, basis: &Basis) -> Fall<'a> {
        let item = facts.item;
        let trend = item.trend_percent.zip(self.trend).map(|(trend, basis)| {
            let key = sheet.item_key("trend_percent");
            Trend::Percent(sheet.step(StepKind::TrendPercent, basis).input_percent(key, trend))
        });
        let mut ledger = (!item.turnover.is_empty()).then(|| Ledger::open(sheet, facts, self, trend));
        let trend = ledger.as_ref().map_or(trend, |ledger| ledger.trend);
        let standard = self.standard(sheet, facts, ledger.as_mut(), trend);
        let actual = self.actual(sheet, facts, ledger.as_mut());
        if ledger.is_some() {
            tell_the_method(sheet, facts, standard, actual);
        }
        let shortfall = sheet.step(StepKind::Shortfall, basis).always_shown().balance(&[standard], &[actual]);
        if !shortfall.is_positive() {
            let message = Method::NoShortfall.with("standard", standard).with("actual", actual);
            sheet.explain(shortfall, message);
        }
        Fall { standard, shortfall, ledger }
    }

    fn standard(
        self,
        sheet: &mut Sheet<'_>,
        facts: &Facts<'_>,
        ledger: Option<&mut Ledger<'_>>,
        trend: Option<Trend>,
    ) -> Figure {
        let shares = ledger.map(|ledger| ledger.base(sheet, facts.period));
        let key = sheet.item_key("standard_turnover");
        let kind = if trend.is_some() { StepKind::StandardBeforeTrend } else { StepKind::StandardTurnover };
        let step = match trend.is_some() && outlasts_a_year(facts) {
            true => sheet.step_as(kind, StepKind::StandardBeforeTrendFor, self.standard).about("period", facts.period),
            false => sheet.step(kind, self.standard),
        };
        let step = step.always_shown();
        let base = match shares {
            Some(shares) if facts.item.expected.is_empty() => step.sum(&shares, &[]),
            Some(shares) => step.also_bound(self.trend).our_method_if(true).sum(&shares, &[]),
            None => step.input(key, facts.item.standard_turnover),
        };
        let Some(trend) = trend else { return base };
        trend.apply(sheet.step(StepKind::StandardTurnover, self.standard).also_bound(self.trend).always_shown(), base)
    }

    fn actual(self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, ledger: Option<&mut Ledger<'_>>) -> Figure {
        let (basis, given) = (self.actual, facts.item.actual_turnover);
        let mut terms = match (ledger, facts.item.turnover_elsewhere) {
            (Some(ledger), _) => ledger.shares(sheet, facts.period),
            (None, None) => return sheet.found(StepKind::ActualTurnover, basis, given),
            (None, Some(_)) => {
                let key = sheet.item_key("actual_turnover");
                vec![sheet.step(StepKind::TurnoverOnPremises, basis).input(key, given)]
            }
        };
        terms.extend(
            facts.item.turnover_elsewhere.map(|amount| sheet.found(StepKind::TurnoverElsewhere, basis, amount)),
        );
        sheet.step(StepKind::ActualTurnover, basis).always_shown().sum(&terms, &[])
    }
}

/// Whether some of the period's days are compared with those of two or more years before.
fn outlasts_a_year(facts: &Facts<'_>) -> bool {
    let by_weekdays = facts.item.baseline == Some(Baseline::SameWeekdays);
    let base = a_year_earlier(facts.period, facts.interruption.from(), by_weekdays);
    facts.item.expected.is_empty() && base.len() > 1
}

fn tell_the_method(sheet: &mut Sheet<'_>, facts: &Facts<'_>, standard: Figure, actual: Figure) {
    let (item, is_long) = (facts.item, outlasts_a_year(facts));
    let days = if item.baseline == Some(Baseline::SameWeekdays) { "weekdays" } else { "dates" };
    let message: Remark = match (item.trend_percent, item.trend_months) {
        _ if !item.expected.is_empty() => Method::Expected.into(),
        (Some(percent), _) => Method::YearEarlierPercent.with("percent", percent),
        (_, Some(months)) => Method::YearEarlierMonths.with("months", months),
        (None, None) => Method::YearEarlier.into(),
    };
    sheet
        .explain(standard, message.with("days", days).with("base", if is_long { "last-year" } else { "year-earlier" }));
    if is_long {
        sheet.explain(standard, Method::LaterYears);
    }
    if let Some(note) = &item.standard_note {
        sheet.explain(standard, Method::Grounds.with("text", note));
    }
    if item.baseline == Some(Baseline::SameWeekdays) {
        sheet.explain(standard, Method::Weekdays);
    }
    if item.shut == Some(true) {
        sheet.explain(actual, Method::Shut);
    }
}
