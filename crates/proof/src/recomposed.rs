//! The comparison of a PDF's pages with the letter that its record gives.
//!
//! That letter is written as a PDF and read back by the same reader, so a sound letter cannot differ from it.

use std::collections::HashSet;

use klauzula_calculator::Case;
use klauzula_claim::Party;
use klauzula_values::Message;

use crate::{
    findings::shortened,
    pages::{self, Page, Phrase, from_pdf},
    record::Printed,
};

/// How far a phrase may stand from its place, in points. A program that saves the PDF again may round its numbers.
const MOST_SHIFT: f32 = 1.0;

/// Writes the letter of a case as it was printed; `None` if it cannot be written.
pub type Composer = fn(&Case<'_>, &Printed) -> Option<Recomposed>;

/// A letter that was written again.
pub struct Recomposed<Pages = Vec<u8>> {
    /// The PDF, which need carry no record.
    pub pdf: Pages,
    /// What its record would say of it.
    pub printed: Printed,
}

pub(crate) type FreshLetter = Recomposed<Vec<Page>>;

pub(crate) fn letter(case: &Case<'_>, printed: &Printed, compose: Composer) -> Option<FreshLetter> {
    let Recomposed { pdf, printed } = compose(case, printed)?;
    Some(Recomposed { pdf: from_pdf(pdf, pages::read).ok()?, printed })
}

/// The letter as anyone would write it, where the record names no insurer that could. No amount depends on who wrote.
pub(crate) fn stand_in(case: &Case<'_>, compose: Composer) -> Option<FreshLetter> {
    let mut anyone = Party::default();
    (anyone.name, anyone.address) = (Some("–".into()), vec!["–".into()]);
    let insurer = case.claim.insurer.as_ref().unwrap_or(&anyone).or(&anyone);
    letter(case, &Printed { insurer, ..Printed::default() }, compose)
}

pub(crate) fn differences(pages: &[Page], printed: &Printed, fresh: Option<&FreshLetter>) -> Vec<Message> {
    let Some(fresh) = fresh else { return vec![Message::new("verify-no-letter")] };
    let mut found = Vec::new();
    if pages.len() != fresh.pdf.len() {
        found.push(Message::new("verify-page-count").with("recorded", fresh.pdf.len()).with("now", pages.len()));
    }
    for (number, (page, written)) in (1_usize..).zip(pages.iter().zip(&fresh.pdf)) {
        found.extend(on_page(page, written).into_iter().map(|difference| difference.with("page", number)));
    }
    if found.is_empty() && *printed != fresh.printed {
        found.push(Message::new("verify-other-printed"));
    }
    found
}

/// The phrases that were added and those that are gone; if there are none, those that have moved.
fn on_page(page: &Page, written: &Page) -> Vec<Message> {
    let (shown, written) = (visible(page), visible(written));
    let told = |id, phrase: &Phrase| Message::new(id).with("words", shortened(phrase.text.trim()));
    let only_in = |one: &[(String, &Phrase)], other: &[(String, &Phrase)], id| -> Vec<Message> {
        let others: HashSet<&String> = other.iter().map(|(words, _)| words).collect();
        one.iter().filter(|(words, _)| !others.contains(words)).map(|(_, phrase)| told(id, phrase)).collect()
    };
    let mut found =
        [only_in(&shown, &written, "verify-page-adds"), only_in(&written, &shown, "verify-page-drops")].concat();
    if found.is_empty() {
        let is_in_place = |at: usize| {
            shown.get(at).zip(written.get(at)).is_some_and(|((words, one), (same_words, other))| {
                let shifts = [one.left - other.left, one.baseline - other.baseline, one.size - other.size];
                words == same_words && shifts.iter().all(|shift| shift.abs() <= MOST_SHIFT)
            })
        };
        let moved = (0..shown.len().max(written.len())).find(|at| !is_in_place(*at));
        let moved = moved.and_then(|at| shown.get(at).or(written.get(at)));
        found.extend(moved.map(|(_, phrase)| told("verify-page-moves", phrase)));
    }
    found
}

/// The phrases that show anything, each after its text without white space, which a PDF need not keep.
fn visible(page: &Page) -> Vec<(String, &Phrase)> {
    let phrases = page.phrases.iter().map(|phrase| (phrase.text.split_whitespace().collect::<String>(), phrase));
    phrases.filter(|(words, _)| !words.is_empty()).collect()
}
