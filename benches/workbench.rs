//! How long does a recalculation take while twenty clients ask at once, or two wait for large PDFs? And the desk's list?

use std::{
    fs,
    sync::atomic::{AtomicBool, Ordering},
    thread,
    time::Duration,
};

use klauzula_calculator::Library;
use klauzula_desk::{Asking, Desk, Draft};
use serde_json::{Value, json};

use crate::{
    server::Server,
    support::{klauzula, percentile, root, time},
};

const CLIENTS: usize = 20;
const REQUESTS_EACH: usize = 300;
const CLAIMS_ON_DESK: usize = 10_000;
const RECALCULATION: &str = "POST /ui/settle?page=sk";

fn report(name: &str, times: Vec<Duration>) {
    println!("{name}: median {:.1?}, 99th percentile {:.1?}", percentile(times.clone(), 50), percentile(times, 99));
}

/// The time of each of so many requests on one connection.
fn ask(server: &Server, request: &str, body: &[u8], count: usize) -> Vec<Duration> {
    let mut connection = server.connect();
    let mut once = || {
        let reply = connection.send(request, "Content-Type: application/json\r\n", body);
        assert!(reply.status == 200 && reply.body.len() > 200, "{}", reply.head);
    };
    (0..count).map(|_| time(&mut once)).collect()
}

pub(crate) fn bench() {
    let server = Server::start(klauzula(&[]));
    let claim = fs::read(root().join("wordings/sk-opppp-2018/cases/sk-ledger.toml")).unwrap();
    let claim = server.connect().send("POST /ui/open?page=sk", "", &claim).body;
    for request in [RECALCULATION, "POST /api/settle"] {
        let times = thread::scope(|scope| {
            let clients: Vec<_> =
                (0..CLIENTS).map(|_| scope.spawn(|| ask(&server, request, &claim, REQUESTS_EACH))).collect();
            clients.into_iter().flat_map(|client| client.join().unwrap()).collect()
        });
        report(request, times);
    }
    beside_large_letters(&server, &claim);
    desk(serde_json::from_slice(&claim).unwrap());
}

fn beside_large_letters(server: &Server, claim: &[u8]) {
    let mut large: Value = serde_json::from_slice(claim).unwrap();
    large["item"] = vec![large["item"][0].clone(); 200].into();
    let (large, is_done) = (large.to_string(), AtomicBool::new(false));
    thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| {
                while !is_done.load(Ordering::Relaxed) {
                    ask(server, "POST /api/letter", large.as_bytes(), 1);
                }
            });
        }
        report("a recalculation beside two PDFs of 200 items", ask(server, RECALCULATION, claim, 3000));
        report("an ordinary PDF beside them", ask(server, "POST /api/letter", claim, 100));
        is_done.store(true, Ordering::Relaxed);
    });
}

fn desk(mut claim: Value) {
    let (folder, library) = (tempfile::tempdir().unwrap(), Library::built_in());
    let file = folder.path().join("desk.sqlite");
    let desk = Desk::open(&file).unwrap();
    for number in 0..CLAIMS_ON_DESK {
        (claim["claim"]["number"], claim["policy"]["number"]) =
            (json!(format!("2026/{number}")), json!(format!("77{}", number / 2)));
        claim["claim"]["reported"] = json!(format!("2026-04-{:02}", number % 28 + 1));
        let asking = Asking {
            library: &library,
            id: &number.to_string(),
            seen: 0,
            tab: "a",
            today: "2026-12-01".parse().unwrap(),
        };
        desk.save(asking, &Draft::parse(claim.to_string().as_bytes()).unwrap()).unwrap();
    }
    let mut server = None;
    let start = time(|| server = Some(Server::desk(klauzula(&[]), file.to_str().unwrap())));
    println!("a desk of {CLAIMS_ON_DESK} claims, {} MB, starts in {start:.0?}", file.metadata().unwrap().len() >> 20);
    let server = server.unwrap();
    let request = |method, route| format!("{method} {}/desk/{route}&page=sk&today=2026-12-01&tab=a", server.base);
    for (name, query) in
        [("its list", "list?words="), ("a search", "list?words=2026+7749"), ("its last page", "list?skipped=9950")]
    {
        report(name, ask(&server, &request("GET", query), b"", 200));
    }
}
