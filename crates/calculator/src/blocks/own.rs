//! A pack's own rule, in the place of a block.

use super::{Adjusts, Block, Facts, Loss, MeasuresLoss, Reduces};
use crate::{
    binding::KeyList,
    formula::{Does, Known, OwnRule},
    outcome::StepKind,
    sheet::{Figure, Sheet},
};

fn known<'a>(facts: &'a Facts<'_>, loss: Option<Figure>) -> Known<'a> {
    let (item, sums_insured) = (Some(facts.item), std::slice::from_ref(&facts.sum_insured));
    Known { item, has_no_days: facts.has_no_days, sums_insured, loss, ..Known::default() }
}

impl Block for OwnRule {
    fn keys(&self, keys: &mut KeyList<'_>) {
        Self::keys(self, keys);
    }
}

impl MeasuresLoss for OwnRule {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        // A rule that measures has no `when`, so it lacks a figure only where it has refused the claim.
        let measured = self.term(sheet, &known(facts, None));
        let stand_in = || sheet.step_as(StepKind::Loss, StepKind::StoppageLoss, &self.basis).nothing();
        Loss::new(measured.unwrap_or_else(stand_in), &self.basis)
    }
}

impl Adjusts for OwnRule {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>) {
        let add = [&[loss.amount], loss.plus.as_slice()].concat();
        let term = self.term(sheet, &Known { terms: (&add, &loss.less), ..known(facts, Some(loss.amount)) });
        if self.does == Does::Add { &mut loss.plus } else { &mut loss.less }.extend(term);
    }
}

impl Reduces for OwnRule {
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure> {
        self.apply(sheet, &known(facts, Some(loss.amount)), amount)
    }
}
