//! The adjuster's findings in `declined`, and the items that each of them defeats.

use klauzula_claim::Finding;
use klauzula_values::{Doubt, Money, text::lies_in};

use crate::{
    binding::Basis,
    outcome::{Part, Reason, Refusal, Section, StepKind},
    rules::Rules,
    sheet::Sheet,
};

/// One for each finding.
pub(super) fn reasons(sheet: &mut Sheet<'_>, rules: &Rules) -> Vec<Reason> {
    let claim = sheet.claim;
    let reason = |finding: &Finding| {
        let is_reached =
            |index: &usize| finding.is_for(*index) && rules.keys().reaches(&finding.clause, &claim.items[*index].cover);
        let items: Vec<usize> = (0..claim.items.len()).filter(is_reached).collect();
        doubt_its_reach(sheet, rules, finding, &items);
        let reason = Reason::new(Refusal::Finding, &finding.clause.as_str().into()).with("text", &finding.note);
        Reason { items: if items.len() < claim.items.len() { items } else { Vec::new() }, ..reason }
    };
    claim.declined.iter().map(reason).collect()
}

/// The covers that a clause seems to be about: those whose rules rest on it or, in a pack that does not say which parts
/// of the wording are a section's own, those of the one section whose clause lies in the same part.
fn covers_of<'a>(rules: &'a Rules, clause: &str) -> Option<Vec<&'a String>> {
    let uses = rules.uses().iter().filter(|used| lies_in(&used.clause, clause));
    let covers: Vec<&String> = uses.map(|used| used.cover.as_ref()).collect::<Option<_>>()?;
    if !covers.is_empty() {
        return Some(covers);
    }
    let is_silent = rules.sections.len() > 1 && rules.sections.values().all(|section| section.own_parts.is_empty());
    let is_in_part = |section| {
        rules
            .sections
            .get(&section)
            .is_some_and(|rule| lies_in(&rule.basis.clause, clause.split('.').next().unwrap_or(clause)))
    };
    let interruption = rules.covers.iter().filter(|(_, cover)| cover.section == Section::Interruption);
    (is_silent && is_in_part(Section::Interruption) && !is_in_part(Section::Damage))
        .then(|| interruption.map(|(name, _)| name).collect())
}

/// A clause about some covers seldom defeats the items of others.
fn doubt_its_reach(sheet: &mut Sheet<'_>, rules: &Rules, finding: &Finding, items: &[usize]) {
    let Some(covers) = covers_of(rules, &finding.clause).filter(|_| finding.items.is_empty()) else { return };
    let mut reached = items.iter().map(|index| &sheet.claim.items[*index]);
    if let Some(other) = reached.find(|item| !covers.contains(&&item.cover)) {
        sheet.warn(Some(&finding.clause.as_str().into()), Doubt::FindingOneCover.with("name", &other.name));
    }
}

/// Records that the item at `index` is declined, if it is.
pub(super) fn decline(sheet: &mut Sheet<'_>, rules: &Rules, index: usize) -> bool {
    let mut findings = rules.keys().findings_on(sheet.claim, index);
    let Some(first) = findings.next() else { return false };
    sheet.enter(Part::Item(index), None);
    let step = sheet.step(StepKind::Declined, &Basis::of(&first.clause)).always_shown();
    let _ = findings.fold(step, |step, finding| step.also(&finding.clause.as_str().into())).nothing();
    true
}

/// An interruption follows from an insured damage, and rescue costs from an insured loss.
pub(super) fn doubt_what_is_paid(sheet: &mut Sheet<'_>, rules: &Rules, declined: &[usize], pays_interruption: bool) {
    let claim = sheet.claim;
    let mut items = declined.iter().map(|index| &claim.items[*index]);
    let is_machine = |cover: &String| rules.covers.get(cover).is_some_and(|cover| cover.section == Section::Damage);
    let pays_rescue = claim.rescue_costs() > Some(Money::ZERO);
    if let Some(item) = items.find(|item| pays_rescue || (pays_interruption && is_machine(&item.cover))) {
        sheet.warn(None, Doubt::DeclinedItemPaid.with("name", &item.name));
    }
}
