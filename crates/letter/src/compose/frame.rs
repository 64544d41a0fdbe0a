//! Who writes to whom, where and when?

use klauzula_calculator::Warning;
use klauzula_claim::{Claim, Fault, Party, labels};
use klauzula_values::{Message, Money};

use super::Words;
use crate::document::{Fact, Sender, Signature};

/// The insured and the insurer, each with a name and an address.
pub(super) fn parties(claim: &Claim, letterhead: &Party) -> Result<(Party, Party), Vec<Fault>> {
    let (insured, insurer) = (
        claim.insured.clone().unwrap_or_default(),
        claim.insurer.as_ref().map_or_else(|| letterhead.clone(), |own| own.or(letterhead)),
    );
    let mut faults = Vec::new();
    for (table, party) in [("insured", &insured), ("insurer", &insurer)] {
        for (key, _) in
            [("name", party.name.is_none()), ("address", party.address.is_empty())].iter().filter(|key| key.1)
        {
            let message = Message::new("fault-needed-for-letter").with("key", *key).with("table", table);
            faults.push(Fault::new(format!("{table}.{key}"), message));
        }
    }
    if faults.is_empty() { Ok((insured, insurer)) } else { Err(faults) }
}

/// A detail that the law requires and the head lacks, and a paragraph on objections in the wrong language.
pub(super) fn warnings(words: &Words<'_>, insurer: &Party) -> Vec<Warning> {
    let details = [
        ("company_id", &insurer.company_id, true),
        ("register", &insurer.register, true),
        ("share_capital", &insurer.share_capital, words.case.pack.wording.country() == "si"),
    ];
    let missing: Vec<&str> =
        details.iter().filter(|(_, text, required)| *required && text.is_none()).map(|detail| detail.0).collect();
    let incomplete = (!missing.is_empty())
        .then(|| Message::new("warning-letterhead-incomplete").with("keys", labels::list(&missing)));
    let untranslated = insurer.objections.as_ref().filter(|own| own.get(words.locale.language()).is_none());
    incomplete
        .into_iter()
        .chain(untranslated.map(|_| Message::new("warning-objections-language")))
        .map(Into::into)
        .collect()
}

fn company_id(words: &Words<'_>, party: &Party) -> Option<String> {
    let message = Message::new("letter-company-id").with("id", party.company_id.as_ref()?);
    Some(words.text(message.with("country", words.case.pack.wording.country())))
}

pub(super) fn sender(words: &Words<'_>, insurer: &Party) -> Sender {
    let capital = insurer.share_capital.as_ref().map(|typed| {
        // "7.000" is printed as typed: it may mean seven thousand.
        let amount =
            typed.parse::<Money>().ok().filter(|_| typed.split('.').nth(1).is_none_or(|decimals| decimals.len() < 3));
        let locale = words.locale.with_currency(words.case.rules.currency());
        let capital = amount.map_or_else(|| typed.clone(), |amount| locale.money(amount));
        words.text(Message::new("letter-share-capital").with("capital", capital))
    });
    let legal = [company_id(words, insurer), insurer.register.clone(), capital].into_iter().flatten().collect();
    Sender { name: insurer.name.clone().unwrap_or_default(), address: insurer.address.clone(), legal }
}

pub(super) fn recipient(words: &Words<'_>, insured: &Party) -> Vec<String> {
    let attention =
        insured.handler.as_ref().map(|name| words.text(Message::new("letter-attention").with("name", name)));
    insured.name.iter().cloned().chain(attention).chain(insured.address.iter().cloned()).collect()
}

pub(super) fn dateline(words: &Words<'_>, insurer: &Party) -> String {
    let date = words.locale.date_alone(words.case.claim.event.settled);
    let (typed, town) = (insurer.place.as_deref(), insurer.address.iter().rev().find_map(|line| town(line)));
    // "V Praze" is right in Czech only.
    let is_at_home = words.locale.language() == words.case.pack.wording.language();
    match if is_at_home { typed.or(town) } else { town.or(typed) } {
        Some(place) => words.text(Message::new("letter-dateline").with("place", place).with("date", date)),
        None => date,
    }
}

/// The town of an address line that starts with a postcode: "110 00 Praha 1" gives "Praha".
fn town(line: &str) -> Option<&str> {
    let is_number = |c: char| c.is_ascii_digit() || c.is_whitespace();
    let rest = line.trim_start_matches(is_number);
    let postcode_digits = line[..line.len() - rest.len()].bytes().filter(u8::is_ascii_digit).count();
    let town = rest.split(|c: char| c == ',' || c.is_ascii_digit()).next()?.trim();
    ((4..=5).contains(&postcode_digits) && !town.is_empty()).then_some(town)
}

pub(super) fn references(words: &Words<'_>, insurer: &Party) -> Vec<Fact> {
    let claim = &words.case.claim;
    let references = [
        ("letter-claim-number", Some(&claim.event.number)),
        ("letter-policy-number", Some(&claim.policy.number)),
        ("letter-insured-id", claim.insured.as_ref().and_then(|insured| insured.company_id.as_ref())),
        ("letter-handler", insurer.handler.as_ref()),
        ("letter-phone", insurer.phone.as_ref()),
        ("letter-email", insurer.email.as_ref()),
    ];
    let label = |id| words.text(Message::new(id).with("country", words.case.pack.wording.country()));
    references.into_iter().filter_map(|(id, value)| Some(Fact { value: value?.clone(), label: label(id) })).collect()
}

pub(super) fn signature(words: &Words<'_>, insurer: &Party) -> Signature {
    let lines = [
        insurer.signatory.as_ref().or(insurer.handler.as_ref()),
        insurer.signatory_title.as_ref(),
        insurer.name.as_ref(),
    ];
    Signature {
        closing: words.word("letter-closing"),
        lines: lines.into_iter().flatten().cloned().collect(),
        enclosure: words.word("letter-enclosure"),
    }
}
