//! The kinds of warnings. A kind's enum gives its severity, and its name in kebab case is its code.
//!
//! Codes are stored in claims and records, so a variant is never renamed. Each has the message `warning-CODE`.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::{Argument, Message};

/// How much a warning weighs. Neither kind changes a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// A figure is probably wrong. The handler corrects it, or lists its code in `claim.confirmed`.
    Doubt,
    /// Something to know.
    Note,
}

/// A sign that a figure is wrong. The form offers these, in this order, by the `.name` of their messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Doubt {
    LedgerScale,
    RunningTotals,
    RunningLosses,
    OddRow,
    AnnualTurnover,
    StandardTurnover,
    NoBase,
    NegativeTurnover,
    ActualTurnover,
    NoWaitingDays,
    AboveStandard,
    SplitRows,
    Weekdays,
    Trend,
    SavedTurnover,
    Rate,
    SumInsured,
    LossesScale,
    MissingHead,
    ProfitSign,
    DaysWithoutRow,
    RowsShareDays,
    AnnualHeadMissing,
    ExtrasNotStated,
    RentScale,
    MachineFigures,
    DeductionSize,
    PaymentSize,
    Claimed,
    Fraction,
    YearSlip,
    ItemTwice,
    RowTwice,
    SharedLedger,
    BreachUnexplained,
    BreachBeyondLimit,
    BreachForfeits,
    BreachNotKnowing,
    BreachOtherSection,
    BreachOtherDuty,
    DamageWithoutGround,
    DeclinedItemPaid,
    FindingOneCover,
    ProfitInCosts,
    SecondYearByDays,
    AverageShortPeriod,
    InterestDays,
    ProvisionalNotRepaired,
    AncillaryInValue,
    ReadingsWithheld,
    LawUnchecked,
    LapseClose,
    NamedPerilRefused,
    StrayNumber,
    ImportFindings,
    SheetHidden,
    SheetScale,
    FileRunning,
    FileScale,
    FileCurrency,
    FileColumn,
    FileNegative,
    FileHidden,
    FileFormula,
    FileMidnight,
    FileYear,
    FilePeriods,
    FilePartMonth,
    FileEntries,
    FileDate,
    FileAccount,
    SourceDoubt,
}

/// A doubt that only the desk can raise, since it knows the other claims and the issued letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum DeskDoubt {
    EarlierClaims,
    IssuedNotDeducted,
    NumberOnDesk,
}

/// Something for the handler to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Note {
    AddressLong,
    AnnualUnused,
    BeforeEffective,
    CodePage,
    Currency,
    DeclinedAdvance,
    DeclinedPayment,
    DeclinedRescue,
    DuplicateClaim,
    FileClosing,
    FileCreditNotes,
    FileEnds,
    FileFirstTotal,
    FileRounded,
    FileTotal,
    FlatSum,
    LateNotice,
    LetterheadIncomplete,
    NoChanges,
    NoInterest,
    NoPriceGrowth,
    NoRepayAccount,
    ObjectionsLanguage,
    OtherInsurer,
    Reading,
    RefundOpen,
    Reinstated,
    SettledEarly,
    SheetLeftOut,
    SumUnchanged,
    TotalsOutlast,
    UnderHalf,
    UnusedInTotalLoss,
}

/// What a warning is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningKind {
    Doubt(Doubt),
    DeskDoubt(DeskDoubt),
    Note(Note),
}

/// A warning's kind with its sentence. Whatever collects warnings takes these, so that none can lack a severity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RaisedWarning {
    pub kind: WarningKind,
    pub message: Message,
}

impl WarningKind {
    pub fn from_code(code: &str) -> Option<Self> {
        code.parse().map(Self::Doubt).or(code.parse().map(Self::DeskDoubt)).or(code.parse().map(Self::Note)).ok()
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Doubt(doubt) => doubt.into(),
            Self::DeskDoubt(doubt) => doubt.into(),
            Self::Note(note) => note.into(),
        }
    }

    /// Before anything is confirmed.
    pub fn severity(self) -> Severity {
        match self {
            Self::Doubt(_) | Self::DeskDoubt(_) => Severity::Doubt,
            Self::Note(_) => Severity::Note,
        }
    }

    /// Its sentence, without arguments.
    pub fn message(self) -> Message {
        Message::new(["warning-", self.code()].concat())
    }
}

impl Doubt {
    pub fn codes() -> impl Iterator<Item = &'static str> {
        Self::VARIANTS.iter().map(Into::into)
    }
}

impl RaisedWarning {
    /// The warning with one more argument.
    #[must_use]
    pub fn with(self, name: &'static str, value: impl Into<Argument>) -> Self {
        Self { message: self.message.with(name, value), ..self }
    }
}

macro_rules! raised_from {
    ($($kind:ident),*) => {$(
        impl From<$kind> for RaisedWarning {
            fn from(kind: $kind) -> Self {
                let kind = WarningKind::$kind(kind);
                Self { kind, message: kind.message() }
            }
        }

        impl $kind {
            /// Raises it, with its first argument.
            pub fn with(self, name: &'static str, value: impl Into<Argument>) -> RaisedWarning {
                RaisedWarning::from(self).with(name, value)
            }
        }
    )*};
}

raised_from!(Doubt, DeskDoubt, Note);
