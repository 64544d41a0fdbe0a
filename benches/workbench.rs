//! How long does a recalculation take while twenty clients ask at once, each without a pause?

use std::{fs, thread};

use crate::{
    server::Server,
    support::{klauzula, percentile, root, time},
};

const CLIENTS: usize = 20;
const REQUESTS_EACH: usize = 300;

pub(crate) fn bench() {
    let server = Server::start(klauzula(&[]));
    let claim = fs::read(root().join("wordings/sk-opppp-2018/cases/sk-ledger.toml")).unwrap();
    let claim = server.connect().send("POST /ui/open?page=sk", "", &claim).body;
    for request in ["POST /ui/settle?page=sk", "POST /api/settle"] {
        let client = || {
            let mut connection = server.connect();
            let mut ask = || {
                let reply = connection.send(request, "Content-Type: application/json\r\n", &claim);
                assert!(reply.status == 200 && reply.body.len() > 10_000, "{}", reply.head);
            };
            (0..REQUESTS_EACH).map(|_| time(&mut ask)).collect::<Vec<_>>()
        };
        let times: Vec<_> = thread::scope(|scope| {
            let clients: Vec<_> = (0..CLIENTS).map(|_| scope.spawn(client)).collect();
            clients.into_iter().flat_map(|client| client.join().unwrap()).collect()
        });
        println!(
            "{request}: median {:.1?}, 99th percentile {:.1?}",
            percentile(times.clone(), 50),
            percentile(times, 99)
        );
    }
}
