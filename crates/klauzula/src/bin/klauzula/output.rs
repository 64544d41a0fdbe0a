//! What a command gives out: its report and its outcome. No control character from a file reaches the terminal.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use klauzula::{Error, Klauzula, Language, Pack, Settled, Warning};
use klauzula_files::{Inputs, has_extension};
use klauzula_i18n::Locale;
use klauzula_values::{
    Message,
    text::{is_unprintable, printable},
};

/// The ways in which a command fails. `main` gives each its exit code.
#[derive(Debug)]
pub(crate) enum Failure {
    /// Bad input, or an output that cannot be written.
    Refused(Error),
    /// A check found faults, and has reported them.
    Found,
    /// Whoever read the output has seen enough.
    PipeClosed,
}

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

impl<T: Into<Error>> From<T> for Failure {
    fn from(error: T) -> Self {
        Self::Refused(error.into())
    }
}

/// For a command that writes no letter, so that its only language is the handler's.
#[derive(Debug, clap::Args)]
pub(crate) struct ReportLanguage {
    /// The same as --handler-lang
    #[arg(long)]
    pub(crate) lang: Option<Language>,
}

/// Where a command's report goes.
#[derive(Debug, clap::Args)]
pub(crate) struct Destination {
    /// Write to this file, in UTF-8, instead of printing; a name that ends in .json gets JSON
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    pub(crate) fn asks_for_json(&self) -> bool {
        self.has_extension("json")
    }

    pub(crate) fn has_extension(&self, extension: &str) -> bool {
        self.output.as_ref().is_some_and(|path| has_extension(path, &[extension]))
    }

    pub(crate) fn is_file(&self) -> bool {
        self.output.is_some()
    }

    pub(crate) fn text(&self, text: &str, inputs: &Inputs) -> Outcome {
        match &self.output {
            Some(path) => Ok(klauzula_files::write(path, text.as_bytes(), inputs)?),
            None => print(text),
        }
    }

    pub(crate) fn value(&self, value: &serde_json::Value, inputs: &Inputs) -> Outcome {
        self.text(&escaped(format!("{value:#}\n")), inputs)
    }
}

/// JSON may hold some control characters as they are. Escaped, they stay part of the data.
pub(crate) fn escaped(json: String) -> String {
    if !json.contains(is_unprintable) {
        return json;
    }
    let escape = |sign: char| if is_unprintable(sign) { format!("\\u{:04x}", u32::from(sign)) } else { sign.into() };
    json.chars().map(escape).collect()
}

pub(crate) fn print(text: &str) -> Outcome {
    if text.contains(is_unprintable) { print_styled(&printable(text)) } else { print_styled(text) }
}

/// For text that is `printable` but for its own colours, which stay only where they can be shown.
pub(crate) fn print_styled(text: &str) -> Outcome {
    let mut out = anstream::stdout().lock();
    out.write_all(text.as_bytes()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::PipeClosed,
        _ => Message::new("fault-standard-output").with("cause", klauzula_files::cause(&error)).into(),
    })
}

pub(crate) fn has_colours() -> bool {
    anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never
}

/// A line on standard error. If that is closed there is nobody left to tell.
pub(crate) fn note(text: &str) {
    let _ = io::stderr().write_all((printable(text) + "\n").as_bytes());
}

/// A text after its kind, such as `line-warning`.
pub(crate) fn line(kind: &'static str, text: &str, language: Language) -> String {
    Locale::new(language).text(&Message::new(kind).with("text", text))
}

pub(crate) fn warn(text: &str, language: Language) {
    note(&line("line-warning", text, language));
}

pub(crate) fn tell<'a>(settled: &Settled<'_>, warnings: impl IntoIterator<Item = &'a Warning>, language: Language) {
    for warning in warnings {
        let kind = if warning.is_doubt() { "line-doubt" } else { "line-warning" };
        note(&line(kind, &settled.warning_text(warning, language), language));
    }
}

/// The packs that load. Each of the others is named, and left out.
pub(crate) fn sound_packs(klauzula: &Klauzula, language: Language) -> Vec<&Pack> {
    let (sound, faulty) = klauzula.sound_packs();
    for fault in faulty.iter().filter_map(|error| error.faults().first()) {
        warn(&format!("{} {}", fault.cause(language), Locale::new(language).word("pack-left-out")), language);
    }
    sound
}
