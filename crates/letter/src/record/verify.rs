//! Does a stored settlement still come out the same?

use std::collections::HashMap;

use hayro_syntax::{Pdf, object::Object};
use klauzula_calculator::Library;
use klauzula_claim::{Document, Fault, Syntax};
use klauzula_values::Message;
use serde_json::Value;

use crate::record::{FORMAT, Record};

/// What came of settling a record's claim again.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Verification {
    /// The claim, its decision and its amount, as recorded.
    pub subject: String,
    /// Each figure or clause that differs. If there is none, the record is proved.
    pub differences: Vec<String>,
    /// What has changed since without touching a figure, such as the release or the wording's text.
    pub notes: Vec<String>,
}

/// Settles the claim in a record, or in a PDF that carries one, and compares the two settlements.
///
/// # Errors
/// If the bytes hold no record, a record of a later format, or a claim that cannot be settled here.
pub fn verify(name: &str, bytes: &[u8], library: &Library) -> Result<Verification, Vec<Fault>> {
    let refuse = |message| vec![Fault::in_file(name, None, message)];
    let stored = find_record(bytes).ok_or_else(|| refuse(Message::new("fault-not-record")))?;
    if stored["format"] != FORMAT {
        return Err(refuse(
            Message::new("fault-later-format").with("value", stored["format"].to_string()).with("newest", FORMAT),
        ));
    }
    let settled = Document::parse(name, stored["claim"].to_string().as_bytes(), Some(Syntax::Json))
        .and_then(|mut claim| library.settle(&mut claim));
    let case = settled.map_err(|mut faults| {
        // Lines would count in the claim alone, not in the record.
        faults.iter_mut().for_each(|fault| fault.line = None);
        faults
    })?;
    let fresh = serde_json::to_value(Record::for_customer(&case)).unwrap_or_default();
    let [number, decision, payable, currency] =
        [&stored["claim"]["claim"]["number"], &stored["decision"], &stored["payable"], &stored["currency"]].map(shown);
    let mut found = Verification {
        subject: format!("claim {number}: {decision}, {payable} {currency}"),
        ..Verification::default()
    };
    found.compare(&stored, &fresh);
    Ok(found)
}

fn find_record(bytes: &[u8]) -> Option<Value> {
    let parse = |bytes: &[u8]| {
        let value: Value = serde_json::from_str(&klauzula_claim::decode_text(bytes).ok()?).ok()?;
        (value["claim"].is_object() && value["steps"].is_array()).then_some(value)
    };
    if !bytes.starts_with(b"%PDF") {
        return parse(bytes);
    }
    let pdf = Pdf::new(bytes.to_vec()).ok()?;
    let streams = pdf.objects().into_iter().filter_map(Object::into_stream);
    let attached = streams.filter(|stream| stream.dict().contains_key(b"Params".as_slice()));
    attached.filter_map(|stream| parse(&stream.decoded().ok()?)).next()
}

fn shown(value: &Value) -> String {
    match value {
        Value::String(text) => text.escape_debug().to_string(),
        Value::Null => "nothing".into(),
        Value::Array(list) => format!("[{}]", list.iter().map(shown).collect::<Vec<_>>().join(", ")),
        other => other.to_string(),
    }
}

fn rows<'a>(record: &'a Value, key: &str) -> &'a [Value] {
    record[key].as_array().map_or(&[], Vec::as_slice)
}

impl Verification {
    fn expect_same(&mut self, what: &str, stored: &Value, fresh: &Value) {
        if stored != fresh {
            self.differences.push(format!("{what}: recorded {}, now {}", shown(stored), shown(fresh)));
        }
    }

    fn compare(&mut self, stored: &Value, fresh: &Value) {
        if stored["version"] != fresh["version"] {
            self.notes.push(format!(
                "written by release {}; this is {}",
                shown(&stored["version"]),
                shown(&fresh["version"])
            ));
        }
        if stored["digest"] != fresh["digest"] {
            self.notes.push("the wording or its rules have changed since (their digest differs)".into());
        }
        for key in ["wording", "currency", "decision", "indemnity", "payable"] {
            self.expect_same(key, &stored[key], &fresh[key]);
        }
        let reasons = |record| rows(record, "reasons").iter().map(|reason| reason["clause"].clone()).collect();
        self.expect_same("reasons", &reasons(stored), &reasons(fresh));
        let mut now: HashMap<String, &Value> =
            rows(fresh, "steps").iter().map(|step| (shown(&step["id"]), step)).collect();
        let mut unmatched = Vec::new();
        for step in rows(stored, "steps") {
            let id = shown(&step["id"]);
            let Some(again) = now.remove(&id) else {
                unmatched.push(format!("{id}: recorded {}, now no such step", shown(&step["value"])));
                continue;
            };
            self.expect_same(&id, &step["value"], &again["value"]);
            self.expect_same(&format!("{id}, clauses"), &step["clauses"], &again["clauses"]);
            self.expect_same(&format!("{id}, statute"), &step["statute"], &again["statute"]);
        }
        unmatched.extend(now.keys().map(|id| format!("{id}: not recorded")));
        unmatched.sort();
        // Another release may take other steps to the same figures; this one may not.
        if stored["version"] == fresh["version"] { &mut self.differences } else { &mut self.notes }.extend(unmatched);
    }
}
