//! What a rule block is: its keys, and the stage of a cover that it works in.

use klauzula_claim::{Claim, Fault};

use super::{Facts, Loss};
use crate::{
    binding::KeyList,
    sheet::{Figure, Sheet},
};

pub(crate) trait Block {
    /// Declares the claim keys that the block reads.
    fn keys(&self, keys: &mut KeyList<'_>);

    /// What in the claim contradicts the block, whether or not the claim is covered.
    fn contradiction(&self, _: &Claim) -> Option<Fault> {
        None
    }
}

pub(crate) trait MeasuresLoss: Block {
    fn measure<'a>(&'a self, sheet: &mut Sheet<'a>, facts: &Facts<'a>) -> Loss<'a>;

    /// Whether the loss grows with each day, so that an item's own period matters.
    fn runs_over_time(&self) -> bool {
        true
    }
}

pub(crate) trait Adjusts: Block {
    fn adjust(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>);
}

pub(crate) trait Reduces: Block {
    /// For a block that a reading can move to before the net amount.
    fn before_net(&self, _: &mut Sheet<'_>, _: &Facts<'_>, _: &mut Loss<'_>) {}

    /// The amount after the block, if it applies to this item.
    fn reduce(&self, sheet: &mut Sheet<'_>, facts: &Facts<'_>, loss: &mut Loss<'_>, amount: Figure) -> Option<Figure>;
}
