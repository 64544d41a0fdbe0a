//! How is the whole job offered on one local page, and to claims systems?
//!
//! `/api` is for other programs and stays stable. `/ui` serves this release's page only. The server keeps nothing: each
//! request brings its whole claim, and no claim reaches the disk or a log.

mod api;
mod draft;
mod files;
mod form;
mod guard;
mod labels;
mod openapi;
mod problem;
mod state;
mod ui;
mod view;

use std::{io, net, sync::Arc};

use axum::{
    Router,
    extract::DefaultBodyLimit,
    middleware,
    routing::{get, post},
    serve::ListenerExt,
};
use klauzula_calculator::Library;
use klauzula_letter::Options;
use klauzula_values::Language;

/// Twenty times a claim with ten years of daily turnover.
const BODY_BYTES: usize = 5 << 20;

/// A workbench that has its port, on 127.0.0.1.
#[derive(Debug)]
pub struct Workbench {
    listener: net::TcpListener,
    port: u16,
    language: Option<Language>,
}

impl Workbench {
    /// Takes `port`, or any free one for 0.
    ///
    /// # Errors
    /// If the port is in use, or may not be used.
    pub fn bind(port: u16) -> io::Result<Self> {
        let listener = net::TcpListener::bind((net::Ipv4Addr::LOCALHOST, port))?;
        listener.set_nonblocking(true)?;
        Ok(Self { port: listener.local_addr()?.port(), listener, language: None })
    }

    /// Opens the page in this language, whatever the browser's or the letters' is.
    #[must_use]
    pub fn in_language(self, language: Language) -> Self {
        Self { language: Some(language), ..self }
    }

    /// The page's address.
    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}/", self.port)
    }

    /// Serves until the process ends. `options` are the defaults of every letter.
    ///
    /// # Errors
    /// If the server cannot start.
    pub fn serve(self, library: Library, options: Options) -> io::Result<()> {
        let router = Router::new()
            .route("/", get(files::page))
            .route("/assets/{name}", get(files::asset))
            .route("/site", get(files::site_entrance))
            .route("/site/", get(files::site_entrance))
            .route("/site/{*path}", get(files::site))
            .route("/api/settle", post(api::settle))
            .route("/api/letter", post(api::letter))
            .route("/api/search", get(api::search))
            .route("/api/openapi.json", get(openapi::document))
            .route("/ui/form", get(ui::form))
            .route("/ui/example", get(ui::example))
            .route("/ui/clause", get(ui::clause))
            .route("/ui/clauses", get(ui::clauses))
            .route("/ui/open", post(ui::open))
            .route("/ui/save", post(ui::save))
            .route("/ui/ledger", post(ui::ledger))
            .route("/ui/settle", post(ui::settle))
            .route("/ui/letter", post(ui::letter))
            .route("/ui/preview", post(ui::preview))
            .layer(DefaultBodyLimit::max(BODY_BYTES))
            .layer(middleware::from_fn_with_state(self.port, guard::guard))
            .with_state(Arc::new(state::State::new(library, options, self.language)));
        // Work waits its turn rather than crowding the cores, which keeps the slowest answers fast.
        let threads = std::thread::available_parallelism().map_or(2, |cores| cores.get().max(2));
        let runtime =
            tokio::runtime::Builder::new_current_thread().max_blocking_threads(threads).enable_all().build()?;
        runtime.block_on(async {
            let listener = tokio::net::TcpListener::from_std(self.listener)?;
            axum::serve(listener.tap_io(|stream| _ = stream.set_nodelay(true)), router).await
        })
    }
}
