//! The figures that the charts show.

use klauzula_calculator::{MonthOfTurnover, Part};
use klauzula_values::{Message, Money};
use rust_decimal::Decimal;

use super::Words;
use crate::{
    chart::{self, Bar, Chart, Pair},
    document::Block,
    look::colour::Colour,
};

/// The way from the loss to the amount payable, if anything changed on it.
pub(super) fn way(words: &Words<'_>, colour: Colour) -> Option<Block> {
    let settlement = &words.case.settlement;
    let bar = |position: &usize| {
        let step = words.step(*position);
        Bar {
            label: words.label(step, step.part),
            amount: words.value(step.value),
            cents: settlement.amount(*position).cents(),
        }
    };
    let bars: Vec<Bar> = settlement.milestones.iter().map(bar).collect();
    let stages: Vec<String> = bars.iter().map(|bar| format!("{}: {}", bar.label, bar.amount)).collect();
    let alt = words.text(Message::new("chart-way-alt").with("stages", stages.join("; ")));
    let (height, shapes) = chart::stages(&bars, ["chart-way-left", "chart-way-taken"].map(|id| words.word(id)), colour);
    (bars.len() > 1).then(|| Block::Chart(Chart { title: words.word("chart-way"), alt, height, shapes }))
}

/// Standard against actual turnover, for an item that has a ledger.
pub(super) fn turnover(words: &Words<'_>, part: Part, colour: Colour) -> Option<Block> {
    let settlement = &words.case.settlement;
    let months: Vec<&MonthOfTurnover> =
        settlement.months.iter().filter(|month| Part::Item(month.item) == part).collect();
    let first = months.first()?.days.from();
    let amounts = |month: &MonthOfTurnover| [month.standard, month.actual].map(|step| settlement.amount(step));
    let pair = |month: &&MonthOfTurnover| {
        let day = month.days.from();
        let year = (day == first || day.month() == 1).then(|| day.year().to_string());
        Pair { month: words.locale.short_month(day), year, cents: amounts(month).map(Money::cents) }
    };
    let described = months.iter().map(|month| {
        let [standard, actual] = amounts(month);
        words.text(
            Message::new("chart-turnover-month")
                .with("period", month.days)
                .with("standard", standard)
                .with("actual", actual),
        )
    });
    let alt = words.text(Message::new("chart-turnover-alt").with("months", described.collect::<Vec<_>>().join("; ")));
    let legend = ["chart-turnover-standard", "chart-turnover-actual"].map(|id| words.word(id));
    let sign = words.case.claim.policy.currency.sign();
    let axis =
        |cents: i128| format!("{}\u{a0}{sign}", words.locale.number(Decimal::from_i128_with_scale(cents / 100, 0)));
    let (height, shapes) = chart::months(&months.iter().map(pair).collect::<Vec<_>>(), legend, axis, colour);
    Some(Block::Chart(Chart { title: words.word("chart-turnover"), alt, height, shapes }))
}
