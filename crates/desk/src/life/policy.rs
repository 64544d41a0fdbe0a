//! What earlier claims in the insurance year have used up. It is only proposed, and never entered unasked.

use klauzula_calculator::{Rules, Section};
use klauzula_claim::Claim;
use klauzula_letter::Record;
use klauzula_tabular::local::fold;
use klauzula_values::{Argument, Date, Money, Period, add_months};

use super::record::{days_covered, money, paid_for_item, paid_from};
use crate::{
    Result,
    draft::typed::{Typed, TypedItem},
};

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
pub(crate) fn proposals(
    claim: &Typed<'_>,
    rules: &Rules,
    others: &[Record<Claim>],
    today: Date,
) -> Result<Vec<Proposal>> {
    let policy = &claim.policy;
    let loss = claim.loss_date.unwrap_or(policy.end.map_or(today, |end| end.min(today)));
    let Some(year) = policy.start.and_then(|start| year_so_far(start, loss)) else { return Ok(Vec::new()) };
    let earlier: Vec<_> = others.iter().filter(|other| year.contains(other.claim.event.loss_date)).collect();
    let mut found = Vec::new();
    let mut propose_amount = |key: String, typed: Option<Money>, paid: &dyn Fn(&Record<Claim>) -> Result<Money>| {
        let (cents, claims) = used_up(&earlier, |other| Ok(paid(other)?.cents()))?;
        let total = money(cents)?;
        if cents > 0 && typed != Some(total) {
            found.push(Proposal { key, value: total.into(), claims });
        }
        Result::Ok(())
    };
    for (number, item) in (1..).zip(&claim.items).filter(|(_, item)| rules.is_used_up_by_payments(item.cover)) {
        let key = format!("item[{number}].paid_this_period");
        propose_amount(key, item.paid_this_period, &|other| paid_for(item, &claim.items, other))?;
    }
    let covers: Vec<&str> = claim.items.iter().map(|item| item.cover).collect();
    let used_key = |key: &str| rules.keys().get(key, &covers).map(|_| key.to_owned());
    if let Some(key) = used_key("policy.limit_used").filter(|_| policy.has_limit) {
        propose_amount(key, policy.limit_used, &|other| paid_from(other, Section::Interruption))?;
    }
    if let Some(key) = used_key("policy.days_used") {
        let (days, claims) = used_up(&earlier, |other| Ok(days_covered(other).map_or(0, i128::from)))?;
        if days > 0 && policy.days_used.map(i128::from) != Some(days) {
            found.push(Proposal { key, value: (days as u32).into(), claims });
        }
    }
    Ok(found)
}

/// The sum of what the letters used, in cents or days, and the numbers of the claims that used any.
fn used_up(letters: &[&Record<Claim>], used: impl Fn(&Record<Claim>) -> Result<i128>) -> Result<(i128, Vec<String>)> {
    let (mut total, mut claims) = (0, Vec::new());
    for letter in letters {
        let used = used(letter)?;
        if used > 0 {
            total += used;
            claims.push(letter.claim.event.number.clone());
        }
    }
    Ok((total, claims))
}

/// The same item has the same cover and name; or another name and the same sum, if each claim has only one of that cover.
fn paid_for(item: &TypedItem<'_>, items: &[TypedItem<'_>], other: &Record<Claim>) -> Result<Money> {
    let alike: Vec<_> =
        other.claim.items.iter().enumerate().filter(|(_, earlier)| earlier.cover == item.cover).collect();
    let is_only = alike.len() == 1 && items.iter().filter(|beside| beside.cover == item.cover).count() == 1;
    let same = alike.iter().find(|(_, earlier)| {
        fold(&earlier.name) == fold(item.name) || is_only && Some(earlier.sum_insured) == item.sum_insured
    });
    same.map_or(Ok(Money::ZERO), |(index, _)| paid_for_item(other, *index))
}
