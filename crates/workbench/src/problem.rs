//! A refusal, with its status and its faults. The API promises the keys of `LocatedFault`.

use axum::{
    Json,
    extract::{Query, rejection::QueryRejection},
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
    /// Only for the page, so the API's document leaves it out.
    #[serde(skip_serializing_if = "Option::is_none", skip_deserializing)]
    kind: Option<FaultKind>,
}

/// The faults that the page treats in a way of its own.
#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
enum FaultKind {
    /// Something is still to fill in.
    Missing,
    /// The same, where a ledger would do instead.
    MissingTotal,
    /// The form may have no field for it.
    StrayKey,
    BadClause,
    /// It is mended on the insurer's page.
    Letterhead,
    /// Another tab has saved the claim since.
    Clash,
}

impl FaultKind {
    /// A fault has no type but its message's id, so this is the one place that lists those ids.
    fn of(code: &str) -> Option<Self> {
        Some(match code {
            "missing" | "losses-or-books" | "needed-for-letter" | "empty" | "repair-or-destroyed" => Self::Missing,
            "missing-total" => Self::MissingTotal,
            "unknown-key" | "misspelt-key" | "misplaced-key" | "key-not-in-wording" | "key-not-in-cover" => {
                Self::StrayKey
            }
            "unknown-clause" | "unfit-clause" => Self::BadClause,
            "desk-insurer" => Self::Letterhead,
            "desk-clash" => Self::Clash,
            _ => return None,
        })
    }
}

pub(crate) fn describe(faults: &[Fault], page_language: Option<Language>) -> Vec<LocatedFault> {
    let locale = Locale::new(page_language.unwrap_or(Language::En));
    let located = |Fault { line, key, message, .. }: &Fault| {
        let is_on_page = page_language.is_some();
        let message = if is_on_page { &labels::pointing_below(locale, message) } else { message };
        let [text, hint] = [locale.text(message), locale.attribute(message, "hint").unwrap_or_default()]
            .map(|text| if is_on_page { labels::in_place_of_keys(locale, &text, key) } else { text });
        let code = message.id.trim_start_matches("fault-").to_owned();
        let kind = FaultKind::of(&code).filter(|_| is_on_page);
        LocatedFault { line: *line, key: key.clone(), code, message: text, hint, kind }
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

impl From<QueryRejection> for Problem {
    fn from(rejection: QueryRejection) -> Self {
        Self::bad_request(rejection.body_text())
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        (self.status, Json(Faults { faults: describe(&self.faults, self.page_language) })).into_response()
    }
}
