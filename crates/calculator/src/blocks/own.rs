//! How does a pack's own rule take its place among a cover's blocks?

use super::{Adjusts, Block, Facts, Loss, MeasuresLoss, Reduces};
use crate::{
    binding::KeyList,
    formula::{Does, Known, OwnRule},
    sheet::{Figure, Sheet},
};

fn known<'a>(facts: &'a Facts<'_>, loss: Option<Figure>) -> Known<'a> {
    Known { item: Some(facts.item), sums_insured: std::slice::from_ref(&facts.sum_insured), loss, ..Known::default() }
}

impl Block for OwnRule {
    fn keys(&self, keys: &mut KeyList<'_>) {
        Self::keys(self, keys);
    }
}

impl MeasuresLoss for OwnRule {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a> {
        let measured = self.term(sheet, &known(facts, None));
        Loss::new(
            measured.unwrap_or_else(|| sheet.step_as("loss", "stoppage_loss", &self.basis).nothing()),
            &self.basis,
        )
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
