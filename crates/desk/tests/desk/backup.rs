//! Backing up and restoring lose nothing.

use std::fs;

use klauzula_desk::{Desk, Error};
use rusqlite::Connection;

use crate::support::{Folder, refusal, released};

/// Returns the names of what was kept.
fn restore(folder: &Folder, backup: &str) -> Result<Vec<String>, Error> {
    let kept = Desk::restore_backup(&folder.path("desk"), &folder.path(backup))?;
    Ok(kept.iter().map(|path| path.file_name().unwrap().display().to_string()).collect())
}

fn claims(folder: &Folder, name: &str) -> u32 {
    folder.open(name).list("2026/41", None, 0).unwrap().count
}

fn with_altered_letter() -> Vec<u8> {
    let mut bytes = released();
    let at = bytes.windows(5).position(|five| five == b"%PDF-").unwrap();
    bytes[at + 6] = b'x';
    bytes
}

#[test]
fn the_same_name_serves_every_evening() {
    let folder = Folder::new().with("desk", released()).with("evening", "");
    let desk = folder.open("desk");
    for day in ["Monday", "Tuesday", "Wednesday"] {
        let digest = desk.keep_file(day.as_bytes()).unwrap();
        desk.set("day", day).unwrap();
        desk.back_up(&folder.path("evening")).unwrap();
        assert_eq!(folder.open("evening").file(&digest).unwrap(), day.as_bytes());
    }
    assert_eq!(folder.names(), ["desk", "evening"]);
}

#[test]
fn a_backup_replaces_nothing_that_it_lacks() {
    let changes = [
        "INSERT INTO version SELECT claim, 9999, saved_at, cause, tab, seen, draft FROM version LIMIT 1",
        "UPDATE version SET draft = '{}' WHERE number = 1",
        "UPDATE letter SET payable = '1.00'",
        "UPDATE letter_file SET name = name || '2'",
        "INSERT INTO blob VALUES ('digest', x'00')",
        "UPDATE setting SET value = '{}', version = version + 1",
        "PRAGMA user_version = 2",
    ];
    let changed = changes.map(|change| {
        let folder = Folder::new().with("other", released());
        Connection::open(folder.path("other")).unwrap().execute_batch(change).unwrap();
        folder.read("other")
    });
    let others = [with_altered_letter(), released()[..9000].to_vec(), b"format = 1".to_vec()];
    for other in changed.into_iter().chain(others) {
        let folder = Folder::new().with("desk", released()).with("other", &other);
        assert_eq!(refusal(folder.open("desk").back_up(&folder.path("other"))), "fault-backup-would-lose");
        assert!(folder.read("other") == other);
        assert_eq!(folder.names(), ["desk", "other"]);
    }
}

#[test]
fn a_backup_spares_a_name_with_a_lock_or_a_journal_however_it_is_spelt() {
    for beside in ["other.lock", "other-journal", "other-wal", "other-shm"] {
        let folder = Folder::new().with("desk", released()).with("other", released()).with(beside, "");
        fs::create_dir(folder.path("inner")).unwrap();
        let mut names = vec!["other", "inner/../other"];
        #[cfg(unix)]
        for (link, target, name) in [("inner/link", "../other", "inner/link"), ("here", ".", "here/other")] {
            std::os::unix::fs::symlink(target, folder.path(link)).unwrap();
            names.push(name);
        }
        let desk = folder.open("desk");
        for name in names {
            assert_eq!(refusal(desk.back_up(&folder.path(name))), "fault-backup-in-use", "{name}, {beside}");
        }
        // SQLite would take an orphaned journal for the backup's.
        fs::remove_file(folder.path("other")).unwrap();
        assert_eq!(refusal(desk.back_up(&folder.path("other"))), "fault-backup-in-use");
        assert_eq!(refusal(desk.back_up(&folder.path("desk-journal"))), "fault-output-is-desk");
    }
}

#[test]
fn a_restore_keeps_each_file_that_it_replaces() {
    let folder = Folder::new().with("backup", released());
    assert_eq!(restore(&folder, "backup").unwrap(), [""; 0]);
    let folder = folder.with("desk", "damaged").with("desk-wal", "its journal");
    assert_eq!(restore(&folder, "backup").unwrap(), ["desk.kept1-wal", "desk.kept1"]);
    assert_eq!(restore(&folder, "backup").unwrap(), ["desk.kept2"]);
    assert_eq!([folder.read("desk.kept1"), folder.read("desk.kept1-wal")], [&b"damaged"[..], b"its journal"]);
    assert_eq!(folder.names(), ["backup", "desk", "desk.kept1", "desk.kept1-wal", "desk.kept2", "desk.lock"]);
    assert!(claims(&folder, "desk") == 1 && folder.read("backup") == released());
}

#[test]
fn a_journal_stays_with_the_desk_that_it_belongs_to() {
    // These are the files that a desk leaves when it is killed in the middle of a change.
    let killed = Folder::new().with("desk", released());
    let connection = Connection::open(killed.path("desk")).unwrap();
    connection.execute_batch("BEGIN; UPDATE claim SET words = ''").unwrap();
    connection.cache_flush().unwrap();
    let folder = Folder::new().with("desk", killed.read("desk")).with("desk-journal", killed.read("desk-journal"));
    assert!(folder.read("desk") != released());

    drop(folder.open("empty"));
    assert_eq!(restore(&folder, "empty").unwrap(), ["desk.kept1-journal", "desk.kept1"]);
    assert_eq!([claims(&folder, "desk"), claims(&folder, "desk.kept1")], [0, 1]);
}

#[test]
fn only_a_sound_backup_is_restored_and_not_under_a_running_desk() {
    let unsound = [
        (Vec::new(), "fault-desk-foreign"),
        (b"format = 1".to_vec(), "fault-desk-foreign"),
        (released()[..9000].to_vec(), "fault-desk-damaged"),
        (with_altered_letter(), "fault-desk-damaged"),
    ];
    for (backup, fault) in unsound {
        let folder = Folder::new().with("desk", released()).with("backup", &backup);
        assert_eq!(refusal(restore(&folder, "backup")), fault);
        assert!(folder.read("desk") == released() && folder.read("backup") == backup && folder.names().len() == 2);
    }
    let folder = Folder::new().with("desk", released()).with("backup", released());
    assert_eq!(refusal(restore(&folder, "desk")), "fault-output-is-input");
    let _running = folder.open("desk").take().unwrap().unwrap();
    assert_eq!(refusal(restore(&folder, "backup")), "fault-desk-running");
    assert_eq!(folder.names(), ["backup", "desk", "desk.lock"]);
}
