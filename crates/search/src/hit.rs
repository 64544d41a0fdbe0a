//! The results of a search. A hit's JSON is promised.

use std::{borrow::Cow, ops::Range};

use klauzula_values::Translated;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Serialize, Serializer};

/// What a search found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Answer {
    /// The best first.
    pub hits: Vec<Hit>,
    /// If there is no hit, a query that would have one.
    pub suggestion: Option<String>,
    /// The clause id that the query cites, if there is no such clause. The hits are then the nearest above it.
    pub missing: Option<String>,
    /// The wordings that do not have the query's words, but of which the comparison has something to say.
    pub silences: Vec<Silence>,
}

/// What the comparison says of a wording that does not have the query's words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Silence {
    /// The wording's id.
    pub wording: String,
    /// The topic's id, such as `deductible`.
    pub topic: String,
    /// A sentence or two.
    pub text: Translated,
    /// The ids of the clauses that the text rests on.
    pub clauses: Vec<String>,
}

/// A clause that answers a query.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hit {
    /// The wording's id.
    pub wording: String,
    /// The clause's id within it.
    pub clause: String,
    /// Its citation, in the wording's language.
    pub citation: String,
    /// The title of its article.
    pub title: String,
    /// The words around the match.
    pub snippet: String,
    /// The matched words in the snippet, in bytes.
    pub marks: Vec<Range<usize>>,
    /// Higher is better. It compares the hits of one query only.
    pub score: f32,
}

impl Hit {
    /// `wording:clause`.
    pub fn id(&self) -> String {
        format!("{}:{}", self.wording, self.clause)
    }
}

/// `marks` count characters here, since other programs do not hold text as UTF-8.
impl Serialize for Hit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let characters = |offset: usize| self.snippet[..offset].chars().count();
        let marks = self.marks.iter().map(|mark| [characters(mark.start), characters(mark.end)]).collect();
        let (citation, title, snippet) = (&self.citation, &self.title, &self.snippet);
        let score = (f64::from(self.score) * 1000.0).round() / 1000.0;
        HitJson { id: self.id(), citation, title, snippet, marks, score }.serialize(serializer)
    }
}

/// A clause that answers a query.
#[derive(Serialize, JsonSchema)]
struct HitJson<'a> {
    /// `wording:clause`.
    id: String,
    citation: &'a str,
    /// The title of the clause's article.
    title: &'a str,
    snippet: &'a str,
    /// The start and the end of each matched word in the snippet, in characters.
    marks: Vec<[usize; 2]>,
    score: f64,
}

impl JsonSchema for Hit {
    fn schema_name() -> Cow<'static, str> {
        "Hit".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        HitJson::json_schema(generator)
    }
}
