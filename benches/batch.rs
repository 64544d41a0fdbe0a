//! Runs `batch.py`, which is in Python because its peer, Typst, comes from PyPI.

use std::{path::Path, process::Command};

use crate::support::{root, run};

pub(crate) fn bench() {
    let tools = Path::new(env!("CARGO_TARGET_TMPDIR")).join("typst");
    if !tools.exists() {
        run(Command::new("python3").args(["-m", "venv"]).arg(&tools));
    }
    run(Command::new(tools.join("bin/pip")).args(["install", "--quiet", "--disable-pip-version-check", "typst"]));
    run(Command::new(tools.join("bin/python"))
        .arg(root().join("benches/batch.py"))
        .arg(env!("CARGO_BIN_EXE_klauzula")));
}
