//! The scripts that the pages share.

use klauzula_wording::Wording;

use crate::File;

const SCRIPT: &str = concat!(
    "\"use strict\";\n",
    include_str!("../script/dom.js"),
    include_str!("../script/search.js"),
    include_str!("../script/place.js"),
    include_str!("../script/copy.js"),
    include_str!("../script/definition.js"),
    include_str!("../script/contents.js"),
);

pub(crate) fn files(wordings: &[&Wording]) -> Vec<File> {
    // Listed once rather than in each page's search box, or the site would grow with the square of their number.
    let names: serde_json::Value = wordings.iter().map(|wording| vec![wording.id(), wording.short_name()]).collect();
    vec![
        File::new("assets/site.js", SCRIPT),
        File::new("assets/wordings.js", format!("var klauzulaWordings = {names};\n")),
        File::new("assets/search.js", [klauzula_search::SCRIPT, &klauzula_search::script_data(wordings)].join("\n")),
    ]
}
