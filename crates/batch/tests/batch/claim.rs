//! The claim that the tests of batches use, here and end to end.

use serde_json::json;

/// A claim that pays 90 % of `loss`, as one line of JSON.
pub(crate) fn line(number: &str, loss: u32) -> String {
    let party = json!({ "name": "Firma", "address": ["Ulica 1"] });
    let claim = json!({
        "format": 1, "wording": "si-ozp-2005", "insured": party, "insurer": party,
        "claim": {
            "number": number, "peril": "fire", "loss_date": "2026-03-14", "interruption_end": "2026-04-14",
            "damage_covered": true, "settled": "2026-05-01",
        },
        "policy": { "number": "7", "currency": "EUR", "start": "2026-01-01" },
        "item": [{ "cover": "fixed-costs", "name": "Žaga", "sum_insured": 9000, "basis": "actual", "losses": [{ "fixed_costs": loss }] }],
    });
    format!("{claim}\n")
}
