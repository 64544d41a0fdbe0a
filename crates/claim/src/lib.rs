//! What does a claim hold, and how is it read?
//!
//! Bytes become a [`Document`] that remembers the line of every value. The document is then read against the
//! claim's shape and the [`Keys`] that its wording uses, which gives a [`Claim`] or every [`Fault`] at once.

mod code_page;
mod consistency;
mod decode;
mod document;
mod fault;
mod grid;
mod item;
mod keys;
mod ledger;
mod letterhead;
mod limits;
mod local;
mod model;
mod node;
mod reader;
mod rows;
mod scalar;
mod shape;
mod sheet_claims;
mod sheet_template;
mod syntax;
mod template;
mod tidy;

pub use decode::decode_text;
pub use document::Document;
pub use fault::Fault;
pub use item::{Accounts, Approval, Basis, Cost, Importance, IncreasedCost, Item, ItemFinding};
pub use keys::{KeyUse, Keys};
pub use ledger::{Ledger, LedgerColumn, LedgerEntry, LedgerOptions, PeriodUnit};
pub use letterhead::{LetterheadFile, Window};
pub use local::{amount::DecimalMark, date::DateOrder};
pub use model::{Advance, Claim, Event, FORMAT, Finding, Objections, Party, Policy, Theft};
pub use rows::{Head, Heads, LedgerRow, LossRow, Month};
pub use shape::{Field, Kind, schema};
pub use sheet_template::sheet_columns;
pub use syntax::Syntax;
pub use template::template;
