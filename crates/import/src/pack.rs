//! Which files make the pack, and are they true to the source?

use klauzula_wording::{PackFiles, Wording};

use crate::{
    Error, Imported, Options, Source,
    guess::{Guesses, said},
    markdown::Written,
    outline::Outline,
    report,
    word::Words,
};

pub(crate) fn build(
    source: &Source,
    options: &Options,
    outline: &Outline,
    mut guesses: Guesses,
) -> Result<Imported, Error> {
    let Written { markdown, errata, .. } = Written::of(outline);
    let metadata = metadata(source, options, outline, &mut guesses);
    let guesses = guesses.sorted(source.pages());
    let texts = [
        ("source.txt", source.received().to_owned()),
        ("wording.md", markdown),
        ("wording.toml", metadata),
        ("review.txt", report::review(&guesses, options.review_language)),
    ];
    let optional = errata_file(&errata).into_iter().chain(report::findings_file(&guesses, options.review_language));
    let files = PackFiles::new(&options.id, texts.into_iter().chain(optional));
    let wording = Wording::load(&files)
        .map_err(|errors| Error::Unproven(errors.first().map(ToString::to_string).unwrap_or_default()))?;
    match wording.departures(source.received()).first() {
        Some(first) => Err(Error::Unproven(first.to_string())),
        None => Ok(Imported { files, wording, guesses }),
    }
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
        guesses.routine(line, said("no-title", &options.id));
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

fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}
