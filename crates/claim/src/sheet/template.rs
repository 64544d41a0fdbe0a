//! The columns of an empty sheet of claims.

use crate::{Field, Keys, Kind};
use itertools::Itertools;

/// Room for this many rows of each list. A user may add columns for more.
const ROWS_OF_A_LIST: u32 = 2;

/// The names of the columns that these wordings use with these covers, each with its field.
pub fn sheet_columns(used: &[(&Keys, Vec<&str>)]) -> Vec<(String, &'static Field)> {
    columns(Field::of_claim(), "", &|field| used.iter().any(|(keys, covers)| keys.applies(field, covers)))
}

/// The same, with the inputs that their packs declare.
#[doc(hidden)]
pub fn sheet_columns_with_own<'a>(used: &[(&'a Keys, Vec<&str>)]) -> Vec<(String, &'a Field)> {
    let own = used.iter().flat_map(|(keys, covers)| columns(keys.fields(), "", &|field| keys.applies(field, covers)));
    let common: Vec<(String, &'a Field)> = sheet_columns(used);
    common.into_iter().chain(own).unique_by(|(name, _)| name.clone()).collect()
}

fn columns<'a>(fields: &'a [Field], prefix: &str, applies: &dyn Fn(&Field) -> bool) -> Vec<(String, &'a Field)> {
    let is_left_out =
        |field: &Field| field.is_filled_in() || field.is_for_notice() || field.path == "insurer.objections";
    let of_field = |field: &'a Field| {
        let name = format!("{prefix}{}", field.name);
        let row = |number| columns(field.children(), &format!("{name}.{number}."), applies);
        match &field.kind {
            Kind::List(inner) if field.path == "item" => columns(inner, "item.", applies),
            Kind::Table(inner) => columns(inner, &format!("{name}."), applies),
            Kind::List(_) => (1..=ROWS_OF_A_LIST).flat_map(row).collect(),
            // One row is enough where it can stand for the whole stoppage.
            Kind::Rows(inner) if inner.iter().all(|it| !it.required) => [vec![(name.clone(), field)], row(1)].concat(),
            _ => vec![(name, field)],
        }
    };
    fields.iter().filter(|field| applies(field) && !is_left_out(field)).flat_map(of_field).collect()
}
