//! The amounts and the accounts that a letter may mention. Words that cannot be composed again, such as a note that was
//! stuck on a page, may mention no others.

use std::collections::HashSet;

use klauzula_calculator::{Case, Decision};
use klauzula_claim::Document;
use klauzula_values::{Message, Money, text::excerpt};

use crate::{
    figures::{accounts, amounts},
    findings::Findings,
    pages::numbered,
    recomposed::FreshLetter,
    stored::StoredRecord,
};

pub(crate) struct Mentions {
    accounts: Vec<String>,
    /// The first release took the insurer's account from the letterhead, and did not record it.
    may_lack_an_account: bool,
    /// `None` unless today's rules give the record's figures.
    amounts: Option<HashSet<Money>>,
}

impl Mentions {
    /// Those of the steps and the claim, the sums that today's letter makes of them, and those in the clauses.
    pub(crate) fn of(record: &StoredRecord, claim: &Document, today: Option<(&Case<'_>, FreshLetter)>) -> Self {
        let insurer = record.letter.as_ref().and_then(|letter| serde_json::to_value(&letter.insurer).ok());
        let (insurer, mut texts) = (insurer.as_ref().map(Document::of_tidy), Vec::new());
        for document in [claim].into_iter().chain(&insurer) {
            document.each_text(|text| texts.push(text));
        }
        let known_amounts = |(case, letter): (&Case<'_>, FreshLetter)| {
            let packs = [&case.pack.files].into_iter().chain(case.pack.files.related());
            let printed = numbered(&letter.pdf).map(|(_, phrase)| phrase.text.as_str());
            let mut known: HashSet<Money> =
                record.steps.iter().filter_map(|step| Some(step.figure()?.money()?.abs())).collect();
            for text in texts.iter().copied().chain(packs.filter_map(|files| files.get("wording.md"))).chain(printed) {
                known.extend(text.parse().map(Money::abs));
                known.extend(amounts(text).into_iter().flat_map(|amount| amount.readings));
            }
            known
        };
        Self {
            accounts: texts.iter().flat_map(|text| accounts(text)).collect(),
            may_lack_an_account: record.decision == Decision::Overpaid
                && record.letter.is_none()
                && !claim.has("insurer.iban"),
            amounts: today.map(known_amounts),
        }
    }

    /// Each of the `texts` comes with the number of its page.
    pub(crate) fn check(&self, texts: &[(usize, &str)], found: &mut Findings) {
        self.check_accounts(texts, found);
        match &self.amounts {
            Some(known) => check_amounts(texts, known, found),
            None if texts.is_empty() => {}
            None => found.unchecked.push(Message::new("verify-unchecked-amounts")),
        }
    }

    fn check_accounts(&self, texts: &[(usize, &str)], found: &mut Findings) {
        let mut told = HashSet::new();
        for (page, text) in texts {
            for account in accounts(text) {
                // A line may end inside an account, and a short number may follow one.
                let is_known =
                    self.accounts.iter().any(|known| known.starts_with(&account) || account.starts_with(known));
                if !is_known && told.len() < 100 && told.insert(account.clone()) {
                    let (lines, id) = match self.may_lack_an_account && told.len() == 1 {
                        true => (&mut found.unchecked, "verify-unchecked-account"),
                        false => (&mut found.altered, "verify-page-account"),
                    };
                    lines.push(Message::new(id).with("page", *page).with("shown", excerpt(&account)));
                }
            }
        }
    }
}

fn check_amounts(texts: &[(usize, &str)], known: &HashSet<Money>, found: &mut Findings) {
    let mut told = HashSet::new();
    for (page, text) in texts {
        for amount in amounts(text) {
            let is_known = amount.readings.is_empty() || amount.readings.iter().any(|reading| known.contains(reading));
            if !is_known && told.insert((page, amount.text)) {
                let message = Message::new("verify-page-amount").with("page", *page);
                found.altered.push(message.with("shown", excerpt(amount.text)));
            }
        }
    }
}
