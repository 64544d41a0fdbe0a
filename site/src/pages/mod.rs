//! The kinds of page. Each has a template of the same name.

pub(crate) mod changes;
pub(crate) mod comparison;
pub(crate) mod example;
pub(crate) mod glossary;
pub(crate) mod home;
pub(crate) mod wording;
