//! What does an empty claim look like?

use std::fmt::Write;

use crate::{FORMAT, Field, Keys, Kind};

/// Keys that no rule requires outright, but that the usual claim has.
const USUAL: [&str; 11] = [
    "insured",
    "insured.name",
    "insured.address",
    "insurer",
    "insurer.name",
    "insurer.address",
    "item.standard_turnover",
    "item.actual_turnover",
    "item.annual_turnover",
    "item.repair_cost",
    "item.losses.fixed_costs",
];

/// A commented TOML claim with one item of `cover`. `cite` turns a clause's id into its citation.
///
/// Required values are left empty rather than given an example, so that none can be settled by oversight.
pub fn template(wording: &str, cover: &str, keys: &Keys, cite: &dyn Fn(&str) -> String) -> String {
    let mut template = Template { wording, cover, keys, cite, text: String::new() };
    template.comment(
        "Fill in each \"\". A line that starts with one # and a key is optional: remove the # to use it. Write \
         amounts as 1234.50, dates as 2026-03-14, and yes or no as true or false.",
    );
    let (tables, values): (Vec<_>, Vec<_>) =
        template.applicable(Field::of_claim()).partition(|field| !field.children().is_empty());
    for field in values {
        template.key(field, true);
    }
    for table in tables {
        let active = template.is_active(table);
        template.text.push('\n');
        template.explain(table);
        let header = if let Kind::List(_) = table.kind { format!("[{}]", table.name) } else { table.name.clone() };
        template.line(active, &format!("[{header}]"));
        for field in template.applicable(table.children()) {
            template.key(field, active);
        }
    }
    template.text
}

struct Template<'a> {
    wording: &'a str,
    cover: &'a str,
    keys: &'a Keys,
    cite: &'a dyn Fn(&str) -> String,
    text: String,
}

impl<'a> Template<'a> {
    fn applicable(&self, fields: &'a [Field]) -> impl Iterator<Item = &'a Field> + use<'a> {
        let (keys, cover) = (self.keys, self.cover);
        fields.iter().filter(move |field| keys.applies(field, &[cover]))
    }

    fn is_active(&self, field: &Field) -> bool {
        self.keys.requires(field, &[self.cover]) || USUAL.contains(&field.path.as_str())
    }

    fn key(&mut self, field: &'a Field, table_is_active: bool) {
        self.explain(field);
        for inner in self.applicable(field.children()) {
            self.comment(&format!("{}: {}", inner.name, self.help(inner)));
        }
        self.line(table_is_active && self.is_active(field), &format!("{} = {}", field.name, self.blank(field)));
    }

    fn blank(&self, field: &'a Field) -> String {
        let inline = || {
            let is_shown =
                |inner: &&Field| self.is_active(inner) || inner.name == "month" || field.name == "objections";
            let entries = self.applicable(field.children()).filter(is_shown);
            let entries: Vec<_> = entries.map(|inner| format!("{} = {}", inner.name, self.blank(inner))).collect();
            format!("{{ {} }}", entries.join(", "))
        };
        match (field.path.as_str(), &field.kind) {
            ("format", _) => FORMAT.to_string(),
            ("wording", _) => format!("{:?}", self.wording),
            ("item.cover", _) => format!("{:?}", self.cover),
            (_, Kind::Table(_)) => inline(),
            (_, Kind::List(_) | Kind::Rows(_)) => format!("[{}]", inline()),
            (_, Kind::Lines) => r#"["", ""]"#.into(),
            (_, Kind::Choices) => r#"[""]"#.into(),
            _ => r#""""#.into(),
        }
    }

    fn help(&self, field: &Field) -> String {
        let used = self.keys.get(&field.path, &[self.cover]);
        let choices = match &field.kind {
            Kind::Choice(choices) => choices.as_slice(),
            Kind::Text | Kind::Choices => used.map_or(&[][..], |used| &used.choices),
            _ => &[],
        };
        let mut help = field.help.clone();
        if let Some(clause) = used.and_then(|used| used.clause.as_deref()) {
            let _ = write!(help, " See {}.", (self.cite)(clause));
        }
        if !choices.is_empty() {
            let _ = write!(help, " Choose from: {}.", choices.join(", "));
        }
        help
    }

    fn explain(&mut self, field: &Field) {
        self.comment(&self.help(field));
    }

    fn comment(&mut self, text: &str) {
        let options = textwrap::Options::new(100).word_splitter(textwrap::WordSplitter::NoHyphenation);
        for line in textwrap::wrap(text, options.initial_indent("## ").subsequent_indent("##   ")) {
            let _ = writeln!(self.text, "{line}");
        }
    }

    fn line(&mut self, active: bool, line: &str) {
        let _ = writeln!(self.text, "{}{line}", if active { "" } else { "# " });
    }
}
