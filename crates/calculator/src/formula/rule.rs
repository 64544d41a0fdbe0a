//! What does a pack's own rule do with its formula?

use indexmap::IndexMap;
use klauzula_values::{Message, Money, Translated};
use serde::Deserialize;

use super::{
    Fact, Known, Names,
    names::Meaning,
    parse::parse,
    run::{Run, Title},
    tree::{Term, Test, Unit},
    typed::Typed,
};
use crate::{
    binding::{Basis, KeyList, number},
    outcome::{ExplanationKind, Reason},
    sheet::{Figure, Sheet},
};

/// A fault in a formula or in a name.
pub(crate) struct Flaw {
    /// The formula or the name, to find its line by.
    pub(crate) text: String,
    pub(crate) message: Message,
}

impl Flaw {
    pub(crate) fn about(name: &str, cause: Message) -> Self {
        Self { text: name.into(), message: Message::new("pack-own-name").with("name", name).with("cause", cause) }
    }

    fn in_formula(text: &str, at: usize, cause: Message) -> Self {
        let marked = format!("{}▸{}", &text[..at], &text[at..]).split_whitespace().collect::<Vec<_>>().join(" ");
        let message =
            Message::new("pack-formula").with("place", text[..at].chars().count() + 1).with("formula", marked);
        Self { text: text.into(), message: message.with("cause", cause) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Does {
    Measure,
    Add,
    Deduct,
    Limit,
    /// The amount becomes the formula's figure.
    Replace,
}

/// A named figure on the way to a rule's own.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct OwnStep {
    #[serde(flatten)]
    basis: Basis,
    #[serde(deserialize_with = "super::not_blank")]
    label: Translated,
    formula: String,
    #[serde(default, rename = "unquoted")]
    _unquoted: Vec<number::Typed>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OwnRule {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    pub(crate) does: Does,
    name: Option<String>,
    #[serde(deserialize_with = "super::not_blank")]
    label: Translated,
    formula: String,
    when: Option<String>,
    explanation: Option<Translated>,
    #[serde(default, rename = "step")]
    steps: IndexMap<String, OwnStep>,
    /// In a section: it comes before the deductible and the limits.
    #[serde(default)]
    pub(crate) first: bool,
    #[serde(default, rename = "unquoted")]
    _unquoted: Vec<number::Typed>,
    /// In a cover: no reduction comes before it, so what it adds or deducts goes into the net amount.
    #[serde(skip)]
    pub(crate) is_before_net: bool,
    #[serde(skip)]
    read: Option<(Term, Option<Test>)>,
    #[serde(skip)]
    facts: Vec<Fact>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OwnTest {
    #[serde(flatten)]
    basis: Basis,
    name: String,
    declines_if: String,
    #[serde(deserialize_with = "super::not_blank")]
    reason: Translated,
    #[serde(default, rename = "step")]
    steps: IndexMap<String, OwnStep>,
    #[serde(default, rename = "unquoted")]
    _unquoted: Vec<number::Typed>,
    #[serde(skip)]
    read: Option<Test>,
    #[serde(skip)]
    facts: Vec<Fact>,
}

/// Reads the formulas of one rule, which share its steps.
struct Reading<'a> {
    names: Names,
    facts: &'a mut Vec<Fact>,
    flaws: &'a mut Vec<Flaw>,
}

impl Reading<'_> {
    fn formula<T>(&mut self, text: &str, wanted: impl FnOnce(Typed) -> Result<T, Message>) -> Option<T> {
        let read = parse(text, &self.names, self.facts).and_then(|typed| wanted(typed).map_err(|why| (0, Some(why))));
        read.map_err(|(at, cause)| self.flaws.extend(cause.map(|cause| Flaw::in_formula(text, at, cause)))).ok()
    }

    fn steps(&mut self, steps: &IndexMap<String, OwnStep>) {
        const MOST_STEPS: usize = 30;
        self.flaws.extend(steps.get_index(MOST_STEPS).map(|(id, _)| Flaw::about(id, Message::new("formula-too-many"))));
        for (id, step) in steps.iter().take(MOST_STEPS) {
            let meaning = self.formula(&step.formula, |typed| {
                let unit = typed.unit().unwrap_or(Unit::Amount);
                let term = typed.into_figure(unit)?;
                Ok(Meaning::Step { depth: term.depth(), term, unit, basis: step.basis.clone() })
            });
            self.flaws.extend(self.names.add(id, &step.label, meaning.unwrap_or(Meaning::Faulty)).err());
        }
    }
}

/// A key that no block has declared is now needed.
fn fact_keys(facts: &[Fact], basis: &Basis, is_always_needed: bool, keys: &mut KeyList<'_>) {
    for path in facts.iter().filter_map(|fact| fact.key()) {
        if keys.keys.get(path, &[keys.cover.unwrap_or_default()]).is_none_or(|used| used.clause.is_none()) {
            keys.optional(path, basis).required = is_always_needed;
        }
    }
}

impl OwnRule {
    /// Reads its formulas, and adds its own name for the rules after it.
    pub(crate) fn bind(&mut self, names: &mut Names, is_endorsed: bool, flaws: &mut Vec<Flaw>) {
        let mut reading = Reading { names: names.clone(), facts: &mut self.facts, flaws };
        reading.steps(&self.steps);
        let when = self.when.as_ref().map(|text| reading.formula(text, Typed::into_test));
        let term = reading.formula(&self.formula, |typed| typed.into_figure(Unit::Amount));
        self.read = term.map(|term| (term, when.flatten()));
        let meaning = if is_endorsed || self.when.is_some() { Meaning::Skippable } else { Meaning::Rule(Unit::Amount) };
        match (&self.name, self.does) {
            (None, Does::Measure) if self.when.is_none() => {}
            (_, Does::Measure) => flaws.push(self.misplaced("formula-measure")),
            (None, _) => flaws.push(self.misplaced("formula-no-name")),
            (Some(name), _) => flaws.extend(names.add(name, &self.label, meaning).err()),
        }
    }

    pub(crate) fn misplaced(&self, cause: &'static str) -> Flaw {
        Flaw { text: self.formula.clone(), message: Message::new(cause) }
    }

    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        fact_keys(&self.facts, &self.basis, self.when.is_none(), keys);
    }

    fn name(&self) -> &str {
        self.name.as_deref().unwrap_or("loss")
    }

    /// Its figure, and what decided it; `None` if it does not apply.
    fn figure(&self, sheet: &mut Sheet<'_>, known: &Known<'_>) -> Option<(Figure, Vec<Message>)> {
        let (term, when) = self.read.as_ref()?;
        let id = if self.does == Does::Measure { "loss".to_owned() } else { format!("own.{}", self.name()) };
        let title = Title { id, label: (&self.label).into(), basis: &self.basis, is_result: true };
        let mut run = Run::new(sheet, known, format!("own.{}", self.name()));
        if when.as_ref().is_some_and(|when| !run.holds(when, &title)) {
            return None;
        }
        let figure = run.named(term, &title).amount();
        let grounds = run.grounds;
        if self.does == Does::Replace {
            sheet.relabel(figure, "own_replaced");
        }
        if figure.value() < Money::ZERO {
            let message = Message::new("fault-own-negative").with("label", &self.label).with("amount", figure);
            sheet.refuse("own", message);
        }
        Some((figure, grounds))
    }

    fn sentence(&self, id: &'static str, grounds: Vec<Message>) -> Message {
        let told = self.explanation.iter().map(|text| Message::new("own-explanation").with("text", text));
        Message::new(id).with("head", &self.label).with("told", told.collect::<Vec<_>>()).with("why", why(grounds))
    }

    /// Where nothing is taken off, what decided the figure is told beside the calculation.
    fn tell_method(&self, sheet: &mut Sheet<'_>, figure: Figure, grounds: Vec<Message>) {
        if !grounds.is_empty() || self.explanation.is_some() {
            sheet.explain(ExplanationKind::Method, figure, self.sentence("method-own", grounds));
        }
    }

    /// The figure of a rule that measures, adds or deducts.
    pub(crate) fn term(&self, sheet: &mut Sheet<'_>, known: &Known<'_>) -> Option<Figure> {
        let (figure, grounds) = self.figure(sheet, known)?;
        if self.does == Does::Deduct {
            sheet.explain_reduction(figure, self.sentence("reduction-own-deduction", grounds));
        } else if figure.is_positive() || self.does == Does::Measure {
            self.tell_method(sheet, figure, grounds);
        }
        Some(figure)
    }

    /// What becomes of the amount so far, if the rule applies.
    pub(crate) fn apply(&self, sheet: &mut Sheet<'_>, known: &Known<'_>, amount: Figure) -> Option<Figure> {
        let known = Known { amount: Some(amount), ..*known };
        let (figure, grounds) = self.figure(sheet, &known)?;
        let mut after = figure;
        if self.does != Does::Replace {
            let draft = sheet.step_as(format_args!("own.{}.after", self.name()), "own_after", &self.basis);
            let draft = draft.about("label", &self.label);
            after = match self.does {
                Does::Add => draft.sum(&[amount, figure], &[]),
                Does::Deduct => draft.balance(&[amount], &[figure]),
                _ => draft.least(&[amount, figure]),
            };
        }
        if after.value() > amount.value() {
            self.tell_method(sheet, figure, grounds);
            return Some(after);
        }
        let sentence = match self.does {
            Does::Limit => self.sentence("reduction-own-limit", grounds).with("limit", figure),
            Does::Deduct => self.sentence("reduction-own-deduction", grounds),
            _ => self.sentence("reduction-own", grounds),
        };
        sheet.explain_drop(format_args!("own.{}.reduction", self.name()), amount, after, sentence);
        Some(after)
    }
}

/// The amount after each of the rules that apply.
pub(crate) fn stages<'r>(
    rules: impl Iterator<Item = &'r OwnRule>,
    sheet: &mut Sheet<'_>,
    sums_insured: &[Figure],
    start: Figure,
) -> Vec<Figure> {
    let mut stages = Vec::new();
    for rule in rules {
        let so_far = stages.last().copied().unwrap_or(start);
        stages.extend(rule.apply(sheet, &Known { sums_insured, ..Known::default() }, so_far));
    }
    stages
}

fn why(grounds: Vec<Message>) -> Vec<Message> {
    if grounds.is_empty() { grounds } else { vec![Message::new("own-grounds").with("grounds", grounds)] }
}

impl OwnTest {
    pub(crate) fn bind(&mut self, names: &mut Names, flaws: &mut Vec<Flaw>) {
        let mut reading = Reading { names: names.clone(), facts: &mut self.facts, flaws };
        reading.steps(&self.steps);
        self.read = reading.formula(&self.declines_if, Typed::into_test);
        flaws.extend(names.add(&self.name, &self.reason, Meaning::Skippable).err());
    }

    pub(crate) fn keys(&self, keys: &mut KeyList<'_>) {
        fact_keys(&self.facts, &self.basis, false, keys);
    }

    pub(crate) fn refusal(&self, sheet: &mut Sheet<'_>) -> Option<Reason> {
        // A claim for damage alone has no stoppage to test.
        if self.facts.contains(&Fact::DaysStopped) && sheet.claim.event.interruption_end.is_none() {
            return None;
        }
        let (id, known) = (format!("test.{}", self.name), Known::default());
        let title =
            Title { id: id.clone(), label: Message::new("own-test").into(), basis: &self.basis, is_result: false };
        let mut run = Run::new(sheet, &known, id);
        run.holds(self.read.as_ref()?, &title).then(|| Reason {
            clause: self.basis.clause.clone(),
            message: Message::new("reason-own").with("text", &self.reason).with("why", why(run.grounds)),
        })
    }
}
