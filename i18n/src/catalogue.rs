//! The messages of each language, as Fluent has parsed them.
//!
//! A language is parsed when it is first used, so a command pays only for those that it speaks.

use std::sync::OnceLock;

use fluent::{FluentResource, concurrent::FluentBundle};
use fluent_syntax::ast::Entry;
use klauzula_values::Language;

/// The language, the name and the text of each file.
const FILES: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

pub(crate) fn bundle(language: Language) -> &'static FluentBundle<FluentResource> {
    static ALL: [OnceLock<FluentBundle<FluentResource>>; Language::ALL.len()] = [const { OnceLock::new() }; _];
    ALL[language as usize].get_or_init(|| {
        let mut bundle = FluentBundle::new_concurrent(Vec::from_iter(language.code().parse()));
        bundle.set_use_isolating(false);
        for (.., source) in FILES.iter().filter(|(code, ..)| *code == language.code()) {
            // The tests refuse a file with errors, and an id that is given twice.
            bundle.add_resource_overriding(FluentResource::try_new((*source).into()).unwrap_or_else(|(rest, _)| rest));
        }
        bundle
    })
}

/// The ids of the messages in the files of this name.
pub(crate) fn ids_in(file: &'static str) -> impl Iterator<Item = &'static str> {
    let sources = FILES.iter().filter(move |(code, name, _)| *code == Language::En.code() && *name == file);
    let parsed = sources.map(|(.., source)| fluent_syntax::parser::parse(*source).unwrap_or_else(|(rest, _)| rest));
    parsed.flat_map(|resource| resource.body).filter_map(|entry| match entry {
        Entry::Message(message) => Some(message.id.name),
        _ => None,
    })
}
