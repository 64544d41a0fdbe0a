//! What the form asks only on a yes, and what only in some claims. A key that is not here is always shown.

use klauzula_claim::{Field, Keys};
use schemars::JsonSchema;
use serde::Serialize;

/// Each question, and the keys behind it. Its sentence is `question-` and its id.
const QUESTIONS: &[(&str, &[&str])] = &[
    ("interim", &["claim.interim"]),
    ("other-days", &["claim.stoppage_start", "claim.closed", "claim.insolvent", "claim.destroyed"]),
    ("rescue", &["claim.rescue_costs", "claim.rescue_items"]),
    ("breach", &["claim.breach_percent", "claim.breach"]),
    ("policy-terms", &["policy.limit", "policy.deductible_percent", "policy.average_tolerance_percent"]),
    ("used-up", &["policy.days_used", "policy.limit_used"]),
    ("earlier", &["item.paid_this_period"]),
    ("premium", &["policy.first_premium_paid", "policy.premium_due", "policy.unpaid_premium", "policy.premium"]),
    ("pledge", &["policy.pledgee"]),
    ("accounts-months", &["item.accounts_months"]),
    ("totals", &["item.standard_turnover", "item.actual_turnover", "item.annual_turnover"]),
    ("standard", &["item.trend_percent", "item.trend_months", "item.baseline", "item.expected", "item.standard_note"]),
    ("sales", &["item.shut", "item.turnover_elsewhere", "item.interruption_end"]),
    ("not-repaired", &["item.destroyed", "item.repaired", "item.no_spare_parts"]),
    ("more-costs", &["item.dismantling", "item.ancillary_costs", "item.express_costs", "item.provisional_repairs"]),
    ("deductions", &["item.improvements", "item.wear", "item.salvage"]),
    ("increased", &["item.increased_costs"]),
    ("savings", &["item.savings"]),
    ("findings", &["item.excluded", "item.not_paid", "item.claimed"]),
    ("importance", &["item.importance"]),
    (
        "item-terms",
        &[
            "item.indemnity_months",
            "item.first_loss",
            "item.last_month_liability",
            "item.waiting_unit",
            "item.deductible_percent_of_sum",
            "item.deductible_percent_of_loss",
            "item.deductible_max",
            "item.franchise",
        ],
    ),
    ("advance", &["advance"]),
    ("payment", &["payment"]),
    ("interest", &["interest"]),
    ("declined", &["declined"]),
    ("delay", &["delay"]),
    ("readings", &["readings"]),
    ("letter", &["language", "salutation"]),
    ("repay", &["claim.repay_by"]),
];

/// The field is shown while one at the `paths` holds one of the `values` or, without any, anything.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Condition {
    paths: &'static [&'static str],
    values: Vec<String>,
}

/// One cover of a wording, whose fields are to be arranged.
pub(crate) struct Cover<'a> {
    pub(crate) keys: &'a Keys,
    pub(crate) id: &'a str,
    pub(crate) has_letterhead: bool,
}

impl Cover<'_> {
    pub(crate) fn question(&self, field: &Field) -> Option<&'static str> {
        if self.keys.requires(field, &[self.id]) {
            return None;
        }
        match field.path.split('.').collect::<Vec<_>>()[..] {
            ["insurer"] if self.has_letterhead => Some("other-insurer"),
            ["insured" | "insurer", "name" | "address"] | ["insured", "iban"] => None,
            ["insured" | "insurer", _] => Some("party"),
            ["item", "accounts" | "turnover"] if self.has_losses() => Some("books"),
            ["policy", "perils"] if self.keys.get(&field.path, &[self.id])?.groups.len() < 2 => Some("perils"),
            _ => QUESTIONS.iter().find(|(_, paths)| paths.contains(&field.path.as_str())).map(|(id, _)| *id),
        }
    }

    pub(crate) fn condition(&self, field: &Field) -> Option<Condition> {
        let perils = self.keys.get(&field.path, &[self.id]).map_or(&[][..], |used| &used.perils);
        let is_about_turnover = matches!(self.question(field), Some("totals" | "standard"))
            || matches!(field.path.as_str(), "item.shut" | "item.turnover_elsewhere");
        let (paths, values): (&[&str], _) = match field.path.as_str() {
            _ if !perils.is_empty() => (&["claim.peril"], perils.to_vec()),
            _ if is_about_turnover && self.has_losses() => (&["item.accounts"], Vec::new()),
            "item.annual" => (&["item.basis"], vec!["fixed".into()]),
            "policy.limit_used" => (&["policy.limit"], Vec::new()),
            "claim.changes" => (&["payment"], Vec::new()),
            "claim.repay_by" => (&["advance", "payment"], Vec::new()),
            _ => return None,
        };
        Some(Condition { paths, values })
    }

    /// Such a cover takes its loss as given, and its books only in place of that.
    fn has_losses(&self) -> bool {
        self.keys.get("item.losses", &[self.id]).is_some()
    }
}

#[cfg(test)]
mod tests {
    use klauzula_i18n::Locale;
    use klauzula_values::Language;

    use super::*;

    #[test]
    fn every_question_has_its_sentence_and_real_keys() {
        let locale = Locale::new(Language::En);
        let all: Vec<&Field> = Field::of_claim().iter().flat_map(|top| top.children().iter().chain([top])).collect();
        for (id, paths) in QUESTIONS {
            assert!(locale.has(&format!("question-{id}")), "{id}");
            assert!(paths.iter().all(|path| all.iter().any(|field| field.path == *path)), "{id}");
        }
    }
}
