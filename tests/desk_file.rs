//! The desk's file, its key and its launcher.

use std::{fs, io::Read, net::TcpStream};

use serde_json::json;

use crate::{
    desk::Tab,
    server::Server,
    support::{Desk, case, path},
};

const OPEN: [&str; 6] = ["desk", "--no-open", "--port", "0", "--file", "desk.sqlite"];

fn stored() -> Vec<u8> {
    fs::read(path("tests/formats/desk-1/desk.sqlite")).unwrap()
}

/// It holds the bakery of tests/browser/desk.test.js.
#[test]
fn a_desk_of_format_1_opens_whole() {
    let desk = Desk::new().with("desk.sqlite", stored());
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let found = Tab::new(&server, "").json("GET desk/list?words=2026/41", b"");
    let mut tab = Tab::new(&server, found["claims"][0]["id"].as_str().unwrap());
    tab.turn("GET desk/claim");
    assert_eq!(
        (&tab.standing["state"], &tab.claim["item"][0]["turnover"][16]["amount"]),
        (&json!("settled"), &json!("70,000.00"))
    );
    for (number, amount) in [(1, "16000.00"), (2, "52000.00"), (3, "5240.00")] {
        fs::write(desk.path("letter.pdf"), tab.send(&format!("GET desk/letter?number={number}"), b"").body).unwrap();
        assert!(desk.run(&["verify", "letter.pdf"]).ok().contains(amount));
    }
    assert_eq!(tab.send("GET desk/export", b"").status, 200);
    assert!(tab.json("GET desk/history", b"")["versions"].to_string().contains(r#""to":"2026-03-31""#));
    let insurer = tab.json("GET desk/insurer", b"");
    assert_eq!((&insurer["typed"]["#logo"]["name"], &insurer["faults"]), (&json!("logo.svg"), &json!([])));
}

#[test]
fn a_later_a_damaged_or_a_foreign_file_is_refused_and_left_alone() {
    let whole = stored();
    let changed = |at: std::ops::Range<usize>, byte| {
        let mut bytes = whole.clone();
        bytes[at].fill(byte);
        bytes
    };
    let files = [
        (changed(63..64, 2), "is in format 2"),
        (whole[..whole.len() / 2].to_vec(), "is damaged"),
        (changed(4096..8192, 0xff), "is damaged"),
        (changed(68..72, 0), "is not a desk file"),
        (b"format = 1".to_vec(), "is not a desk file"),
    ];
    for (bytes, cause) in files {
        let desk = Desk::new().with("desk.sqlite", &bytes);
        assert!(desk.run(&OPEN).refused().contains(cause), "{cause}");
        assert!(desk.run(&["desk", "--file", "desk.sqlite", "--backup", "copy"]).refused().contains(cause));
        assert!(
            fs::read(desk.path("desk.sqlite")).unwrap() == bytes && fs::read_dir(desk.path("")).unwrap().count() == 1
        );
    }
}

#[test]
fn a_letter_that_was_changed_in_the_file_is_not_handed_out() {
    let mut bytes = stored();
    let at = bytes.windows(5).position(|five| five == b"%PDF-").unwrap();
    bytes[at + 6] = b'x';
    let desk = Desk::new().with("desk.sqlite", bytes);
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let found = Tab::new(&server, "").json("GET desk/list?words=2026/41", b"");
    let reply = Tab::new(&server, found["claims"][0]["id"].as_str().unwrap()).send("GET desk/export", b"");
    assert!(reply.status == 500 && String::from_utf8(reply.body).unwrap().contains("desk-damaged"));
}

#[test]
fn what_was_saved_survives_a_kill_and_is_in_a_backup() {
    let desk = Desk::new();
    assert!(desk.run(&["desk", "--file", "desk.sqlite", "--backup", "copy.sqlite"]).refused().contains("desk.sqlite"));
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let tab = Tab::with(&server, "a", &case("sk-ledger", &[]));
    let claim = tab.claim.clone();
    tab.json("POST desk/backup", b"");
    desk.run(&["desk", "--file", "desk.sqlite", "--backup", "copy.sqlite"]).ok();
    desk.run(&["desk", "--file", "desk.sqlite", "--backup", "desk.sqlite"]).refused();
    // A second start leads to the first.
    assert!(desk.run(&OPEN).ok().contains(&format!(":{}{}/", server.port, server.base)));
    drop(server);
    for file in ["desk.sqlite", "copy.sqlite", "backups/desk-2026-12-01-1.sqlite"] {
        #[cfg(unix)]
        assert_eq!(std::os::unix::fs::MetadataExt::mode(&desk.path(file).metadata().unwrap()) & 0o777, 0o600);
        let server = Server::desk(desk.command(&[]), file);
        assert_eq!(Tab::new(&server, "a").json("GET desk/claim", b"")["claim"], claim);
    }
}

#[test]
fn a_running_desk_is_neither_backed_up_over_nor_restored_and_a_stopped_one_is_kept() {
    let desk = Desk::new().with("monday.sqlite", stored());
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let claim = Tab::with(&server, "a", &case("sk-plain", &[])).claim;
    let restore = ["desk", "--file", "desk.sqlite", "--restore", "monday.sqlite"];
    assert!(desk.run(&["desk", "--file", "monday.sqlite", "--backup", "desk.sqlite"]).refused().contains("--restore"));
    assert!(desk.run(&restore).refused().contains("desk.sqlite is running"));
    drop(server);
    assert!(desk.run(&restore).ok().contains("kept as desk.sqlite.kept1"));
    let [restored, kept] = ["desk.sqlite", "desk.sqlite.kept1"].map(|file| Server::desk(desk.command(&[]), file));
    assert_eq!(Tab::new(&restored, "").json("GET desk/list?words=2026/41", b"")["count"], 1);
    assert_eq!(Tab::new(&kept, "a").json("GET desk/claim", b"")["claim"], claim);
}

#[test]
fn a_mistaken_name_gets_a_hint_that_fits_its_command() {
    let desk = Desk::new().with("desk.sqlite", stored()).with("letter.pdf", "%PDF-1.7").with("backups/one", stored());
    let mistakes = [
        ("--file none --backup copy", "Name the desk’s file with --file"),
        ("--file desk.sqlite --restore none", "is named with --file"),
        ("--file desk.sqlite --backup backups", "Name a file in the folder"),
        ("--file desk.sqlite --restore backups", "Name a file in the folder"),
        ("--file desk.sqlite --restore letter.pdf", "Choose another backup"),
        ("--file desk.sqlite --backup ./desk.sqlite", "both as the desk and as the backup"),
        ("--file desk.sqlite --restore ./desk.sqlite", "both as the desk and as the backup"),
        ("--file none/desk.sqlite --restore backups/one", "its folder does not exist"),
    ];
    for (options, hint) in mistakes {
        let arguments: Vec<_> = ["desk"].into_iter().chain(options.split(' ')).collect();
        assert!(desk.run(&arguments).refused().contains(hint), "{options}");
    }
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 3);
}

#[cfg(target_os = "linux")]
#[test]
fn a_backup_is_restored_on_a_computer_that_never_had_a_desk() {
    let desk = Desk::new().with("backup", stored());
    let run = desk.command(&["desk", "--restore", "backup"]).env("XDG_DATA_HOME", desk.path("data")).output().unwrap();
    assert!(String::from_utf8(run.stdout).unwrap().contains("There was no desk"));
    assert!(desk.path("data/klauzula/desk.sqlite").is_file());
}

#[test]
fn the_page_takes_no_backup_for_a_claim_and_stores_no_refused_logo() {
    let desk = Desk::new();
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let tab = Tab::new(&server, "a");
    assert_eq!(tab.refusal("POST ui/open", &stored()), "desk-as-claim");
    assert_eq!(tab.refusal("POST desk/logo", b"no picture"), "logo");
    tab.json("POST desk/logo", &fs::read(path("examples/logo.svg")).unwrap());
    let file = String::from_utf8_lossy(&fs::read(desk.path("desk.sqlite")).unwrap()).into_owned();
    assert!(file.contains("<svg") && !file.contains("no picture"));
}

#[test]
fn no_command_writes_over_a_desk() {
    let commands = [
        ("settle claim.toml -o desk.sqlite", "desk.sqlite"),
        ("letter claim.toml -o desk.pdf", "desk.pdf"),
        ("deadlines claim.toml -o desk.ics", "desk.ics"),
        ("schema -o out/../out/desk.sqlite", "out/desk.sqlite"),
        ("batch claim.toml -o out", "out/register.csv"),
    ];
    for (command, file) in commands {
        let desk = Desk::with_claim(&case("sk-plain", &[])).with(file, stored());
        let run = desk.run(&command.split(' ').collect::<Vec<_>>());
        assert!(run.refused().contains("is a desk’s file"), "{command}");
        assert!(fs::read(desk.path(file)).unwrap() == stored(), "{command}");
    }
}

#[test]
fn nothing_is_answered_without_the_key() {
    let desk = Desk::new();
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let almost = &server.base[..server.base.len() - 1];
    for path in
        ["/", "/assets/app.js", "/site/en/index.html", "/api/openapi.json", "/desk/list?page=en&today=2026-12-01&tab=a"]
    {
        let status = |base: &str, headers| server.connect().send(&format!("GET {base}{path}"), headers, b"").status;
        let statuses = [status("", ""), status(almost, ""), status(&server.base, "Origin: http://example.org\r\n")];
        assert_eq!((statuses, status(&server.base, "")), ([403; 3], 200), "{path}");
    }
    let plain = Server::start(desk.command(&[]));
    assert_eq!(plain.connect().send("GET /desk/list?page=en&today=2026-12-01&tab=a", "", b"").status, 404);
}

#[test]
fn stalled_connections_are_closed() {
    let server = Server::start(Desk::new().command(&[]));
    let head =
        format!("POST /ui/settle?page=en HTTP/1.1\r\nHost: localhost:{}\r\nContent-Length: 9\r\n\r\n{{", server.port);
    let streams = ["", "GET / HT", &head].map(|sent| {
        let mut stream = TcpStream::connect(("127.0.0.1", server.port)).unwrap();
        std::io::Write::write_all(&mut stream, sent.as_bytes()).unwrap();
        // Only so that a server which never closes fails the test, and does not hang it.
        stream.set_read_timeout(Some(std::time::Duration::from_secs(120))).unwrap();
        stream
    });
    let answers = streams.map(|mut stream| {
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        answer
    });
    assert!(answers[2].starts_with("HTTP/1.1 408"), "{answers:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn the_launcher_names_the_desk_from_any_folder() {
    let desk = Desk::new().with(".config/user-dirs.dirs", "XDG_DESKTOP_DIR=\"$HOME/Plocha\"\n");
    let mut command = desk.command(&["desk", "--shortcut", "--handler-lang", "sk"]);
    let run =
        command.env("HOME", desk.path("")).env_remove("XDG_CONFIG_HOME").env_remove("XDG_DATA_HOME").output().unwrap();
    assert!(run.status.success());
    let file = desk.path(".local/share/klauzula/desk.sqlite");
    let launcher = desk.read("Plocha/Klauzula.desktop");
    assert!(launcher.contains(&format!("\"--file\" {file:?} \"--handler-lang\" \"sk\"\n")), "{launcher}");
}
