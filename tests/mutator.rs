//! Seeded damage to a text, for the tests of parsers. `KLAUZULA_MUTANTS=50` makes fifty times as many mutants.

use std::{
    collections::BTreeMap,
    env,
    panic::{self, AssertUnwindSafe},
};

/// The borders of the integer and floating types, of dates and of money.
const NUMBERS: &str = "0 1 2 7 12 100 255 256 999 9999 36600 65535 65536 2147483647 2147483648 4294967295 4294967296 \
    999999999999 9223372036854775807 18446744073709551616 79228162514264337593543950335 \
    999999999999999999999999999999999999999999 0.0000000000000000000000000001 0.5 -1 -2147483648 1e308";
/// No mutant grows by more than this in one edit.
const MOST_GROWTH: usize = 20_000;

/// What a format is written in.
pub(crate) struct Grammar {
    /// Words that may stand for each other, parted by `|`. Most such changes get past the syntax.
    pub(crate) kinds: &'static [&'static str],
    /// What opens and what closes a level.
    pub(crate) brackets: &'static [(&'static str, &'static str)],
}

pub(crate) struct Mutator(u64);

impl Mutator {
    /// SplitMix64.
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    pub(crate) fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        among[self.below(among.len())]
    }

    fn pick_word(&mut self, words: &'static str, separator: char) -> String {
        self.pick(&words.split(separator).collect::<Vec<_>>()).to_owned()
    }

    /// Another text, after one edit or a few.
    pub(crate) fn mutated(&mut self, text: &str, grammar: &Grammar) -> String {
        let mut mutant = text.to_owned();
        while mutant == text || self.below(2) == 0 {
            mutant = self.edited(&mutant, grammar);
        }
        mutant
    }

    fn edited(&mut self, text: &str, grammar: &Grammar) -> String {
        let tokens = tokens(text);
        let kind_of = |token: &str| grammar.kinds.iter().find(|kind| kind.split('|').any(|word| word == token));
        let edit = self.below(12);
        let fits = |token: &str| match edit {
            0..3 => token.starts_with(|sign: char| sign.is_ascii_digit()),
            3..7 => kind_of(token).is_some(),
            _ => true,
        };
        let places: Vec<usize> = (0..tokens.len()).filter(|at| fits(tokens[*at])).collect();
        if places.is_empty() {
            return text.to_owned();
        }
        let start = self.pick(&places);
        let end = tokens.len().min(start + if edit < 7 { 1 } else { self.pick(&[1, 1, 2, 5, 20]) });
        let (old, times) = (tokens[start..end].concat(), self.pick(&[1, 2, 3, 19, 130, 600, 5000]));
        let new = match edit {
            0..3 => self.pick_word(NUMBERS, ' '),
            3..7 => self.pick_word(kind_of(&old).unwrap(), '|'),
            7 => String::new(),
            8 => old.repeat(1 + times.min(MOST_GROWTH / old.len())),
            9 => {
                let (open, close) = self.pick(grammar.brackets);
                let depth = times.min(MOST_GROWTH / (open.len() + close.len()));
                open.repeat(depth) + &old + &close.repeat(depth)
            }
            10 => {
                let kind = self.pick(grammar.kinds);
                self.pick_word(kind, '|') + &old
            }
            _ => {
                self.pick(&["\0", "\n", "\"", "\\", "é", "İ", "\u{301}", "\u{a0}", "٣", "²", "\u{1f525}"]).to_owned()
                    + &old
            }
        };
        tokens[..start].concat() + &new + &tokens[end..].concat()
    }
}

/// Words and numbers, and each other character by itself. There is at least one.
fn tokens(text: &str) -> Vec<&str> {
    let is_in_word = |sign: char| sign.is_alphanumeric() || sign == '_';
    let (mut tokens, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let length = rest.find(|sign| !is_in_word(sign)).unwrap_or(rest.len()).max(first.len_utf8());
        tokens.push(&rest[..length]);
        rest = &rest[length..];
    }
    if tokens.is_empty() { vec![" "] } else { tokens }
}

/// Tries `usual` mutants, each of which `read` makes and names the outcome of. None may panic, and each outcome in
/// `least` must reach its percentage, so that the mutants are known to get into the parser.
#[track_caller]
pub(crate) fn try_mutants(usual: u64, least: &[(&str, u64)], read: impl Fn(&mut Mutator) -> &'static str) {
    let count = usual * env::var("KLAUZULA_MUTANTS").map_or(1, |times| times.parse().unwrap());
    let (mut outcomes, mut panicked) = (BTreeMap::new(), Vec::new());
    for seed in 0..count {
        match panic::catch_unwind(AssertUnwindSafe(|| read(&mut Mutator(seed)))) {
            Ok(outcome) => *outcomes.entry(outcome).or_insert(0) += 1,
            Err(_) => panicked.push(seed),
        }
    }
    println!("{count} mutants: {outcomes:?}");
    assert!(panicked.is_empty(), "the mutants of these seeds panicked: {panicked:?}");
    for (outcome, percent) in least {
        assert!(outcomes.get(outcome).is_some_and(|found| found * 100 >= count * percent), "{outcome}: {outcomes:?}");
    }
}
