//! The address where the clauses are published.

use std::{
    fmt::{self, Write},
    str::FromStr,
};

use klauzula_values::Language;

/// The address of a site that `klauzula site` wrote.
#[derive(Clone, Debug)]
pub struct SiteUrl(String);

impl FromStr for SiteUrl {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        let has_place =
            |scheme: &&str| typed.strip_prefix(*scheme).is_some_and(|rest| !rest.trim_matches('/').is_empty());
        if !["https://", "http://", "file://"].iter().any(has_place) || typed.contains(['?', '#']) {
            return Err("give the site's address, such as https://example.org/wordings, without ? or #".into());
        }
        Ok(Self(typed.trim_end_matches("/index.html").trim_end_matches('/').to_owned()))
    }
}

impl fmt::Display for SiteUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl SiteUrl {
    /// A wording's page. Each clause's id is an anchor on it.
    pub(crate) fn page(&self, language: Language, wording: &str) -> String {
        let mut url = String::new();
        for byte in format!("{}/{language}/{wording}.html", self.0).bytes() {
            let is_safe = byte.is_ascii_graphic() && !br#""<>\^`{|}"#.contains(&byte);
            let _ = if is_safe { write!(url, "{}", char::from(byte)) } else { write!(url, "%{byte:02X}") };
        }
        url
    }
}
