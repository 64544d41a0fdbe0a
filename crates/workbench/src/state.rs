//! What the server holds: packs and what is made from them, and perhaps a desk.

use std::{
    collections::HashMap,
    sync::{Arc, OnceLock},
};

use klauzula_calculator::{Library, Pack};
use klauzula_desk::Desk;
use klauzula_letter::Options;
use klauzula_search::Index;
use klauzula_values::Language;
use tokio::sync::Notify;

use crate::{
    lanes::Lanes,
    problem::{Answer, Problem},
};

pub(crate) type Shared = axum::extract::State<Arc<State>>;

pub(crate) struct State {
    pub(crate) library: Library,
    pub(crate) options: Options,
    /// The handler's, if one was chosen.
    pub(crate) language: Option<Language>,
    pub(crate) desk: Option<Desk>,
    /// What every path begins with.
    pub(crate) base: String,
    pub(crate) lanes: Lanes,
    pub(crate) quit: Notify,
    /// By wording; the one without a name holds them all.
    indexes: HashMap<Option<String>, OnceLock<Index>>,
    site: OnceLock<Result<HashMap<String, Vec<u8>>, String>>,
}

impl State {
    pub(crate) fn new(
        library: Library,
        options: Options,
        language: Option<Language>,
        desk: Option<Desk>,
        base: String,
    ) -> Self {
        let names = library.ids().into_iter().map(|id| Some(id.to_owned())).chain([None]);
        Self {
            indexes: names.map(|name| (name, OnceLock::new())).collect(),
            library,
            options,
            language,
            desk,
            base,
            lanes: Lanes::new(),
            quit: Notify::new(),
            site: OnceLock::new(),
        }
    }

    pub(crate) fn desk(&self) -> Answer<&Desk> {
        self.desk.as_ref().ok_or_else(Problem::not_found)
    }

    pub(crate) fn packs(&self) -> Vec<&Pack> {
        self.library.ids().into_iter().filter_map(|id| self.library.get(id)?.ok()).collect()
    }

    pub(crate) fn pack(&self, id: &str) -> Answer<&Pack> {
        let pack = self.library.get(id).and_then(Result::ok);
        pack.ok_or_else(|| Problem::bad_request(format!("there is no wording `{id}`")))
    }

    pub(crate) fn index(&self, wording: Option<&str>) -> Answer<&Index> {
        let packs = wording.map_or_else(|| Ok(self.packs()), |id| self.pack(id).map(|pack| vec![pack]))?;
        let build = || Index::new(&packs.iter().map(|pack| &pack.wording).collect::<Vec<_>>());
        Ok(self.indexes.get(&wording.map(Into::into)).ok_or_else(Problem::not_found)?.get_or_init(build))
    }

    pub(crate) fn site_file(&self, path: &str) -> Answer<&[u8]> {
        let site = self.site.get_or_init(|| {
            let files = klauzula_site::build(&self.packs()).map_err(|error| error.to_string())?;
            Ok(files.into_iter().map(|file| (file.path, file.bytes)).collect())
        });
        site.as_ref().map_err(Problem::bad_request)?.get(path).map(Vec::as_slice).ok_or_else(Problem::not_found)
    }
}
