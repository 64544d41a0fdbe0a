//! The values that every other crate speaks in: money, days, languages and messages.

mod calendar;
mod language;
mod message;
mod money;
mod percent;
#[doc(hidden)]
pub mod schema;
#[doc(hidden)]
pub mod text;
#[expect(missing_docs, reason = "the kinds are hidden, and their messages explain them")]
mod warning;

pub use calendar::{Date, Period, add_days, add_months, end_of_months};
pub use language::{Language, Translated};
#[doc(hidden)]
pub use message::Question;
pub use message::{Argument, Message, closest};
pub use money::{Currency, Money, NumberError};
pub use percent::Percent;
pub use warning::Severity;
#[doc(hidden)]
pub use warning::{DeskDoubt, Doubt, Note, RaisedWarning, WarningKind};
