//! Does any text at all give a pack that has every word, or a plain refusal?

use std::cell::Cell;

use klauzula_import::{Error, Source, import};
use klauzula_wording::source::visible;
use proptest::{
    prelude::*,
    sample::select,
    test_runner::{RngSeed, TestRunner},
};

use crate::options;

const STARTS: &[&str] = &[
    "1 Vec ",
    "2 Vec ",
    "a ",
    "b ",
    "A.1 ",
    "2.a člen ",
    "Č l á n o k 2 ",
    "Text. Článok 2 ",
    "Úvod Článok 1 ",
    "",
    "",
    "",
    "Článok 1",
    "Článok 2",
    "Čl.3",
    "§ 2",
    "§1",
    "1. člen",
    "Oddíl I.",
    "Časť druhá",
    "Part 1",
    "Hlava A",
    "1.",
    "2.",
    "3.",
    "(1)",
    "(2)",
    "1)",
    "a)",
    "b)",
    "(h)",
    "(i)",
    "(ii)",
    "aa)",
    "č)",
    "I.",
    "II.",
    "A.",
    "1.1",
    "1.2",
    "2.1",
    "1.1.1",
    "[1.]",
    "-",
    "•",
    "  -",
    "#",
    "## ",
    ">",
    "|",
    "---",
    "===",
    "```",
    "\u{c}",
    "Strana 2",
    "- 3 -",
    "1",
    "2",
    "    ",
    "**1.**",
    "Poisťovňa Lipa",
];
const WORDS: &[&str] = &[
    "vec",
    "vec",
    "Škoda",
    "Škoda",
    "VÝLUKY",
    "platí.",
    "je:",
    "a,",
    "písm.",
    "slo-",
    "-li",
    "a)",
    "b)",
    "(2)",
    "2.",
    "(Názov)",
    "(",
    ")",
    ".",
    "–",
    ":",
    "*",
    "**",
    "**tučné**",
    "po**l",
    "_",
    "\\",
    "[x](y)",
    "[",
    "]",
    "<b>",
    "<x>",
    "&amp;",
    "{#a}",
    "#",
    "|",
    "`",
    "~~~",
    "..... 3",
    "\u{ad}",
    "e\u{301}",
    "\u{301}",
    "\u{a0}",
    "\"",
    "§",
];

fn wording() -> impl Strategy<Value = String> {
    let word =
        prop_oneof![20 => select(WORDS).prop_map(str::to_owned), 1 => ".{0,6}", 1 => Just("dlhá veta ".repeat(22))];
    let words = prop::collection::vec((select(&[" ", " ", " ", " ", ""][..]), word), 0..6);
    let line = (select(STARTS), words, select(&["\n", "\n\n"][..])).prop_map(|(start, words, end)| {
        format!("{start}{}{end}", words.iter().flat_map(|(space, word)| [*space, word]).collect::<String>())
    });
    prop::collection::vec(line, 0..25).prop_map(|lines| lines.concat())
}

/// Apart from the proof inside the import: the clean text holds each plain word as often as the source. Gives whether
/// there were such words to count.
fn check(text: &str) -> Result<bool, TestCaseError> {
    let pack = match import(&Source::text(text), &options()) {
        Err(Error::NoClauses) => return Ok(false),
        result => result.map_err(|error| TestCaseError::fail(error.to_string()))?,
    };
    prop_assert_eq!(pack.wording.departures(pack.files.get("source.txt").unwrap()), []);
    if !pack.wording.errata().is_empty() || text.contains(['[', '<']) || text.starts_with("---") {
        return Ok(false);
    }
    let counts = |text: &str| ["vec", "Škoda", "VÝLUKY", "platí"].map(|word| visible(text).matches(word).count());
    prop_assert_eq!(counts(pack.files.get("wording.md").unwrap()), counts(text));
    Ok(counts(text) != [0; 4])
}

/// In how many of 256 texts the words were counted.
fn counted(texts: impl Strategy<Value = String>) -> usize {
    let config =
        ProptestConfig { cases: 256, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() };
    let counted = Cell::new(0);
    let run = TestRunner::new(config).run(&texts, |text| {
        counted.set(counted.get() + usize::from(check(&text)?));
        Ok(())
    });
    run.unwrap_or_else(|failure| panic!("{failure}"));
    counted.get()
}

#[test]
fn scrambled_wordings_keep_every_word() {
    let counted = counted(wording());
    assert!(counted >= 20, "{counted}");
}

#[test]
fn arbitrary_text_keeps_every_word() {
    let counted = counted("(?s)§ 1\n.{0,70} vec .{0,70} Škoda .{0,70}");
    assert!(counted >= 20, "{counted}");
}
