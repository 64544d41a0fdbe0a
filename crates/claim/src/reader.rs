//! Checks that each of a document's keys exists, applies and holds the right kind of value. It goes on after a fault,
//! with a stand-in for the value, so that all faults come at once.

use klauzula_books::{LedgerOptions, Reference};
use klauzula_values::{Currency, Message, RaisedWarning, WarningKind, closest, text::excerpt};
use serde::Deserialize;

use crate::{
    Fault, Field, Finding, KeyUse, Keys, Kind, LedgerSource,
    exact::Exact,
    labels,
    ledger::reference,
    limits,
    named_file::NamedFiles,
    node::{Node, Raw},
    own, perils, scalar,
};

/// Walks a document beside the shape, collecting every fault.
pub(crate) struct Reader<'a> {
    keys: &'a Keys,
    files: &'a mut NamedFiles,
    /// The claim's covers or, inside an item, that item's. Empty if they are themselves at fault.
    covers: Vec<&'a str>,
    currency: Option<Currency>,
    /// The rows of `declined`, as far as they can be read before the rest.
    findings: Vec<Finding>,
    /// Set inside an item that a finding defeats, which needs no figures.
    is_declined: bool,
    /// The rows of all lists so far.
    rows: usize,
    /// The way to the value being read. Only a fault needs it in words.
    way: Vec<Turn<'a>>,
    pub(crate) faults: Vec<Fault>,
    /// Of the ledgers that were read from files, each with its key.
    pub(crate) sources: Vec<(String, LedgerSource)>,
    pub(crate) warnings: Vec<RaisedWarning>,
    /// Keys whose value is missing or only a stand-in.
    pub(crate) unsound: Vec<String>,
}

#[derive(Clone, Copy)]
enum Turn<'a> {
    Key(&'a str),
    /// From 1.
    Row(usize),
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
            findings: root.get("declined").map_or(&[][..], Node::rows).iter().filter_map(finding).collect(),
            is_declined: false,
            rows: 0,
            way: Vec::with_capacity(8),
            faults: Vec::new(),
            sources: Vec::new(),
            warnings: Vec::new(),
            unsound: Vec::new(),
        }
    }

    pub(crate) fn table(&mut self, node: &mut Node, fields: &'a [Field]) -> Exact<'a> {
        let Raw::Table(entries) = &mut node.raw else {
            self.refuse(Message::new("fault-not-table"));
            return scalar::stand_in_table(fields);
        };
        let (mut values, mut meant) = (Vec::with_capacity(entries.len()), Vec::new());
        let is_given = |values: &[(&str, _)], field: &Field| values.iter().any(|(name, _)| *name == field.name);
        for (name, inner) in entries.iter_mut().filter(|(_, inner)| !matches!(inner.raw, Raw::Absent)) {
            let name = name.as_str();
            let Some(field) = fields.iter().find(|field| field.name == name) else {
                if self.faults.len() < limits::FAULTS {
                    meant.extend(self.refuse_unknown(name, fields));
                }
                continue;
            };
            let used = self.keys.get(&field.path, &self.covers);
            self.way.push(Turn::Key(&field.name));
            if is_given(&values, field) {
                self.refuse(Message::new("fault-key-twice"));
            } else if used.is_none() && !self.applies(field) {
                self.refuse_inapplicable(field);
            } else {
                values.push((field.name.as_str(), self.value(inner, field, used)));
            }
            self.way.pop();
        }
        let ever_required = self.keys.ever_required(fields);
        for field in fields {
            let is_misspelt = meant.contains(&field.name);
            if (is_misspelt || field.required || ever_required.contains(&field.name))
                && !is_given(&values, field)
                && (is_misspelt || self.requires(field))
            {
                self.way.push(Turn::Key(&field.name));
                values.push((&field.name, self.missing(field, is_misspelt)));
                self.way.pop();
            }
        }
        Exact::Table(values)
    }

    fn missing(&mut self, field: &'a Field, is_misspelt: bool) -> Exact<'a> {
        if is_misspelt {
            self.unsound.push(self.current_key());
        } else if field.name == own::TABLE {
            // Each missing input is named, and not just their table.
            return self.table(&mut Node::new(0, Raw::Table(Vec::new())), field.children());
        } else {
            self.refuse(Message::new("fault-missing").with("key", &field.name));
        }
        scalar::stand_in(&field.kind)
    }

    fn value(&mut self, node: &mut Node, field: &'a Field, used: Option<&KeyUse>) -> Exact<'a> {
        let value = match &field.kind {
            Kind::Table(fields) => Ok(self.table(node, fields)),
            Kind::Rows(_) if reference::names_a_file(node) => return self.file(node, field, used),
            Kind::List(_) | Kind::Rows(_) => self.list(node, field),
            Kind::Lines => lines(node),
            Kind::Choices | Kind::Counts { .. } => self.choices(node, field, used),
            _ => self.scalar(node, field, used),
        };
        let message = match value {
            Ok(Exact::List(rows)) if rows.is_empty() && self.requires(field) => Message::new("fault-empty"),
            Ok(value) => return value,
            Err(message) => message,
        };
        self.refuse(message);
        scalar::stand_in(&field.kind)
    }

    fn scalar(&self, node: &Node, field: &Field, used: Option<&KeyUse>) -> Result<Exact<'static>, Message> {
        // These are read as typed: a control character in one is most often a backslash of Windows.
        if matches!(field.path.as_str(), "file" | "logo")
            && let Some(name) = node.text()
        {
            return Ok(Exact::Text(name.into()));
        }
        scalar::read(node, &field.kind, used, self.currency).or_else(|unknown| match node.text().zip(used) {
            Some((typed, used)) if perils::KEYS.contains(&field.path.as_str()) => {
                perils::by_name(typed, used, unknown).map(|id| Exact::Text(id.into()))
            }
            // Only the doubts of a claim are offered, but the desk's are confirmed here too, and a note does no harm.
            Some((typed, _)) if field.path == "claim.confirmed" && WarningKind::from_code(typed).is_some() => {
                Ok(Exact::Text(typed.into()))
            }
            _ => Err(unknown),
        })
    }

    /// A text is first taken as one choice, whose name may hold commas and spaces, and then as a list parted by those.
    fn choices(&self, node: &Node, field: &Field, used: Option<&KeyUse>) -> Result<Exact<'static>, Message> {
        let mut chosen = Vec::new();
        for row in node.rows() {
            let parted_by = |marks: &[char]| -> Result<Vec<Exact<'static>>, Message> {
                let parts = row.text().unwrap_or_default().split(marks).filter(|part| !part.trim().is_empty());
                parts.map(|part| self.scalar(&Node::new(row.line, Raw::Text(part.into())), field, used)).collect()
            };
            match self.scalar(row, field, used) {
                Ok(one) => chosen.push(one),
                Err(fault) if row.text().is_none_or(str::is_empty) => return Err(fault),
                Err(_) => chosen.extend(parted_by(&[',']).or_else(|fault| parted_by(&[',', ' ']).map_err(|_| fault))?),
            }
        }
        Ok(Exact::List(chosen))
    }

    fn file(&mut self, node: &mut Node, field: &'a Field, used: Option<&KeyUse>) -> Exact<'a> {
        match reference::load(node, field, self.files, self.currency, ledger_options) {
            Ok((source, warnings)) => {
                self.sources.push((self.current_key(), source));
                self.warnings.extend(warnings);
                self.value(node, field, used)
            }
            Err(faults) => {
                let key = self.current_key();
                self.faults.extend(faults.into_iter().map(|fault| Fault { key: inside(&key, &fault.key), ..fault }));
                self.unsound.push(key);
                scalar::stand_in(&field.kind)
            }
        }
    }

    fn list(&mut self, node: &mut Node, field: &'a Field) -> Result<Exact<'a>, Message> {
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
                self.unsound.push(self.current_key());
                break;
            }
            let of_item = is_items.then(|| Vec::from_iter(cover_of(row, self.keys)));
            let outer = of_item.map(|of_item| std::mem::replace(&mut self.covers, of_item));
            if let (true, [cover]) = (is_items, &self.covers[..]) {
                let defeats = |finding: &Finding| finding.is_for(index) && self.keys.reaches(&finding.clause, cover);
                self.is_declined = self.findings.iter().any(defeats);
            }
            self.way.push(Turn::Row(index + 1));
            values.push(self.table(row, field.children()));
            self.way.pop();
            if let Some(outer) = outer {
                (self.covers, self.is_declined) = (outer, false);
            }
        }
        Ok(Exact::List(values))
    }

    /// The key being read, with its row numbers.
    fn current_key(&self) -> String {
        let mut key = String::new();
        for turn in &self.way {
            match turn {
                Turn::Key(name) => key = inside(&key, name),
                Turn::Row(number) => key += &format!("[{number}]"),
            }
        }
        key
    }

    fn requires(&self, field: &Field) -> bool {
        if self.is_declined { field.required } else { self.keys.requires(field, &self.covers) }
    }

    /// With an unknown cover any cover's keys pass, so that one slip gives one fault.
    fn applies(&self, field: &Field) -> bool {
        self.keys.applies(field, &self.covers) || (self.covers.is_empty() && !self.covers_using(field).is_empty())
    }

    fn covers_using(&self, field: &Field) -> Vec<&str> {
        self.keys.covers().filter(|cover| self.keys.applies(field, &[cover])).collect()
    }

    fn refuse(&mut self, message: Message) {
        self.refuse_at(self.current_key(), message);
    }

    fn refuse_at(&mut self, key: String, message: Message) {
        self.faults.push(Fault::new(&key, message));
        self.unsound.push(key);
    }

    /// Returns the key that was most likely meant.
    fn refuse_unknown(&mut self, name: &str, fields: &[Field]) -> Option<String> {
        let names: Vec<&str> = fields.iter().filter(|field| self.applies(field)).map(|field| &*field.name).collect();
        // In TOML a key of the top level that is typed below a table's heading falls into that table.
        let is_top_level = self.keys.fields().iter().any(|field| field.name == name && self.applies(field));
        let near = closest(name, names.iter().copied()).filter(|_| !is_top_level);
        let key = inside(&self.current_key(), &excerpt(name));
        let message = match (near, home_of(name, self.keys.fields())) {
            (Some(near), _) => Message::new("fault-misspelt-key").with("near", near),
            (None, Some(home)) if self.applies(home) => Message::new("fault-misplaced-key").with("home", &home.path),
            _ => Message::new("fault-unknown-key").with("keys", labels::list(&names)),
        };
        self.refuse_at(key, message);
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

/// The options in a reference to a ledger's file.
fn ledger_options(reference: &mut Node, fields: &[Field]) -> Result<LedgerOptions, Vec<Fault>> {
    let (mut keys, mut no_files) = (Keys::default(), NamedFiles::default());
    keys.allow_whole(fields);
    let mut reader = Reader::new(&keys, &mut no_files, reference);
    let value = reader.table(reference, fields);
    if !reader.faults.is_empty() {
        return Err(reader.faults);
    }
    let read = Reference::deserialize(value).map(|reference| reference.options);
    read.map_err(|error| vec![Message::new("fault-other").with("cause", error.to_string()).into()])
}

fn inside(outer: &str, key: &str) -> String {
    [outer, key].join(if outer.is_empty() || key.is_empty() { "" } else { "." })
}

/// A row's clause and its items. What is wrong with them is said when the row itself is read.
fn finding(row: &Node) -> Option<Finding> {
    let typed = row.get("items").map_or(&[][..], Node::rows).iter().filter_map(Node::text);
    let numbers =
        typed.flat_map(|text| text.split([',', ' '])).filter_map(|number| scalar::whole(number)?.try_into().ok());
    Some(Finding { items: numbers.collect(), ..Finding::new(&row.get("clause")?.text()?.to_ascii_uppercase(), "") })
}

pub(crate) fn cover_of<'a>(item: &Node, keys: &'a Keys) -> Option<&'a str> {
    let typed = item.get("cover")?.text()?;
    keys.covers().find(|cover| cover.eq_ignore_ascii_case(typed))
}

/// The key of this name that lies nearest the top.
fn home_of<'a>(name: &str, fields: &'a [Field]) -> Option<&'a Field> {
    let here = fields.iter().find(|field| field.name == name);
    here.or_else(|| fields.iter().find_map(|field| home_of(name, field.children())))
}

fn lines(node: &Node) -> Result<Exact<'static>, Message> {
    let mut lines = Vec::new();
    for row in node.rows() {
        let typed = row.text().ok_or_else(|| Message::new("fault-not-single"))?;
        for line in typed.lines().filter(|line| !line.trim().is_empty()) {
            lines.push(Exact::Text(scalar::text(line)?));
        }
    }
    Ok(Exact::List(lines))
}
