//! How are the list and a claim's standing put in the page's words?

use axum::Json;
use klauzula_claim::labels::of_key;
use klauzula_desk::{Asking, Concern, Issued, Listed, Opened, Proposal, Standing};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Currency, Date, Message, Money, Period};
use serde_json::{Value, json};

use crate::{labels, local};

fn day(day: Date, locale: Locale) -> String {
    locale.period(Period::day(day))
}

fn money(amount: Option<Money>, currency: Option<Currency>, locale: Locale) -> Option<String> {
    Some(locale.with_currency(currency?).money(amount?))
}

fn deadline(due: Date, code: &str, asking: Asking<'_>, locale: Locale) -> Value {
    let name = locale.attribute(&Message::new(format!("deadline-{code}")), "name");
    json!({ "day": day(due, locale), "name": name, "isOverdue": due < asking.today })
}

pub(super) fn listed(claim: &Listed, asking: Asking<'_>, locale: Locale) -> Value {
    json!({
        "id": claim.id, "number": claim.number, "insured": claim.insured, "policy": claim.policy, "state": claim.state,
        "loss": claim.loss_date.map(|loss| day(loss, locale)),
        "amount": money(claim.amount, claim.currency, locale),
        "deadline": claim.deadline.as_ref().map(|(due, code)| deadline(*due, code, asking, locale)),
    })
}

pub(super) fn opened(opened: Opened, asking: Asking<'_>, locale: Locale) -> Json<Value> {
    Json(
        json!({ "standing": standing(&opened.standing, asking, locale), "claim": local::claim(opened.draft.0, locale) }),
    )
}

pub(super) fn standing(standing: &Standing, asking: Asking<'_>, locale: Locale) -> Value {
    let letter = |letter: &Issued| {
        json!({
            "number": letter.number, "kind": letter.kind, "day": day(letter.date, locale), "decision": letter.decision,
            "amount": money(letter.payable, letter.currency, locale),
        })
    };
    let concern = |Concern { doubt, is_confirmed }: &Concern| {
        let text = labels::in_place_of_keys(locale, &locale.text(&doubt.message), "");
        json!({ "text": text, "code": doubt.kind.code(), "isDoubt": !is_confirmed, "isConfirmed": is_confirmed })
    };
    let proposal = |Proposal { key, value, claims }: &Proposal| {
        let typed = match value {
            Argument::Money(amount) => locale.number(amount.decimal()).replace('\u{a0}', " "),
            Argument::Count(days) => days.to_string(),
            _ => String::new(),
        };
        json!({ "key": key, "label": of_key(locale, key), "value": typed, "claims": claims.join(", ") })
    };
    let deadlines = standing.deadlines.iter().map(|own| {
        let mut shown = deadline(own.due, own.code, asking, locale);
        shown["statute"] = own.statute.into();
        shown
    });
    json!({
        "version": standing.version,
        "state": standing.state,
        "letters": standing.letters.iter().map(letter).collect::<Value>(),
        "deadlines": deadlines.collect::<Value>(),
        "concerns": standing.concerns.iter().map(concern).collect::<Value>(),
        "proposals": standing.proposals.iter().map(proposal).collect::<Value>(),
    })
}
