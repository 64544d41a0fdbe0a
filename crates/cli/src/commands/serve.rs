//! `klauzula serve`

use std::io::{Error, ErrorKind};

use klauzula_calculator::Library;
use klauzula_workbench::Workbench;

use super::letter::LetterArgs;
use crate::{
    failure::{Failure, Outcome},
    output,
};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The port on 127.0.0.1; 0 takes any free one
    #[arg(long, value_name = "N", default_value_t = 8737)]
    port: u16,
    /// Open the page in the browser
    #[arg(long)]
    open: bool,
    #[command(flatten)]
    letter: LetterArgs,
}

impl Args {
    pub(super) fn run(self, library: Library) -> Outcome {
        let options = self.letter.options()?;
        library.ids().into_iter().try_for_each(|id| super::pack(&library, id).map(drop))?;
        let port = self.port;
        let refuse = |error: Error| match error.kind() {
            ErrorKind::AddrInUse => Failure::refused(
                format!("port {port} is already in use"),
                format!(
                    "Klauzula may be running at http://127.0.0.1:{port}/. If not, choose another port with --port."
                ),
            ),
            _ => Failure::refused(format!("cannot listen on port {port}: {error}"), "Choose another port with --port."),
        };
        let workbench = Workbench::bind(port).map_err(refuse)?;
        output::print(&format!("Klauzula is at {}\n", workbench.url()))?;
        output::note("Press Ctrl+C to stop it.");
        if self.open && open::that_detached(workbench.url()).is_err() {
            output::note("warning: no browser could be started; open the address by hand");
        }
        workbench.serve(library, options).map_err(refuse)
    }
}
