//! Makes a reference site of packs.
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
mod definition;
mod error;
mod folder;
mod frame;
mod manifest;
mod options;
mod pages;
mod paths;
mod remarks;
mod terms;
mod text;
mod volume;

use klauzula_calculator::Pack;
use klauzula_values::Language;

pub use error::Error;
pub use folder::{File, write};
pub use options::{Edition, Options};

use crate::{
    frame::Site,
    pages::{changes::Revision, glossary::Glossary},
    volume::Volume,
};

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
    let volumes = packs.iter().map(|pack| Volume::new(pack, site)).collect::<Result<Vec<_>, _>>()?;
    let glossary = Glossary::new(&volumes);
    let revisions = Revision::all(site, &wordings);

    let mut files = assets::scripts(&wordings);
    files.extend(assets::brand(options));
    files.push(pages::home::entrance(site));
    for &language in Language::ALL {
        files.push(pages::home::page(site, &volumes, language));
        files.extend(volumes.iter().map(|volume| pages::wording::page(site, volume, &revisions, language)));
        files.extend(revisions.iter().map(|revision| revision.page(site, language)));
        files.extend(pages::comparison::pages(site, &volumes, language));
        files.push(glossary.page(site, language));
    }
    for example in volumes.iter().flat_map(|volume| &volume.examples) {
        let faulty = |faults| Error::Example(example.document.locate(faults));
        files.extend(pages::example::files(site, example).map_err(faulty)?);
    }
    Ok(files)
}
