//! A refusal, with its status and its faults. The API promises the keys of `LocatedFault`.

use axum::{
    Json,
    extract::{
        Query,
        rejection::{BytesRejection, QueryRejection},
    },
    http::StatusCode,
    response::{IntoResponse, Response},
};
use klauzula_claim::Fault;
use klauzula_desk::Error;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use schemars::JsonSchema;
use serde::Serialize;

use crate::labels;

pub(crate) type Answer<T = Response> = Result<T, Problem>;
pub(crate) type Parameters<T> = Result<Query<T>, QueryRejection>;

#[derive(Debug)]
pub(crate) struct Problem {
    status: StatusCode,
    faults: Vec<Fault>,
    /// Set for the page, which also shows labels in place of keys.
    page_language: Option<Language>,
}

/// Why a request is refused.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Faults {
    faults: Vec<LocatedFault>,
}

#[derive(Serialize, JsonSchema)]
pub(crate) struct LocatedFault {
    /// The line of the body, from 1.
    line: Option<u32>,
    /// Such as `item[1].sum_insured`, with rows counted from 1. Empty for the request as a whole.
    key: String,
    code: String,
    pub(crate) message: String,
    /// The way out.
    hint: String,
}

pub(crate) fn describe(faults: &[Fault], page_language: Option<Language>) -> Vec<LocatedFault> {
    let locale = Locale::new(page_language.unwrap_or(Language::En));
    let located = |Fault { line, key, message, .. }: &Fault| {
        let is_on_page = page_language.is_some();
        let message = if is_on_page { &labels::pointing_below(locale, message) } else { message };
        let [text, hint] = [locale.text(message), locale.attribute(message, "hint").unwrap_or_default()]
            .map(|text| if is_on_page { labels::in_place_of_keys(locale, &text, key) } else { text });
        let code = message.id.trim_start_matches("fault-").to_owned();
        LocatedFault { line: *line, key: key.clone(), code, message: text, hint }
    };
    faults.iter().take(200).map(located).collect()
}

impl Problem {
    pub(crate) fn new(status: StatusCode, message: Message) -> Self {
        Self { status, faults: vec![Fault::new("", message)], page_language: None }
    }

    pub(crate) fn plain(status: StatusCode, id: &'static str) -> Self {
        Self::new(status, Message::new(id))
    }

    pub(crate) fn bad_request(cause: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, Message::new("fault-request").with("cause", cause.into()))
    }

    pub(crate) fn not_found() -> Self {
        Self::plain(StatusCode::NOT_FOUND, "fault-not-found")
    }

    pub(crate) fn on_page(self, language: Language) -> Self {
        Self { page_language: Some(language), ..self }
    }

    /// Names the limit, if that is what a body was refused for.
    pub(crate) fn or_larger_than(self, bytes: usize) -> Self {
        let too_large = Message::new("fault-file-too-large").with("megabytes", bytes >> 20);
        if self.status == StatusCode::PAYLOAD_TOO_LARGE { Self::new(self.status, too_large) } else { self }
    }

    fn rejected(status: StatusCode, cause: String) -> Self {
        let problem = Self::bad_request(cause);
        if status == StatusCode::PAYLOAD_TOO_LARGE { Self { status, ..problem } } else { problem }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Faulty(_) => StatusCode::UNPROCESSABLE_ENTITY,
            Error::Clash => StatusCode::CONFLICT,
            Error::Missing => StatusCode::NOT_FOUND,
            Error::File(_) => StatusCode::INTERNAL_SERVER_ERROR,
        };
        Self { status, faults: error.into_faults(), page_language: None }
    }
}

impl From<Vec<Fault>> for Problem {
    fn from(faults: Vec<Fault>) -> Self {
        Self { status: StatusCode::UNPROCESSABLE_ENTITY, faults, page_language: None }
    }
}

macro_rules! from_rejection {
    ($($rejection:ty),*) => {$(
        impl From<$rejection> for Problem {
            fn from(rejection: $rejection) -> Self {
                Self::rejected(rejection.status(), rejection.body_text())
            }
        }
    )*};
}

from_rejection!(BytesRejection, QueryRejection);

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        (self.status, Json(Faults { faults: describe(&self.faults, self.page_language) })).into_response()
    }
}
