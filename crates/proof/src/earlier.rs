//! The partial checks of a PDF whose letter cannot be composed again, because another release or pack wrote it.
//!
//! They are frozen: they describe letters that are already stored, so change them only where they wrong a sound one.
//! A page's digest shows any edit, but the first release wrote none, and whoever edits a page could renew it. So the
//! amounts, the accounts and the parties are looked for in any case.

use klauzula_calculator::{Decision, Part, StepKind};
use klauzula_claim::Document;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message, text::excerpt};

use crate::{
    figures::{Amount, amounts, is_printed_currency},
    findings::Findings,
    mentions::Mentions,
    pages::{Page, Phrase, numbered, page_digest},
    payees,
    stored::StoredRecord,
};

// The sizes of type, in points, that tell the parts of those letters apart.
const AMOUNT_FROM: f32 = 16.0;
const HEADING: f32 = 10.5;
const SENTENCE: f32 = 9.5;
const CHART: f32 = 7.5;
const IMPRINT: f32 = 7.0;
/// Under these the first release printed a letterhead's own words, which its records do not hold.
const OBJECTIONS: [&str; 4] =
    ["Ako môžete namietať", "Jak podat námitky", "Če se z odločitvijo ne strinjate", "If you disagree"];

struct Comparison<'a> {
    record: &'a StoredRecord,
    claim: &'a Document,
    found: &'a mut Findings,
    /// Each with the number of its page.
    phrases: Vec<(usize, &'a Phrase)>,
}

pub(crate) fn check(
    pages: &[Page],
    notes: &[(usize, &str)],
    record: &StoredRecord,
    claim: &Document,
    mentions: &Mentions,
    found: &mut Findings,
) {
    found.are_pages_partly_checked = true;
    let mut comparison = Comparison { record, claim, found, phrases: numbered(pages).collect() };
    comparison.amount_promised();
    comparison.parties();
    mentions.check(&[&comparison.recorded_words(), notes].concat(), comparison.found);
    comparison.digests(pages);
}

/// A line may break at a space, or with a hyphen.
fn unbroken(text: &str) -> String {
    text.chars().filter(|sign| !sign.is_whitespace() && *sign != '-').collect()
}

fn has_size(phrase: &Phrase, size: f32) -> bool {
    (phrase.size - size).abs() < 0.1
}

/// A chart's scale has round amounts alone, without their cents.
fn is_on_scale(phrase: &Phrase) -> bool {
    let is_round = |amount: &Amount<'_>| {
        let number = amount.text.trim_end_matches(|sign: char| !sign.is_ascii_digit());
        let has_cents = number.rsplit_once(['.', ',']).is_some_and(|(_, end)| end.len() < 3);
        !has_cents && amount.text == phrase.text.trim().trim_start_matches('−')
    };
    has_size(phrase, CHART) && amounts(&phrase.text).first().is_some_and(is_round)
}

impl<'a> Comparison<'a> {
    fn digests(&mut self, pages: &[Page]) {
        let Some(letter) = &self.record.letter else {
            return self.found.unchecked.push(Message::new("verify-unchecked-words"));
        };
        if letter.pages.len() != pages.len() {
            let message = Message::new("verify-page-count").with("recorded", letter.pages.len());
            self.found.altered.push(message.with("now", pages.len()));
        }
        for (number, (page, written)) in (1_usize..).zip(pages.iter().zip(&letter.pages)) {
            if page_digest(page.phrases.iter().map(|phrase| phrase.text.as_str())) != *written {
                self.found.altered.push(Message::new("verify-page-edited").with("page", number));
            }
        }
    }

    /// It stands in large type and, if money moves, in the first sentence that has an amount.
    fn amount_promised(&mut self) {
        let StoredRecord { decision, payable, currency, .. } = self.record;
        let salutation = unbroken(self.claim.typed("salutation").unwrap_or_default()) + ",";
        let in_type = |is_meant: fn(&Phrase) -> bool| {
            let meant = self.phrases.iter().filter(move |(_, phrase)| is_meant(phrase));
            let meant = meant.filter(|(_, phrase)| !salutation.contains(&unbroken(&phrase.text)));
            let all = meant.flat_map(|(page, phrase)| amounts(&phrase.text).into_iter().map(|amount| (*page, amount)));
            all.filter(|(_, amount)| is_printed_currency(amount.currency))
        };
        let mut promised: Vec<(usize, Amount<'_>)> = in_type(|phrase| phrase.size >= AMOUNT_FROM).collect();
        let recorded = format!("{payable} {}", currency.code());
        if promised.is_empty() && *decision != Decision::Declined {
            let message = Message::new("verify-page-lacks").with("what", Message::new("step-payable"));
            self.found.altered.push(message.with("recorded", &recorded));
        }
        if matches!(decision, Decision::Paid | Decision::Overpaid) {
            promised.extend(in_type(|phrase| has_size(phrase, SENTENCE)).next());
        }
        let due = payable.abs();
        for (page, amount) in promised {
            if amount.readings.first() != Some(&due) || ![currency.code(), currency.sign()].contains(&amount.currency) {
                let message =
                    Message::new("verify-page-promises").with("page", page).with("shown", excerpt(amount.text));
                self.found.altered.push(message.with("recorded", &recorded));
            }
        }
    }

    /// The names, the numbers, the accounts and the day of payment must all be printed.
    fn parties(&mut self) {
        let printed: String = self.phrases.iter().map(|(_, phrase)| unbroken(&phrase.text)).collect();
        let claim = self.claim;
        let mut needed = vec![
            ("letter-claim-number", claim.typed("claim.number")),
            ("letter-policy-number", claim.typed("policy.number")),
            ("key-insured", claim.typed("insured.name")),
        ];
        let address = (1..=20).map_while(|line| claim.typed(&format!("insured.address[{line}]")));
        needed.extend(address.map(|line| ("key-address", Some(line))));
        for payee in payees::of(self.record, claim) {
            needed.extend([("verify-key-payee", payee.name), ("verify-key-account", payee.account)]);
        }
        needed.retain(|(_, text)| text.is_some_and(|text| !printed.contains(&unbroken(text))));
        if let Some(step) = self.record.step(&Part::Payment.step(StepKind::PaymentDue))
            && let Some(due) = step.figure().and_then(|figure| figure.date())
        {
            let is_printed = |language: &Language| printed.contains(&unbroken(&Locale::new(*language).date_alone(due)));
            needed.extend((!Language::ALL.iter().any(is_printed)).then_some(("summary-due", Some(&*step.value))));
        }
        for (name, text) in needed {
            let message = Message::new("verify-page-lacks").with("what", Message::new(name));
            self.found.altered.push(message.with("recorded", excerpt(text.unwrap_or_default())));
        }
    }

    /// All the phrases, but for a chart's scale and what may come from a letterhead that the record does not hold.
    fn recorded_words(&self) -> Vec<(usize, &'a str)> {
        let (mut words, mut is_in_objections) = (Vec::new(), false);
        for (page, phrase) in &self.phrases {
            if has_size(phrase, HEADING) {
                is_in_objections = OBJECTIONS.contains(&phrase.text.trim());
            }
            let is_letterheads = self.record.letter.is_none() && (is_in_objections || has_size(phrase, IMPRINT));
            if !is_letterheads && !is_on_scale(phrase) {
                words.push((*page, phrase.text.as_str()));
            }
        }
        words
    }
}
