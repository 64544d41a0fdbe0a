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
mod brand;
mod definition;
mod error;
mod folder;
mod frame;
mod manifest;
mod mentions;
mod options;
mod pages;
mod paths;
mod remarks;
mod terms;
mod text;

use klauzula_calculator::Pack;
use klauzula_values::Language;

pub use error::Error;
pub use folder::write;
pub use options::{Edition, Options};

use crate::{
    book::Book,
    frame::Site,
    pages::{changes::Revision, glossary::Glossary},
};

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
/// If a pack's id cannot name a page, its topics or concepts are faulty, or one of its examples cannot be settled.
pub fn build(packs: &[&Pack]) -> Result<Vec<File>, Error> {
    build_with(packs, &Options::default())
}

/// The same, in an edition and under a letterhead. Nothing of any other pack is quoted or linked.
///
/// # Errors
/// As for [`build`].
pub fn build_with(packs: &[&Pack], options: &Options) -> Result<Vec<File>, Error> {
    let wordings: Vec<_> = packs.iter().map(|pack| &pack.wording).collect();
    paths::check_ids(&wordings)?;
    let site = &Site::new(options, &wordings);
    let books = packs.iter().map(|pack| Book::new(pack, site)).collect::<Result<Vec<_>, _>>()?;
    let glossary = Glossary::new(&books);
    let revisions = Revision::all(site, &wordings);

    let mut files = assets::files(&wordings);
    files.extend(brand::files(options));
    files.push(pages::home::entrance(site));
    for &language in Language::ALL {
        files.push(pages::home::page(site, &books, language));
        files.extend(books.iter().map(|book| pages::wording::page(site, book, &revisions, language)));
        files.extend(revisions.iter().map(|revision| revision.page(site, language)));
        files.extend(pages::comparison::pages(site, &books, language));
        files.push(glossary.page(site, language));
    }
    for book in &books {
        files.extend(pages::example::files(site, book)?);
    }
    Ok(files)
}
