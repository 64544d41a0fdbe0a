//! Which files make the pack, and are they true to the source?

use klauzula_wording::{Departure, PackFiles, Wording};

use crate::{
    Error, Guess, Imported, Options, Source, guess::Guesses, markdown::Written, outline::Outline, word::Words,
};

pub(crate) fn build(
    source: &Source,
    options: &Options,
    outline: &Outline,
    mut guesses: Guesses,
) -> Result<Imported, Error> {
    let Written { markdown, mut errata, .. } = Written::of(outline);
    let metadata = metadata(source, options, outline, &mut guesses);
    let guesses = guesses.sorted();
    let texts = [
        ("source.txt", source.received().to_owned()),
        ("wording.md", markdown),
        ("wording.toml", metadata),
        ("review.txt", review(&guesses)),
    ];
    loop {
        let files = PackFiles::new(&options.id, texts.iter().cloned().chain(errata_file(&errata)));
        let wording = Wording::load(&files)
            .map_err(|errors| Error::Unproven(errors.first().map(ToString::to_string).unwrap_or_default()))?;
        let departures = wording.departures(source.received());
        let Some(first) = departures.first() else { return Ok(Imported { files, wording, guesses }) };
        // The erratum of a heading with no text below it also serves the next heading, whose own is then spare.
        let count = errata.len();
        errata.retain(|erratum| !departures.iter().any(|departure| is_unused(erratum, departure)));
        if errata.len() == count {
            return Err(Error::Unproven(first.to_string()));
        }
    }
}

fn is_unused([clause, scanned, _]: &[String; 3], departure: &Departure) -> bool {
    matches!(departure, Departure::UnusedErratum(unused) if unused.clause == *clause && unused.scanned == *scanned)
}

fn errata_file(errata: &[[String; 3]]) -> Option<(&'static str, String)> {
    let entries = errata.iter().map(|erratum| {
        let [clause, scanned, corrected] = erratum.each_ref().map(|text| quoted(text));
        format!("\n[[erratum]]\nclause = {clause}\nscanned = {scanned}\ncorrected = {corrected}\n")
    });
    let heading = "# Broken words that the import joined, and page numbers and headers that it dropped.\n";
    (!errata.is_empty()).then(|| ("errata.toml", heading.to_owned() + &entries.collect::<String>()))
}

fn metadata(source: &Source, options: &Options, outline: &Outline, guesses: &mut Guesses) -> String {
    let printed = Some(outline.title.text()).filter(|title| !title.is_empty());
    let given = options.title.clone().filter(|title| !title.trim().is_empty());
    let line = source.plain().lines().position(|line| !line.trim().is_empty()).unwrap_or_default() + 1;
    if given.is_none() && printed.is_none() {
        guesses.add(line, "no title is printed, so the pack's id stands for it");
    }
    let title = given.or(printed).unwrap_or(options.id.clone());
    let mut text = format!(
        "format = 1\ntitle = {}\n# The name that letters use.\nshort_name = {}\nlanguage = {}\ncountry = {}\n",
        quoted(&title),
        quoted(short_name(&title).unwrap_or(&options.id)),
        quoted(options.language.code()),
        quoted(&options.country),
    );
    text.extend(outline.articles_restart.then_some("articles_restart = true\n"));
    text.extend(source.is_markdown().then_some("source_is_markdown = true\n"));
    text + "# insurer = \"…\"\n# effective = 2026-01-01\n"
}

/// The capitals in brackets that end a title: "… (VPP 2026)".
fn short_name(title: &str) -> Option<&str> {
    let (_, name) = title.strip_suffix(')')?.rsplit_once('(')?;
    (name.chars().take(2).filter(|c| c.is_uppercase()).count() == 2).then_some(name)
}

fn review(guesses: &[Guess]) -> String {
    let lines: String = guesses.iter().map(|guess| format!("{guess}\n")).collect();
    format!(
        "Guesses of the import: {}. Compare each with the printed wording, and correct wording.md.\n\n{lines}",
        guesses.len()
    )
}

fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}
