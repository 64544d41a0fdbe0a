//! Backing up and restoring lose nothing.

use std::fs;

use klauzula_desk::{Desk, Error};
use klauzula_i18n::Locale;
use klauzula_values::Language;
use rusqlite::Connection;

use crate::support::{Folder, Tab, refusal, released, slovenian};

/// Returns the lines of its report, without the folder.
fn restore(folder: &Folder, backup: &str) -> Result<Vec<String>, Error> {
    let report = Desk::restore_backup(&folder.path("desk"), &folder.path(backup))?;
    let place = folder.path("").display().to_string();
    Ok(report.iter().map(|line| Locale::new(Language::En).text(line).replace(&place, "")).collect())
}

/// The names under which it has kept what was there.
fn kept(folder: &Folder, backup: &str) -> Vec<String> {
    let report = restore(folder, backup).unwrap().join(" ");
    let names = report.split(' ').filter(|word| word.starts_with("desk.kept"));
    names.map(|name| name.trim_end_matches('.').into()).collect()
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
        "UPDATE claim SET is_closed = 1",
        "PRAGMA user_version = 2",
    ];
    let changed = changes.map(|change| {
        let folder = Folder::new().with("other", released());
        Connection::open(folder.path("other")).unwrap().execute_batch(change).unwrap();
        folder.read("other")
    });
    let others = [released(), with_altered_letter(), released()[..9000].to_vec(), b"format = 1".to_vec()];
    for other in changed.into_iter().chain(others) {
        let folder = Folder::new().with("desk", released()).with("other", &other);
        assert_eq!(refusal(folder.open("desk").back_up(&folder.path("other"))), "fault-backup-would-lose");
        assert!(folder.read("other") == other);
        assert_eq!(folder.names(), ["desk", "other"]);
    }
}

#[test]
fn a_backup_that_was_served_or_restored_is_a_desk_even_without_its_lock() {
    let folder = Folder::new().with("main", released());
    let main = folder.open("main");
    for name in ["backup", "served", "changed"] {
        main.back_up(&folder.path(name)).unwrap();
    }
    restore(&folder, "backup").unwrap();
    drop(folder.open("served").take().unwrap());
    // A release that knows nothing of the mark leaves it there.
    Connection::open(folder.path("changed")).unwrap().execute_batch("UPDATE claim SET is_closed = 1").unwrap();
    for lock in ["desk.lock", "served.lock"] {
        fs::remove_file(folder.path(lock)).unwrap();
    }
    for name in ["desk", "served", "changed"] {
        assert_eq!(refusal(main.back_up(&folder.path(name))), "fault-backup-would-lose", "{name}");
    }
    for name in ["desk", "served"] {
        Desk::restore_backup(&folder.path(name), &folder.path("backup")).unwrap();
    }
}

#[test]
fn a_restored_desk_replaces_its_own_and_earlier_backups_but_no_later_one() {
    let folder = Folder::new().with("desk", released());
    for day in ["monday", "tuesday", "wednesday"] {
        folder.open("desk").back_up(&folder.path(day)).unwrap();
    }
    restore(&folder, "tuesday").unwrap();
    let desk = folder.open("desk");
    assert_eq!(refusal(desk.back_up(&folder.path("wednesday"))), "fault-backup-would-lose");
    assert_eq!(refusal(folder.open("another").back_up(&folder.path("monday"))), "fault-backup-would-lose");
    // A backup that is itself backed up stays as it is.
    folder.open("monday").back_up(&folder.path("copy")).unwrap();
    for day in ["monday", "tuesday"] {
        desk.back_up(&folder.path(day)).unwrap();
    }
}

#[test]
fn a_damaged_desk_is_named_as_such_and_gets_no_backup() {
    let folder = Folder::new().with("desk", released());
    folder.open("desk").back_up(&folder.path("sound")).unwrap();
    let (sound, folder) = (folder.read("sound"), folder.with("desk", with_altered_letter()));
    for name in ["sound", "new"] {
        let fault = folder.open("desk").back_up(&folder.path(name)).unwrap_err().into_faults().remove(0);
        assert!(fault.cause(Language::En).contains("desk is damaged"), "{fault:?}");
    }
    assert!(folder.read("sound") == sound && folder.names() == ["desk", "sound"]);
}

#[test]
fn a_restore_replaces_no_backup_and_no_other_file() {
    let folder = Folder::new().with("desk", released()).with("released", released()).with("letter", "%PDF-1.7");
    let desk = folder.open("desk");
    desk.back_up(&folder.path("early")).unwrap();
    let onto = |name: &str| refusal(Desk::restore_backup(&folder.path(name), &folder.path("desk")));
    assert_eq!([onto("early"), onto("letter")], ["fault-restore-swapped", "fault-restore-foreign"]);
    assert_eq!(onto("missing/desk"), "fault-cannot-write");
    let _running = desk.take().unwrap().unwrap();
    assert_eq!([onto("early"), onto("released")], ["fault-restore-swapped"; 2]);
    assert!(folder.read("released") == released() && folder.read("letter") == b"%PDF-1.7");
    assert_eq!(folder.names(), ["desk", "desk.lock", "early", "letter", "released"]);
    desk.back_up(&folder.path("early")).unwrap();
}

#[test]
fn a_restore_tells_what_it_brought_back_and_what_it_set_aside() {
    let folder = Folder::new();
    let desk = folder.open("backup");
    Tab::with(&desk, "a", slovenian("1")).issue();
    Tab::with(&desk, "b", slovenian("2"));
    let dated = "UPDATE version SET saved_at = iif(claim = 'a', '2026-03-01', '2026-03-05') || 'T11:00:00Z'";
    Connection::open(folder.path("backup")).unwrap().execute_batch(dated).unwrap();
    drop(folder.open("empty"));
    let contents = "(claims: 2, letters: 1, last change: 5 March 2026).";
    let lines = |backup| restore(&folder, backup).unwrap().join("\n").replace('\u{a0}', " ");
    assert_eq!(
        lines("backup"),
        format!("There was no desk in desk, so none was set aside.\nThe backup is restored to desk {contents}")
    );
    let restored = "The backup is restored to desk (no claims or letters).";
    assert_eq!(lines("empty"), format!("What was there before is kept as desk.kept1 {contents}\n{restored}"));
    fs::write(folder.path("desk"), "damaged").unwrap();
    assert!(lines("empty").contains("desk.kept2 (it cannot be read)"));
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
    assert_eq!(kept(&folder, "backup"), [""; 0]);
    let folder = folder.with("desk", "damaged").with("desk-wal", "its journal");
    assert_eq!(kept(&folder, "backup"), ["desk.kept1-wal", "desk.kept1"]);
    assert_eq!(kept(&folder, "backup"), ["desk.kept2"]);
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
    assert_eq!(kept(&folder, "empty"), ["desk.kept1-journal", "desk.kept1"]);
    assert_eq!([claims(&folder, "desk"), claims(&folder, "desk.kept1")], [0, 1]);
}

#[test]
fn only_a_sound_backup_is_restored_and_not_under_a_running_desk() {
    let unsound = [
        (Vec::new(), "is not a desk file"),
        (b"format = 1".to_vec(), "is not a desk file"),
        (released()[..9000].to_vec(), "is damaged"),
        (with_altered_letter(), "is damaged"),
    ];
    for (backup, cause) in unsound {
        let folder = Folder::new().with("desk", released()).with("backup", &backup);
        let fault = restore(&folder, "backup").unwrap_err().into_faults().remove(0);
        assert!(fault.cause(Language::En).contains(&format!("backup {cause}")), "{fault:?}");
        assert!(fault.hint(Language::En).starts_with("Choose another backup"));
        assert!(folder.read("desk") == released() && folder.read("backup") == backup && folder.names().len() == 2);
    }
    let folder = Folder::new().with("desk", released()).with("backup", released());
    assert_eq!(refusal(restore(&folder, "desk")), "fault-backup-is-desk");
    let _running = folder.open("desk").take().unwrap().unwrap();
    assert_eq!(refusal(restore(&folder, "backup")), "fault-desk-running");
    assert_eq!(folder.names(), ["backup", "desk", "desk.lock"]);
}
