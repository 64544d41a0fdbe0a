//! The local server: the whole job on one page, and an API for claims systems.
//!
//! `/api` is for other programs and stays stable. `/ui` and `/desk` serve this release's page only. Without a desk the
//! server keeps nothing: each request brings its whole claim, and no claim reaches the disk or a log.

mod api;
mod chart;
mod clauses;
mod connections;
mod desk;
mod files;
mod form;
mod guard;
mod labels;
mod lanes;
mod ledger;
mod local;
mod openapi;
mod problem;
mod questions;
mod routes;
mod standards;
mod state;
mod turns;
mod ui;
mod view;

use std::{io, net, sync::Arc, time::Duration};

use axum::{
    Json, Router,
    extract::DefaultBodyLimit,
    middleware,
    routing::{get, post},
};
use klauzula_calculator::Library;
use klauzula_desk::Desk;
use klauzula_letter::Options;
use klauzula_values::Language;

use crate::{
    connections::{API_BYTES, PAGE_BYTES},
    state::State,
};

/// A workbench that has its port, on 127.0.0.1.
#[derive(Debug)]
pub struct Workbench {
    listener: net::TcpListener,
    port: u16,
    language: Option<Language>,
    desk: Option<Desk>,
    /// What every path begins with.
    base: String,
}

impl Workbench {
    /// Takes `port`, or any free one for 0.
    ///
    /// # Errors
    /// If the port is in use, or may not be used.
    pub fn bind(port: u16) -> io::Result<Self> {
        let listener = net::TcpListener::bind((net::Ipv4Addr::LOCALHOST, port))?;
        listener.set_nonblocking(true)?;
        Ok(Self { port: listener.local_addr()?.port(), listener, language: None, desk: None, base: "/".into() })
    }

    /// Opens the page in this language, whatever the browser's or the letters' is.
    #[must_use]
    pub fn in_language(self, language: Language) -> Self {
        Self { language: Some(language), ..self }
    }

    /// Gives it a memory, and a new key without which it answers nothing. The key is in the path and not in a cookie,
    /// which the browser would also send to another user's server on this machine.
    #[doc(hidden)]
    pub fn with_desk(self, desk: Desk) -> io::Result<Self> {
        let mut key = [0; 16];
        getrandom::fill(&mut key).map_err(|error| io::Error::other(error.to_string()))?;
        Ok(Self { desk: Some(desk), base: format!("/{:032x}/", u128::from_be_bytes(key)), ..self })
    }

    /// Its desk.
    #[doc(hidden)]
    pub fn desk(&self) -> Option<&Desk> {
        self.desk.as_ref()
    }

    /// The page's address.
    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}{}", self.port, self.base)
    }

    /// Serves until the process ends. `options` are the defaults of every letter.
    ///
    /// # Errors
    /// If the server cannot start.
    pub fn serve(self, library: Library, options: Options) -> io::Result<()> {
        let router = match self.desk {
            Some(_) => Router::new().nest(&self.base, router().merge(desk::routes().router)).fallback(guard::no_key),
            None => router(),
        };
        let state = Arc::new(State::new(library, options, self.language, self.desk, self.base));
        let router = router
            .layer(DefaultBodyLimit::max(PAGE_BYTES))
            .layer(middleware::from_fn_with_state(self.port, guard::guard))
            .with_state(Arc::clone(&state));
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        runtime.block_on(async {
            tokio::spawn(connections::accept(tokio::net::TcpListener::from_std(self.listener)?, router));
            state.quit.notified().await;
            // The answer to the request to quit goes out first.
            tokio::time::sleep(Duration::from_millis(200)).await;
            Ok(())
        })
    }
}

fn router() -> Router<Arc<State>> {
    Router::new()
        .route("/api/settle", post(api::settle))
        .route("/api/letter", post(api::letter))
        .layer(DefaultBodyLimit::max(API_BYTES))
        .route("/api/search", get(api::search))
        .route("/api/openapi.json", get(openapi::document))
        .route("/", get(files::page))
        .route("/assets/{name}", get(files::asset))
        .route("/site", get(files::site_entrance))
        .route("/site/", get(files::site_entrance))
        .route("/site/{*path}", get(files::site))
        .route("/ui/routes.json", get(async || Json(routes::schema([ui::routes(), desk::routes()]))))
        .merge(ui::routes().router)
}
