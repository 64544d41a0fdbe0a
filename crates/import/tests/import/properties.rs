//! Does any text at all give a pack that has every word, or a plain refusal?

use klauzula_import::{Error, Source, import};
use klauzula_wording::source::visible;
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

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

/// Apart from the proof inside the import: the clean text and the errata hold each plain word as often as the source.
fn check(text: &str) -> Result<(), TestCaseError> {
    let pack = match import(&Source::text(text), &options()) {
        Err(Error::NoClauses) => return Ok(()),
        result => result.map_err(|error| TestCaseError::fail(error.to_string()))?,
    };
    prop_assert_eq!(pack.wording.departures(pack.files.get("source.txt").unwrap()), []);
    if pack.wording.errata().is_empty() && !text.contains(['[', '<']) && !text.starts_with("---") {
        for word in ["vec", "Škoda", "VÝLUKY", "platí"] {
            prop_assert_eq!(
                visible(pack.files.get("wording.md").unwrap()).matches(word).count(),
                visible(text).matches(word).count()
            );
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn scrambled_wordings_keep_every_word(text in wording()) {
        check(&text)?;
    }

    #[test]
    fn arbitrary_text_keeps_every_word(text in "(?s).{0,200}") {
        check(&format!("§ 1\n{text}"))?;
    }
}
