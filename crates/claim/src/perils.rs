//! Finds a peril by its name in any language, for a handler who does not type its id.

use itertools::Itertools;
use klauzula_i18n::Locale;
use klauzula_tabular::local::{fold, words};
use klauzula_values::{Language, Message, closest, text::excerpt};

use crate::{KeyUse, labels};

/// The keys that hold perils.
pub(crate) const KEYS: [&str; 2] = ["claim.peril", "policy.perils"];

/// The id of the peril that has just this name in some language. A part of a name is only suggested: "náraz" could
/// be three perils. The fault is `unknown` if no name comes near.
pub(crate) fn by_name(typed: &str, used: &KeyUse, unknown: Message) -> Result<String, Message> {
    let plain = |text: &str| words(&fold(text)).join(" ");
    let mut names: Vec<(String, &String)> = Vec::new();
    for id in &used.choices {
        for &language in Language::ALL {
            let in_pack =
                used.names.iter().find(|(named, _)| named == id).map(|(_, name)| name.get(language).1.to_owned());
            let Some(name) = in_pack.or_else(|| labels::choice(Locale::new(language), id)) else { continue };
            let name = plain(&name);
            // "povodeň alebo záplava" is two names.
            if let [one, "or" | "alebo" | "nebo" | "ali", other] = name.split(' ').collect::<Vec<_>>()[..] {
                names.extend([(one.to_owned(), id), (other.to_owned(), id)]);
            }
            names.push((name, id));
        }
    }
    let wanted = plain(typed);
    let ids_where = |fits: &dyn Fn(&str) -> bool| {
        names.iter().filter(|(name, _)| fits(name)).map(|(_, id)| *id).dedup().collect_vec()
    };
    if let [only] = ids_where(&|name| name == wanted)[..] {
        return Ok(only.clone());
    }
    let nearest = closest(&wanted, names.iter().map(|(name, _)| name.as_str()));
    let near = ids_where(&|name| Some(name) == nearest || format!(" {name} ").contains(&format!(" {wanted} ")));
    Err(match near[..] {
        // It suggests the id that was misspelt.
        _ if closest(typed, used.choices.iter().map(String::as_str)).is_some() => unknown,
        [] => unknown,
        [only] => Message::new("fault-misspelt-choice").with("value", excerpt(typed)).with("near", only),
        _ => Message::new("fault-unknown-choice").with("value", excerpt(typed)).with("choices", labels::list(near)),
    })
}
