//! Writes a claim as a JSON claim file, without the keys that are absent.

use serde::{Serialize, Serializer, ser::SerializeMap};
use serde_json::{Map, Value, json};

use crate::{Claim, Item};

/// Writes a claim one item at a time: as a tree of JSON, a ledger takes twenty times its own memory.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct AsFile {
    /// The claim's keys in order, with nothing at `item`.
    frame: Map<String, Value>,
    items: Vec<Item>,
}

impl Claim {
    /// The claim as a JSON claim file, with its ledgers inline and without the keys that were not given.
    pub fn to_json(&self) -> Value {
        json!(AsFile::from(self.clone()))
    }
}

impl From<Claim> for AsFile {
    fn from(mut claim: Claim) -> Self {
        let items = std::mem::take(&mut claim.items);
        let mut frame = json!(claim);
        frame["item"] = Value::Object(Map::new());
        drop_absent(&mut frame);
        Self { frame: if let Value::Object(frame) = frame { frame } else { Map::new() }, items }
    }
}

impl Serialize for AsFile {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, value) in &self.frame {
            if key != "item" {
                map.serialize_entry(key, value)?;
            } else if !self.items.is_empty() {
                map.serialize_entry(key, &Items(&self.items))?;
            }
        }
        map.end()
    }
}

struct Items<'a>(&'a [Item]);

impl Serialize for Items<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|item| {
            let mut value = json!(item);
            drop_absent(&mut value);
            if item.has_no_extras {
                value["insured_extras"] = Value::Array(Vec::new());
            }
            value
        }))
    }
}

fn drop_absent(value: &mut Value) {
    match value {
        Value::Object(table) => {
            table.retain(|_, value| !value.is_null() && value.as_array().is_none_or(|list| !list.is_empty()));
            table.values_mut().for_each(drop_absent);
        }
        Value::Array(list) => list.iter_mut().for_each(drop_absent),
        _ => {}
    }
}
