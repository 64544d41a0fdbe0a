//! Runs `largest.py`, which measures memory as `batch.py` does.

use std::process::Command;

use crate::support::{root, run};

pub(crate) fn bench() {
    run(Command::new("python3").arg(root().join("benches/largest.py")).arg(env!("CARGO_BIN_EXE_klauzula")));
}
