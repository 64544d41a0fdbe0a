//! The warnings about the claim as a whole, and about its items among each other.

use klauzula_claim::Item;
use klauzula_values::{Doubt, Money, Note, add_days};

use crate::{
    law::Law,
    outcome::{Part, Reason, Refusal, Section},
    rules::Rules,
    sheet::Sheet,
};

/// Warnings that hold whether or not the claim is covered.
pub(crate) fn about_claim(sheet: &mut Sheet<'_>, rules: &Rules) {
    let claim = sheet.claim;
    if let Some((notice, reported)) = rules.tests.notice.as_ref().zip(claim.event.reported) {
        let deadline = add_days(claim.event.stoppage_start.unwrap_or(claim.event.loss_date), notice.days.into());
        if reported > deadline {
            let message = Note::LateNotice.with("reported", reported).with("deadline", deadline);
            sheet.warn(Some(&notice.basis.clause), message);
        }
    }
    if let Some(breach) = &rules.payment.breach {
        breach.doubt_forfeiture(sheet);
    }
    if let Some(doubt) = Law::of(sheet.country).doubt_on(claim.event.settled) {
        sheet.warn(None, doubt);
    }
    if claim.policy.currency != rules.currency {
        let message = Note::Currency.with("currency", claim.policy.currency.code());
        sheet.warn(None, message.with("usual", rules.currency.code()));
    }
}

/// That the damage is not covered says why an interruption is not, but gives no ground for the damage itself.
pub(crate) fn about_refusal(sheet: &mut Sheet<'_>, rules: &Rules, reasons: &[Reason]) {
    let is_damage = |item: &&Item| rules.covers.get(&item.cover).is_some_and(|cover| cover.section == Section::Damage);
    if let [only] = reasons
        && only.refusal == Refusal::DamageNotCovered
        && let Some(item) = sheet.claim.items.iter().find(is_damage)
    {
        sheet.warn(Some(&only.clause), Doubt::DamageWithoutGround.with("name", &item.name));
    }
}

/// Warnings about the items of a covered claim.
pub(crate) fn about_items(sheet: &mut Sheet<'_>, rules: &Rules) {
    let claim = sheet.claim;
    if let Some(duty) = claim.event.breach.as_ref()
        && let Some(item) = claim.items.iter().find(|item| !rules.keys().reaches(&duty.clause, &item.cover))
    {
        sheet.enter(Part::Payment, None);
        sheet.warn(Some(&duty.clause.as_str().into()), Doubt::BreachOtherSection.with("name", &item.name));
    }
    for (index, item) in claim.items.iter().enumerate() {
        sheet.enter(Part::Item(index), None);
        let period = sheet.periods.iter().find(|period| period.item == index).map(|period| period.days);
        let has_totals = item.standard_turnover.or(item.standard_rent).is_some();
        if let Some(period) = period.filter(|period| has_totals && Some(*period) != claim.interruption_of(item)) {
            sheet.warn(None, Note::TotalsOutlast.with("to", period.to()));
        }
        if let Some(period) = period.filter(|period| period.to() > claim.event.settled) {
            sheet.warn(None, Note::SettledEarly.with("to", period.to()));
        }
        let twin =
            claim.items[..index].iter().find(|other| !item.turnover.is_empty() && other.turnover == item.turnover);
        if let Some(twin) = twin {
            sheet.warn(None, Doubt::SharedLedger.with("other", &twin.name));
        }
        if claim.items[..index].contains(item) {
            sheet.warn(None, Doubt::ItemTwice);
        }
        let unchanged = rules.covers.get(&item.cover).and_then(|cover| cover.unchanged_by_payments());
        if let Some((basis, paid)) = unchanged.zip(item.paid_this_period.filter(|paid| *paid > Money::ZERO)) {
            sheet.warn(Some(&basis.clause), Note::SumUnchanged.with("amount", paid));
        }
    }
    sheet.enter(Part::Payment, None);
}
