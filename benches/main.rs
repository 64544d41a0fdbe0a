//! The figures in `docs/performance.md`. `cargo bench -- NAME` runs one benchmark.
#![expect(clippy::unwrap_used, reason = "a benchmark fails by panicking")]

mod batch;
mod journal;
mod largest;
mod search;
#[path = "../tests/server.rs"]
mod server;
mod support;
mod workbench;

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let benchmarks: [(&str, fn()); 5] = [
        ("workbench", workbench::bench),
        ("search", search::bench),
        ("journal", journal::bench),
        ("batch", batch::bench),
        ("largest", largest::bench),
    ];
    for (name, bench) in benchmarks {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            println!("\n== {name}");
            bench();
        }
    }
}
