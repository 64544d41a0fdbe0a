//! Every rule that rests on a clause is listed, and can be said in every language; so can every topic's name.

use std::{collections::BTreeSet, fs};

use klauzula_calculator::{Pack, RuleUse, Rules};
use klauzula_i18n::Locale;
use klauzula_values::Language;
use klauzula_wording::PackFiles;

use crate::support::path;

fn packs() -> Vec<Pack> {
    PackFiles::built_in().iter().map(|files| Pack::load(files).unwrap()).collect()
}

fn uses(pack: &Pack) -> &[RuleUse] {
    pack.rules.as_ref().unwrap().uses()
}

fn assert_said(used: &RuleUse) {
    for &language in Language::ALL {
        let locale = Locale::new(language);
        assert!(locale.has(&used.message.id), "{language} lacks {} for {}", used.message.id, used.key);
        let text = locale.text(&used.message);
        assert!(text.ends_with('.') && !text.contains(['{', '\n']) && !text.contains(" ."), "{text}");
        assert!(used.numbers.iter().all(|(_, number)| text.contains(&number.to_string())), "{text}");
    }
}

#[test]
fn every_table_that_rests_on_a_clause_is_one_use() {
    for pack in packs() {
        let text = pack.files.get("rules.toml").unwrap();
        let keys: BTreeSet<_> = uses(&pack).iter().map(|used| &used.key).collect();
        assert_eq!([keys.len(), uses(&pack).len()], [text.matches("rests_on = ").count(); 2]);
        for used in uses(&pack) {
            assert!(text.lines().nth(used.line - 1).unwrap().contains(&format!("clause = \"{}\"", used.clause)));
            assert_said(used);
        }
    }
}

#[test]
fn a_use_has_its_place_its_numbers_and_its_sentence() {
    let packs = packs();
    let describe = |wording: &str, key: &str| {
        let pack = packs.iter().find(|pack| pack.wording.id().starts_with(wording)).unwrap();
        let used = uses(pack).iter().find(|used| used.key == key).unwrap();
        format!("{} {:?} {:?} {}", used.clause, used.cover, used.numbers, Locale::new(Language::En).text(&used.message))
    };
    assert_eq!(
        describe("sk", "cover.gross-profit.rule.turnover-shortfall"),
        "7.4.a Some(\"gross-profit\") [] The loss is the rate of gross profit times the fall in turnover."
    );
    assert!(describe("sk", "cover.rent.rule.average-on-value.value").starts_with("3.1.b Some(\"rent\") []"));
    assert!(
        describe("sk", "payment.due")
            .ends_with("15 days after the investigation ends (under the statute that this clause lets in).")
    );
    assert!(describe("cz", "period.most_months").starts_with("II.7.3 None [(\"months\", 24)]"));
    assert!(describe("cz", "perils.excluded[2]").ends_with("unless the policy names the peril."));
    assert!(describe("si", "perils.excluded[2]").ends_with("even if the policy names the peril."));
    assert!(describe("si", "cover.fixed-costs.rule.uncovered-costs.extras.depreciation").contains("“Depreciation”"));
}

/// Every key in the value, at any depth, and the name of every block.
fn keys_and_blocks(value: &toml::Value) -> Vec<&str> {
    let table = value.as_table().into_iter().flatten();
    let in_table = table.flat_map(|(key, inner)| [vec![key.as_str()], keys_and_blocks(inner)].concat());
    let in_rows = value.as_array().into_iter().flatten().flat_map(keys_and_blocks);
    in_table.chain(in_rows).chain(value.get("block").and_then(toml::Value::as_str)).collect()
}

/// The built-in rules have a sentence for each of their keys, so it is enough that they use every key and block.
#[test]
fn the_built_in_rules_use_every_block_and_every_key_of_the_manual() {
    let packs = packs();
    let texts: Vec<&str> = packs.iter().map(|pack| pack.files.get("rules.toml").unwrap()).collect();
    let files: Vec<toml::Value> = texts.iter().map(|text| toml::from_str(text).unwrap()).collect();
    let used: BTreeSet<&str> = files.iter().flat_map(keys_and_blocks).collect();

    // A row names its keys before its last cell, which explains them. `NAME` and `average-…` stand for several.
    let manual = fs::read_to_string(path("docs/pack-rules.md")).unwrap();
    let tables = &manual[manual.find("\n## perils").unwrap()..manual.find("\n## reading").unwrap()];
    let rows = tables.lines().filter_map(|line| Some(line.strip_suffix('|')?.rsplit_once('|')?.0));
    let keys = rows.flat_map(|row| row.split('`').skip(1).step_by(2)).flat_map(|key| key.split('.'));
    let mut offered: BTreeSet<&str> =
        keys.filter(|key| !key.contains(|c: char| c.is_uppercase() || c == '…')).collect();

    // The fault for an unknown block lists the known ones.
    let unknown = texts[0].replacen("block = \"", "block = \"no-", 1);
    let fault = Rules::load(&unknown, &packs[0].wording).unwrap_err().remove(0).message;
    offered.extend(fault.split('`').skip(3).step_by(2));

    assert!(offered.len() > 100 && offered.contains("second-year") && offered.contains("days_used"), "{offered:?}");
    // Only users' packs have these; `formats.rs` and `own_rules.rs` settle by them.
    assert_eq!(Vec::from_iter(offered.difference(&used).copied()), ["formula", "value-cap"]);
}

#[test]
fn every_option_has_its_sentence() {
    let flags =
        ["by_default", "narrows_cover", "unless_named", "starts_after_premium", "held_to_item", "raised_by_prices"];
    let mut edits: Vec<_> = flags.iter().map(|flag| (format!("{flag} = true"), format!("{flag} = false"))).collect();
    let values = [("\"upward\"", "\"never\""), ("percent = 10\n", ""), ("\"new_value\"", "\"insured_value\"")];
    edits.extend(values.map(|(from, to)| (from.to_owned(), to.to_owned())));
    let packs = packs();
    for (from, to) in &edits {
        let texts = packs.iter().map(|pack| (pack, pack.files.get("rules.toml").unwrap()));
        let texts: Vec<_> = texts.filter(|(_, text)| text.contains(from)).collect();
        assert!(!texts.is_empty(), "no pack has {from}");
        for (pack, text) in texts {
            Rules::load(&text.replace(from, to), &pack.wording).unwrap().uses().iter().for_each(assert_said);
        }
    }
}

#[test]
fn the_wordings_share_their_topics_and_each_is_named() {
    let ids = |pack: &Pack| pack.wording.topics(&pack.files).unwrap().into_iter().map(|topic| topic.id).collect();
    let all: Vec<Vec<String>> = packs().iter().map(ids).collect();
    assert!(all[0].len() >= 12 && all.iter().all(|ids| *ids == all[0]));
    assert!(all[0].iter().all(|id| Locale::new(Language::En).has(&format!("topic-{id}"))));
}
