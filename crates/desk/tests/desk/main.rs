//! The desk through its own functions, without the binary or the server.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

mod backup;
mod life;
mod stored;
mod support;
mod toml;
