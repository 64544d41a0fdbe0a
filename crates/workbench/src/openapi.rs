//! The API's OpenAPI document, made from the types that it reads and writes.

use axum::Json;
use klauzula_claim::Claim;
use klauzula_letter::{Format, Record};
use klauzula_search::Hit;
use schemars::{JsonSchema, generate::SchemaSettings};
use serde_json::{Value, json};

use crate::{
    api::{LetterParameters, SearchParameters},
    files::media_type,
    problem::Faults,
};

fn parameters<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::draft2020_12().with(|settings| settings.inline_subschemas = true);
    let schema = settings.into_generator().into_root_schema_for::<T>().to_value();
    let parameter = |(name, property): (&String, &Value)| {
        let required = schema["required"].as_array().is_some_and(|names| names.iter().any(|other| other == name));
        json!({ "name": name, "in": "query", "required": required, "description": property["description"], "schema": property })
    };
    schema["properties"].as_object().into_iter().flatten().map(parameter).collect()
}

pub(crate) async fn document() -> Json<Value> {
    let mut types = SchemaSettings::draft2020_12()
        .with(|settings| settings.definitions_path = "/components/schemas".into())
        .into_generator();
    let (claim, faults) = (types.subschema_for::<Claim>(), types.subschema_for::<Faults>());
    let answer = |description: &str, schema| json!({ "description": description, "content": { "application/json": { "schema": schema } } });
    let claim = json!({
        "required": true,
        "description": "A claim. Its ledgers are inline: a file's name is refused.",
        "content": { "application/json": { "schema": claim }, "application/toml": { "schema": claim } },
    });
    let responses = |done: Value| {
        json!({
            "200": done,
            "422": answer("The claim is faulty.", faults.clone()),
            "default": answer("A bad parameter (400), a foreign Host or Origin (403), too large a body (413) or another media type (415).", faults.clone()),
        })
    };
    let files: Value = Format::ALL.iter().map(|format| (media_type(format.extension()), json!({}))).collect();
    Json(json!({
        "openapi": "3.1.0",
        "info": { "title": "Klauzula", "version": env!("CARGO_PKG_VERSION") },
        "paths": {
            "/api/settle": { "post": {
                "operationId": "settle", "summary": "Settle a claim", "requestBody": claim,
                "responses": responses(answer("The settlement record, for a declined claim too.", types.subschema_for::<Record>())),
            } },
            "/api/letter": { "post": {
                "operationId": "letter", "summary": "Write a claim's letter or working", "requestBody": claim,
                "parameters": parameters::<LetterParameters>(),
                "responses": responses(json!({ "description": "The file.", "content": files })),
            } },
            "/api/search": { "get": {
                "operationId": "search", "summary": "Find clauses", "parameters": parameters::<SearchParameters>(),
                "responses": {
                    "200": answer("The hits, the best first.", types.subschema_for::<Vec<Hit>>()),
                    "default": answer("A bad parameter (400), or a foreign Host or Origin (403).", faults.clone()),
                },
            } },
        },
        "components": { "schemas": types.take_definitions(true) },
    }))
}
