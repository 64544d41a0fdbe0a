//! What its letters, and the earlier claims on its policy, mean for a claim. Nothing here touches the file.

mod carry;
mod policy;
mod record;
mod standing;

pub(crate) use carry::{after_notice, after_settlement};
pub use policy::Proposal;
pub(crate) use policy::proposals;
pub(crate) use record::issued;
pub use standing::{Concern, Standing};
pub(crate) use standing::{deadlines, not_deducted};
