//! By how much did turnover fall? The standard, less what was reached.

use klauzula_claim::{Baseline, Item};
use klauzula_values::{Message, Percent};

use super::{Facts, ledger::Ledger};
use crate::{
    binding::{Basis, KeyList},
    outcome::ExplanationKind,
    sheet::{Draft, Figure, Sheet},
};

/// The clauses behind the two turnovers.
#[derive(Clone, Copy)]
pub(super) struct Sales<'a> {
    pub(super) standard: &'a Basis,
    /// Lets other circumstances move the standard: a trend, or a forecast.
    pub(super) trend: Option<&'a Basis>,
    pub(super) actual: &'a Basis,
    /// Behind the rows of a ledger, which serve both.
    pub(super) rows: &'a Basis,
}

#[derive(Clone, Copy)]
pub(super) enum Trend {
    Percent(Figure<Percent>),
    Ratio { recent: Figure, earlier: Figure },
}

impl Trend {
    pub(super) fn apply(self, draft: Draft<'_, '_>, base: Figure) -> Figure {
        match self {
            Self::Percent(percent) => draft.adjust(base, percent),
            Self::Ratio { recent, earlier } => draft.proportion(base, recent, earlier),
        }
    }
}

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
            Trend::Percent(sheet.step("trend_percent", basis).input_percent(key, trend))
        });
        let mut ledger = (!item.turnover.is_empty()).then(|| Ledger::open(sheet, facts, self, trend));
        let trend = ledger.as_ref().map_or(trend, |ledger| ledger.trend);
        let standard = self.standard(sheet, facts, ledger.as_mut(), trend);
        let actual = self.actual(sheet, facts, ledger.as_mut());
        if ledger.is_some() {
            tell_the_method(sheet, item, standard, actual);
        }
        let shortfall = sheet.step("shortfall", basis).always_shown().balance(&[standard], &[actual]);
        if !shortfall.is_positive() {
            let message = Message::new("method-no-shortfall").with("standard", standard).with("actual", actual);
            sheet.explain(ExplanationKind::Method, shortfall, message);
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
        let name = if trend.is_some() { "standard_before_trend" } else { "standard_turnover" };
        let draft = sheet.step(name, self.standard).always_shown();
        let base = match shares {
            Some(shares) if facts.item.expected.is_empty() => draft.sum(&shares, &[]),
            Some(shares) => draft.also_bound(self.trend).sum(&shares, &[]),
            None => draft.input(key, facts.item.standard_turnover.unwrap_or_default()),
        };
        let Some(trend) = trend else { return base };
        trend.apply(sheet.step("standard_turnover", self.standard).also_bound(self.trend).always_shown(), base)
    }

    fn actual(self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, ledger: Option<&mut Ledger<'_>>) -> Figure {
        let (basis, given) = (self.actual, facts.item.actual_turnover.unwrap_or_default());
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

fn tell_the_method(sheet: &mut Sheet<'_>, item: &Item, standard: Figure, actual: Figure) {
    let days = if item.baseline == Some(Baseline::SameWeekdays) { "weekdays" } else { "dates" };
    let message = match (item.trend_percent, item.trend_months) {
        _ if !item.expected.is_empty() => Message::new("method-expected"),
        (Some(percent), _) => Message::new("method-year-earlier-percent").with("percent", percent),
        (_, Some(months)) => Message::new("method-year-earlier-months").with("months", months),
        (None, None) => Message::new("method-year-earlier"),
    };
    let message = message.with("days", days);
    match &item.standard_note {
        Some(note) => {
            sheet.explain(ExplanationKind::Cause, standard, message);
            sheet.explain(ExplanationKind::Method, standard, Message::new("method-grounds").with("text", note));
        }
        None => sheet.explain(ExplanationKind::Method, standard, message),
    }
    if item.baseline == Some(Baseline::SameWeekdays) {
        sheet.explain(ExplanationKind::Method, standard, Message::new("method-weekdays"));
    }
    if item.shut == Some(true) {
        sheet.explain(ExplanationKind::Method, actual, Message::new("method-shut"));
    }
}
