//! A pack's rules load only while they match its wording.

use klauzula_calculator::{Library, Rules};
use klauzula_i18n::Locale;
use klauzula_values::Language;

fn errors(old: &str, new: &str) -> String {
    let library = Library::built_in();
    let pack = library.get("sk-opppp-2018").unwrap().unwrap();
    let rules = pack.files.get("rules.toml").unwrap();
    assert!(rules.contains(old));
    let errors = Rules::load(&rules.replacen(old, new, 1), &pack.wording).unwrap_err();
    errors.iter().map(ToString::to_string).collect()
}

#[test]
fn rules_that_no_longer_fit_do_not_load() {
    assert!(errors("clause = \"8.2\"", "clause = \"8.3\"").contains("clause 8.3 is not in the wording"));
    assert!(errors("súčet zisku a stálych", "rozdiel zisku a stálych").contains("clause 10.4 does not say"));
    assert!(errors("scale_by_months", "scale = 1\nscale_by_months").contains("scale"));
    assert!(errors("block = \"savings\"", "block = \"value-cap\"").contains("cannot work on the loss"));
    assert!(errors("format = 1", "format = 2").contains("newer Klauzula"));
}

#[test]
fn every_built_in_cover_peril_and_reading_is_in_every_language() {
    let library = Library::built_in();
    for id in library.ids() {
        let rules = library.get(id).unwrap().unwrap().rules.as_ref().unwrap();
        let perils = &rules.keys().get("claim.peril", &[""]).unwrap().choices;
        assert_eq!(perils.len(), 39, "{id}");
        assert!(rules.keys().covers().count() > 0 && !rules.readings().is_empty(), "{id}");
        for &language in Language::ALL {
            let locale = Locale::new(language);
            assert!(perils.iter().all(|peril| locale.has(&format!("peril-{peril}"))));
            assert!(rules.keys().covers().all(|cover| locale.has(&format!("cover-{cover}"))));
            assert!(rules.readings().iter().all(|reading| reading.text.get(language).0 == language), "{id} {language}");
        }
    }
}

#[test]
fn each_layer_of_the_calculator_uses_only_those_before_it() {
    let source = crate::support::root().join("crates/calculator/src");
    let front = std::fs::read_to_string(source.join("lib.rs")).unwrap();
    let layers: Vec<&str> = front.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    let mut imports = 0;
    for (rank, layer) in layers.iter().enumerate() {
        let mut paths = vec![source.join(layer), source.join(layer).with_extension("rs")];
        while let Some(path) = paths.pop() {
            paths.extend(std::fs::read_dir(&path).into_iter().flatten().map(|entry| entry.unwrap().path()));
            for import in std::fs::read_to_string(&path).unwrap_or_default().split("use crate::").skip(1) {
                let mut depth = 0;
                let top = import.split(';').next().unwrap().trim_start_matches('{').split(|c| {
                    depth += i32::from(c == '{') - i32::from(c == '}');
                    c == ',' && depth == 0
                });
                for name in
                    top.filter_map(|part| part.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty()))
                {
                    assert!(layers[..rank].contains(&name), "{} uses {name}", path.display());
                    imports += 1;
                }
            }
        }
    }
    assert!(imports > 50, "{imports}");
}
