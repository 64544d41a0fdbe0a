//! A pack's own rule or test of cover, and what it does with its formula's figure.

use indexmap::IndexMap;
use klauzula_values::{Message, Money, Translated};
use serde::Deserialize;

use super::{
    Known, Names,
    naming::{Flaw, not_blank},
    parse::parse,
    run::{Purpose, Run, Scope, Title},
    tree::{Fact, Meaning, Term, Test},
    typed::Typed,
    unit::Unit,
};
use crate::{
    binding::{Basis, KeyList, number},
    outcome::{Method, Reason, Reduction, Refusal, Remark, StepKind},
    sheet::{Figure, Sheet},
};

/// The steps that applying a rule adds: the amount after it, and what it took off.
const AFTER: &str = "after";
const REDUCTION: &str = "reduction";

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
    #[serde(deserialize_with = "not_blank")]
    label: Translated,
    formula: String,
    #[serde(default, rename = "unquoted")]
    _unquoted: Vec<number::AsWritten>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OwnRule {
    #[serde(flatten)]
    pub(crate) basis: Basis,
    pub(crate) does: Does,
    name: Option<String>,
    #[serde(deserialize_with = "not_blank")]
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
    _unquoted: Vec<number::AsWritten>,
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
    #[serde(deserialize_with = "not_blank")]
    reason: Translated,
    #[serde(default, rename = "step")]
    steps: IndexMap<String, OwnStep>,
    #[serde(default, rename = "unquoted")]
    _unquoted: Vec<number::AsWritten>,
    #[serde(skip)]
    read: Option<Test>,
    #[serde(skip)]
    facts: Vec<Fact>,
}

/// Reads the formulas of one rule, which share its steps.
struct RuleReader<'a> {
    names: Names,
    facts: &'a mut Vec<Fact>,
    flaws: &'a mut Vec<Flaw>,
}

impl RuleReader<'_> {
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
    for path in facts.iter().filter_map(|fact| fact.claim_key()) {
        if keys.keys.get(path, &[keys.cover.unwrap_or_default()]).is_none_or(|used| used.clause.is_none()) {
            keys.optional(path, basis).required = is_always_needed;
        }
    }
}

impl OwnRule {
    /// Reads its formulas, and adds its own name for the rules after it.
    pub(crate) fn bind(&mut self, names: &mut Names, is_endorsed: bool, flaws: &mut Vec<Flaw>) {
        let mut reader = RuleReader { names: names.clone(), facts: &mut self.facts, flaws };
        reader.steps(&self.steps);
        let when = self.when.as_ref().map(|text| reader.formula(text, Typed::into_test));
        let term = reader.formula(&self.formula, |typed| typed.into_figure(Unit::Amount));
        self.read = term.map(|term| (term, when.flatten()));
        let meaning = if is_endorsed || self.when.is_some() { Meaning::Skippable } else { Meaning::Rule };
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
        self.name.as_deref().unwrap_or(StepKind::Loss.key())
    }

    /// The id of a step that applying the rule adds. A pack that `check` refuses may have taken it for a step of its own.
    fn id_of_added(&self, name: &str) -> String {
        format!("own.{}.{name}{}", self.name(), if self.steps.contains_key(name) { "-2" } else { "" })
    }

    /// Those of its named steps that would have the id of a step that applying the rule adds.
    pub(crate) fn clashes(&self) -> impl Iterator<Item = Flaw> {
        let added: &[&str] = match self.does {
            Does::Measure => &[],
            Does::Add | Does::Deduct if self.is_before_net => &[],
            Does::Replace => &[REDUCTION],
            Does::Add | Does::Deduct | Does::Limit => &[AFTER, REDUCTION],
        };
        let cause = || Message::new("formula-step-id").with("rule", self.name());
        added.iter().filter(|name| self.steps.contains_key(**name)).map(move |name| Flaw::about(name, cause()))
    }

    /// Its figure, and what decided it; `None` if it does not apply.
    fn figure(&self, sheet: &mut Sheet<'_>, known: &Known<'_>) -> Option<(Figure, Vec<Message>)> {
        let (term, when) = self.read.as_ref()?;
        let mut run = Run::new(sheet, known, Scope::Rule(self.name()));
        let name = if self.does == Does::Measure { StepKind::Loss.into() } else { run.scope.to_string().into() };
        let kind = if self.does == Does::Replace { StepKind::OwnReplaced } else { StepKind::Own };
        let title = Title { name, label: (&self.label).into(), basis: &self.basis, purpose: Purpose::Result(kind) };
        if when.as_ref().is_some_and(|when| !run.holds(when, &title)) {
            return None;
        }
        let (figure, grounds) = (run.named(term, &title).amount(), run.grounds);
        let Some(figure) = figure else {
            sheet.refuse("own", Message::new("fault-own-unknown").with("label", &self.label));
            return None;
        };
        if figure.value() < Money::ZERO {
            let message = Message::new("fault-own-negative").with("label", &self.label).with("amount", figure);
            sheet.refuse("own", message);
        }
        Some((figure, grounds))
    }

    fn sentence(&self, topic: impl Into<Remark>, grounds: Vec<Message>) -> Remark {
        let told = self.explanation.iter().map(|text| Message::new("own-explanation").with("text", text));
        topic.into().with("head", &self.label).with("told", told.collect::<Vec<_>>()).with("why", why(grounds))
    }

    /// Where nothing is taken off, what decided the figure is told beside the calculation.
    fn tell_method(&self, sheet: &mut Sheet<'_>, figure: Figure, grounds: Vec<Message>) {
        if !grounds.is_empty() || self.explanation.is_some() {
            sheet.explain(figure, self.sentence(Method::Own, grounds));
        }
    }

    /// The figure of a rule that measures, adds or deducts.
    pub(crate) fn term(&self, sheet: &mut Sheet<'_>, known: &Known<'_>) -> Option<Figure> {
        let (figure, grounds) = self.figure(sheet, known)?;
        if self.does == Does::Deduct {
            sheet.explain_reduction(figure, self.sentence(Reduction::OwnDeduction, grounds));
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
            let step = sheet.step_as(self.id_of_added(AFTER), StepKind::OwnAfter, &self.basis);
            let step = step.about("label", &self.label);
            after = match self.does {
                Does::Add => step.sum(&[amount, figure], &[]),
                Does::Deduct => step.balance(&[amount], &[figure]),
                _ => step.least(&[amount, figure]),
            };
        }
        if after.value() > amount.value() {
            self.tell_method(sheet, figure, grounds);
            return Some(after);
        }
        let sentence = match self.does {
            Does::Limit => self.sentence(Reduction::OwnLimit, grounds).with("limit", figure),
            Does::Deduct => self.sentence(Reduction::OwnDeduction, grounds),
            _ => self.sentence(Reduction::Own, grounds),
        };
        sheet.explain_drop(&self.id_of_added(REDUCTION), amount, after, sentence);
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
        let mut reader = RuleReader { names: names.clone(), facts: &mut self.facts, flaws };
        reader.steps(&self.steps);
        self.read = reader.formula(&self.declines_if, Typed::into_test);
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
        let (scope, known) = (Scope::Test(&self.name), Known::default());
        let label = Message::new("own-test").into();
        let title = Title { name: scope.to_string().into(), label, basis: &self.basis, purpose: Purpose::Named };
        let mut run = Run::new(sheet, &known, scope);
        let reason = Reason::new(Refusal::Own, &self.basis.clause).with("text", &self.reason);
        run.holds(self.read.as_ref()?, &title).then(|| reason.with("why", why(run.grounds)))
    }
}
