//! Do a PDF's pages say what its record says?
//!
//! The record lists a digest of each page's words, which shows any edit. But the first release wrote none, and whoever
//! edits a page could renew it. So the amounts, the accounts and the parties are compared in any case.

use std::collections::HashSet;

use klauzula_calculator::{Case, Decision};
use klauzula_claim::{Document, Party};
use klauzula_i18n::Locale;
use klauzula_values::{Date, Language, Message, Money, text::excerpt};

use super::{
    figures::{Amount, accounts, amounts},
    findings::Findings,
    payees,
};
use crate::{
    Letter, Options,
    record::stored::{Pages, Phrase, StoredRecord},
};

// Sizes of type, in points. They tell the parts of a stored letter apart, so a new layout must keep to them.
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

/// With the `case` that today's rules give, every amount on the pages is looked for in the record.
pub(super) fn compare(
    pdf: &Pages,
    record: &StoredRecord,
    claim: &Document,
    case: Option<&mut Case<'_>>,
    found: &mut Findings,
) {
    let phrases =
        (1..).zip(&pdf.pages).flat_map(|(number, page)| page.phrases.iter().map(move |phrase| (number, phrase)));
    let mut comparison = Comparison { record, claim, found, phrases: phrases.collect() };
    comparison.amount_promised();
    comparison.parties();
    let notes =
        (1..).zip(&pdf.pages).flat_map(|(number, page)| page.annotations.iter().map(move |note| (number, &**note)));
    let texts: Vec<(usize, &str)> = comparison.recorded_words().into_iter().chain(notes.clone()).collect();
    comparison.accounts(&texts);
    match case.filter(|_| comparison.found.changed.count == 0).and_then(|case| comparison.known_amounts(case)) {
        Some(known) => comparison.amounts(&texts, &known),
        None => comparison.found.unchecked.push(Message::new("verify-unchecked-amounts")),
    }
    comparison.digests(pdf);
    let found = comparison.found;
    if let Some((page, _)) = notes.clone().next() {
        found.unchecked.push(Message::new("verify-unchecked-notes").with("count", notes.count()).with("page", page));
    }
    if !pdf.other_attachments.is_empty() {
        found.unchecked.push(Message::new("verify-unchecked-files").with("files", pdf.other_attachments.join(", ")));
    }
    found.unchecked.push(Message::new("verify-unchecked-look"));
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
    fn digests(&mut self, pdf: &Pages) {
        let Some(letter) = &self.record.letter else {
            return self.found.unchecked.push(Message::new("verify-unchecked-words"));
        };
        if letter.pages.len() != pdf.pages.len() {
            let message = Message::new("verify-page-count").with("recorded", letter.pages.len());
            self.found.altered.push(message.with("now", pdf.pages.len()));
        }
        for (number, (page, written)) in (1_usize..).zip(pdf.pages.iter().zip(&letter.pages)) {
            if page.digest != *written {
                self.found.altered.push(Message::new("verify-page-edited").with("page", number));
            }
        }
    }

    /// It stands in large type and, if money moves, in the first sentence that has an amount.
    fn amount_promised(&mut self) {
        let StoredRecord { decision, payable, currency, .. } = self.record;
        let in_type = |is_meant: fn(&Phrase) -> bool| {
            let meant = self.phrases.iter().filter(move |(_, phrase)| is_meant(phrase));
            meant.flat_map(|(page, phrase)| amounts(&phrase.text).into_iter().map(|amount| (*page, amount)))
        };
        let mut promised: Vec<(usize, Amount<'_>)> = in_type(|phrase| phrase.size >= AMOUNT_FROM).collect();
        let recorded = format!("{} {}", excerpt(payable), currency.code());
        if promised.is_empty() && *decision != Decision::Declined {
            let message = Message::new("verify-page-lacks").with("what", Message::new("step-payable"));
            self.found.altered.push(message.with("recorded", &recorded));
        }
        if matches!(decision, Decision::Paid | Decision::Overpaid) {
            promised.extend(in_type(|phrase| has_size(phrase, SENTENCE)).next());
        }
        let due = payable.parse::<Money>().unwrap_or_default().abs();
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
        needed.extend(
            (1..)
                .map_while(|line| claim.typed(&format!("insured.address[{line}]")))
                .take(20)
                .map(|line| ("key-address", Some(line))),
        );
        for payee in payees::of(self.record, claim) {
            needed.extend([("verify-key-payee", payee.name), ("verify-key-account", payee.account)]);
        }
        needed.retain(|(_, text)| text.is_some_and(|text| !printed.contains(&unbroken(text))));
        if let Some(step) = self.record.steps.iter().rfind(|step| step.id == "payment_due") {
            let due: Date = step.value.parse().unwrap_or_default();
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

    /// Every text of the claim and of the insurer.
    fn each_text(&self, mut visit: impl FnMut(&str)) {
        self.claim.each_text(&mut visit);
        let insurer = self.record.letter.as_ref().and_then(|letter| serde_json::to_value(&letter.insurer).ok());
        Document::of_tidy(&insurer.unwrap_or_default()).each_text(visit);
    }

    fn accounts(&mut self, texts: &[(usize, &str)]) {
        let mut known = Vec::new();
        self.each_text(|text| known.extend(accounts(text)));
        // The first release took the insurer's account from the letterhead, and did not record it.
        let may_be_unrecorded = self.record.decision == Decision::Overpaid
            && self.record.letter.is_none()
            && !self.claim.has("insurer.iban");
        let mut told = HashSet::new();
        for (page, account) in texts.iter().flat_map(|(page, text)| accounts(text).into_iter().map(|own| (*page, own)))
        {
            // A line may end inside an account, and a short number may follow one.
            let is_known = known.iter().any(|own| own.starts_with(&account) || account.starts_with(own));
            if !is_known && told.len() < 100 && told.insert(account.clone()) {
                let (lines, id) = match may_be_unrecorded && told.len() == 1 {
                    true => (&mut self.found.unchecked, "verify-unchecked-account"),
                    false => (&mut self.found.altered, "verify-page-account"),
                };
                lines.push(Message::new(id).with("page", page).with("shown", excerpt(&account)));
            }
        }
    }

    /// Those of the steps and the claim, the sums that a letter makes of them, and those in the clauses that it may quote.
    fn known_amounts(&self, case: &mut Case<'_>) -> Option<HashSet<Money>> {
        let mut known = HashSet::new();
        let mut learn = |text: &str| {
            known.extend(text.parse().map(Money::abs));
            for amount in amounts(text) {
                known.extend(amount.readings);
            }
        };
        self.record.steps.iter().filter(|step| step.unit == "amount").for_each(|step| learn(&step.value));
        self.each_text(&mut learn);
        for files in [&case.pack.files].into_iter().chain(case.pack.files.related()) {
            learn(files.get("wording.md").unwrap_or_default());
        }
        // No amount depends on who writes.
        let mut anyone = Party::default();
        (anyone.name, anyone.address) = (Some(String::new()), vec![String::new()]);
        case.claim.insurer = Some(anyone);
        learn(&Letter::compose(case, &Options::default()).ok()?.text());
        Some(known)
    }

    fn amounts(&mut self, texts: &[(usize, &str)], known: &HashSet<Money>) {
        let mut told = HashSet::new();
        for (page, text) in texts {
            for amount in amounts(text) {
                let is_known = amount.readings.is_empty() || amount.readings.iter().any(|own| known.contains(own));
                if !is_known && told.insert((page, amount.text)) {
                    let message = Message::new("verify-page-amount").with("page", *page);
                    self.found.altered.push(message.with("shown", excerpt(amount.text)));
                }
            }
        }
    }
}
