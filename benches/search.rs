//! How fast are search and the site, and how do they grow with the number of wordings?

use std::fs;

use klauzula_search::{Index, words};
use klauzula_wording::{PackFiles, Wording};
use rusqlite::Connection;
use tempfile::TempDir;

use crate::support::{klauzula, median, percentile, root, run, time};

pub(crate) fn bench() {
    let labelled = fs::read_to_string(root().join("crates/search/tests/queries.tsv")).unwrap();
    let queries: Vec<&str> = labelled.lines().skip(1).map(|row| row.split('\t').nth(1).unwrap()).collect();
    println!("wordings  warm query: median  slowest   FTS5: median  slowest   search: first    again   site command");
    for count in [3, 30, 300] {
        let built_in = PackFiles::built_in();
        let folder = TempDir::new().unwrap();
        let packs = folder.path().join("packs");
        fs::create_dir(&packs).unwrap();
        for (number, pack) in built_in.iter().cycle().enumerate().take(count).skip(built_in.len()) {
            let id = format!("copy-{number}");
            for folder in ["cases", "examples"] {
                fs::create_dir_all(packs.join(&id).join(folder)).unwrap();
            }
            for name in pack.names() {
                fs::write(packs.join(&id).join(name), pack.get(name).unwrap().replace(pack.id(), &id)).unwrap();
            }
        }
        let wordings: Vec<Wording> = built_in.iter().map(|pack| Wording::load(pack).unwrap()).collect();
        let wordings: Vec<&Wording> = wordings.iter().cycle().take(count).collect();
        let (index, peer) = (Index::new(&wordings), fts5(&wordings));
        let peers: Vec<_> = queries.iter().map(|query| median(21, || ask_fts5(&peer, query))).collect();
        let times: Vec<_> = queries.iter().map(|query| median(21, || index.search(query, 10))).collect();
        let (packs, runs) = (packs.to_str().unwrap(), if count > 30 { 1 } else { 9 });
        let mut command = klauzula(&["--wordings", packs, "search", "miery hrubeho zisku"]);
        command.env("XDG_CACHE_HOME", folder.path().join("cache"));
        let (first, again) = (time(|| run(&mut command)), median(9, || run(&mut command)));
        let mut sites = (0..).map(|number| folder.path().join(format!("site-{number}")));
        let site =
            median(runs.min(3), || run(klauzula(&["--wordings", packs, "site", "-o"]).arg(sites.next().unwrap())));
        let (middle, slowest) = (percentile(times.clone(), 50), percentile(times, 100));
        let (peer_middle, peer_slowest) = (percentile(peers.clone(), 50), percentile(peers, 100));
        print!("{count:>8}  {middle:>18.2?} {slowest:>8.2?} {peer_middle:>14.2?} {peer_slowest:>8.2?}");
        println!(" {first:>15.1?} {again:>8.1?} {site:>14.2?}");
    }
}

/// The same clauses in SQLite, in memory and without diacritics.
fn fts5(wordings: &[&Wording]) -> Connection {
    let peer = Connection::open_in_memory().unwrap();
    peer.execute_batch(
        "CREATE VIRTUAL TABLE clause USING fts5(title, text, tokenize = 'unicode61 remove_diacritics 2')",
    )
    .unwrap();
    for clause in wordings.iter().flat_map(|wording| wording.clauses()) {
        peer.execute("INSERT INTO clause VALUES (?1, ?2)", (clause.title(), clause.own_text())).unwrap();
    }
    peer
}

/// The ten best clauses that hold any of the words, each with a snippet.
fn ask_fts5(peer: &Connection, query: &str) -> Vec<String> {
    let quoted: Vec<String> = words(query).map(|word| format!("\"{}\"", &query[word])).collect();
    let sql = "SELECT snippet(clause, 1, '*', '*', '…', 28) FROM clause WHERE clause MATCH ?1 ORDER BY rank LIMIT 10";
    let mut statement = peer.prepare_cached(sql).unwrap();
    statement.query_map([quoted.join(" OR ")], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
}
