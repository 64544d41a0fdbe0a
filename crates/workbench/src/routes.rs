//! The way from a request of the page to the plain function that answers it.
//!
//! A route's parameters, body and reply are the types of its function. `.ci/scripts` turns their schemas into the types
//! that the page's scripts are checked against, so a key is named once, here in Rust.

use std::sync::Arc;

use axum::{
    Json, Router,
    body::Bytes,
    extract::Query,
    http::Uri,
    response::{IntoResponse, Response},
    routing::{MethodRouter, get, post},
};
use klauzula_desk::Draft;
use klauzula_i18n::Locale;
use klauzula_values::{Date, Language};
use schemars::{JsonSchema, SchemaGenerator, generate::SchemaSettings};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Map, Value, json};

use crate::{
    connections::Received,
    lanes::Lane,
    problem::Answer,
    state::{Shared, State},
    turns::{Turn, work},
};

/// What the page says of itself in every request, beside the route's own parameters.
#[derive(Deserialize)]
struct Caller {
    page: Language,
    today: Option<Date>,
    tab: Option<String>,
}

pub(crate) struct Request<'a> {
    pub(crate) state: &'a Turn,
    /// That of the page.
    pub(crate) locale: Locale,
    /// The browser knows the handler's time zone.
    pub(crate) today: Option<Date>,
    /// Tells the browser's tabs apart.
    pub(crate) tab: Option<String>,
    pub(crate) uri: Uri,
}

/// No parameters, or no body.
#[derive(Deserialize, JsonSchema)]
pub(crate) struct Nothing {}

pub(crate) trait Body: Sized {
    /// What a script adds to the parameters to send it.
    const IN_SCRIPT: &str;
    fn read(bytes: Bytes) -> Answer<Self>;
}

impl Body for Nothing {
    const IN_SCRIPT: &str = "{ body?: never }";
    fn read(_: Bytes) -> Answer<Self> {
        Ok(Self {})
    }
}

impl Body for Bytes {
    const IN_SCRIPT: &str = "{ body: Blob }";
    fn read(bytes: Bytes) -> Answer<Self> {
        Ok(bytes)
    }
}

impl Body for Draft {
    const IN_SCRIPT: &str = "{ body: Table }";
    fn read(bytes: Bytes) -> Answer<Self> {
        Ok(Self::parse(&bytes)?)
    }
}

/// A file, or else JSON.
pub(crate) trait Reply: JsonSchema {
    fn respond(self) -> Response;
}

#[derive(JsonSchema)]
#[schemars(extend("tsType" = "Blob"))]
pub(crate) struct File(#[schemars(with = "()")] pub(crate) Response);

impl Reply for File {
    fn respond(self) -> Response {
        self.0
    }
}

impl<T: Serialize + JsonSchema> Reply for T {
    fn respond(self) -> Response {
        Json(self).into_response()
    }
}

type Describe = fn(&mut SchemaGenerator) -> Value;

#[derive(Default)]
pub(crate) struct Routes {
    pub(crate) router: Router<Arc<State>>,
    /// By names such as `GET /ui/form`.
    schemas: Vec<(String, Describe)>,
}

impl Routes {
    pub(crate) fn get<P, R>(self, path: &str, lane: Lane, job: fn(&Request<'_>, P) -> Answer<R>) -> Self
    where
        P: DeserializeOwned + JsonSchema + 'static,
        R: Reply + 'static,
    {
        let handler = move |state, uri| {
            answer(state, uri, lane, move |request| Ok(job(request, parameters(request)?)?.respond()))
        };
        self.with("GET", path, get(handler), describe::<P, Nothing, R>)
    }

    /// The body's size chooses the lane.
    pub(crate) fn post<P, B, R>(
        self,
        path: &str,
        lane: fn(usize) -> Lane,
        job: fn(&Request<'_>, P, B) -> Answer<R>,
    ) -> Self
    where
        P: DeserializeOwned + JsonSchema + 'static,
        B: Body + 'static,
        R: Reply + 'static,
    {
        let handler = move |state, uri, Received(body): Received| {
            let lane = lane(body.as_ref().map_or(0, Bytes::len));
            answer(state, uri, lane, move |request| Ok(job(request, parameters(request)?, B::read(body?)?)?.respond()))
        };
        self.with("POST", path, post(handler), describe::<P, B, R>)
    }

    fn with(mut self, method: &str, path: &str, handler: MethodRouter<Arc<State>>, describe: Describe) -> Self {
        self.schemas.push((format!("{method} {path}"), describe));
        Self { router: self.router.route(path, handler), ..self }
    }
}

pub(crate) fn parameters<P: DeserializeOwned>(request: &Request<'_>) -> Answer<P> {
    Ok(Query::try_from_uri(&request.uri)?.0)
}

/// Answers away from the serving thread, with any fault in the page's language.
async fn answer(
    state: Shared,
    uri: Uri,
    lane: Lane,
    job: impl FnOnce(&Request<'_>) -> Answer + Send + 'static,
) -> Answer {
    let Query(Caller { page, today, tab }) = Query::try_from_uri(&uri)?;
    let done = work(state, lane, move |state| job(&Request { state, locale: Locale::new(page), today, tab, uri }));
    done.await.map_err(|problem| problem.on_page(page))
}

fn describe<P: JsonSchema, B: Body, R: Reply>(replies: &mut SchemaGenerator) -> Value {
    let mut requests = SchemaSettings::draft07().with(|settings| settings.inline_subschemas = true).into_generator();
    let parts = json!({ "parameters": requests.subschema_for::<P>(), "body": { "tsType": B::IN_SCRIPT }, "reply": replies.subschema_for::<R>() });
    json!({ "properties": parts, "required": ["parameters", "body", "reply"] })
}

/// One JSON Schema, with a property for each route.
pub(crate) fn schema(all: [Routes; 2]) -> Value {
    let mut replies = SchemaSettings::draft07().for_serialize().into_generator();
    let schemas = all.into_iter().flat_map(|routes| routes.schemas);
    let routes: Map<String, Value> = schemas.map(|(name, describe)| (name, describe(&mut replies))).collect();
    json!({ "required": routes.keys().collect::<Vec<_>>(), "properties": routes, "definitions": replies.take_definitions(true) })
}
