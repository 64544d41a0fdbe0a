//! The import's passes in order, and the pack's files, which are proved against the source before they are given out.

use klauzula_wording::{PackFiles, Wording};

use crate::{
    Error, Imported, Options, Source, audit, columns,
    flow::Flow,
    guess::{Guesses, said},
    heading, line,
    markdown::Markdown,
    outline::Outline,
    page, report,
    word::Words,
};

/// Builds the pack and proves it against its source.
///
/// # Errors
/// If the text has no clauses or is in columns, or the proof fails.
pub fn import(source: &Source, options: &Options) -> Result<Imported, Error> {
    // Markdown may hold HTML, so markup alone is no ground for a refusal.
    build(source, options).map_err(|error| if source.is_web_page() { Error::WebPage } else { error })
}

fn build(source: &Source, options: &Options) -> Result<Imported, Error> {
    if let Some(line) = columns::first_line(&source.received) {
        return Err(Error::Columns(line));
    }
    let mut guesses = source.guesses.clone();
    let mut lines = line::read(source.plain(), &mut guesses);
    if source.pages.is_empty() {
        lines = page::without_furniture(lines, &mut guesses);
    } else {
        lines.iter_mut().for_each(|line| line.is_printed_apart = true);
    }
    let flow = Flow::of(&lines);
    let parts = heading::divide(lines, &flow, options.language, &mut guesses).ok_or(Error::NoClauses)?;
    let outline = Outline::of(parts, &flow, &mut guesses);
    audit::check(&outline, &mut guesses);
    prove(source, options, &outline, guesses)
}

fn prove(source: &Source, options: &Options, outline: &Outline, mut guesses: Guesses) -> Result<Imported, Error> {
    let Markdown { markdown, errata, .. } = Markdown::of(outline);
    let metadata = metadata(source, options, outline, &mut guesses);
    let guesses = guesses.sorted(&source.pages);
    let texts = [
        ("source.txt", source.received.clone()),
        ("wording.md", markdown),
        ("wording.toml", metadata),
        ("review.txt", report::review(&guesses, options.review_language)),
    ];
    let optional = errata_file(&errata).into_iter().chain(report::findings_file(&guesses, options.review_language));
    let files = PackFiles::new(&options.id, texts.into_iter().chain(optional));
    let wording = Wording::load(&files)
        .map_err(|errors| Error::Unproven(errors.first().map(ToString::to_string).unwrap_or_default()))?;
    match wording.departures(&source.received).first() {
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
    text.extend(source.unmarked.is_some().then_some("source_is_markdown = true\n"));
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
