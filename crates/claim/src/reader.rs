//! Does each key exist, apply and hold the right kind of value?

use klauzula_i18n::Locale;
use klauzula_values::{Currency, Language, Message, closest, text::excerpt};
use serde_json::{Map, Value};

use crate::{
    Fault, Field, Keys, Kind, Ledger, labels, ledger, limits,
    named_file::NamedFiles,
    node::{Node, Raw},
    own, perils, scalar,
};

/// Walks a document beside the shape, collecting every fault.
pub(crate) struct Reader<'a> {
    keys: &'a Keys,
    files: &'a mut NamedFiles,
    /// The claim's covers or, inside an item, that item's. Empty if they are themselves at fault.
    covers: Vec<String>,
    currency: Option<Currency>,
    /// The rows of all lists so far.
    rows: usize,
    /// The key being read, with its row numbers.
    key: String,
    pub(crate) faults: Vec<Fault>,
    /// Those that were read from files, each with its key.
    pub(crate) ledgers: Vec<(String, Ledger)>,
    /// Keys whose value is missing or only a stand-in.
    pub(crate) unsound: Vec<String>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(keys: &'a Keys, files: &'a mut NamedFiles, root: &Node) -> Self {
        let items = root.get("item").map_or(&[][..], Node::rows);
        let mut covers: Vec<_> =
            items.iter().map(|item| cover_of(item, keys)).collect::<Option<_>>().unwrap_or_default();
        covers.sort();
        covers.dedup();
        let currency = root.get("policy").and_then(|policy| scalar::currency(policy.get("currency")?.text()?));
        Self {
            keys,
            files,
            covers,
            currency,
            rows: 0,
            key: String::new(),
            faults: Vec::new(),
            ledgers: Vec::new(),
            unsound: Vec::new(),
        }
    }

    pub(crate) fn table(&mut self, node: &mut Node, fields: &[Field]) -> Value {
        let mut is_given = vec![false; fields.len()];
        let mut meant = Vec::new();
        let Raw::Table(entries) = &mut node.raw else {
            self.refuse(Message::new("fault-not-table"));
            let needed = fields.iter().filter(|field| field.required);
            return needed.map(|field| (&field.name, scalar::stand_in(&field.kind))).collect();
        };
        let mut values = Map::with_capacity(entries.len());
        for (name, inner) in entries.iter_mut().filter(|(_, inner)| !matches!(inner.raw, Raw::Absent)) {
            let field = fields.iter().zip(&mut is_given).find(|(field, _)| field.name == *name);
            let shown = if field.is_some() { name.as_str() } else { &excerpt(name) };
            self.at(shown, |reader| match field {
                None if reader.faults.len() >= limits::FAULTS => {}
                None => meant.extend(reader.refuse_unknown(name, fields)),
                Some((_, true)) => reader.refuse(Message::new("fault-key-twice")),
                Some((field, _)) if !reader.applies(field) => reader.refuse_inapplicable(field),
                Some((field, is_given)) => {
                    *is_given = true;
                    values.insert(name.clone(), reader.value(inner, field));
                }
            });
        }
        for (field, _) in fields.iter().zip(is_given).filter(|(_, is_given)| !is_given) {
            let misspelt = meant.contains(&field.name);
            if field.name == own::TABLE && !misspelt && self.keys.requires(field, &self.covers) {
                // Each missing input is named, and not just their table.
                let mut empty = Node::new(0, Raw::Table(Vec::new()));
                values.insert(field.name.clone(), self.at(&field.name, |reader| reader.value(&mut empty, field)));
            } else if misspelt || self.keys.requires(field, &self.covers) {
                self.at(&field.name, |reader| match misspelt {
                    true => reader.unsound.push(reader.key.clone()),
                    false => reader.refuse(Message::new("fault-missing").with("key", &field.name)),
                });
                values.insert(field.name.clone(), scalar::stand_in(&field.kind));
            }
        }
        Value::Object(values)
    }

    fn value(&mut self, node: &mut Node, field: &Field) -> Value {
        let value = match &field.kind {
            Kind::Table(fields) => Ok(self.table(node, fields)),
            Kind::Rows(_) if ledger::names_a_file(node) => return self.file(node, field),
            Kind::List(_) | Kind::Rows(_) => self.list(node, field),
            Kind::Lines => lines(node),
            Kind::Choices => self.choices(node, field),
            _ => self.scalar(node, field),
        };
        let value = value.and_then(|value| match value.as_array() {
            Some(rows) if rows.is_empty() && self.keys.requires(field, &self.covers) => {
                Err(Message::new("fault-empty"))
            }
            _ => Ok(value),
        });
        value.unwrap_or_else(|message| {
            self.refuse(message);
            scalar::stand_in(&field.kind)
        })
    }

    fn scalar(&self, node: &Node, field: &Field) -> Result<Value, Message> {
        // These are read as typed: a control character in one is most often a backslash of Windows.
        if matches!(field.path.as_str(), "file" | "logo")
            && let Some(name) = node.text()
        {
            return Ok(name.into());
        }
        let used = self.keys.get(&field.path, &self.covers);
        let read = scalar::read(node, &field.kind, used, self.currency);
        match (read, node.text().zip(used)) {
            (Err(unknown), Some((typed, used))) if perils::KEYS.contains(&field.path.as_str()) => {
                perils::by_name(typed, used, unknown).map(Value::from)
            }
            // A note needs no confirming, but it does no harm.
            (Err(_), Some((typed, _)))
                if field.path == "claim.confirmed" && Locale::new(Language::En).has(&format!("warning-{typed}")) =>
            {
                Ok(typed.into())
            }
            (read, _) => read,
        }
    }

    /// One text may list several, parted by commas or spaces; but a name may hold those too.
    fn choices(&self, node: &Node, field: &Field) -> Result<Value, Message> {
        let mut chosen = Vec::new();
        for row in node.rows() {
            let parted_by = |marks: &[char]| -> Result<Vec<Value>, Message> {
                let parts = row.text().unwrap_or_default().split(marks).filter(|part| !part.trim().is_empty());
                parts.map(|part| self.scalar(&Node::new(row.line, Raw::Text(part.into())), field)).collect()
            };
            match self.scalar(row, field) {
                Ok(one) => chosen.push(one),
                Err(fault) if row.text().is_none_or(str::is_empty) => return Err(fault),
                Err(_) => chosen.extend(parted_by(&[',']).or_else(|fault| parted_by(&[',', ' ']).map_err(|_| fault))?),
            }
        }
        Ok(chosen.into())
    }

    fn file(&mut self, node: &mut Node, field: &Field) -> Value {
        match ledger::load(node, field, self.files, self.currency) {
            Ok(ledger) => {
                self.ledgers.push((self.key.clone(), ledger));
                self.value(node, field)
            }
            Err(faults) => {
                let key = |own: &str| if own.is_empty() { self.key.clone() } else { format!("{}.{own}", self.key) };
                self.faults.extend(faults.into_iter().map(|fault| Fault { key: key(&fault.key), ..fault }));
                self.unsound.push(self.key.clone());
                scalar::stand_in(&field.kind)
            }
        }
    }

    fn list(&mut self, node: &mut Node, field: &Field) -> Result<Value, Message> {
        let is_items = field.path == "item";
        let most = if is_items { limits::ITEMS } else { limits::ROWS };
        let rows = match node.raw {
            Raw::List(ref rows) if rows.len() > most => return Err(Message::new("fault-too-many").with("most", most)),
            Raw::List(ref mut rows) => rows.as_mut_slice(),
            Raw::Table(_) => std::slice::from_mut(node),
            _ => return Err(Message::new("fault-not-list")),
        };
        self.rows += rows.len();
        if self.rows > limits::CLAIM_ROWS {
            return Err(Message::new("fault-too-many-rows").with("most", limits::CLAIM_ROWS));
        }
        let mut values = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter_mut().enumerate() {
            if self.faults.len() >= limits::FAULTS || self.rows > limits::CLAIM_ROWS {
                self.unsound.push(self.key.clone());
                break;
            }
            let own = is_items.then(|| Vec::from_iter(cover_of(row, self.keys)));
            let outer = own.map(|own| std::mem::replace(&mut self.covers, own));
            values.push(self.at(&format!("[{}]", index + 1), |reader| reader.table(row, field.children())));
            if let Some(outer) = outer {
                self.covers = outer;
            }
        }
        Ok(Value::Array(values))
    }

    fn at<T>(&mut self, part: &str, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.key.len();
        if outer > 0 && !part.starts_with('[') {
            self.key.push('.');
        }
        self.key.push_str(part);
        let value = read(self);
        self.key.truncate(outer);
        value
    }

    /// With an unknown cover any cover's keys pass, so that one slip gives one fault.
    fn applies(&self, field: &Field) -> bool {
        self.keys.applies(field, &self.covers) || (self.covers.is_empty() && !self.covers_using(field).is_empty())
    }

    fn covers_using(&self, field: &Field) -> Vec<&str> {
        self.keys.covers().filter(|cover| self.keys.applies(field, &[cover])).collect()
    }

    fn refuse(&mut self, message: Message) {
        self.faults.push(Fault::new(&self.key, message));
        self.unsound.push(self.key.clone());
    }

    /// Returns the key that was most likely meant.
    fn refuse_unknown(&mut self, name: &str, fields: &[Field]) -> Option<String> {
        let names: Vec<&str> = fields.iter().filter(|field| self.applies(field)).map(|field| &*field.name).collect();
        let near = closest(name, names.iter().copied());
        self.refuse(match (near, home_of(name, self.keys.fields())) {
            (Some(near), _) => Message::new("fault-misspelt-key").with("near", near),
            (None, Some(home)) if self.applies(home) => Message::new("fault-misplaced-key").with("home", &home.path),
            _ => Message::new("fault-unknown-key").with("keys", labels::list(&names)),
        });
        near.map(Into::into)
    }

    /// A wording without increased costs may still owe them as rescue costs, so they must not just be dropped.
    fn other_way(&self, field: &Field) -> Message {
        let rescue = self.keys.get("claim.rescue_costs", &self.covers).and_then(|used| used.statute.clone());
        let message = Message::new("fault-key-not-in-wording");
        match rescue {
            Some(statute) if field.path == "item.increased_costs" => {
                message.with("instead", "rescue").with("statute", statute)
            }
            _ => message.with("instead", "nothing"),
        }
    }

    fn refuse_inapplicable(&mut self, field: &Field) {
        let covers = labels::list(self.covers_using(field));
        self.refuse(match covers.is_empty() {
            true => self.other_way(field),
            false => Message::new("fault-key-not-in-cover").with("covers", covers),
        });
    }
}

fn cover_of(item: &Node, keys: &Keys) -> Option<String> {
    let typed = item.get("cover")?.text()?;
    keys.covers().find(|cover| cover.eq_ignore_ascii_case(typed)).map(Into::into)
}

/// The key of this name that lies nearest the top.
fn home_of<'a>(name: &str, fields: &'a [Field]) -> Option<&'a Field> {
    let here = fields.iter().find(|field| field.name == name);
    here.or_else(|| fields.iter().find_map(|field| home_of(name, field.children())))
}

fn lines(node: &Node) -> Result<Value, Message> {
    let mut lines = Vec::new();
    for row in node.rows() {
        let typed = row.text().ok_or_else(|| Message::new("fault-not-single"))?;
        for line in typed.lines().filter(|line| !line.trim().is_empty()) {
            lines.push(scalar::text(line)?);
        }
    }
    Ok(lines.into())
}
