//! The claim, and its readers for TOML, JSON and sheets.
//!
//! Bytes become a [`Document`] that remembers the line of every value. The document is then read against the
//! claim's shape and the [`Keys`] that its wording uses, which gives a [`Claim`] or every [`Fault`] at once.

mod as_file;
mod building;
mod consistency;
mod document;
mod exact;
mod fault;
mod item;
mod json;
mod keys;
#[doc(hidden)]
pub mod labels;
mod ledger;
mod letterhead;
mod limits;
mod model;
mod named_file;
mod node;
mod outline;
mod own;
mod own_keys;
mod perils;
mod reader;
mod readings;
mod rows;
mod scalar;
mod shape;
mod sheet;
mod stages;
mod syntax;
mod template;
mod tidy;

pub use as_file::AsFile;
pub use document::{Document, decode_text};
pub use fault::Fault;
pub use item::{
    Accounts, Approval, Baseline, Basis, Cost, Importance, IncreasedCost, Item, ItemFinding, NO_EXTRAS, WaitingUnit,
};
pub use keys::{KeyUse, Keys};
pub use klauzula_books::{DateOrder, DecimalMark, Head, LedgerColumn, LedgerEntry, LedgerOptions, PeriodUnit};
#[doc(inline)]
pub use klauzula_values::Severity;
pub use ledger::{Ledger, source::LedgerSource};
pub use letterhead::{LetterheadFile, Window};
pub use model::{
    Advance, Claim, Event, FORMAT, Finding, Objections, Party, Policy, Premium, RescueCost, Theft, UnpaidPremium,
};
pub use outline::{Outline, OutlineEvent, OutlinePolicy};
pub use own::Own;
pub use readings::{Choice, Readings, Switch};
pub use rows::{Heads, LedgerRow, LossRow, Month};
pub use shape::{Field, Kind, OwnWords, schema};
pub use sheet::{sheet_columns, sheet_columns_with_own};
pub use stages::{Delay, EarlierPayment, Interest, Interim, Pledgee, WantedDocument};
pub use syntax::Syntax;
#[doc(hidden)]
pub use template::Template;
pub use template::template;
