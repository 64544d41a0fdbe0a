//! What does a spreadsheet hold? The limits are Excel's, and it refuses a file that passes one.

use std::{borrow::Cow, collections::BTreeMap};

use klauzula_calculator::Operation;
use klauzula_claim::Fault;
use klauzula_values::Message;

use super::layout::{FIRST_ROW, Sheet};
use crate::compose::Words;

pub(super) const ROWS: usize = 1_048_576;
pub(super) const FORMULA_CHARACTERS: usize = 8192;
/// Cells and ranges that a formula names for one list. A function takes 255, but a sum has two lists, and a range on
/// another sheet may take 40 of the formula's characters.
pub(super) const TERMS: usize = 100;
/// In UTF-16.
const CELL_CHARACTERS: usize = 32_767;

/// Refuses a working that has more than `most` rows on a sheet, at the list that gives that sheet the most figures.
pub(super) fn check_rows(words: &Words<'_>, sheets: &[Sheet], most: usize) -> Result<(), Fault> {
    let rows = |sheet: &Sheet| FIRST_ROW as usize + sheet.lines.len();
    let Some(sheet) = sheets.iter().find(|sheet| rows(sheet) > most) else { return Ok(()) };
    let mut figures: BTreeMap<&str, usize> = BTreeMap::new();
    for position in sheet.steps() {
        if let Operation::Input { key } = &words.step(position).operation
            && let Some((list, _)) = key.rsplit_once('[')
        {
            *figures.entry(list).or_default() += 1;
        }
    }
    let longest = figures.into_iter().max_by_key(|(_, count)| *count).map_or("", |(list, _)| list);
    Err(Fault::new(longest, Message::new("fault-working-rows").with("rows", rows(sheet)).with("most", most)))
}

/// A claim's texts are far shorter, but nothing limits the names in a pack. No figure is lost with a name's end.
pub(super) fn within_a_cell(text: &str) -> Cow<'_, str> {
    if text.len() <= CELL_CHARACTERS || text.encode_utf16().count() <= CELL_CHARACTERS {
        return text.into();
    }
    let mut length = 0;
    let kept = text.chars().take_while(|character| {
        length += character.len_utf16();
        length < CELL_CHARACTERS
    });
    kept.chain(['…']).collect()
}

#[cfg(test)]
mod tests {
    use klauzula_calculator::Library;
    use klauzula_claim::Document;
    use klauzula_values::Language;

    use super::{super::layout, *};

    const CLAIM: &str = r#"
        format = 1
        wording = "sk-opppp-2018"
        [claim]
        number = "1"
        peril = "fire"
        loss_date = 2026-03-14
        interruption_end = 2026-06-20
        damage_covered = true
        settled = 2026-08-03
        [policy]
        number = "2"
        currency = "EUR"
        start = 2026-01-01
        end = 2026-12-31
        perils = ["natural"]
        indemnity_months = 12
        [[item]]
        cover = "additional-costs"
        name = "Oven"
        sum_insured = 10000
    "#;

    /// A million rows take too long for a test, so the sheet is made smaller.
    #[test]
    fn a_sheet_with_one_row_too_many_is_refused_at_its_longest_list() {
        let costs = "[[item.costs]]\ndescription = 'Hire'\namount = 5\napproval = 'agreed'\n".repeat(20);
        let advances = "[[advance]]\ndate = 2026-04-01\namount = 1\n".repeat(10);
        let claim = format!("{CLAIM}\n{costs}{advances}");
        let library = Library::built_in();
        let case = library.settle(&mut Document::parse("claim.toml", claim.as_bytes(), None).unwrap()).unwrap();
        let words = Words::new(&case, Language::En, Language::En);
        let sheets = layout::sheets(&words, None);
        let rows = sheets[0].rows().last().unwrap().0 as usize + 1;

        assert_eq!(check_rows(&words, &sheets, rows), Ok(()));
        let fault = check_rows(&words, &sheets, rows - 1).unwrap_err();
        assert_eq!(fault.key, "item[1].costs");
        assert!(fault.cause(Language::En).contains(&format!("{rows} rows")), "{fault:?}");
        assert!(fault.hint(Language::En).contains("Add rows together"), "{fault:?}");
    }

    #[test]
    fn only_a_text_that_overfills_a_cell_is_cut() {
        let full = "č".repeat(32_767);
        assert_eq!(within_a_cell(&full), full);
        assert_eq!(within_a_cell(&format!("{full}č")), "č".repeat(32_766) + "…");
        assert_eq!(within_a_cell(&"🔥".repeat(16_384)), "🔥".repeat(16_383) + "…");
    }
}
