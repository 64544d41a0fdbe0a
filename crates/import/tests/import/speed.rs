//! Does a long line cost no more than its length?

use std::time::{Duration, Instant};

use crate::imported;

fn fastest(text: &str) -> Duration {
    let timed = |_| {
        let start = Instant::now();
        imported(text);
        start.elapsed()
    };
    (0..2).map(timed).min().unwrap()
}

#[test]
fn eight_times_the_line_takes_far_less_than_64_times_as_long() {
    let shapes: [fn(usize) -> String; 3] = [
        |number| format!("Článok {number} Krytie (1) Kryje: a) požiar, b) výbuch. (2) Nekryje vojnu. "),
        |number| format!("{}Kryje: a) požiar a iné škody podľa zmluvy. ", if number == 1 { "§ 1\n" } else { "" }),
        |number| {
            format!(
                "{}({}) Kryje požiar a iné škody podľa zmluvy. ",
                if number == 1 { "§ 1\n" } else { "" },
                number.min(999)
            )
        },
    ];
    for shape in shapes {
        let [short, long] = [150, 1200].map(|count| fastest(&(1..=count).map(shape).collect::<String>()));
        assert!(long < short * 24, "{}: {short:?}, then {long:?}", shape(2));
    }
}
