//! Does the manual work as it is printed?
//!
//! `docs/tutorial.md` and `docs/own-wording.md` are followed block by block.
//! A fenced block that names a file is saved as that file, or, if it is a `diff`, edits the files that it names.
//! A `console` block is run. A command must succeed, unless `echo $?` follows it and shows another code.
//! `cp` may take a file from `$REPO`, the repository.

use std::{
    fs,
    path::{Path, PathBuf},
};

use crate::support::{Desk, Run, flowed, root};

/// A new user, in an empty folder.
struct Reader {
    desk: Desk,
    /// The exit code of each `klauzula` command so far.
    codes: Vec<i32>,
}

impl Reader {
    fn after(page: &str) -> Self {
        fenced_blocks(page).fold(Self { desk: Desk::new(), codes: Vec::new() }, Self::follow)
    }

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
        let without = |sign: char| {
            let lines: Vec<_> = diff.lines().filter(|line| !line.starts_with(sign)).map(|line| &line[1..]).collect();
            lines.join("\n")
        };
        let (old, new) = (without('+'), without('-'));
        let text = self.desk.read(file);
        assert_eq!(text.matches(&old).count(), 1, "“{old}” in {file}");
        fs::write(self.desk.path(file), text.replace(&old, &new)).unwrap();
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

fn read(page: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(page)).unwrap().replace("\r\n", "\n")
}

/// Each with its first line, which says what it is.
fn fenced_blocks(page: &str) -> impl Iterator<Item = &str> {
    page.split("\n```").skip(1).step_by(2)
}

fn prose(page: &str) -> String {
    page.split("\n```").step_by(2).collect()
}

/// The anchors that GitHub gives a page's headings.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        title.chars().filter(|sign| sign.is_alphanumeric() || "-_".contains(*sign)).collect()
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

/// Where a page's links and pictures lead, unless that is another site.
fn relative_links(page: &str) -> Vec<String> {
    let text = prose(page);
    let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
    let pictures = text.split("<img src=\"").skip(1).map(|rest| rest.split_once('"').unwrap().0);
    links.chain(pictures).filter(|target| !target.contains("://")).map(str::to_owned).collect()
}

fn docs_pages() -> Vec<PathBuf> {
    let names = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().file_name());
    let files = names.map(|name| Path::new("docs").join(name));
    files.filter(|file| file.extension().is_some_and(|extension| extension == "md")).collect()
}

#[test]
fn the_tutorial_leads_from_a_spreadsheet_to_a_letter_with_the_figures_that_it_works_out() {
    let tutorial = read("docs/tutorial.md");
    let Reader { desk, codes } = Reader::after(&tutorial);
    assert!(codes.len() >= 9 && codes.contains(&2), "the tutorial ran only {codes:?}");

    let letter = flowed(&desk.run(&["letter", "claim.toml", "--letterhead", "letterhead.toml", "--lang", "en"]).ok());
    let (_, table) = tutorial.split_once("| EUR |\n").unwrap();
    let rows = table.lines().skip(1).take_while(|line| line.starts_with('|'));
    let figures: Vec<_> = rows.map(|row| row.rsplit('|').nth(1).unwrap().trim()).collect();
    assert_eq!(figures.len(), 10);
    for figure in figures {
        assert!(letter.contains(&format!(" {figure} EUR")), "the letter lacks {figure}:\n{letter}");
    }
}

#[test]
fn the_guide_leads_from_a_pdf_to_a_letter_and_catches_a_revision() {
    let Reader { desk, codes } = Reader::after(&read("docs/own-wording.md"));

    assert!(codes.len() >= 8 && codes.contains(&1), "the guide ran only {codes:?}");
    let report = desk.run(&["--wordings", "packs", "verify", "letter.pdf"]).ok();
    assert!(report.contains("Every figure and clause agrees"), "{report}");
}

#[test]
fn the_librarys_page_shows_only_lines_of_the_example_program() {
    let (page, program) = (read("docs/library.md"), flowed(&read("examples/claim_to_pdf.rs")));
    let code: Vec<_> = fenced_blocks(&page).filter_map(|block| block.strip_prefix("rust\n")).collect();
    assert!(!code.is_empty());
    for lines in code.iter().flat_map(|block| block.split("\n\n")) {
        assert!(program.contains(&flowed(lines)), "the example lacks:\n{lines}");
    }
}

#[test]
fn every_link_in_the_manual_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in docs_pages().into_iter().chain(["README.md", "CHANGELOG.md"].map(PathBuf::from)) {
        for link in relative_links(&read(&page)) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let is_there = root().join(&target).exists()
                && (anchor.is_empty() || anchors(&read(&target)).iter().any(|heading| heading == anchor));
            if !is_there {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_links_to_every_page() {
    let links = relative_links(&read("README.md"));
    for page in docs_pages() {
        assert!(links.iter().any(|link| Path::new(link) == page), "{}", page.display());
    }
}
