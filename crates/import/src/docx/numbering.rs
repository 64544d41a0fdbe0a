//! The markers that Word prints before automatically numbered paragraphs.

use std::collections::{HashMap, HashSet};

use roxmltree::Node;

use super::{
    styles::{Styles, style_of},
    xml::{attribute, child, children, switch, value},
};
use crate::marker::roman;

const LEVELS: usize = 9;
/// The longest marker, and the longest pattern of one, in characters.
const LONGEST: usize = 100;

pub(super) struct Numbering<'a> {
    /// Each list's own element, and the definition that it uses.
    lists: HashMap<&'a str, (Node<'a, 'a>, Node<'a, 'a>)>,
    /// Lists with one definition count on from each other.
    counters: HashMap<roxmltree::NodeId, [Option<u32>; LEVELS]>,
    begun: HashSet<(&'a str, usize)>,
}

impl<'a> Numbering<'a> {
    pub(super) fn of(root: Node<'a, 'a>, styles: &Styles<'a>) -> Self {
        let by_id = |name, key| -> HashMap<_, _> {
            children(root, name).filter_map(|node| Some((attribute(node, key)?, node))).collect()
        };
        let (definitions, lists) = (by_id("abstractNum", "abstractNumId"), by_id("num", "numId"));
        let definition = |list: Node<'a, 'a>| definitions.get(value(list, "abstractNumId")?).copied();
        // A definition may only name a list style, whose own list has the levels.
        let linked = |own: Node<'a, 'a>| {
            let style = styles.chain(value(own, "numStyleLink")).next()?;
            definition(*lists.get(value(child(child(style, "pPr")?, "numPr")?, "numId")?)?)
        };
        let resolved = lists
            .iter()
            .filter_map(|(id, list)| definition(*list).map(|found| (*id, (*list, linked(found).unwrap_or(found)))));
        Self { lists: resolved.collect(), counters: HashMap::new(), begun: HashSet::new() }
    }

    /// Counts the paragraph, and gives its level and its marker.
    pub(super) fn next(&mut self, paragraph: Node<'a, 'a>, styles: &Styles<'a>) -> Option<(usize, String)> {
        let stated =
            |name| styles.properties(paragraph).find_map(|properties| value(child(properties, "numPr")?, name));
        let id = stated("numId")?;
        let &(list, definition) = self.lists.get(id)?;
        let of_style = || {
            children(definition, "lvl")
                .find(|level| value(*level, "pStyle").is_some_and(|style| Some(style) == style_of(paragraph)))
        };
        let depth =
            stated("ilvl").or_else(|| attribute(of_style()?, "ilvl")).map_or(Some(0), |depth| depth.parse().ok());
        let depth = depth.filter(|depth| *depth < LEVELS)?;

        let at = |parent, name, depth: usize| {
            children(parent, name).find(|node| attribute(*node, "ilvl") == Some(&depth.to_string()))
        };
        let level = |depth| {
            at(list, "lvlOverride", depth).and_then(|changed| child(changed, "lvl")).or(at(definition, "lvl", depth))
        };
        let number = |text: Option<&str>| text.and_then(|text| text.parse::<u16>().ok()).map(u32::from);
        let restart = |depth| number(value(at(list, "lvlOverride", depth)?, "startOverride"));
        let start =
            |depth| restart(depth).or(number(level(depth).and_then(|level| value(level, "start")))).unwrap_or(1);

        let counters = self.counters.entry(definition.id()).or_default();
        if self.begun.insert((id, depth)) && restart(depth).is_some() {
            counters[depth] = None;
        }
        counters[depth] = Some(counters[depth].map_or(start(depth), |count| count + 1));
        for (other, counter) in counters.iter_mut().enumerate() {
            let restarts_after = || {
                number(level(other).and_then(|level| value(level, "lvlRestart"))).map_or(other, |after| after as usize)
            };
            if other < depth {
                counter.get_or_insert(start(other));
            } else if other > depth && depth < restarts_after() {
                *counter = None;
            }
        }

        let own = level(depth)?;
        if value(own, "numFmt") == Some("bullet") {
            return Some((depth, "-".to_owned()));
        }
        let mut marker: String = value(own, "lvlText")?.chars().take(LONGEST).collect();
        for (index, count) in counters.iter().enumerate() {
            let format =
                level(index).and_then(|level| value(level, "numFmt")).filter(|_| switch(own, "isLgl") != Some(true));
            marker = marker.replace(&format!("%{}", index + 1), &formatted(count.unwrap_or(1), format));
        }
        Some((depth, marker.chars().take(LONGEST).collect()))
    }
}

fn formatted(count: u32, format: Option<&str>) -> String {
    // After z Word doubles the letter.
    let letters = || char::from(b'a' + ((count - 1) % 26) as u8).to_string().repeat((count as usize).div_ceil(26));
    match format {
        Some("none") => String::new(),
        _ if !(1..1000).contains(&count) => count.to_string(),
        Some("lowerLetter") => letters(),
        Some("upperLetter") => letters().to_uppercase(),
        Some("lowerRoman") => roman(count).to_lowercase(),
        Some("upperRoman") => roman(count),
        Some("ordinal") => format!("{count}."),
        _ => count.to_string(),
    }
}
