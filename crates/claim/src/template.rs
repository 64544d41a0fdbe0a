//! An empty claim to fill in, as TOML or JSON.

use itertools::Itertools;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use serde_json::{Value, json};

use crate::{FORMAT, Field, Keys, Kind, labels, own};

/// Keys that no rule requires outright, but that the usual claim has.
const USUAL: [&str; 9] = [
    "insured",
    "insured.name",
    "insured.address",
    "insurer",
    "insurer.name",
    "insurer.address",
    "item.losses",
    "item.repair_cost",
    "item.losses.fixed_costs",
];

/// These are usual only where the accounts are required.
const TOTALS: [&str; 3] = ["item.standard_turnover", "item.actual_turnover", "item.annual_turnover"];

/// A commented TOML claim with one item of `cover`. `cite` turns a clause's id into its citation.
///
/// Required values are left empty rather than given an example, so that none can be settled by oversight.
pub fn template(wording: &str, cover: &str, keys: &Keys, cite: &dyn Fn(&str) -> String) -> String {
    Template { wording, cover, keys, cite, locale: Locale::new(Language::En) }.toml()
}

/// An empty claim with one item.
pub struct Template<'a> {
    /// The wording's id.
    pub wording: &'a str,
    /// The item's cover.
    pub cover: &'a str,
    /// The keys that the wording uses.
    pub keys: &'a Keys,
    /// Turns a clause's id into its citation.
    pub cite: &'a dyn Fn(&str) -> String,
    /// The language of the comments.
    pub locale: Locale,
}

impl<'a> Template<'a> {
    /// With a comment on every key, and the optional keys as comments.
    pub fn toml(&self) -> String {
        let mut text = comment(&self.locale.word("template-introduction"));
        let (tables, values): (Vec<_>, Vec<_>) =
            self.applicable(self.keys.fields()).partition(|field| !field.children().is_empty());
        for field in values {
            text += &self.commented_key(field, true);
        }
        for table in tables {
            let active = self.is_active(table);
            let header = if let Kind::List(_) = table.kind { format!("[{}]", table.name) } else { table.name.clone() };
            text += &format!("\n{}{}", comment(&self.help(table)), line(active, &format!("[{header}]")));
            for field in self.applicable(table.children()) {
                text += &self.commented_key(field, active);
            }
        }
        text
    }

    /// JSON has no comments, so it gets only the keys that the usual claim needs.
    pub fn json(&self) -> Value {
        self.blank_table(self.keys.fields())
    }

    fn blank_table(&self, fields: &'a [Field]) -> Value {
        let blank = |field: &'a Field| match &field.kind {
            Kind::Table(inner) => self.blank_table(inner),
            Kind::List(inner) | Kind::Rows(inner) => json!([self.blank_table(inner)]),
            _ => self.blank_value(field),
        };
        self.applicable(fields).filter(|field| self.is_active(field)).map(|field| (&field.name, blank(field))).collect()
    }

    fn blank_value(&self, field: &Field) -> Value {
        match (field.path.as_str(), &field.kind) {
            ("format", _) => json!(FORMAT),
            ("wording", _) => json!(self.wording),
            ("item.cover", _) => json!(self.cover),
            (_, Kind::Lines) => json!(["", ""]),
            (_, Kind::Choices) => json!([""]),
            (_, Kind::Counts { .. }) => json!([]),
            _ => json!(""),
        }
    }

    fn applicable(&self, fields: &'a [Field]) -> impl Iterator<Item = &'a Field> + use<'a> {
        let (keys, cover) = (self.keys, self.cover);
        fields.iter().filter(move |field| keys.applies(field, &[cover]) && !field.is_filled_in())
    }

    fn is_active(&self, field: &Field) -> bool {
        let (path, covers) = (field.path.as_str(), [self.cover]);
        let needs_accounts = self.keys.get("item.accounts", &covers).is_some_and(|used| used.required);
        self.keys.requires(field, &covers) || USUAL.contains(&path) || (needs_accounts && TOTALS.contains(&path))
    }

    fn commented_key(&self, field: &'a Field, table_is_active: bool) -> String {
        if field.name == own::TABLE {
            // Dotted keys, so that each has its own comment and can be left out.
            let entry = |inner: &'a Field| {
                comment(&self.help(inner)) + &line(self.is_active(inner), &format!("own.{} = \"\"", inner.name))
            };
            return self.applicable(field.children()).map(entry).collect();
        }
        let mut text = comment(&self.help(field));
        for inner in self.applicable(field.children()) {
            text += &comment(&format!("{}: {}", inner.name, self.help(inner)));
        }
        text + &line(table_is_active && self.is_active(field), &format!("{} = {}", field.name, self.blank(field)))
    }

    fn blank(&self, field: &'a Field) -> String {
        let inline = || {
            let is_shown =
                |inner: &&Field| self.is_active(inner) || inner.name == "month" || field.name == "objections";
            let entries = self.applicable(field.children()).filter(is_shown);
            format!("{{ {} }}", entries.map(|inner| format!("{} = {}", inner.name, self.blank(inner))).join(", "))
        };
        match &field.kind {
            Kind::Table(_) => inline(),
            Kind::List(_) | Kind::Rows(_) => format!("[{}]", inline()),
            _ => self.blank_value(field).to_string().replace("\",\"", "\", \""),
        }
    }

    fn help(&self, field: &Field) -> String {
        let used = self.keys.get(&field.path, &[self.cover]);
        let choices = match &field.kind {
            Kind::Choice(choices) => choices.as_slice(),
            Kind::Text | Kind::Choices => used.map_or(&[][..], |used| &used.choices),
            _ => &[],
        };
        let mut sentences = vec![labels::label(self.locale, field) + "."];
        sentences.extend(labels::help(self.locale, field));
        if let Some(clause) = used.and_then(|used| used.clause.as_deref()) {
            sentences.push(self.locale.text(&Message::new("template-see").with("cite", (self.cite)(clause))));
        }
        if field.words.is_some() && !choices.is_empty() {
            let named =
                |id: &String| format!("{id} ({})", labels::own_choice(self.locale, field, id).unwrap_or_default());
            let choices = choices.iter().map(named).join(", ");
            sentences.push(self.locale.text(&Message::new("template-choices").with("choices", choices)));
        } else if !choices.is_empty() {
            let listed = self.locale.text(&Message::new("template-choices").with("choices", labels::list(choices)));
            sentences.push(labels::beside_keys(self.locale, &listed, &field.path).replace('`', ""));
        }
        sentences.join(" ")
    }
}

fn comment(text: &str) -> String {
    let options = textwrap::Options::new(100).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(text, options.initial_indent("## ").subsequent_indent("##   ")) + "\n"
}

fn line(active: bool, line: &str) -> String {
    format!("{}{line}\n", if active { "" } else { "# " })
}
