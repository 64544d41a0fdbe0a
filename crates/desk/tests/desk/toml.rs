//! A claim that is saved as TOML reads back as the same claim.

use klauzula_desk::to_toml;
use serde_json::json;

use crate::support::{read_toml, tidy, worked_cases};

#[test]
fn every_worked_case_reads_back() {
    for claim in worked_cases() {
        assert_eq!(read_toml(to_toml(&claim).as_bytes()).claim(None), claim);
    }
}

#[test]
fn any_text_and_any_key_read_back() {
    for text in
        ["\"a\" 'b'", "a\\b", "a\nb\r\n", "\n'''\"\"\"\\", "\u{7f}\u{1b}\t\0", "ž = 1 # [x]", "2026-03-14", "1e3"]
    {
        let claim =
            json!({ "salutation": text, text: { text: text }, "item": [{ "costs": [{ "description": text }] }] });
        let claim = tidy(&claim).claim(None);
        assert_eq!(read_toml(to_toml(&claim).as_bytes()).claim(None), claim, "{text:?}");
    }
}

#[test]
fn it_is_laid_out_as_the_examples_are_and_amounts_keep_their_digits() {
    let claim = json!({
        "item": [{
            "savigns": "100", "savings": "1.200", "trend_percent": "-0.000001", "sum_insured": "999999999999.10",
            "accounts": { "profit": "-0.30", "turnover": "1200.00" },
            "turnover": [{ "month": "2026-03", "amount": "0.00" }],
        }],
        "policy": { "perils": ["fire", "flood"], "start": "2026-01-01", "end": "soon" },
        "claim": { "damage_covered": true },
        "format": 1,
    });
    let expected = r#"format = 1

[claim]
damage_covered = true

[policy]
start = 2026-01-01
end = "soon"
perils = ["fire", "flood"]

[[item]]
sum_insured = 999999999999.10
accounts = { turnover = 1200, profit = -0.30 }
turnover = [
  { month = "2026-03", amount = 0 },
]
trend_percent = -0.000001
savings = "1.200"
savigns = "100"
"#;
    assert_eq!(to_toml(&claim), expected);
}
