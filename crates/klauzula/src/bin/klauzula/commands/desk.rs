//! `klauzula desk`: serves the desk, or backs it up, restores it or makes its launcher.

use std::{
    ffi::OsString,
    fs,
    path::{self, Path, PathBuf},
};

use klauzula::{
    Klauzula, Language,
    letter::{Options, SiteUrl},
};
use klauzula_desk::{Desk, Error};
use klauzula_files::{Inputs, folder_of, unreadable, unwritable};
use klauzula_i18n::Locale;
use klauzula_values::Message;
use klauzula_workbench::Workbench;

use super::serve::{announce, refused_port, serve};
use crate::{
    language,
    output::{self, Failure, Outcome},
    shortcut,
};

const USUAL_PORT: u16 = 8738;
/// Where a second start finds the desk that is running.
const ADDRESS: &str = "address";

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The file that holds the claims [default: klauzula/desk.sqlite in your data folder]
    #[arg(long, value_name = "FILE")]
    file: Option<PathBuf>,
    /// The port on 127.0.0.1; 0 takes any free one [default: 8738 or, if that is taken, any]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the address, without opening the browser
    #[arg(long)]
    no_open: bool,
    /// Link citations to the clauses on a published site instead of to the annex
    #[arg(long, value_name = "URL")]
    site_url: Option<SiteUrl>,
    /// Put a launcher for this desk on the desktop, and stop
    #[arg(long, conflicts_with = "backup")]
    shortcut: bool,
    /// Write a whole copy of the desk to this file, and stop. The desk may be running
    #[arg(long, value_name = "FILE")]
    backup: Option<PathBuf>,
    /// Make the desk a copy of this backup, and stop. What it replaces is kept. The desk must not be running
    #[arg(long, value_name = "FILE", conflicts_with_all = ["backup", "shortcut"])]
    restore: Option<PathBuf>,
    /// There is no terminal to show a refusal in
    #[arg(long, hide = true)]
    from_shortcut: bool,
}

impl Args {
    pub(super) fn run(self, klauzula: Klauzula, wordings: Option<OsString>, chosen: Option<Language>) -> Outcome {
        let language = language::of_handler(chosen);
        let usual = || Some(dirs::data_local_dir()?.join("klauzula").join("desk.sqlite"));
        let path = self.file.clone().or_else(usual).ok_or_else(|| Message::new("fault-desk-no-folder"))?;
        let done = |id, file: &Path| output::print(&(about_file(id, file, language) + "\n"));
        if self.shortcut {
            return done("desk-shortcut-made", &shortcut::write(&self.arguments(&path, wordings, chosen)?)?);
        }
        if let Some(copy) = &self.backup {
            // Opening would make an empty desk, and call that backed up.
            if !path.is_file() {
                return Err(Message::new("fault-desk-missing").with("desk", path.display().to_string()).into());
            }
            Desk::open(&path).and_then(|desk| desk.back_up(copy)).map_err(Error::into_faults)?;
            return done("desk-backed-up", copy);
        }
        if let Some(backup) = &self.restore {
            if self.file.is_none() {
                // A new computer lacks the usual folder. One that was typed and is missing is a mistake.
                fs::create_dir_all(folder_of(&path)).map_err(|error| Message::from(unwritable(&path, error)))?;
            }
            let report = Desk::restore_backup(&path, backup).map_err(Error::into_faults)?;
            return report.iter().try_for_each(|line| output::print(&(Locale::new(language).text(line) + "\n")));
        }
        let outcome = self.serve(&path, klauzula, language, chosen);
        if let Err(Failure::Refused(error)) = &outcome
            && self.from_shortcut
        {
            show_without_terminal(&path, &error.clone().in_language(language).to_string());
        }
        outcome
    }

    fn serve(&self, path: &Path, klauzula: Klauzula, language: Language, chosen: Option<Language>) -> Outcome {
        output::sound_packs(&klauzula, language);
        let path = path::absolute(path).map_err(|error| unreadable(path, &error))?;
        let desk = Desk::open(&path).map_err(Error::into_faults)?;
        let Some(_tenancy) = desk.take().map_err(Error::into_faults)? else {
            output::note(&Locale::new(language).word("desk-running"));
            let address = desk.setting(ADDRESS).map_err(Error::into_faults)?;
            // A desk that is starting for the first time has no address yet.
            return address.map_or(Ok(()), |address| announce(&address, !self.no_open, language));
        };
        let port = self.port.unwrap_or(USUAL_PORT);
        // Another user of this machine may have the usual one.
        let bound =
            Workbench::bind(port).or_else(|error| if self.port.is_none() { Workbench::bind(0) } else { Err(error) });
        let workbench = bound.and_then(|bound| bound.with_desk(desk)).map_err(|error| refused_port(port, &error))?;
        if let Some(desk) = workbench.desk() {
            desk.set(ADDRESS, &workbench.url()).map_err(Error::into_faults)?;
        }
        announce(&workbench.url(), !self.no_open, language)?;
        output::note(&about_file("desk-file", &path, language));
        let mut options = Options::default();
        options.site_url.clone_from(&self.site_url);
        serve(workbench, klauzula, options, chosen)
    }

    /// This command again, from any folder.
    fn arguments(&self, path: &Path, wordings: Option<OsString>, chosen: Option<Language>) -> Outcome<Vec<String>> {
        let whole = |path: &Path| {
            Outcome::Ok(path::absolute(path).map_err(|error| unreadable(path, &error))?.display().to_string())
        };
        let wordings = wordings.filter(|folder| !folder.is_empty());
        let given = [
            ("--file", Some(whole(path)?)),
            ("--wordings", wordings.map(|folder| whole(folder.as_ref())).transpose()?),
            ("--port", self.port.map(|port| port.to_string())),
            ("--site-url", self.site_url.as_ref().map(ToString::to_string)),
            ("--handler-lang", chosen.map(|language| language.code().to_owned())),
        ];
        let flags = given.into_iter().filter_map(|(flag, value)| Some([flag.to_owned(), value?])).flatten();
        Ok(["desk", "--from-shortcut"].map(String::from).into_iter().chain(flags).collect())
    }
}

fn about_file(id: &'static str, file: &Path, language: Language) -> String {
    Locale::new(language).text(&Message::new(id).with("file", file.display().to_string()))
}

/// Started from the desktop, it would otherwise fail without a word.
fn show_without_terminal(desk: &Path, text: &str) {
    let note = desk.with_added_extension("error.txt");
    if klauzula_files::write(&note, text.as_bytes(), &Inputs::default().with([desk])).is_ok() {
        let _ = open::that_detached(note);
    }
}
