//! The terms that every wording has around its blocks: one type for each table of `rules.toml`.

mod breach;
mod by_law;
mod cover;
pub(crate) mod cover_left;
mod payment;
mod perils;
mod period;
mod refund;
mod section;
mod tests_of_cover;

pub(crate) use cover::{Cover, SettledItem};
pub(crate) use payment::Payment;
pub(crate) use perils::Perils;
pub(crate) use period::IndemnityPeriod;
pub(crate) use section::SectionRules;
pub(crate) use tests_of_cover::CoverTests;
