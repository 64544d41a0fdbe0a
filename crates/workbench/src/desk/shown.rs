//! The desk's list, and what stands beside a claim, in the page's words.

use klauzula_claim::labels::of_key;
use klauzula_desk::{self as desk, LetterKind, State};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Currency, Date, Message, Money, Period};
use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    labels,
    local::{self, HalfTyped},
    view::Warning,
};

fn money(amount: Option<Money>, currency: Option<Currency>, locale: Locale) -> Option<String> {
    Some(locale.with_currency(currency?).money(amount?))
}

#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
struct Deadline {
    day: String,
    name: Option<String>,
    is_overdue: bool,
    /// Not in the list.
    statute: Option<String>,
}

impl Deadline {
    fn new(due: Date, code: &str, today: Date, locale: Locale) -> Self {
        let name = locale.attribute(&Message::new(format!("deadline-{code}")), "name");
        Self { day: locale.period(Period::day(due)), name, is_overdue: due < today, statute: None }
    }
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Listed {
    id: String,
    number: String,
    insured: String,
    policy: String,
    state: State,
    loss: Option<String>,
    amount: Option<String>,
    deadline: Option<Deadline>,
}

impl Listed {
    pub(super) fn of(claim: desk::Listed, today: Date, locale: Locale) -> Self {
        let desk::Listed { id, number, insured, policy, state, loss_date, amount, currency, deadline, .. } = claim;
        let loss = loss_date.map(|loss| locale.period(Period::day(loss)));
        let deadline = deadline.map(|(due, code)| Deadline::new(due, &code, today, locale));
        Self { id, number, insured, policy, state, loss, amount: money(amount, currency, locale), deadline }
    }
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Opened {
    claim: HalfTyped,
    standing: Standing,
}

impl Opened {
    pub(super) fn of(desk::Opened { draft, standing }: desk::Opened, today: Date, locale: Locale) -> Self {
        Self { claim: local::claim(draft.0, locale), standing: Standing::of(standing, today, locale) }
    }
}

#[derive(Serialize, JsonSchema)]
pub(super) struct Standing {
    version: u32,
    state: State,
    letters: Vec<Letter>,
    deadlines: Vec<Deadline>,
    concerns: Vec<Warning>,
    proposals: Vec<Proposal>,
}

#[derive(Serialize, JsonSchema)]
struct Letter {
    number: u32,
    kind: LetterKind,
    day: String,
    decision: Option<String>,
    amount: Option<String>,
}

#[derive(Serialize, JsonSchema)]
struct Proposal {
    key: String,
    label: Option<String>,
    /// As it would be typed.
    value: String,
    claims: Vec<String>,
}

impl Standing {
    pub(super) fn of(standing: desk::Standing, today: Date, locale: Locale) -> Self {
        let letters = standing.letters.into_iter().map(|letter| {
            let desk::Issued { number, kind, date, decision, payable, currency, .. } = letter;
            let (day, amount) = (locale.period(Period::day(date)), money(payable, currency, locale));
            Letter { number, kind, day, decision, amount }
        });
        let deadlines = standing.deadlines.into_iter().map(|next| Deadline {
            statute: Some(next.statute.into()),
            ..Deadline::new(next.due, next.code, today, locale)
        });
        let concerns = standing.concerns.into_iter().map(|desk::Concern { doubt, is_confirmed }| {
            let text = labels::in_place_of_keys(locale, &locale.text(&doubt.message), "");
            Warning { text, code: doubt.kind.code().into(), is_doubt: !is_confirmed, is_confirmed }
        });
        let proposals = standing.proposals.into_iter().filter_map(|desk::Proposal { key, value, claims }| {
            let value = match value {
                Argument::Money(amount) => local::amount(amount, locale),
                Argument::Count(days) => days.to_string(),
                _ => return None,
            };
            Some(Proposal { label: of_key(locale, &key), key, value, claims })
        });
        Self {
            version: standing.version,
            state: standing.state,
            letters: letters.collect(),
            deadlines: deadlines.collect(),
            concerns: concerns.collect(),
            proposals: proposals.collect(),
        }
    }
}
