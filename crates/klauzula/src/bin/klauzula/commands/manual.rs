//! `klauzula completions` and `klauzula man`, both from the flag definitions.

use std::io;

use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;
use klauzula_values::Message;

use crate::output::{self, Outcome};

pub(super) fn completions(mut command: Command, shell: Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "klauzula", &mut script);
    output::print(&String::from_utf8_lossy(&script))
}

pub(super) fn man(command: Command, exit_codes: &str) -> Outcome {
    let page = page(command.disable_help_subcommand(true), exit_codes);
    output::print(&page.map_err(|error| Message::new("fault-standard-output").with("cause", error.to_string()))?)
}

/// One page, with a section for each command.
fn page(mut command: Command, exit_codes: &str) -> io::Result<String> {
    command.build();
    let (mut page, man) = (Vec::new(), Man::new(command.clone()));
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    let mut page = String::from_utf8_lossy(&page).into_owned() + ".SH COMMANDS\n";
    for inner in command.get_subcommands() {
        let (mut section, man) = (Vec::new(), Man::new(inner.clone()));
        man.render_synopsis_section(&mut section)?;
        man.render_description_section(&mut section)?;
        man.render_options_section(&mut section)?;
        page += &format!(".SS {}\n", inner.get_name());
        let section = String::from_utf8_lossy(&section);
        page.extend(section.lines().flat_map(|line| [if line.starts_with(".SH") { ".PP" } else { line }, "\n"]));
    }
    Ok(page + ".SH EXIT STATUS\n" + exit_codes + "\n")
}
