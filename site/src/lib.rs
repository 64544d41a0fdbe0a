//! How do packs become a reference site?
//!
//! [`build`] makes every file in memory, and [`write()`] puts them into a folder without harming what else is there.
//! `docs/site.md` describes the pages and which of their addresses never change.
//!
//! ```
//! let library = klauzula_calculator::Library::built_in();
//! let pack = library.get("sk-opppp-2018").unwrap().unwrap();
//! let files = klauzula_site::build(&[pack]).unwrap();
//! assert!(files.iter().any(|file| file.path == "en/sk-opppp-2018.html"));
//! ```

mod assets;
mod book;
mod error;
mod folder;
mod frame;
mod manifest;
mod pages;
mod paths;
mod remarks;
mod terms;
mod text;

use klauzula_calculator::Pack;
use klauzula_values::Language;

pub use error::Error;
pub use folder::write;

use crate::{book::Book, pages::glossary::Glossary};

/// One file of the site.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// Its path below the site's root, with `/` on every system and without percent-encoding.
    pub path: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

impl File {
    fn new(path: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: path.into(), bytes: bytes.into() }
    }
}

/// Every file of the site for these packs. The same packs give the same bytes.
///
/// # Errors
/// If a pack's id cannot name a page, its topics are faulty, or one of its examples cannot be settled.
pub fn build(packs: &[&Pack]) -> Result<Vec<File>, Error> {
    let wordings: Vec<_> = packs.iter().map(|pack| &pack.wording).collect();
    paths::check_ids(&wordings)?;
    let books = packs.iter().map(|pack| Book::new(pack)).collect::<Result<Vec<_>, _>>()?;
    let glossary = Glossary::new(&wordings);

    let mut files = assets::files(&wordings);
    files.push(pages::home::entrance());
    for &language in Language::ALL {
        files.push(pages::home::page(&books, language));
        files.extend(books.iter().map(|book| pages::wording::page(book, language)));
        files.extend(pages::comparison::pages(&books, language));
        files.push(glossary.page(language));
    }
    for book in &books {
        files.extend(pages::example::files(book)?);
    }
    Ok(files)
}
