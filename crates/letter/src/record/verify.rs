//! Does a stored settlement still come out the same?

use std::collections::HashMap;

use hayro_syntax::{Pdf, object::Object};
use klauzula_calculator::Library;
use klauzula_claim::{Document, Fault, Syntax};
use klauzula_values::{Language, Message};
use serde_json::Value;

use super::{FORMAT, Record};
use crate::compose::Words;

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
    verify_in(Language::En, name, bytes, library)
}

/// The same as [`verify`], with what it finds told in `language`.
///
/// # Errors
/// As for [`verify`].
pub fn verify_in(language: Language, name: &str, bytes: &[u8], library: &Library) -> Result<Verification, Vec<Fault>> {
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
    let mut comparison = Comparison { words: Words::new(&case, language, language), found: Verification::default() };
    comparison.compare(&stored, &fresh);
    Ok(comparison.found)
}

/// The record that the bytes are, or that they carry as a PDF.
#[doc(hidden)]
pub fn find_record(bytes: &[u8]) -> Option<Value> {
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
        Value::Null => "–".into(),
        Value::Array(list) => format!("[{}]", list.iter().map(shown).collect::<Vec<_>>().join(", ")),
        other => other.to_string(),
    }
}

fn rows<'a>(record: &'a Value, key: &str) -> &'a [Value] {
    record[key].as_array().map_or(&[], Vec::as_slice)
}

struct Comparison<'a> {
    words: Words<'a>,
    found: Verification,
}

impl Comparison<'_> {
    fn expect_same(&mut self, what: &str, stored: &Value, fresh: &Value) {
        if stored != fresh {
            let message = Message::new("verify-differs").with("what", what).with("recorded", shown(stored));
            self.found.differences.push(self.words.text(message.with("now", shown(fresh))));
        }
    }

    /// By its name, unless the record holds something else there.
    fn decision(&self, record: &Value) -> String {
        let id = format!("decision-{}", shown(&record["decision"]));
        if self.words.locale.has(&id) { self.words.word(&id) } else { format!("“{}”", shown(&record["decision"])) }
    }

    fn compare(&mut self, stored: &Value, fresh: &Value) {
        let subject = Message::new("verify-subject").with("number", shown(&stored["claim"]["claim"]["number"]));
        let subject = subject.with("decision", self.decision(stored)).with("payable", shown(&stored["payable"]));
        self.found.subject = self.words.text(subject.with("currency", shown(&stored["currency"])));
        let is_same_release = stored["version"] == fresh["version"];
        if !is_same_release {
            let message = Message::new("verify-other-release").with("recorded", shown(&stored["version"]));
            self.found.notes.push(self.words.text(message.with("now", shown(&fresh["version"]))));
        }
        if stored["digest"] != fresh["digest"] {
            self.found.notes.push(self.words.word("verify-other-pack"));
        }
        self.expect_same(
            &self.words.word("working-decision"),
            &self.decision(stored).into(),
            &self.decision(fresh).into(),
        );
        let totals = [
            ("wording", "key-wording"),
            ("currency", "key-currency"),
            ("indemnity", "step-indemnity"),
            ("payable", "step-payable"),
        ];
        for (key, name) in totals {
            self.expect_same(&self.words.word(name), &stored[key], &fresh[key]);
        }
        let reasons = |record| rows(record, "reasons").iter().map(|reason| reason["clause"].clone()).collect();
        self.expect_same(&self.words.word("verify-reasons"), &reasons(stored), &reasons(fresh));
        let unmatched = self.compare_steps(rows(stored, "steps"), rows(fresh, "steps"), is_same_release);
        // Another release may take other steps to the same figures; this one may not.
        if is_same_release { &mut self.found.differences } else { &mut self.found.notes }.extend(unmatched);
    }

    /// Returns a line for each step that only one side has.
    fn compare_steps(&mut self, stored: &[Value], fresh: &[Value], is_same_release: bool) -> Vec<String> {
        let steps = &self.words.case.settlement.steps;
        let mut now: HashMap<&str, usize> = steps.iter().enumerate().map(|(at, step)| (&*step.id, at)).collect();
        // The id stays beside the name: it is how the step is found in the record.
        let name =
            |words: &Words<'_>, at: usize| format!("{} ({})", words.label(&steps[at], steps[at].part), steps[at].id);
        let mut unmatched = Vec::new();
        for step in stored {
            let id = shown(&step["id"]);
            let Some(at) = now.remove(id.as_str()) else {
                let message = Message::new("verify-step-gone").with("what", id).with("recorded", shown(&step["value"]));
                unmatched.push(self.words.text(message));
                continue;
            };
            for (key, part) in [("value", "verbatim"), ("clauses", "verify-clauses"), ("statute", "verify-statute")] {
                if step[key] != fresh[at][key] {
                    let what = self.words.locale.text(&Message::new(part).with("text", name(&self.words, at)));
                    self.expect_same(&what, &step[key], &fresh[at][key]);
                    // A later release may cite better for the same figure.
                    if key != "value" && !is_same_release {
                        self.found.notes.extend(self.found.differences.pop());
                    }
                }
            }
        }
        for at in now.into_values() {
            unmatched.push(self.words.text(Message::new("verify-step-new").with("what", name(&self.words, at))));
        }
        unmatched.sort();
        unmatched
    }
}
