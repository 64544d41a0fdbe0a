//! The shortcut that starts the desk without a terminal.

use std::{env, fs, path::PathBuf};

use klauzula_files::{Inputs, unreadable, unwritable};
use klauzula_values::Message;

use crate::output::Outcome;

/// Puts a launcher on the desktop that runs this program with the `arguments`.
pub(crate) fn write(arguments: &[String]) -> Outcome<PathBuf> {
    let program = env::current_exe().map_err(|error| unreadable("klauzula".as_ref(), &error))?;
    let words = [&[program.display().to_string()], arguments].concat();
    let (name, text) = launcher(env::consts::OS, &words);
    let desktop = dirs::desktop_dir().or_else(|| Some(dirs::home_dir()?.join("Desktop")));
    let desktop = desktop.ok_or_else(|| Message::new("fault-desk-no-folder"))?;
    fs::create_dir_all(&desktop).map_err(|error| unwritable(&desktop, error))?;
    let path = desktop.join(name);
    klauzula_files::write(&path, text.as_bytes(), &Inputs::default())?;
    #[cfg(unix)]
    fs::set_permissions(&path, std::os::unix::fs::PermissionsExt::from_mode(0o755))
        .map_err(|error| unwritable(&path, error))?;
    Ok(path)
}

/// Its file's name and its text. Each system has its own way to keep a path one word.
fn launcher(system: &str, words: &[String]) -> (&'static str, String) {
    let line = |quoted: fn(&str) -> String| words.iter().map(|word| quoted(word)).collect::<Vec<_>>().join(" ");
    match system {
        "windows" => {
            let command = line(|word| format!("\"{}\"", word.replace('%', "%%")));
            // Code page 65001 is UTF-8, for a user's name with diacritics.
            ("Klauzula.cmd", format!("@chcp 65001 >nul\r\n@start \"Klauzula\" /min {command}\r\n"))
        }
        "macos" => {
            let command = line(|word| format!("'{}'", word.replace('\'', r"'\''")));
            ("Klauzula.command", format!("#!/bin/sh\nexec {command}\n"))
        }
        _ => {
            let head = "[Desktop Entry]\nType=Application\nName=Klauzula\nIcon=x-office-document\nTerminal=false";
            ("Klauzula.desktop", format!("{head}\nExec={}\n", line(in_desktop_entry)))
        }
    }
}

/// The Desktop Entry Specification escapes once for the argument, and again for the value that holds it.
fn in_desktop_entry(word: &str) -> String {
    let argument = word.replace('\\', r"\\").replace('"', "\\\"").replace('`', r"\`").replace('$', r"\$");
    format!("\"{}\"", argument.replace('\\', r"\\").replace('%', "%%").replace('\n', r"\n"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_awkward_path_stays_one_word() {
        let text = |system| launcher(system, &["k".into(), "Škody 100% $x's".into()]).1;
        assert!(text("windows").ends_with("/min \"k\" \"Škody 100%% $x's\"\r\n"));
        assert!(text("macos").ends_with("exec 'k' 'Škody 100% $x'\\''s'\n"));
        assert!(text("linux").ends_with("Exec=\"k\" \"Škody 100%% \\\\$x's\"\n"));
    }
}
