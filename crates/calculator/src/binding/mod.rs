//! What ties a rule to a wording: a clause and its words, the claim keys that it reads, and the pack's readings.

mod basis;
mod endorsed;
mod keys;
pub(crate) mod number;
mod reading;

pub(crate) use basis::{Basis, UnderClauses, lies_in};
pub(crate) use endorsed::{Endorsed, in_force};
pub(crate) use keys::KeyList;
pub use reading::Reading;
pub(crate) use reading::{Occasion, Turn};
