//! The claim and its tables.
//!
//! These types are the one description of the claim file: the JSON Schema, the reader and the template are all
//! derived from them, and the comment on each field is the help that users see.

use klauzula_values::{Currency, Date, Language, Money, Percent, Period, schema::Day};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Delay, EarlierPayment, Interest, Interim, Item, Own, Pledgee, Readings, limits};

/// The newest version of the claim file.
pub const FORMAT: u32 = 1;

/// A claim under one wording.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Claim {
    /// The version of this file's format.
    #[schemars(range(min = 1, max = FORMAT), extend("x-schedule" = true))]
    pub format: u32,
    /// The wording's id, as `klauzula wordings` lists it.
    #[schemars(extend("x-schedule" = true))]
    pub wording: String,
    /// The letter's language; by default the wording's.
    #[schemars(extend("x-schedule" = true))]
    pub language: Option<Language>,
    /// How the letter greets its reader, such as "Vážená pani Nováková", in place of the general greeting.
    #[schemars(extend("x-schedule" = true))]
    pub salutation: Option<String>,
    /// The insurer's own choices, where the wording can be read in two ways. A letterhead can set them for every claim.
    #[serde(default, skip_serializing_if = "Readings::is_empty")]
    pub readings: Readings,
    /// What happened.
    #[serde(rename = "claim")]
    pub event: Event,
    /// What the policy schedule says.
    pub policy: Policy,
    /// The customer. Needed for a letter only.
    #[schemars(extend("x-schedule" = true))]
    pub insured: Option<Party>,
    /// The insurer. Needed for a letter only.
    #[schemars(extend("x-schedule" = true))]
    pub insurer: Option<Party>,
    /// One for each insured item that is claimed.
    #[serde(rename = "item")]
    pub items: Vec<Item>,
    /// One for each advance already paid.
    #[serde(rename = "advance", default)]
    pub advances: Vec<Advance>,
    /// One for each earlier final letter. The letter is then a supplementary one, for the difference.
    #[serde(rename = "payment", default)]
    pub payments: Vec<EarlierPayment>,
    /// Interest for late payment, one for each run of days at one rate.
    #[serde(default)]
    pub interest: Vec<Interest>,
    /// For `klauzula notice`: why the claim cannot be settled yet. A settlement does not read it.
    pub delay: Option<Delay>,
    /// The adjuster's finding that an exclusion or a breach defeats the claim, or some of its items.
    #[serde(default)]
    pub declined: Vec<Finding>,
    /// The inputs that the wording's pack declares for the claim as a whole.
    #[serde(default, skip_serializing_if = "Own::is_empty")]
    pub own: Own,
}

/// The loss and its dates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Event {
    /// The claim's number.
    pub number: String,
    /// What caused the damage.
    pub peril: String,
    /// The day of the damage. It is day 1 of every period.
    #[schemars(with = "Day")]
    pub loss_date: Date,
    /// The first day that production stood, if that is later than the day of the damage.
    #[schemars(with = "Option<Day>")]
    pub stoppage_start: Option<Date>,
    /// The last day of the stoppage itself: the property is restored or operation resumes the next day. It is not the day that sales recovered.
    #[schemars(with = "Option<Day>")]
    pub interruption_end: Option<Date>,
    /// Whether the property damage behind the interruption is itself covered.
    pub damage_covered: Option<bool>,
    /// The day that the customer reported the loss.
    #[schemars(with = "Option<Day>")]
    pub reported: Option<Date>,
    /// The day that the investigation ended. It is the letter's date.
    #[schemars(with = "Day")]
    pub settled: Date,
    /// The day that the business closed for good.
    #[schemars(with = "Option<Day>")]
    pub closed: Option<Date>,
    /// The day that bankruptcy was declared, or refused for lack of assets.
    #[schemars(with = "Option<Day>")]
    pub insolvent: Option<Date>,
    /// For burglary or robbery, where the agreed security was not kept.
    pub theft: Option<Theft>,
    /// Whether the insured business was destroyed, so that premium may have to be refunded.
    pub destroyed: Option<bool>,
    /// The costs of averting or reducing the loss that the adjuster accepts, whether or not the insurer ordered them.
    pub rescue_costs: Option<Money>,
    /// The same costs, one by one. If `rescue_costs` is given too, it must be their sum.
    #[serde(default)]
    pub rescue_items: Vec<RescueCost>,
    /// The part of the indemnity lost through a breach of duty, in per cent.
    pub breach_percent: Option<Percent>,
    /// The duty that was breached, and the grounds for the cut.
    pub breach: Option<Finding>,
    /// Makes the letter an interim one: an advance on the loss so far. `interruption_end` is then the last day counted.
    pub interim: Option<Interim>,
    /// For a supplementary letter, what has changed since the last one, in the words that the customer will read.
    pub changes: Option<String>,
    /// The day by which an overpayment is asked back; by default 30 days after the letter.
    #[schemars(with = "Option<Day>")]
    pub repay_by: Option<Date>,
    /// The codes of the doubts that the handler has looked into. They become notes.
    #[serde(default)]
    pub confirmed: Vec<String>,
}

/// One cost of averting or reducing the loss.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RescueCost {
    /// What it was spent on.
    pub description: String,
    /// The amount accepted.
    pub amount: Money,
}

/// What was stolen, and how it was secured.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Theft {
    /// The value of what was stolen.
    pub stolen_value: Money,
    /// The limit that the policy gives for the security that was in place.
    pub security_limit: Money,
    /// Whether theft is insured on a first-loss basis.
    pub first_loss: Option<bool>,
}

/// The policy schedule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Policy {
    /// The policy's number.
    #[schemars(extend("x-schedule" = true))]
    pub number: String,
    /// The currency of every amount in the claim. Amounts are without the VAT that the customer can deduct.
    #[schemars(extend("x-schedule" = true))]
    pub currency: Currency,
    /// The day that the policy names as its start.
    #[schemars(with = "Day", extend("x-schedule" = true))]
    pub start: Date,
    /// The policy's last day.
    #[schemars(with = "Option<Day>", extend("x-schedule" = true))]
    pub end: Option<Date>,
    /// The day that the first premium was paid.
    #[schemars(with = "Option<Day>", extend("x-schedule" = true))]
    pub first_premium_paid: Option<Date>,
    /// The perils, or groups of perils, that the policy names.
    #[serde(default)]
    #[schemars(extend("x-schedule" = true))]
    pub perils: Vec<String>,
    /// The ids of the endorsements that the policy has, among those that the wording's pack lists.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-schedule" = true))]
    pub endorsements: Vec<String>,
    /// The agreed indemnity period, in months.
    #[schemars(range(min = 1, max = 120), extend("x-schedule" = true))]
    pub indemnity_months: Option<u32>,
    /// Days of the cover period that earlier stoppages used in this insurance year.
    #[schemars(range(max = 3660))]
    pub days_used: Option<u32>,
    /// The limit for all interruption items together.
    #[schemars(extend("x-schedule" = true))]
    pub limit: Option<Money>,
    /// How much of that limit is used; by default the sum of the items' `paid_this_period`.
    pub limit_used: Option<Money>,
    /// The agreed share of the indemnity that the insured bears, in per cent, in place of the wording's.
    #[schemars(extend("x-schedule" = true))]
    pub deductible_percent: Option<Percent>,
    /// Unpaid premium of the insurance year, to be set off.
    pub premium_due: Option<Money>,
    /// By how many per cent of the sum needed the sum insured may fall short before underinsurance applies.
    #[schemars(extend("x-schedule" = true))]
    pub average_tolerance_percent: Option<Percent>,
    /// A later premium that was not paid on time, and its reminder.
    pub unpaid_premium: Option<UnpaidPremium>,
    /// The premium paid, for a refund where the business was destroyed and the claim is declined.
    pub premium: Option<Premium>,
    /// The bank that the policy is pledged to.
    pub pledgee: Option<Pledgee>,
}

/// A premium that was not paid on time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct UnpaidPremium {
    /// The day that it fell due.
    #[schemars(with = "Day")]
    pub due: Date,
    /// The day that the registered reminder was served, not the day that it was sent.
    #[schemars(with = "Day")]
    pub reminder_served: Date,
    /// The day that the premium and its interest had both been paid.
    #[schemars(with = "Option<Day>")]
    pub paid: Option<Date>,
}

/// A premium that was paid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Premium {
    /// The amount paid.
    pub amount: Money,
    /// The first day that it was paid for.
    #[schemars(with = "Day")]
    pub from: Date,
    /// The last day that it was paid for.
    #[schemars(with = "Day")]
    pub to: Date,
}

/// A company that a letter names.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Party {
    /// The business name.
    pub name: Option<String>,
    /// The address, a line at a time.
    #[serde(default)]
    #[schemars(extend("x-kind" = "lines"))]
    pub address: Vec<String>,
    /// The company id (IČO, matična številka).
    pub company_id: Option<String>,
    /// The entry in the commercial register.
    pub register: Option<String>,
    /// The share capital: an amount, or text that is printed as it is.
    pub share_capital: Option<String>,
    /// How much of the share capital is paid up: an amount, or text that is printed as it is.
    pub share_capital_paid: Option<String>,
    /// The bank account.
    #[schemars(extend("x-kind" = "iban"))]
    pub iban: Option<String>,
    /// The person who deals with the claim.
    pub handler: Option<String>,
    /// The telephone number for questions.
    pub phone: Option<String>,
    /// The e-mail address for questions.
    pub email: Option<String>,
    /// The place before the letter's date, as it is printed: "V Bratislave".
    pub place: Option<String>,
    /// Who signs; by default the handler.
    pub signatory: Option<String>,
    /// The position of the person who signs.
    pub signatory_title: Option<String>,
    /// The insurer's own paragraph on objections, in place of the built-in one.
    pub objections: Option<Objections>,
}

/// A paragraph on objections, in each language that the insurer has one for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Objections {
    /// In Slovak.
    pub sk: Option<String>,
    /// In Czech.
    pub cs: Option<String>,
    /// In Slovenian.
    pub sl: Option<String>,
    /// In English.
    pub en: Option<String>,
}

/// An advance on the indemnity.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Advance {
    /// The day that it was paid.
    #[schemars(with = "Day")]
    pub date: Date,
    /// The amount paid.
    pub amount: Money,
    /// The growth of retail prices from that day to the settlement, in per cent.
    #[schemars(range(min = -100, max = 1000))]
    pub price_growth_percent: Option<Percent>,
}

/// What the adjuster found, and the clause that it concerns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Finding {
    /// The clause that it rests on, such as "6.5".
    #[schemars(extend("x-kind" = "clause"))]
    pub clause: String,
    /// What was found, in the words that the customer will read.
    pub note: String,
    /// In `declined`: the items that it defeats, counted from 1. By default it defeats all that its clause reaches.
    #[serde(default)]
    #[schemars(inner(range(min = 1, max = limits::ITEMS)))]
    pub items: Vec<u32>,
    /// In `breach`: whether the customer broke the duty knowingly.
    pub knowing: Option<bool>,
}

impl Claim {
    /// The days from the loss, or from `stoppage_start`, to `interruption_end`, if the claim has an interruption.
    pub fn interruption(&self) -> Option<Period> {
        Period::new(self.first_interrupted_day(), self.event.interruption_end?)
    }

    /// The same for one item, which may have a last day of its own.
    pub fn interruption_of(&self, item: &Item) -> Option<Period> {
        Period::new(self.first_interrupted_day(), item.interruption_end.or(self.event.interruption_end)?)
    }

    fn first_interrupted_day(&self) -> Date {
        self.event.stoppage_start.unwrap_or(self.event.loss_date)
    }

    /// The costs of averting or reducing the loss, whether they are given as a total or one by one.
    pub fn rescue_costs(&self) -> Option<Money> {
        let items = &self.event.rescue_items;
        if items.is_empty() {
            self.event.rescue_costs
        } else {
            Money::from_cents(items.iter().map(|cost| cost.amount.cents()).sum())
        }
    }
}

impl Finding {
    /// Whether it names the item at `index`, or names none.
    #[doc(hidden)]
    pub fn is_for(&self, index: usize) -> bool {
        self.items.is_empty() || self.items.iter().any(|number| *number as usize == index + 1)
    }
}

impl Objections {
    /// The paragraph in `language`, if the insurer has one.
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn get(&self, language: Language) -> Option<&str> {
        match language {
            Language::Sk => self.sk.as_deref(),
            Language::Cs => self.cs.as_deref(),
            Language::Sl => self.sl.as_deref(),
            Language::En | _ => self.en.as_deref(),
        }
    }
}
