//! The guard before every route: it refuses other sites' requests, and limits what an answer may do in the browser.

use axum::{
    extract::{Request, State},
    http::{HeaderMap, HeaderName, HeaderValue, StatusCode, header},
    middleware::Next,
    response::{IntoResponse, Response},
};
use base64::{Engine, engine::general_purpose::STANDARD};
use sha2::{Digest, Sha256};

use crate::problem::Problem;

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; \
         frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

/// Another site can make a browser send requests here, also under a name of its own that resolves to this machine.
pub(crate) async fn guard(State(port): State<u16>, request: Request, next: Next) -> Response {
    let names_us = request.uri().authority().is_none_or(|authority| is_own_host(authority.as_str(), port));
    let mut response = match names_us && is_from_here(request.headers(), port) {
        true => next.run(request).await,
        false => Problem::plain(StatusCode::FORBIDDEN, "fault-foreign-request").into_response(),
    };
    for (name, value) in HEADERS {
        response.headers_mut().entry(HeaderName::from_static(name)).or_insert(HeaderValue::from_static(value));
    }
    response
}

pub(crate) async fn no_key() -> Problem {
    Problem::plain(StatusCode::FORBIDDEN, "fault-desk-key")
}

fn is_own_host(host: &str, port: u16) -> bool {
    let (name, typed_port) = host.rsplit_once(':').unwrap_or((host, "80"));
    typed_port.parse() == Ok(port) && (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost"))
}

fn is_from_here(headers: &HeaderMap, port: u16) -> bool {
    let all_own = |name, scheme| {
        let is_own = |value: &HeaderValue| {
            value.to_str().ok().and_then(|text| text.strip_prefix(scheme)).is_some_and(|host| is_own_host(host, port))
        };
        headers.get_all(name).iter().all(is_own)
    };
    headers.contains_key(header::HOST) && all_own(header::HOST, "") && all_own(header::ORIGIN, "http://")
}

/// The policy for an HTML letter: its one style sheet and its logo, and nothing else.
pub(crate) fn letter_policy(html: &[u8]) -> Option<(HeaderName, String)> {
    let style = str::from_utf8(html).ok()?.split_once("<style>")?.1.split_once("</style>")?.0;
    let digest = STANDARD.encode(Sha256::digest(style));
    let policy = format!(
        "default-src 'none'; style-src 'sha256-{digest}'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
    );
    Some((header::CONTENT_SECURITY_POLICY, policy))
}
