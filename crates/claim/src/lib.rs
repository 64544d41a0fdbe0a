//! What does a claim hold, and how is it read?
//!
//! Bytes become a [`Document`] that remembers the line of every value. The document is then read against the
//! claim's shape and the [`Keys`] that its wording uses, which gives a [`Claim`] or every [`Fault`] at once.

mod consistency;
mod decode;
mod document;
mod fault;
mod item;
mod keys;
mod ledger;
mod letterhead;
mod limits;
mod model;
mod node;
mod reader;
mod rows;
mod scalar;
mod shape;
mod syntax;
mod template;

pub use decode::decode_text;
pub use document::Document;
pub use fault::Fault;
pub use item::{Accounts, Approval, Basis, Cost, Importance, IncreasedCost, Item, ItemFinding};
pub use keys::{KeyUse, Keys};
pub use letterhead::{LetterheadFile, Window};
pub use model::{Advance, Claim, Event, FORMAT, Finding, Objections, Party, Policy, Theft};
pub use rows::{Head, Heads, LedgerRow, LossRow, Month};
pub use shape::{Field, Kind, schema};
pub use syntax::Syntax;
pub use template::template;
