//! What every block knows about the item that it works on.

use klauzula_claim::Item;
use klauzula_values::{Date, Doubt, Message, Money, Period};

use crate::{
    binding::Basis,
    sheet::{Figure, Sheet},
};

pub(crate) struct Facts<'a> {
    pub(crate) index: usize,
    pub(crate) item: &'a Item,
    /// The interrupted days that are covered; for damage, the day of the loss.
    pub(crate) period: Period,
    /// Set where cover ran out before the stoppage began. The period is then the day of the loss.
    pub(crate) has_no_days: bool,
    /// The item's interrupted days, covered or not.
    pub(crate) interruption: Period,
    pub(crate) months: u32,
    /// The first day of the first insurance year.
    pub(crate) insured_from: Date,
    pub(crate) sum_insured: Figure,
}

impl Facts<'_> {
    /// Whether the policy insures an extra. If the claim does not say, an amount that is left out raises a doubt.
    pub(super) fn insures(&self, sheet: &mut Sheet<'_>, extra: &str, amount: Money, basis: &Basis) -> bool {
        let named = &self.item.insured_extras;
        if named.is_empty() && !self.item.has_no_extras && amount > Money::ZERO {
            let message = Doubt::ExtrasNotStated.with("name", Message::new(format!("key-{extra}")));
            sheet.warn(Some(&basis.clause), message.with("amount", amount).with("extra", extra));
        }
        named.iter().any(|name| name == extra)
    }
}
