//! The page and the letters of a pack's example claim.

use askama::Template;
use klauzula_calculator::Case;
use klauzula_claim::Fault;
use klauzula_letter::{Format, Letter, Options, Working, WorkingTable};
use klauzula_values::Language;
use klauzula_wording::Wording;

use crate::{
    File,
    frame::{Frame, Site},
    volume::Example,
};

#[derive(Template)]
#[template(path = "example.html")]
struct Page<'a> {
    frame: &'a Frame<'a>,
    wording: &'a Wording,
    example: &'a Example<'a>,
    /// Message ids, each with its value.
    facts: Vec<(&'static str, String)>,
    outcome: (&'static str, String),
    tables: Vec<WorkingTable>,
}

/// Its page and its letter in every language, and the letter as a PDF in the wording's.
pub(crate) fn files(site: &Site<'_>, example: &Example<'_>) -> Result<Vec<File>, Vec<Fault>> {
    let case = &example.case;
    let (wording, mut files) = (&case.pack.wording, Vec::new());
    let payable = case.settlement.amount(case.settlement.payable);
    for &language in Language::ALL {
        let mut options = Options::default();
        options.language = Some(language);
        options.letterhead = site.options.letterhead.clone().unwrap_or_default();
        let letter = Letter::compose(case, &options)?;
        files.push(File::new(format!("{language}/{}", example.letter), letter.html()));
        if language == wording.language() {
            files.push(File::new(&example.pdf, Format::Pdf.write(case, &options)?.bytes));
        }
        let mut frame = Frame::new(site, language, &example.page);
        frame.locale = frame.locale.with_currency(case.claim.policy.currency);
        let label = if payable.cents() < 0 { "summary-overpaid" } else { "summary-paid" };
        let (facts, outcome) = (facts(&frame, case), (label, frame.locale.money(payable.abs())));
        let tables = Working::of(case, language).tables;
        files.push(frame.file(&Page { frame: &frame, wording, example, facts, outcome, tables }));
    }
    Ok(files)
}

fn facts(frame: &Frame<'_>, case: &Case<'_>) -> Vec<(&'static str, String)> {
    let (claim, locale) = (&case.claim, frame.locale);
    let name = |kind, id: &str| {
        case.rules.name(id).map_or_else(|| frame.name(kind, id), |named| named.get(frame.language).1.to_owned())
    };
    let mut facts = Vec::new();
    facts.extend(claim.insured.iter().filter_map(|party| Some(("site-fact-insured", party.name.clone()?))));
    facts.push(("site-fact-peril", name("peril", &claim.event.peril)));
    facts.push(("site-fact-date", locale.date_alone(claim.event.loss_date)));
    facts.extend(claim.interruption().map(|period| ("site-fact-interruption", locale.period(period))));
    facts.extend(claim.items.iter().map(|item| {
        ("site-fact-sum-insured", format!("{} ({})", locale.money(item.sum_insured), name("cover", &item.cover)))
    }));
    facts.extend(claim.advances.iter().map(|advance| {
        ("site-fact-advance", format!("{} ({})", locale.money(advance.amount), locale.date_alone(advance.date)))
    }));
    facts
}
