//! Does `docs/own-wording.md` work as it is printed?
//!
//! A fenced block that names a file is saved as that file, or, if it is a `diff`, edits the files that it names.
//! A `console` block is run. A command must succeed, unless `echo $?` follows it and shows another code.
//! `cp` may take a file from `$REPO`, the repository.

use std::{fs, path::Path};

use crate::support::{Desk, Run, flowed, root};

/// A new user, in an empty folder.
struct Reader {
    desk: Desk,
    /// The exit code of each `klauzula` command so far.
    codes: Vec<i32>,
}

impl Reader {
    fn follow(mut self, block: &str) -> Self {
        let (info, body) = block.split_once('\n').unwrap();
        match info.split_whitespace().collect::<Vec<_>>()[..] {
            ["console"] => self.type_in(body),
            ["diff", ref files @ ..] if !files.is_empty() => files.iter().for_each(|file| self.edit(file, body)),
            [_, file] => self.desk = self.desk.with(file, format!("{body}\n")),
            _ => panic!("the block `{info}` is neither a file nor a command"),
        }
        self
    }

    fn edit(&self, file: &str, diff: &str) {
        let (old, new) = diff.strip_prefix('-').unwrap().split_once("\n+").unwrap();
        let text = self.desk.read(file);
        assert_eq!(text.matches(old).count(), 1, "“{old}” in {file}");
        fs::write(self.desk.path(file), text.replace(old, new)).unwrap();
    }

    fn type_in(&mut self, session: &str) {
        let mut steps = session.strip_prefix("$ ").unwrap().split("\n$ ").peekable();
        while let Some(step) = steps.next() {
            let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
            let echo = steps.next_if(|next| next.starts_with("echo $?\n"));
            let expected = echo.map_or(0, |echo| echo.lines().last().unwrap().parse().unwrap());
            match command.split_whitespace().collect::<Vec<_>>()[..] {
                ["cp", "-r", from, to] => copy(&self.desk.path(from), &self.desk.path(to)),
                ["cp", from, to] => {
                    let from =
                        from.strip_prefix("$REPO/").map_or_else(|| self.desk.path(from), |name| root().join(name));
                    copy(&from, &self.desk.path(to));
                }
                ["klauzula", ref arguments @ ..] => {
                    let Run { code, out, err } = self.desk.run(arguments);
                    assert_eq!(code, expected, "{command}\n{out}{err}");
                    assert_shows(command, &(out + &err), shown);
                    self.codes.push(code);
                }
                _ => panic!("the test cannot run `{command}`"),
            }
        }
    }
}

/// Each shown line must be in the output, in the same order. `…` stands for anything.
fn assert_shows(command: &str, output: &str, shown: &str) {
    let whole = flowed(output);
    let mut rest = whole.as_str();
    for words in shown.split(['\n', '…']).map(flowed) {
        (_, rest) = rest.split_once(&words).unwrap_or_else(|| panic!("`{command}` lacks “{words}”:\n{output}"));
    }
}

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir(to).unwrap();
        for name in fs::read_dir(from).unwrap().map(|entry| entry.unwrap().file_name()) {
            copy(&from.join(&name), &to.join(&name));
        }
    } else {
        fs::copy(from, to).unwrap();
    }
}

#[test]
fn the_guide_leads_from_a_pdf_to_a_letter_and_catches_a_revision() {
    let guide = fs::read_to_string(root().join("docs/own-wording.md")).unwrap().replace("\r\n", "\n");
    let blocks = guide.split("\n```").skip(1).step_by(2);
    let Reader { desk, codes } = blocks.fold(Reader { desk: Desk::new(), codes: Vec::new() }, Reader::follow);

    assert!(codes.len() >= 8 && codes.contains(&1), "the guide ran only {codes:?}");
    let report = desk.run(&["--wordings", "packs", "verify", "letter.pdf"]).ok();
    assert!(report.contains("Every figure and clause agrees"), "{report}");
}
