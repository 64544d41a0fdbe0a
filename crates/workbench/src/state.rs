//! What does the server hold? Packs and what is made from them; never a claim.

use std::{
    collections::HashMap,
    sync::{Arc, OnceLock},
};

use axum::http::StatusCode;
use klauzula_calculator::{Library, Pack};
use klauzula_letter::Options;
use klauzula_search::Index;
use klauzula_values::Language;

use crate::problem::{Answer, Problem};

pub(crate) type Shared = axum::extract::State<Arc<State>>;

pub(crate) struct State {
    pub(crate) library: Library,
    pub(crate) options: Options,
    /// The handler's, if one was chosen.
    pub(crate) language: Option<Language>,
    /// By wording; the one without a name holds them all.
    indexes: HashMap<Option<String>, OnceLock<Index>>,
    site: OnceLock<Result<HashMap<String, Vec<u8>>, String>>,
}

impl State {
    pub(crate) fn new(library: Library, options: Options, language: Option<Language>) -> Self {
        let names = library.ids().into_iter().map(|id| Some(id.to_owned())).chain([None]);
        Self {
            indexes: names.map(|name| (name, OnceLock::new())).collect(),
            library,
            options,
            language,
            site: OnceLock::new(),
        }
    }

    pub(crate) fn packs(&self) -> Vec<&Pack> {
        self.library.ids().into_iter().filter_map(|id| self.library.get(id)?.ok()).collect()
    }

    pub(crate) fn pack(&self, id: &str) -> Answer<&Pack> {
        self.library
            .get(id)
            .and_then(Result::ok)
            .ok_or_else(|| Problem::bad_request(format!("there is no wording `{id}`")))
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

/// Does work that takes a while, away from the thread that serves the connections.
pub(crate) async fn work<T: Send + 'static>(
    state: Shared,
    job: impl FnOnce(&State) -> Answer<T> + Send + 'static,
) -> Answer<T> {
    let done = tokio::task::spawn_blocking(move || job(&state)).await;
    done.unwrap_or_else(|_| Err(Problem::plain(StatusCode::INTERNAL_SERVER_ERROR, "fault-internal")))
}
