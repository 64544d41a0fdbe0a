//! A dropped file on its way to a ledger's rows: it is read, asked about, and joined to the others.

mod join;
mod preview;
mod read;
mod rows;

pub(crate) use self::{
    join::join,
    read::read,
    rows::{cents_of, days_of},
};
