//! The order in which a claim is settled: the tests of cover, each item, each section, and the payment.

mod changes;
mod endorsements;
mod findings;
mod other_side;
mod warnings;

use std::cmp::Ordering;

use klauzula_claim::{Choice, Claim, Fault, Switch};
use klauzula_values::{Message, Money};

use crate::{
    binding::{Basis, Occasion, Turn, in_force},
    doubts,
    outcome::{ClauseId, Decision, Part, Placement, Reason, Section, Settlement, StepKind},
    rules::Rules,
    sheet::{Figure, Sheet},
    terms::{SettledItem, cover_left},
};

/// Room for 40,000 increased costs. Three rows of a ledger take the memory of one step.
fn most_steps(claim: &Claim) -> usize {
    let rows: usize =
        claim.items.iter().map(|item| item.turnover.len() + item.expected.len() + item.losses.len()).sum();
    220_000_usize.saturating_sub(rows / 3)
}

/// Settles the claim, and again under the other side of each switch that it turned on.
pub(crate) fn settle(claim: &Claim, rules: &Rules) -> Result<Settlement, Vec<Fault>> {
    let (mut settlement, turns) = work_out(claim, rules, None)?;
    endorsements::refuse_unnamed(claim, rules, &settlement)?;
    for turn in turns {
        let other = work_out(claim, rules, Some((turn.switch, turn.switch.other_than(turn.taken))));
        other_side::report(claim, &mut settlement, turn, other.ok().map(|(other, _)| other));
    }
    settlement.warnings.extend(doubts::find(claim, &settlement));
    Ok(settlement)
}

/// Tests cover, then settles each item, each section and the payment. A `trial` overrules the claim's own choice.
fn work_out<'a>(
    claim: &'a Claim,
    rules: &'a Rules,
    trial: Option<(Switch, Choice)>,
) -> Result<(Settlement, Vec<Turn<'a>>), Vec<Fault>> {
    let mut sheet = Sheet::new(claim, &rules.country, &rules.readings, trial);
    let mut blocks = rules.covers.values().flat_map(|cover| &cover.rules);
    sheet.faults.extend(blocks.find_map(|rule| rule.block().contradiction(claim)));
    warnings::about_claim(&mut sheet, rules);
    let CoverFinding { reasons, peril_clause, is_covered, is_declined } = test_cover(&mut sheet, rules);
    let mut way = Way::default();
    let indemnity = if is_covered {
        indemnify(&mut sheet, rules, &mut way)
    } else {
        for index in 0..claim.items.len() {
            findings::decline(&mut sheet, rules, index);
        }
        sheet.enter(Part::Payment, None);
        nothing(&mut sheet, StepKind::Indemnity, &reasons)
    };
    let Way { mut milestones, losses, mut chains, sums_insured } = way;
    let payable = if is_declined {
        rules.payment.leave_open(&mut sheet, &reasons);
        nothing(&mut sheet, StepKind::Payable, &reasons)
    } else {
        let stages = rules.payment.payable(&mut sheet, indemnity, &sums_insured);
        chains.push(stages.iter().map(|stage| stage.step()).collect());
        stages[stages.len() - 1]
    };
    let decision = match payable.value().cmp(&Money::ZERO) {
        _ if is_declined => Decision::Declined,
        Ordering::Greater => Decision::Paid,
        Ordering::Equal => Decision::Nil,
        Ordering::Less => Decision::Overpaid,
    };
    let payment_due = if decision == Decision::Paid { rules.payment.due(&mut sheet).map(Figure::step) } else { None };
    if decision == Decision::Paid {
        rules.payment.share_with_pledgee(&mut sheet, payable);
    }
    milestones.dedup_by_key(|figure| figure.value());
    if milestones.len() > 1 || milestones.first().is_some_and(|loss| loss.value() != payable.value()) {
        milestones.push(payable);
    }
    let most_steps = most_steps(claim);
    if sheet.len() > most_steps {
        return Err(vec![Message::new("fault-too-many-steps").with("most", most_steps).into()]);
    }
    if !sheet.faults.is_empty() {
        return Err(sheet.faults);
    }
    let steps = sheet.take_steps();
    let [changes, uncharged] = changes::along(&steps, &losses, &chains).map_err(|fault| vec![fault])?;
    let settlement = Settlement {
        decision,
        indemnity: indemnity.step(),
        payable: payable.step(),
        payment_due,
        reasons,
        peril_clause,
        peril_definition: rules.perils.definition(&claim.event.peril),
        changes,
        steps,
        periods: sheet.periods,
        explanations: sheet.explanations,
        milestones: milestones.into_iter().map(Figure::step).collect(),
        months: sheet.months,
        assumptions: sheet.assumptions,
        warnings: sheet.warnings,
        is_covered,
        is_peril_named: rules.perils.is_named(claim),
        uncharged,
        readings: sheet.applied,
    };
    Ok((settlement, sheet.turns))
}

/// The steps from the losses to the indemnity.
#[derive(Default)]
struct Way {
    /// The amount of the whole claim at each stage.
    milestones: Vec<Figure>,
    losses: Vec<usize>,
    sums_insured: Vec<Figure>,
    /// The stages of each item, and of each section.
    chains: Vec<Vec<usize>>,
}

struct CoverFinding {
    reasons: Vec<Reason>,
    peril_clause: Option<ClauseId>,
    is_covered: bool,
    /// A claim that is not covered may still be paid its rescue costs.
    is_declined: bool,
}

fn test_cover(sheet: &mut Sheet<'_>, rules: &Rules) -> CoverFinding {
    let (claim, tests) = (sheet.claim, &rules.tests);
    let peril = rules.perils.test(sheet);
    let too_short = tests.too_short(sheet);
    if too_short.is_some() && claim.event.interim.is_some() {
        sheet.refuse("claim.interim", Message::new("fault-interim-too-short"));
    }
    // A stoppage that is merely too short still earns the costs that the insurer ordered.
    let spared = usize::from(too_short.is_some() && claim.rescue_costs() > Some(Money::ZERO));
    let failed = [
        tests.outside_policy_period(claim),
        tests.lapsed(sheet),
        tests.damage_not_covered(claim),
        peril.clone().err(),
        rules.period.as_ref().and_then(|period| tests.used_up(claim, period.policy_months(claim))),
        too_short,
    ];
    let by_formula = in_force(&tests.own_rules, claim).filter_map(|test| test.refusal(sheet));
    let mut reasons: Vec<Reason> = failed.into_iter().flatten().chain(by_formula).collect();
    let is_defeated = |index| rules.keys().findings_on(claim, index).next().is_some();
    let are_all_defeated = (0..claim.items.len()).all(is_defeated);
    let (is_covered, is_declined) =
        (reasons.is_empty() && !are_all_defeated, reasons.len() > spared || are_all_defeated);
    reasons.extend(findings::reasons(sheet, rules));
    warnings::about_refusal(sheet, rules, &reasons);
    CoverFinding { reasons, peril_clause: peril.ok(), is_covered, is_declined }
}

/// A step of 0 that cites every reason.
fn nothing(sheet: &mut Sheet<'_>, kind: StepKind, reasons: &[Reason]) -> Figure {
    let step = sheet.step(kind, &Basis::of(&reasons[0].clause)).always_shown();
    reasons.iter().fold(step, |step, reason| step.also(&reason.clause)).nothing()
}

fn indemnify<'a>(sheet: &mut Sheet<'a>, rules: &'a Rules, way: &mut Way) -> Figure {
    let claim = sheet.claim;
    let insured_from = rules.tests.first_insurance_day(claim);
    let (mut items, mut declined, most_steps) = (Vec::new(), Vec::new(), most_steps(claim));
    for (index, item) in claim.items.iter().enumerate() {
        // Past the limit the claim is refused, and further items would only take memory.
        let Some(cover) = rules.covers.get(&item.cover).filter(|_| sheet.len() <= most_steps) else { continue };
        if findings::decline(sheet, rules, index) {
            declined.push(index);
        } else {
            items.extend(cover.settle(sheet, index, rules.period.as_ref(), insured_from));
        }
    }
    way.losses = items.iter().map(|item| item.loss.step()).collect();
    way.sums_insured = items.iter().map(|item| item.facts.sum_insured).collect();
    way.chains = items
        .iter()
        .map(|item| [item.loss, item.net].iter().chain(&item.stages).map(|stage| stage.step()).collect())
        .collect();
    // What is left is known once the claim is final, and only if no rule of the pack changes the sections' amounts.
    let is_final = claim.event.interim.is_none() && rules.payment.own_rules.is_empty();
    let tells_what_is_left = is_final && cover_left::can_be_used(claim, insured_from);
    let mut sections = Vec::new();
    for (section, rule) in &rules.sections {
        let members: Vec<&SettledItem<'_>> = items.iter().filter(|item| item.cover.section == *section).collect();
        if !members.is_empty() {
            let is_in_section = |index: &usize| rules.covers[&claim.items[*index].cover].section == *section;
            let left_out: Vec<usize> = declined.iter().copied().filter(is_in_section).collect();
            let amounts = rule.settle(sheet, *section, &members, &left_out);
            let mut stages = [amounts.first.as_slice(), &amounts.stages].concat();
            stages.extend(rules.payment.breach.as_ref().and_then(|breach| breach.cut(sheet, &amounts)));
            stages.extend(rule.own_stages(sheet, &members, false, stages[stages.len() - 1]));
            way.chains.push([amounts.total].iter().chain(&stages).map(|stage| stage.step()).collect());
            if tells_what_is_left {
                cover_left::sums(sheet, *section, &members, &amounts, stages[stages.len() - 1]);
            }
            sections.push((*section, stages));
        }
    }
    warnings::about_items(sheet, rules);
    sheet.enter(Part::Payment, None);
    let pays_interruption =
        items.iter().any(|item| item.cover.section == Section::Interruption && item.amount.is_positive());
    findings::doubt_what_is_paid(sheet, rules, &declined, pays_interruption);
    if let Some(period) = rules.period.as_ref().filter(|_| tells_what_is_left) {
        cover_left::days(sheet, period, &rules.tests);
    }
    let carry = |(section, stages): &(Section, Vec<Figure>)| {
        let kind =
            if *section == Section::Damage { StepKind::DamageIndemnity } else { StepKind::InterruptionIndemnity };
        let id = Part::Section(*section).step(StepKind::Indemnity);
        let step = sheet.step_with_id(id, kind, &rules.sections[section].basis);
        step.shown_if(sections.len() > 1).sum(&stages[stages.len() - 1..], &[])
    };
    let indemnities: Vec<Figure> = sections.iter().map(carry).collect();
    let is_payable_as_it_is = rules.payment.own_rules.is_empty()
        && claim.advances.is_empty()
        && claim.payments.is_empty()
        && claim.interest.is_empty()
        && claim.event.interim.is_none()
        && claim.rescue_costs().or(claim.policy.premium_due).is_none();
    let step = sheet.step(StepKind::Indemnity, &rules.payment.basis);
    let indemnity = step.shown_if(!is_payable_as_it_is).sum(&indemnities, &[]);
    let was_cut = indemnity.value().cents() < items.iter().map(|item| item.net.value().cents()).sum();
    if was_cut && claim.rescue_costs() > Some(Money::ZERO) {
        sheet.reading_mattered(Occasion::RescueCostsInFull);
    }
    way.milestones = item_milestones(sheet, &items);
    way.milestones.extend(if let [(_, stages)] = sections.as_slice() {
        stages.as_slice()
    } else {
        std::slice::from_ref(&indemnity)
    });
    indemnity
}

fn item_milestones(sheet: &mut Sheet<'_>, items: &[SettledItem<'_>]) -> Vec<Figure> {
    if let [item] = items {
        return [&[item.loss, item.net], item.stages.as_slice()].concat();
    }
    let mut total = |kind, pick: fn(&SettledItem<'_>) -> Figure| {
        let figures: Vec<Figure> = items.iter().map(pick).collect();
        let basis = sheet.basis_of(*figures.first()?);
        Some(sheet.step(kind, &basis).citing(&figures).placed(Placement::Aside).sum(&figures, &[]))
    };
    let totals = [
        total(StepKind::AllLosses, |item| item.loss),
        total(StepKind::AllNet, |item| item.net),
        total(StepKind::AllItems, |item| item.amount),
    ];
    totals.into_iter().flatten().collect()
}
