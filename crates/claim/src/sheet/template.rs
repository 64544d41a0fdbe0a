//! The columns of an empty sheet of claims.

use crate::{Field, Keys, Kind};

/// Room for this many rows of each list. A user may add columns for more.
const ROWS_OF_A_LIST: u32 = 2;

/// The names of the columns that these wordings use with these covers, each with its field.
pub fn sheet_columns(used: &[(&Keys, Vec<&str>)]) -> Vec<(String, &'static Field)> {
    let mut columns = Vec::new();
    add(Field::of_claim(), "", &|field| used.iter().any(|(keys, covers)| keys.applies(field, covers)), &mut columns);
    columns
}

/// The same, with the inputs that their packs declare.
#[doc(hidden)]
pub fn sheet_columns_with_own<'a>(used: &[(&'a Keys, Vec<&str>)]) -> Vec<(String, &'a Field)> {
    let mut columns = sheet_columns(used);
    for (keys, covers) in used {
        let mut all = Vec::new();
        add(keys.fields(), "", &|field| keys.applies(field, covers), &mut all);
        all.retain(|(name, _)| columns.iter().all(|(known, _)| known != name));
        columns.append(&mut all);
    }
    columns
}

fn add<'a>(
    fields: &'a [Field],
    prefix: &str,
    applies: &dyn Fn(&Field) -> bool,
    columns: &mut Vec<(String, &'a Field)>,
) {
    for field in fields.iter().filter(|field| {
        applies(field) && !field.is_filled_in() && !field.is_for_notice() && field.path != "insurer.objections"
    }) {
        let name = format!("{prefix}{}", field.name);
        match &field.kind {
            Kind::List(inner) if field.path == "item" => add(inner, "item.", applies, columns),
            Kind::Table(inner) => add(inner, &format!("{name}."), applies, columns),
            Kind::List(inner) => {
                (1..=ROWS_OF_A_LIST).for_each(|row| add(inner, &format!("{name}.{row}."), applies, columns))
            }
            Kind::Rows(inner) => {
                columns.push((name.clone(), field));
                // One row is enough where it can stand for the whole stoppage.
                if inner.iter().all(|field| !field.required) {
                    add(inner, &format!("{name}.1."), applies, columns);
                }
            }
            _ => columns.push((name, field)),
        }
    }
}
