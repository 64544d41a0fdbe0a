//! A scratch folder in which a batch reads its claims, and writes into `out`.

use std::{fs, path::PathBuf, sync::Mutex};

use klauzula_batch::{Batch, Progress, Summary};
use klauzula_calculator::Library;
use klauzula_claim::Fault;
use klauzula_files::Inputs;
use klauzula_letter::Format;
use klauzula_values::Language;
use tempfile::TempDir;

pub(crate) struct Office(TempDir);

pub(crate) struct Run {
    outcome: Result<Summary, Vec<Fault>>,
    /// Every refusal, doubt and warning, a line each.
    pub(crate) told: String,
}

impl Run {
    /// The summary of a batch that refused no claim.
    #[track_caller]
    pub(crate) fn ok(&self) -> &Summary {
        assert_eq!(self.summary().refused, 0, "{}", self.told);
        self.summary()
    }

    #[track_caller]
    pub(crate) fn summary(&self) -> &Summary {
        self.outcome.as_ref().unwrap()
    }

    /// The fault that stopped the whole batch, with its hint.
    #[track_caller]
    pub(crate) fn refused(self) -> String {
        let fault = self.outcome.unwrap_err().remove(0);
        format!("{} {}", fault.cause(Language::En), fault.hint(Language::En))
    }
}

impl Office {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub(crate) fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes the letters of `claims.jsonl` as text.
    pub(crate) fn run(&self) -> Run {
        self.run_with("claims.jsonl", |_| {})
    }

    pub(crate) fn run_with(&self, input: &str, adjust: impl FnOnce(&mut Batch<'_>)) -> Run {
        let (library, told) = (Library::built_in(), Mutex::new(String::new()));
        let mut batch = Batch::new(&library, &self.path("out"), Inputs::default());
        batch.format = Some(Format::Text);
        adjust(&mut batch);
        let outcome = batch.run(&self.path(input), |progress| {
            if let Progress::Refused(text) | Progress::Doubt(text) | Progress::Warning(text) = progress {
                *told.lock().unwrap() += &format!("{text}\n");
            }
        });
        Run { outcome, told: told.into_inner().unwrap() }
    }

    /// The register's cells under a heading, those of the totals last.
    pub(crate) fn column(&self, heading: &str) -> Vec<String> {
        let mut reader = csv::Reader::from_path(self.path("out/register.csv")).unwrap();
        let column = reader.headers().unwrap().iter().position(|found| found == heading).unwrap();
        reader.records().map(|row| row.unwrap()[column].to_owned()).collect()
    }

    /// The names in `out` that are not hidden, sorted.
    pub(crate) fn visible(&self) -> Vec<String> {
        let files = fs::read_dir(self.path("out")).unwrap();
        let mut names: Vec<String> = files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
        names.retain(|name| !name.starts_with('.'));
        names.sort();
        names
    }
}
