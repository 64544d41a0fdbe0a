//! `klauzula batch` beside the files in its folder. The batch crate has the tests that need no process of their own.

use std::{fs, process::Stdio};

use crate::{
    batch::{TEXT, line, register},
    support::Desk,
};

fn after_a_run(claims: &str) -> Desk {
    let desk = Desk::new().with("claims.jsonl", claims);
    desk.run(&TEXT).ok();
    desk
}

#[test]
fn a_register_is_not_written_over_the_sheet_of_claims() {
    let desk = Desk::new().with("register.csv", line("1", 10));
    assert!(desk.run(&["batch", "register.csv", "-o", "."]).refused().contains("read as an input"));
    assert_eq!((desk.read("register.csv"), fs::read_dir(desk.path("")).unwrap().count()), (line("1", 10), 1));
}

#[test]
fn an_interrupted_rerun_never_leaves_a_register_beside_other_letters() {
    let claims = |loss| (0..300).map(|number| line(&number.to_string(), loss)).collect::<String>();
    let desk = after_a_run(&claims(10)).with("claims.jsonl", claims(20));
    let has = |name: &str, amount| fs::read_to_string(desk.path(name)).is_ok_and(|text| text.contains(amount));
    let moments: [&dyn Fn() -> bool; 2] =
        [&|| fs::read_dir(desk.path("out/.klauzula-waiting")).map_or(0, Iterator::count) > 5, &|| {
            has("out/299.txt", "18,00")
        }];
    for has_come in moments {
        let mut child = desk.command(&TEXT).stdout(Stdio::null()).spawn().unwrap();
        while !has_come() && child.try_wait().unwrap().is_none() {}
        child.kill().unwrap();
        child.wait().unwrap();
        let count = |amount| (0..300).filter(|number| has(&format!("out/{number}.txt"), amount)).count();
        let (old, new) = (count("9,00"), count("18,00"));
        assert!((old == 0) != (new == 0), "{old} old letters beside {new} new");
        if desk.path("out/register.csv").exists() {
            assert_eq!((old + new, register(&desk)[0][2].as_str()), (300, if old > 0 { "9.00" } else { "18.00" }));
        }
    }
    desk.run(&TEXT).ok();
    assert_eq!(fs::read_dir(desk.path("out")).unwrap().count(), 300 + 3);
}
