//! Connections and the bodies that they bring, within limits of time and size.

use std::time::Duration;

use axum::{
    Router,
    body::Bytes,
    extract::{FromRequest, Request},
    http::StatusCode,
};
use hyper::server::conn::http1;
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    service::TowerToHyperService,
};
use klauzula_values::Message;
use tokio::net::TcpListener;
use tokio_io_timeout::TimeoutStream;

use crate::problem::{Answer, Problem};

/// Twenty times a claim with ten years of daily turnover.
pub(crate) const API_BYTES: usize = 5 << 20;
/// The page also sends books, and a journal of half a million postings has 35 MB.
pub(crate) const PAGE_BYTES: usize = 64 << 20;
/// For the next request's head, for its body, and for the client to take more of an answer. All are on this machine.
const PATIENCE: Duration = Duration::from_secs(15);

pub(crate) async fn accept(listener: TcpListener, router: Router) {
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            // Out of file handles, until stalled connections have been closed.
            tokio::time::sleep(Duration::from_millis(100)).await;
            continue;
        };
        let _ = stream.set_nodelay(true);
        let mut stream = TimeoutStream::new(stream);
        stream.set_write_timeout(Some(PATIENCE));
        let connection = http1::Builder::new()
            .timer(TokioTimer::new())
            .header_read_timeout(PATIENCE)
            .serve_connection(TokioIo::new(Box::pin(stream)), TowerToHyperService::new(router.clone()));
        tokio::spawn(connection);
    }
}

/// A body that has arrived whole, or why it has not.
pub(crate) struct Received(pub(crate) Answer<Bytes>);

impl<S: Send + Sync> FromRequest<S> for Received {
    type Rejection = std::convert::Infallible;

    async fn from_request(request: Request, state: &S) -> Result<Self, Self::Rejection> {
        let most = if request.uri().path().starts_with("/api/") { API_BYTES } else { PAGE_BYTES };
        Ok(Self(match tokio::time::timeout(PATIENCE, Bytes::from_request(request, state)).await {
            Ok(Err(refusal)) if refusal.status() == StatusCode::PAYLOAD_TOO_LARGE => {
                Err(Problem::new(refusal.status(), Message::new("fault-file-too-large").with("megabytes", most >> 20)))
            }
            Ok(body) => body.map_err(|refusal| Problem::bad_request(refusal.body_text())),
            Err(_) => Err(Problem::plain(StatusCode::REQUEST_TIMEOUT, "fault-request-stalled")),
        }))
    }
}
