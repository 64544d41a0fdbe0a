//! An item of a claim. Its cover decides which keys apply, and each field's comment is the help that users see.

use klauzula_values::{
    Date, Money, Percent,
    schema::{Day, Signed},
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Head, Heads, LedgerRow, LedgerSource, LossRow, Own, rows::Rows};

/// How a form or a sheet, which cannot hold an empty list, says that no extra is insured.
#[doc(hidden)]
pub const NO_EXTRAS: &str = "none";

/// One insured item and its figures.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Item {
    /// The kind of cover.
    #[schemars(extend("x-schedule" = true))]
    pub cover: String,
    /// The item's name, as the customer knows it.
    #[schemars(extend("x-schedule" = true))]
    pub name: String,
    /// The item's sum insured.
    #[schemars(extend("x-schedule" = true))]
    pub sum_insured: Money,
    /// The item's own indemnity period in months, in place of the policy's.
    #[schemars(range(min = 1, max = 120), extend("x-schedule" = true))]
    pub indemnity_months: Option<u32>,
    /// The item's own last day of interruption, if it was back before the others.
    #[schemars(with = "Option<Day>")]
    pub interruption_end: Option<Date>,
    /// Whether the item is insured on a first-loss basis, without a test for underinsurance.
    #[schemars(extend("x-schedule" = true))]
    pub first_loss: Option<bool>,
    /// The accounts of the financial year before the loss, not of the year of the loss, for the business that the sum insured was set on.
    pub accounts: Option<Accounts>,
    /// How many months those accounts are for, if not twelve. It changes their labels and the doubts, and no figure.
    #[schemars(range(min = 1, max = 24))]
    pub accounts_months: Option<u32>,
    /// The turnover of the same days a year earlier, before trend. Like the actual turnover, it runs from the loss date to the end of the indemnity period, even when the interruption lasts longer.
    pub standard_turnover: Option<Money>,
    /// The turnover reached from the loss date to the end of the indemnity period.
    pub actual_turnover: Option<Money>,
    /// The turnover of the twelve months that the test for underinsurance uses.
    pub annual_turnover: Option<Money>,
    /// In place of the three totals, a ledger: rows from a year before the loss to the end of the indemnity period, or the name of a file beside the claim.
    #[serde(default)]
    #[schemars(with = "Rows<LedgerRow>")]
    pub turnover: Vec<LedgerRow>,
    /// How much turnover would have risen or fallen against a year earlier, in per cent.
    #[schemars(range(min = -100, max = 1000))]
    pub trend_percent: Option<Percent>,
    /// In place of `trend_percent`: the trend is that of so many whole months before the loss, against a year earlier.
    #[schemars(range(min = 1, max = 12))]
    pub trend_months: Option<u32>,
    /// Which days of the year before stand for the interrupted ones; by default the same dates.
    pub baseline: Option<Baseline>,
    /// In place of last year's turnover, the adjuster's forecast of what would have been reached: rows or a file, like the ledger.
    #[serde(default)]
    #[schemars(with = "Rows<LedgerRow>")]
    pub expected: Vec<LedgerRow>,
    /// The adjuster's grounds for the standard turnover, in the words that the customer will read.
    pub standard_note: Option<String>,
    /// Whether nothing at all was sold on the interrupted days. The ledger then needs no rows for them.
    pub shut: Option<bool>,
    /// Sales made away from the premises during the indemnity period.
    pub turnover_elsewhere: Option<Money>,
    /// The rent due from the loss date to the end of the indemnity period, net of the costs that stop.
    pub standard_rent: Option<Money>,
    /// The rent received for those days, net of the same costs.
    pub actual_rent: Option<Money>,
    /// The rent of a whole agreed indemnity period.
    pub insured_value: Option<Money>,
    /// The costs claimed.
    #[serde(default)]
    pub costs: Vec<Cost>,
    /// What a like machine costs new.
    pub new_value: Option<Money>,
    /// What the machine was worth just before the loss.
    pub actual_value: Option<Money>,
    /// The cost of the repair, improvements included.
    pub repair_cost: Option<Money>,
    /// In place of a repair cost: the machine is beyond repair.
    pub destroyed: Option<bool>,
    /// The part of the repair cost spent on changes, improvements or maintenance.
    pub improvements: Option<Money>,
    /// The cost of dismantling.
    pub dismantling: Option<Money>,
    /// Ordinary transport, assembly and duty.
    pub ancillary_costs: Option<Money>,
    /// Overtime, night work and express freight.
    pub express_costs: Option<Money>,
    /// Provisional repairs that form part of the final repair and do not raise its cost. Others go in `not_paid`.
    pub provisional_repairs: Option<Money>,
    /// The deduction for wear of the replaced parts.
    pub wear: Option<Money>,
    /// The value of remains that can be used or sold.
    pub salvage: Option<Money>,
    /// Set it to false if the machine is not repaired.
    pub repaired: Option<bool>,
    /// Whether spare parts for the machine are no longer made in series.
    pub no_spare_parts: Option<bool>,
    /// Whether the sum insured is a fixed amount or follows the actual figures.
    #[schemars(extend("x-schedule" = true))]
    pub basis: Option<Basis>,
    /// With a fixed basis, the whole year's figures.
    pub annual: Option<Heads>,
    /// What the stoppage left uncovered, by head. A row without dates is for the whole stoppage.
    #[serde(default)]
    #[schemars(with = "Rows<LossRow>")]
    pub losses: Vec<LossRow>,
    /// The insurer's liability in the last month of the insurance year, if the policy fixes one.
    #[schemars(extend("x-schedule" = true))]
    pub last_month_liability: Option<Money>,
    /// The extras that the policy insures. An empty list, or "none", says that it insures none.
    #[serde(default)]
    #[schemars(extend("x-schedule" = true))]
    pub insured_extras: Vec<String>,
    /// Whether an empty `insured_extras` is the handler's answer, and not a question left open.
    #[serde(skip)]
    pub has_no_extras: bool,
    /// Where its ledgers were read from. Klauzula fills this in.
    #[serde(default)]
    pub sources: Vec<LedgerSource>,
    /// The inputs that the wording's pack declares for this cover.
    #[serde(default, skip_serializing_if = "Own::is_empty")]
    pub own: Own,
    /// The time deductible, in days.
    #[schemars(range(max = 3660), extend("x-schedule" = true))]
    pub waiting_days: Option<u32>,
    /// Whether the time deductible counts calendar days, as by default, or working days.
    #[schemars(extend("x-schedule" = true))]
    pub waiting_unit: Option<WaitingUnit>,
    /// Costs spent to keep turnover or rent from falling.
    #[serde(default)]
    pub increased_costs: Vec<IncreasedCost>,
    /// Costs saved and other benefits of the interruption.
    pub savings: Option<Money>,
    /// A part of the loss as computed here that a clause excludes, such as days lost to an official order. It is deducted.
    #[serde(default)]
    pub excluded: Vec<ItemFinding>,
    /// A claimed cost that was never part of the loss, such as a fine. The letter shows it, and nothing is deducted.
    #[serde(default)]
    pub not_paid: Vec<ItemFinding>,
    /// The machine's relative importance.
    pub importance: Option<Importance>,
    /// The agreed deductible.
    #[schemars(extend("x-schedule" = true))]
    pub deductible: Option<Money>,
    /// The agreed deductible, in per cent of the sum insured.
    #[schemars(extend("x-schedule" = true))]
    pub deductible_percent_of_sum: Option<Percent>,
    /// The agreed deductible, in per cent of the item's amount. `deductible` is then its minimum.
    #[schemars(extend("x-schedule" = true))]
    pub deductible_percent_of_loss: Option<Percent>,
    /// The most that the item's deductible may come to.
    #[schemars(extend("x-schedule" = true))]
    pub deductible_max: Option<Money>,
    /// A loss up to this amount is not paid, and a larger one is paid in full.
    #[schemars(extend("x-schedule" = true))]
    pub franchise: Option<Money>,
    /// What earlier claims on this item were paid in this insurance period.
    pub paid_this_period: Option<Money>,
    /// What the customer claimed for this item. The letter sets it beside the loss; it changes no figure.
    pub claimed: Option<Money>,
}

/// Which days of the year before stand for a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Baseline {
    /// Twelve months earlier.
    SameDates,
    /// 364 days earlier, so that a Monday is compared with a Monday.
    SameWeekdays,
}

/// The days that a time deductible counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum WaitingUnit {
    /// Every day.
    Calendar,
    /// Monday to Friday, without public holidays.
    Working,
}

/// The accounts that give the rate of gross profit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Accounts {
    /// That year's turnover.
    pub turnover: Money,
    /// That year's profit; a loss is negative.
    #[schemars(with = "Option<Signed>")]
    pub profit: Option<Money>,
    /// That year's fixed costs.
    pub fixed_costs: Option<Money>,
    /// That year's variable costs.
    pub variable_costs: Option<Money>,
    /// That year's depreciation, without that of the damaged assets.
    pub depreciation: Option<Money>,
    /// That year's other costs.
    pub other_costs: Option<Money>,
}

impl Accounts {
    /// The amount of one head, if it is given.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn get(&self, head: Head) -> Option<Money> {
        match head {
            Head::FixedCosts => self.fixed_costs,
            Head::Profit => self.profit,
            Head::Depreciation => self.depreciation,
            Head::OtherCosts | _ => self.other_costs,
        }
    }
}

/// A cost spent to reduce the loss.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct IncreasedCost {
    /// What it was spent on.
    pub description: String,
    /// The amount spent.
    pub amount: Money,
    /// The turnover or rent that it saved.
    pub saved: Money,
}

/// A cost under a first-loss cover.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Cost {
    /// What it was spent on.
    pub description: String,
    /// The amount spent.
    pub amount: Money,
    /// Whether the insurer agreed to it, or it was too urgent to ask.
    pub approval: Option<Approval>,
    /// The day that it was spent.
    #[schemars(with = "Option<Day>")]
    pub date: Option<Date>,
}

/// Whether the insurer agreed to a cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Approval {
    /// The insurer agreed beforehand.
    Agreed,
    /// There was no time to ask.
    Urgent,
    /// Neither.
    None,
}

/// How a sum insured was set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Basis {
    /// On the figures actually reached.
    Actual,
    /// As a fixed amount.
    Fixed,
}

/// The share of profit that hangs on one machine.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Importance {
    /// As the policy states it, in per cent.
    #[schemars(extend("x-schedule" = true))]
    pub declared_percent: Percent,
    /// As found for the interruption, in per cent.
    pub actual_percent: Percent,
}

/// The adjuster's finding that an amount is not covered.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ItemFinding {
    /// The clause that it rests on, such as "6.2.b".
    #[schemars(extend("x-kind" = "clause"))]
    pub clause: String,
    /// The amount.
    pub amount: Money,
    /// What it is, in the words that the customer will read.
    pub note: String,
}
