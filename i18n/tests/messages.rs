//! Every message exists in every language, takes the same arguments, and formats.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use fluent::{FluentArgs, FluentBundle, FluentResource};
use fluent_syntax::ast::{CallArguments, Entry, Expression, InlineExpression, Pattern, PatternElement};
use klauzula_i18n::Locale;
use klauzula_values::{Currency, Date, Language, Message, Period};

/// Arguments that some languages need and others do not.
const OPTIONAL: [&str; 7] = ["country", "days", "month", "number", "of-month", "short", "paragraph"];

fn source(language: Language) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(language.code());
    let files = [folder.join("rules"), folder].into_iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let files = files.map(|file| file.unwrap().path()).filter(|path| path.is_file());
    files.map(|path| fs::read_to_string(path).unwrap() + "\n").collect()
}

/// The arguments that a pattern names.
fn arguments(pattern: &Pattern<String>) -> BTreeSet<String> {
    let of_element = |element: &PatternElement<String>| match element {
        PatternElement::TextElement { .. } => BTreeSet::new(),
        PatternElement::Placeable { expression } => arguments_of_expression(expression),
    };
    pattern.elements.iter().flat_map(of_element).collect()
}

fn arguments_of_expression(expression: &Expression<String>) -> BTreeSet<String> {
    match expression {
        Expression::Inline(inline) => arguments_of_inline(inline),
        Expression::Select { selector, variants } => {
            variants.iter().flat_map(|variant| arguments(&variant.value)).chain(arguments_of_inline(selector)).collect()
        }
    }
}

fn arguments_of_inline(inline: &InlineExpression<String>) -> BTreeSet<String> {
    let of_call = |call: &CallArguments<String>| -> BTreeSet<String> {
        call.positional
            .iter()
            .chain(call.named.iter().map(|named| &named.value))
            .flat_map(arguments_of_inline)
            .collect()
    };
    match inline {
        InlineExpression::VariableReference { id } => BTreeSet::from([id.name.clone()]),
        InlineExpression::Placeable { expression } => arguments_of_expression(expression),
        InlineExpression::FunctionReference { arguments, .. } => of_call(arguments),
        InlineExpression::TermReference { arguments, .. } => arguments.iter().flat_map(of_call).collect(),
        InlineExpression::MessageReference { .. }
        | InlineExpression::StringLiteral { .. }
        | InlineExpression::NumberLiteral { .. } => BTreeSet::new(),
    }
}

/// Each message and attribute, with the arguments that it names.
fn patterns(language: Language) -> BTreeMap<(String, Option<String>), BTreeSet<String>> {
    let resource =
        fluent_syntax::parser::parse(source(language)).unwrap_or_else(|(_, errors)| panic!("{language}: {errors:?}"));
    let mut found = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        found.extend(message.value.iter().map(|value| ((message.id.name.clone(), None), arguments(value))));
        for attribute in &message.attributes {
            found.insert((message.id.name.clone(), Some(attribute.id.name.clone())), arguments(&attribute.value));
        }
    }
    found
}

#[test]
fn every_language_has_every_message_with_the_same_arguments() {
    let english = patterns(Language::En);
    assert!(english[&("opening-paid".to_owned(), None)].contains("amount"));
    let mut faults = Vec::new();
    for &language in Language::ALL {
        let own = patterns(language);
        faults
            .extend(own.keys().filter(|id| !english.contains_key(id)).map(|id| format!("{language}: {id:?} is extra")));
        for (id, arguments) in &english {
            let Some(used) = own.get(id) else {
                faults.push(format!("{language}: {id:?} is missing"));
                continue;
            };
            let may_differ = ["date", "letter-company-id", "letter-insured-id", "period-"]
                .iter()
                .any(|prefix| id.0.starts_with(prefix));
            let differing =
                used.symmetric_difference(arguments).filter(|name| !(may_differ && OPTIONAL.contains(&name.as_str())));
            faults.extend(differing.map(|name| format!("{language}: {id:?} differs in ${name}")));
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn every_message_formats_for_every_plural() {
    for &language in Language::ALL {
        let mut bundle = FluentBundle::new(vec![language.code().parse().unwrap()]);
        bundle.add_resource(FluentResource::try_new(source(language)).unwrap()).expect("no id is given twice");
        for ((id, attribute), names) in patterns(language) {
            let message = bundle.get_message(&id).unwrap();
            let pattern = attribute.map_or(message.value(), |name| Some(message.get_attribute(&name).unwrap().value()));
            for count in [0, 1, 2, 3, 5, 101] {
                let arguments: FluentArgs<'_> = names
                    .iter()
                    .map(String::as_str)
                    .chain(["head", "counted", "agreed", "days"])
                    .map(|name| (name, count))
                    .collect();
                let mut errors = Vec::new();
                let text = bundle.format_pattern(pattern.unwrap(), Some(&arguments), &mut errors);
                assert!(errors.is_empty() && !text.trim().is_empty(), "{language} {id}: {errors:?}");
            }
        }
    }
}

#[test]
fn slovak_and_czech_do_not_leak_into_each_other() {
    for (language, foreign) in [(Language::Sk, "řěů"), (Language::Cs, "äôľĺŕ"), (Language::Sl, "řěůäôľĺŕýáíú")]
    {
        let source = source(language).to_lowercase();
        let leaks: Vec<&str> = source.lines().filter(|line| line.contains(|c| foreign.contains(c))).collect();
        assert_eq!(leaks, [""; 0], "{language}");
    }
}

#[test]
fn amounts_and_dates_follow_each_language() {
    let day: Date = "2026-03-05".parse().unwrap();
    let expected = [
        (Language::Sk, Currency::Eur, "1 234 567,50 €", "5. marca 2026", "5. marca 2026", "marec 2026"),
        (Language::Cs, Currency::Czk, "1 234 567,50 Kč", "5. března 2026", "5. března 2026", "březen 2026"),
        (Language::Sl, Currency::Eur, "1.234.567,50 €", "5. marca 2026", "5. marec 2026", "marec 2026"),
        (Language::En, Currency::Czk, "1,234,567.50 CZK", "5 March 2026", "5 March 2026", "March 2026"),
    ];
    for (language, currency, amount, in_sentence, alone, month) in expected {
        let locale = Locale::new(language).with_currency(currency);
        assert_eq!(locale.money("1234567.50".parse().unwrap()), amount.replace(' ', "\u{a0}"));
        assert_eq!(
            [locale.date(day), locale.date_alone(day), locale.period(Period::month_of(day))],
            [in_sentence, alone, month]
        );
    }
}

#[test]
fn days_agree_with_their_number() {
    let expected: [(Language, &[&str]); 3] = [
        (Language::Sk, &["1 deň", "2 dni", "5 dní"]),
        (Language::Cs, &["1 den", "2 dny", "5 dnů"]),
        (Language::Sl, &["1 dan", "2 dneva", "3 dni", "5 dni", "101 dan"]),
    ];
    for (language, forms) in expected {
        for form in forms {
            let days: u32 = form.split(' ').next().unwrap().parse().unwrap();
            let text = Locale::new(language)
                .text(&Message::new("step-time_deductible").with("days", days).with("counted", "calendar"));
            assert!(text.contains(&format!("({form})")), "{text}");
        }
    }
}
