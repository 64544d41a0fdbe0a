//! The kinds of steps, and what a letter and a proof may know of each.
//!
//! A kind's name in snake case is in step ids and, after `step-`, in the id of its label. Records store both, so a
//! variant is never renamed.

use strum::{IntoStaticStr, VariantArray};

/// What a step's figure is. The groups follow the files in `i18n/*/rules`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
#[rustfmt::skip]
pub enum StepKind {
    // Only in ids. Each has several labels, or a longer one.
    Loss, Payment,
    // cover
    SumInsured, Declined, Claimed, Assessed, Excluded, NotPaid, Net, Reduction,
    // period
    LossDate, FirstDay, StoppageStart, InterruptionEnd, Closed, Insolvent, AgreedEnd, ShortenedEnd, PeriodEnd,
    DaysLeft,
    // turnover-shortfall
    #[strum(serialize = "accounts.turnover")] AccountsTurnover,
    #[strum(serialize = "accounts.profit")] AccountsProfit,
    #[strum(serialize = "accounts.fixed_costs")] AccountsFixedCosts,
    #[strum(serialize = "accounts.variable_costs")] AccountsVariableCosts,
    AccountsOfMonths,
    GrossProfit, TrendPercent, TrendTurnover, StandardBeforeTrend, StandardTurnover, TurnoverOnPremises,
    TurnoverElsewhere, ActualTurnover, Shortfall, GrossProfitLoss, LedgerRow, LedgerShare, ExpectedRow, ExpectedShare,
    StandardBeforeTrendFor, StandardFor, ActualFor, ShortfallFor, SplitRoom, SplitHeld, SplitUninterrupted,
    SplitInterrupted, ShutBefore,
    // rent-shortfall, costs
    StandardRent, ActualRent, RentLoss, Cost, CostsLoss,
    // machine-damage, value-cap
    ActualValue, RepairCost, Improvements, NetRepairCost, Dismantling, AncillaryCosts, ExpressCosts, ProvisionalRepairs,
    CoveredRepair, Wear, Salvage, PartialLoss, TotalLoss, ValueWithExcluded, AfterValueCap,
    // uncovered-costs
    HeadRow, HeadShare, HeadTotal, HeadOfAccounts, InsuredHeads, StoppageLoss, WholeStoppage, NegativeProfit, NoProfit,
    // waiting-days, increased-costs, savings, franchise
    TimeDeductible, TimeDeductibleWhole, TimeDeductibleHeld, IncreasedCost, SavedTurnover, SavedRent, SavedGrossProfit,
    IncreasedCostAllowed, AvertedLossPaid, IncreasedCosts, Savings, Franchise, AboveFranchise, AfterFranchise,
    // average
    AnnualTurnover, AnnualTurnoverFor, ScaledTurnover, InsuredValue, NewValue, HeadAnnual, RequiredSum, YearsGrossProfit,
    TolerancePercent, Tolerance, SumWithTolerance, AveragePassed, AfterAverage,
    // importance, security, second-year
    #[strum(serialize = "importance.declared_percent")] DeclaredImportance,
    #[strum(serialize = "importance.actual_percent")] ActualImportance,
    AfterImportance, StolenValue, SecurityLimit, AfterSecurity,
    LastMonthLiability, AllShortfalls, SecondYearLoss, SecondYearAmount, SecondYearExcess, AfterSecondYear,
    // formula
    Own, OwnAfter, OwnReplaced,
    // section
    SectionTotal, OnlyItem, Deductible, DeductiblePercentOfSum, DeductibleOfSum, DeductiblePercentOfLoss,
    DeductibleOfLoss, HigherDeductible, DeductibleMax, DeductibleWithinMax, DeductibleCounted, DeductibleBorneAlone,
    DeductiblesTogether, DeductiblePercent, DeductibleShare, HighestDeductible, DeductibleHeld, AfterDeductible,
    DeductibleInRatio, AboveLimit, SumsLeft, LimitLeft,
    PaidThisPeriod, Limit, WithinLimit, ItemsWithinLimits, AgreedLimit, LimitUsed, SectionLimit, Ceiling, AfterLimit,
    // payment
    BreachPercent, Breach, AfterBreach, AllLosses, AllNet, AllItems, DamageIndemnity, InterruptionIndemnity, Indemnity,
    RescueCosts, Advance, PriceGrowth, AdvanceRaised, PremiumDue, BeforeSetOff, PremiumSetOff, Payable, Settled,
    PaymentDue, PremiumPaid, PremiumRefund, RefundDue, PremiumOwed, AllGrowth, Overdrawn, GrowthWaived,
    // law
    InterimPercent, InterimShare, EarlierPayment, BeforeInterest, InterestPercent, InterestYearly, Interest, Pledged,
    ToPledgee, ToInsured,
}

impl StepKind {
    /// Its name in ids.
    pub fn key(self) -> &'static str {
        self.into()
    }

    /// The id of the message that labels it.
    pub fn label_id(self) -> String {
        format!("step-{}", self.key().replace('.', "-"))
    }

    /// Whether it only adds others up, and so needs no clause of its own in a letter.
    #[rustfmt::skip]
    pub fn is_total(self) -> bool {
        use StepKind::*;
        matches!(self, Net | SectionTotal | OnlyItem | ItemsWithinLimits | DeductiblesTogether | DamageIndemnity
            | InterruptionIndemnity | Indemnity | BeforeSetOff | BeforeInterest | Payable)
    }

    /// Whether it always follows a method that no clause prescribes. Others do so only under one of the pack's readings.
    #[rustfmt::skip]
    pub(crate) fn is_our_method(self) -> bool {
        use StepKind::*;
        matches!(self, SplitUninterrupted | SplitInterrupted | SplitRoom | SplitHeld | LedgerShare | ExpectedShare
            | HeadShare | HigherDeductible | DeductibleInRatio | AllShortfalls | GrowthWaived
            | InterimPercent | InterimShare)
    }

    /// The message that names what it adds or takes off, in the table on a letter's first page. Without one, the row has
    /// the step's own label.
    pub fn way_label(self) -> Option<&'static str> {
        use StepKind::*;
        Some(match self {
            IncreasedCosts => "way-increased_costs",
            TimeDeductible | TimeDeductibleWhole | TimeDeductibleHeld => "way-time_deductible",
            Savings => "way-savings",
            Excluded => "way-excluded",
            AfterFranchise => "way-franchise",
            AfterAverage => "way-average",
            AfterImportance => "way-importance",
            AfterSecurity => "way-security",
            AfterValueCap => "way-value_cap",
            SecondYearExcess => "way-second_year",
            DeductibleHeld => "way-deductible",
            AfterLimit => "way-limit",
            Breach => "way-breach",
            InterimShare => "way-interim_share",
            RescueCosts => "way-rescue_costs",
            Advance => "way-advance",
            AdvanceRaised => "way-advance_raised",
            EarlierPayment => "way-payment",
            PremiumSetOff => "way-premium_set_off",
            OwnAfter => "way-own-limit",
            OwnReplaced => "way-own-replaced",
            _ => return None,
        })
    }
}
