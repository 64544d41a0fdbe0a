//! What earlier claims in the insurance year have used up. It is only proposed, and never entered unasked.

use klauzula_calculator::Rules;
use klauzula_tabular::local::fold;
use klauzula_values::{Argument, Date, Money, Period, add_months};
use serde_json::Value;

use super::record::{Recorded, money};
use crate::draft::typed::{Typed, TypedItem, amount, date, rows, text};

/// What the letters of earlier claims have used up of one sum, limit or period, where the claim says something else.
#[derive(Clone, Debug)]
pub struct Proposal {
    /// The key that takes it, such as `item[1].paid_this_period`.
    pub key: String,
    /// An amount, or a count of days.
    pub value: Argument,
    /// The numbers of those claims.
    pub claims: Vec<String>,
}

/// From the first day of the insurance year that the loss is in, to the loss.
fn year_so_far(start: Date, loss: Date) -> Option<Period> {
    let anniversaries = (0..).map(|years| add_months(start, 12 * years));
    Period::new(anniversaries.take(300).take_while(|day| *day <= loss).last()?, loss)
}

/// `others` are the last letters of the other claims on the policy.
pub(crate) fn proposals(claim: &Typed<'_>, rules: &Rules, others: &[Recorded], today: Date) -> Vec<Proposal> {
    let policy = &claim.policy;
    let loss = claim.loss_date.unwrap_or(policy.end.map_or(today, |end| end.min(today)));
    let Some(year) = policy.start.and_then(|start| year_so_far(start, loss)) else {
        return Vec::new();
    };
    let is_earlier =
        |other: &&Recorded| date(&other.claim()["claim"]["loss_date"]).is_some_and(|day| year.contains(day));
    let earlier: Vec<&Recorded> = others.iter().filter(is_earlier).collect();
    let mut found = Vec::new();
    let mut propose = |key: String, typed: Option<i128>, is_days: bool, used: &dyn Fn(&Recorded) -> i128| {
        let total: i128 = earlier.iter().map(|other| used(other)).sum();
        let value = if is_days { (total as u32).into() } else { money(total).into() };
        if total > 0 && typed != Some(total) {
            let claims = earlier.iter().filter(|other| used(other) > 0);
            let claims = claims.map(|other| text(&other.claim()["claim"]["number"]).to_owned()).collect();
            found.push(Proposal { key, value, claims });
        }
    };
    for (number, item) in (1..).zip(&claim.items) {
        if rules.is_used_up_by_payments(item.cover) {
            let paid = |other: &Recorded| paid_for(item, &claim.items, other).cents();
            propose(format!("item[{number}].paid_this_period"), item.paid_this_period.map(Money::cents), false, &paid);
        }
    }
    let keys = rules.keys();
    let covers: Vec<&str> = claim.items.iter().map(|item| item.cover).collect();
    if keys.get("policy.limit_used", &covers).is_some() && policy.has_limit {
        propose("policy.limit_used".into(), policy.limit_used.map(Money::cents), false, &|other| {
            other.paid_from("interruption").cents()
        });
    }
    if keys.get("policy.days_used", &covers).is_some() {
        propose("policy.days_used".into(), policy.days_used.map(Into::into), true, &|other| {
            other.days_covered().into()
        });
    }
    found
}

/// The same item has the same cover and name; or another name and the same sum, if each claim has only one of that cover.
fn paid_for(item: &TypedItem<'_>, items: &[TypedItem<'_>], other: &Recorded) -> Money {
    let alike: Vec<(usize, &Value)> =
        (1..).zip(rows(&other.claim()["item"])).filter(|(_, earlier)| earlier["cover"] == item.cover).collect();
    let is_only = alike.len() == 1 && items.iter().filter(|beside| beside.cover == item.cover).count() == 1;
    let same = alike.iter().find(|(_, earlier)| {
        fold(text(&earlier["name"])) == fold(item.name)
            || is_only && amount(&earlier["sum_insured"]) == item.sum_insured
    });
    same.map_or(Money::ZERO, |(number, _)| other.paid_for_item(*number))
}
