//! A checked value, in the one form that the model deserializes.

use compact_str::CompactString;
use serde::{
    Deserializer,
    de::{
        IntoDeserializer, Visitor,
        value::{Error, MapDeserializer, SeqDeserializer},
    },
    forward_to_deserialize_any,
};
use serde_json::Value;

/// JSON's `Value` would do, but takes three times the memory and hashes every key.
pub(crate) enum Exact<'a> {
    Flag(bool),
    Count(i64),
    Text(CompactString),
    List(Vec<Self>),
    Table(Vec<(&'a str, Self)>),
}

impl From<Exact<'_>> for Value {
    fn from(exact: Exact<'_>) -> Self {
        match exact {
            Exact::Flag(flag) => flag.into(),
            Exact::Count(count) => count.into(),
            Exact::Text(text) => text.into_string().into(),
            Exact::List(rows) => rows.into_iter().collect(),
            Exact::Table(entries) => entries.into_iter().collect(),
        }
    }
}

impl<'de> Deserializer<'de> for Exact<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self {
            Self::Flag(flag) => visitor.visit_bool(flag),
            Self::Count(count) => visitor.visit_i64(count),
            Self::Text(text) => visitor.visit_str(&text),
            Self::List(rows) => visitor.visit_seq(SeqDeserializer::new(rows.into_iter())),
            Self::Table(entries) => visitor.visit_map(MapDeserializer::new(entries.into_iter())),
        }
    }

    /// What is absent has no entry at all.
    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_some(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self {
            Self::Text(variant) => visitor.visit_enum(variant.as_str().into_deserializer()),
            other => other.deserialize_any(visitor),
        }
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit unit_struct
        newtype_struct seq tuple tuple_struct map struct identifier ignored_any
    }
}

impl IntoDeserializer<'_> for Exact<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}
