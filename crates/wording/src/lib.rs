//! Policy wordings as clause trees. `docs/wording-packs.md` describes the files that they are read from.
//!
//! ```
//! use klauzula_values::Language;
//! use klauzula_wording::{PackFiles, Wording};
//!
//! let pack = PackFiles::built_in().into_iter().find(|pack| pack.id() == "sk-opppp-2018").unwrap();
//! let wording = Wording::load(&pack).unwrap();
//! let clause = wording.clause("7.4.a").unwrap();
//! assert_eq!(clause.citation(Language::Sk), "čl. 7 bod 4 písm. a)");
//! assert!(clause.text().starts_with("v prípade poklesu obratu"));
//! ```

mod blocks;
mod changes;
mod citation;
mod clause;
mod concept;
mod departure;
mod documents;
mod error;
mod everyday;
#[doc(hidden)]
pub mod finding;
mod marker;
mod metadata;
mod pack;
mod quote;
mod reference;
pub mod source;
mod term;
mod text;
mod token;
mod topic;
mod tree;
mod wording;

pub use changes::Change;
#[doc(hidden)]
pub use changes::Edit;
pub use clause::Clause;
#[doc(hidden)]
pub use concept::ConceptLink;
pub use departure::Departure;
pub use error::PackError;
pub use everyday::Everyday;
pub use metadata::{Erratum, Note};
pub use pack::PackFiles;
pub use quote::QuotedLine;
pub use reference::{Reference, Target};
pub use term::Term;
pub use text::{Paragraph, Run};
pub use topic::Topic;
pub use tree::ClauseKind;
pub use wording::Wording;
