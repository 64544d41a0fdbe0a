//! Where is a message's source, and when is it parsed?
//!
//! A command says few of the messages, so each is parsed when it is first said, with those that it refers to.

use std::sync::OnceLock;

use fluent::{FluentResource, concurrent::FluentBundle};
use klauzula_values::Language;
use rustc_hash::FxHashMap;

/// The language, the name and the text of each file.
pub(crate) const FILES: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

pub(crate) type Bundle = FluentBundle<FluentResource>;

/// The messages and terms of one language.
pub(crate) struct Catalogue {
    language: Language,
    entries: FxHashMap<&'static str, Entry>,
}

struct Entry {
    source: &'static str,
    bundle: OnceLock<Box<Bundle>>,
}

impl Catalogue {
    pub(crate) fn of(language: Language) -> &'static Self {
        static ALL: [OnceLock<Catalogue>; Language::ALL.len()] = [const { OnceLock::new() }; _];
        ALL[language as usize].get_or_init(|| {
            let files = FILES.iter().filter(|(code, ..)| *code == language.code());
            let sources: Vec<_> = files.flat_map(|(.., file)| entries(file)).collect();
            let entries = sources.into_iter().map(|(id, source)| (id, Entry { source, bundle: OnceLock::new() }));
            Self { language, entries: entries.collect() }
        })
    }

    pub(crate) fn has(&self, id: &str) -> bool {
        !id.starts_with('-') && self.entries.contains_key(id)
    }

    /// A bundle that can say the message of this id.
    pub(crate) fn bundle(&self, id: &str) -> Option<&Bundle> {
        let entry = self.entries.get(id)?;
        Some(entry.bundle.get_or_init(|| {
            let mut sources = Vec::new();
            self.gather(entry.source, &mut sources);
            let mut bundle = Bundle::new_concurrent(vec![self.language.code().parse().unwrap_or_default()]);
            bundle.set_use_isolating(false);
            // The tests refuse a file with errors.
            bundle
                .add_resource_overriding(FluentResource::try_new(sources.join("\n")).unwrap_or_else(|(rest, _)| rest));
            Box::new(bundle)
        }))
    }

    /// Adds a source, and each one whose id follows a brace in it.
    fn gather(&self, source: &'static str, sources: &mut Vec<&'static str>) {
        if sources.contains(&source) {
            return;
        }
        sources.push(source);
        for placeable in source.split('{').skip(1) {
            if let Some(other) = self.entries.get(id_at(placeable.trim_start())) {
                self.gather(other.source, sources);
            }
        }
    }
}

fn id_at(text: &str) -> &str {
    &text[..text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_')).count()]
}

/// The id and the source of each message and term in a file. Only their first lines begin with an id.
pub(crate) fn entries(file: &'static str) -> Vec<(&'static str, &'static str)> {
    let lines = [0].into_iter().chain(memchr::memchr_iter(b'\n', file.as_bytes()).map(|end| end + 1));
    let starts: Vec<_> = lines.map(|at| (id_at(&file[at..]), at)).filter(|(id, _)| !id.is_empty()).collect();
    let ends = starts.iter().skip(1).map(|(_, at)| *at).chain([file.len()]);
    starts.iter().zip(ends).map(|((id, start), end)| (*id, &file[*start..end])).collect()
}

#[cfg(test)]
mod tests {
    use fluent::FluentArgs;
    use fluent_syntax::ast;

    use super::*;

    /// Its value and its attributes.
    fn said(bundle: &Bundle, id: &str, arguments: &FluentArgs<'_>) -> Vec<String> {
        let message = bundle.get_message(id).unwrap();
        let patterns = message.value().into_iter().chain(message.attributes().map(|attribute| attribute.value()));
        patterns.map(|pattern| bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into()).collect()
    }

    #[test]
    fn a_message_on_its_own_says_what_it_says_among_all() {
        for &language in Language::ALL {
            let files = FILES.iter().filter(|(code, ..)| *code == language.code());
            let source: String = files.map(|(.., file)| format!("{file}\n")).collect();
            let mut all = Bundle::new_concurrent(vec![language.code().parse().unwrap()]);
            all.set_use_isolating(false);
            all.add_resource(FluentResource::try_new(source.clone()).unwrap()).unwrap();
            let (catalogue, mut compared) = (Catalogue::of(language), 0);
            let parsed = fluent_syntax::parser::parse(source.as_str()).unwrap();
            for count in [1, 2, 5] {
                let arguments: FluentArgs<'_> = source.split('$').map(|rest| (id_at(rest), count)).collect();
                for entry in &parsed.body {
                    let ast::Entry::Message(ast::Message { id: ast::Identifier { name }, .. }) = entry else {
                        continue;
                    };
                    assert_eq!(said(catalogue.bundle(name).unwrap(), name, &arguments), said(&all, name, &arguments));
                    compared += 1;
                }
            }
            assert_eq!(catalogue.entries.keys().filter(|id| catalogue.has(id)).count() * 3, compared);
        }
    }
}
