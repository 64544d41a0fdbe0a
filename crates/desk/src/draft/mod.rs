//! A claim while it is being typed. It is JSON, since it may hold anything; the desk reads it through [`Typed`].

pub(crate) mod toml;
pub(crate) mod typed;

use klauzula_calculator::{Case, Library, Rules};
use klauzula_claim::{Document, Fault, Field, Finding, Keys, Kind, NO_EXTRAS, Syntax};
use klauzula_letter::{Letterhead, Options};
use klauzula_values::{Date, Message, Money};
use serde_json::{Value, json};

use self::typed::{Typed, amount, rows, text};

/// An item's keys that hold dated rows.
pub const LEDGERS: [&str; 3] = ["turnover", "expected", "losses"];
const NOT_INSURED: &str = "#not-insured";
const READINGS_KEPT: &str = "#readings-kept";

/// A JSON claim with each readable value in its exact form, and the rest as typed. It may hold blanks, and notes of the
/// page's own under keys that begin with `#`:
///
/// - `#set-aside`, in any table: values that the present cover has no field for;
/// - `#files`, in an item: each ledger's file, with its `name`, `list`, `digest` and `options`; and `#file` in its rows;
/// - `#not-insured`, in an item: the extras that were answered with a no;
/// - `#readings-kept`, at the top: a letter was issued, so the insurer's readings no longer reach the claim.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft(pub Value);

impl Draft {
    /// Reads what the page sends.
    pub fn parse(json: &[u8]) -> Result<Self, Vec<Fault>> {
        Ok(Self::of(&Document::parse("claim", json, Some(Syntax::Json))?))
    }

    /// The draft of a claim file.
    pub fn of(document: &Document) -> Self {
        let mut draft = document.tidy();
        if !draft.is_object() {
            draft = json!({});
        }
        if let Some(item) = draft.get_mut("item").filter(|item| item.is_object()) {
            *item = json!([item.take()]);
        }
        Self(draft)
    }

    /// The claim alone. Without a date of its own, its letter has `today`'s.
    pub fn claim(&self, today: Option<Date>) -> Value {
        let mut claim = self.filled();
        // With its two fixed tables there, each missing key is named.
        for table in ["claim", "policy"] {
            if claim[table].is_null() {
                claim[table] = json!({});
            }
        }
        if let Some((event, today)) = claim["claim"].as_object_mut().zip(today) {
            event.entry("settled").or_insert(today.to_string().into());
        }
        claim
    }

    /// Settles the claim, unless it is faulty or leaves a question open. It takes the `insurer`'s readings until it
    /// has a letter.
    pub fn settle<'a>(
        &self,
        library: &'a Library,
        insurer: &Letterhead,
        today: Option<Date>,
    ) -> Result<Case<'a>, Vec<Fault>> {
        let mut open = Vec::new();
        for (key, is_answered) in self.keys(library).map_or_else(Vec::new, |keys| self.extras_entered(keys)) {
            if !is_answered {
                open.push(Fault::new(&key, Message::new("fault-missing").with("key", "insured_extras")));
            }
        }
        let mut document = Document::of_tidy(&self.claim(today));
        if !self.keeps_readings() {
            insurer.lend_readings(&mut document);
        }
        match library.settle(&mut document) {
            Ok(case) if open.is_empty() => Ok(case),
            Ok(_) => Err(open),
            Err(faults) => Err([faults, open].concat()),
        }
    }

    /// The options for its letter, which would be refused with readings that the claim no longer takes.
    pub fn letter_options(&self, mut options: Options) -> Options {
        if self.keeps_readings() {
            options.letterhead = options.letterhead.without_readings();
        }
        options
    }

    fn keeps_readings(&self) -> bool {
        self.0[READINGS_KEPT] == true
    }

    /// From now on it has only its own readings. What it leaves open stays at the wording's default.
    pub(crate) fn keep_readings(&mut self) {
        self.0[READINGS_KEPT] = true.into();
    }

    /// Whether a finding defeats the item at `index`, which then needs no figures.
    pub fn is_declined(&self, index: usize, keys: &Keys) -> bool {
        let cover = text(&self.0["item"][index]["cover"]);
        rows(&self.0["declined"]).iter().any(|row| {
            let mut finding = Finding::new(&text(&row["clause"]).trim().to_ascii_uppercase(), "");
            finding.items = typed::numbers(&row["items"]);
            !finding.clause.is_empty() && finding.is_for(index) && keys.reaches(&finding.clause, cover)
        })
    }

    /// Those that its wording uses.
    pub fn keys<'a>(&self, library: &'a Library) -> Option<&'a Keys> {
        self.rules(library).map(Rules::keys)
    }

    pub(crate) fn rules<'a>(&self, library: &'a Library) -> Option<&'a Rules> {
        library.get(text(&self.0["wording"]))?.ok()?.rules.as_ref()
    }

    /// Each extra that has an amount, as `item[1].insured_extras.profit`, and whether it is known to be insured or not.
    pub fn extras_entered(&self, keys: &Keys) -> Vec<(String, bool)> {
        let mut entered = Vec::new();
        let items = (1..).zip(rows(&self.0["item"]));
        for (number, item) in items.filter(|(number, _)| !self.is_declined(number - 1, keys)) {
            let Some(used) = keys.get("item.insured_extras", &[text(&item["cover"])]) else { continue };
            for extra in used.choices.iter().filter(|extra| *extra != NO_EXTRAS) {
                let mut tables = [item, &item["accounts"], &item["annual"]].into_iter().chain(rows(&item["losses"]));
                if tables.any(|table| amount(&table[extra]).is_some_and(|amount| amount > Money::ZERO)) {
                    let names = |list: &str| rows(&item[list]).iter().any(|named| named == extra);
                    // A file's list is whole: what it does not name is not insured.
                    let is_from_file = item[NOT_INSURED].is_null() && !rows(&item["insured_extras"]).is_empty();
                    let is_answered = is_from_file || names("insured_extras") || names(NOT_INSURED);
                    entered.push((format!("item[{number}].insured_extras.{extra}"), is_answered));
                }
            }
        }
        entered
    }

    pub(crate) fn filled(&self) -> Value {
        filled(&self.0).filter(Value::is_object).unwrap_or_else(|| json!({}))
    }

    pub(crate) fn typed(&self) -> Typed<'_> {
        Typed::of(&self.0)
    }

    /// What holds for every claim on its policy. Any other key is asked again.
    pub(crate) fn schedule(&self, library: &Library) -> Self {
        Self(scheduled(&self.0, Field::of_claim(), self.rules(library)).unwrap_or_else(|| json!({})))
    }
}

/// The table's scheduled keys. A table without any is left out, since a cover that lacks it refuses even an empty one.
fn scheduled(table: &Value, fields: &[Field], rules: Option<&Rules>) -> Option<Value> {
    let entry = |(key, value): (&String, &Value)| {
        let field = fields.iter().find(|field| field.name == *key);
        let kept = match field.map(|field| (field.is_scheduled, &field.kind)) {
            _ if key == NOT_INSURED => value.clone(),
            _ if key == "own" => {
                let inputs = rules?.scheduled_inputs(table["cover"].as_str()).into_iter();
                filled(&inputs.map(|input| (input, value[input].clone())).collect())?
            }
            Some((true, _)) => filled(value)?,
            Some((_, Kind::Table(inner))) => scheduled(value, inner, rules)?,
            Some((_, Kind::List(inner))) => {
                let kept: Vec<Value> = rows(value).iter().filter_map(|row| scheduled(row, inner, rules)).collect();
                (!kept.is_empty()).then_some(kept)?.into()
            }
            _ => return None,
        };
        Some((key.clone(), kept))
    };
    let kept: serde_json::Map<_, _> = table.as_object()?.iter().filter_map(entry).collect();
    (!kept.is_empty()).then_some(kept.into())
}

/// The value without its blanks and notes. Rows stay, so that faults keep their numbers.
fn filled(value: &Value) -> Option<Value> {
    match value {
        Value::Null => None,
        Value::String(text) if text.trim().is_empty() => None,
        Value::Array(rows) => {
            let row = |row: &Value| filled(row).or_else(|| row.is_object().then(|| json!({})));
            Some(rows.iter().filter_map(row).collect::<Vec<_>>()).filter(|rows| !rows.is_empty()).map(Value::Array)
        }
        Value::Object(table) => {
            let given = table.iter().filter(|(name, _)| !name.starts_with('#'));
            let table: serde_json::Map<_, _> =
                given.filter_map(|(name, inner)| Some((name.clone(), filled(inner)?))).collect();
            (!table.is_empty()).then_some(Value::Object(table))
        }
        other => Some(other.clone()),
    }
}
