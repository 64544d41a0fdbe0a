//! What a write leaves alone.

use std::{fs, io::Write};

use klauzula_files::{Inputs, Staged, Swap, write};
use klauzula_values::Message;

#[test]
fn a_file_that_will_not_move_leaves_all_as_they_were() {
    let folder = tempfile::tempdir().unwrap();
    let mut swap = Swap::default();
    for (name, kept) in [("a.csv", None), ("b.xlsx", Some(folder.path().join("no-such-folder/b")))] {
        let path = folder.path().join(name);
        fs::write(&path, "old").unwrap();
        let new = Staged::new(&path, &Inputs::default(), |file| file.write_all(b"new")).unwrap();
        swap.replace(new, kept.as_deref()).unwrap();
    }
    assert_eq!(Message::from(swap.apply().unwrap_err()).id, "fault-cannot-replace");
    let left = fs::read_dir(folder.path()).unwrap().map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
    assert_eq!(left.collect::<Vec<_>>(), ["old", "old"]);
}

#[test]
fn a_desk_and_its_companions_are_spared_under_any_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let desk = fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/formats/desk-1/desk.sqlite")).unwrap();
    fs::write(path("desk"), &desk).unwrap();
    fs::hard_link(path("desk"), path("twin")).unwrap();
    let mut names = vec!["desk", "./desk", "twin", "desk.lock", "desk-journal", "desk-wal", "desk-shm"];
    #[cfg(unix)]
    for (link, target) in [("link", "desk"), ("link-to-journal", "desk-journal")] {
        std::os::unix::fs::symlink(target, path(link)).unwrap();
        names.push(link);
    }
    for name in names {
        let refusal = write(&path(name), b"new", &Inputs::default()).unwrap_err();
        assert_eq!(Message::from(refusal).id, "fault-output-is-desk", "{name}");
    }
    assert!(Swap::default().set_aside(&path("desk"), &path("aside"), &Inputs::default()).is_err());
    assert!(fs::read(path("desk")).unwrap() == desk);

    // A script may hold a lock of its own beside an output.
    for name in ["report", "report.lock", "report"] {
        write(&path(name), b"new", &Inputs::default()).unwrap();
    }
}
