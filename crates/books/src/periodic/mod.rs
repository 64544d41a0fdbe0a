//! Reads a table with one line for each period.
//!
//! The sheet is turned so that each period has a line (`table`), its header and its period columns are found (`layout`),
//! and then its amounts (`columns`), their days (`periods`) and the ledger's `rows`. `said` weighs the words around them.

mod columns;
mod layout;
mod periods;
mod rows;
mod said;
mod table;

use klauzula_tabular::grid::{Flaw, Row};
use klauzula_values::Message;

use self::{layout::Layout, table::Table};
use crate::{Ledger, LedgerOptions, origin::Origin};

/// One sheet on its way to a ledger.
struct TableReader<'a> {
    layout: &'a Layout<'a>,
    origin: &'a Origin<'a>,
    options: &'a LedgerOptions,
}

pub(super) fn read(rows: &[Row], origin: &Origin<'_>) -> Result<Ledger, Vec<Flaw>> {
    let none = || vec![Flaw::from(Message::new("fault-ledger-none"))];
    let table = Table::new(rows, &origin.sheet.name).ok_or_else(none)?;
    let layout = Layout::new(&table).ok_or_else(none)?;
    TableReader { layout: &layout, origin, options: origin.options }.ledger()
}

/// A cover sheet may well have a date, but no amount beside it.
pub(super) fn holds_ledger(rows: &[Row]) -> bool {
    let has_amount = |layout: Layout<'_>| {
        let mut spots = layout.dated().flat_map(|line| &line.0);
        layout.dated().count() > 2 || spots.any(|spot| spot.is_number && !layout.periods.contains_key(&spot.slot))
    };
    Table::new(rows, "").is_some_and(|table| Layout::new(&table).is_some_and(has_amount))
}
