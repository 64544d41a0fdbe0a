//! A pack's rules load only while they match its wording.

use klauzula_calculator::{Library, Rules, StepKind};
use klauzula_i18n::Locale;
use klauzula_values::Language;
use strum::VariantArray;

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
fn every_kind_of_step_has_its_labels_in_every_language() {
    let only_in_ids = [StepKind::Loss, StepKind::Payment];
    for kind in StepKind::VARIANTS.iter().filter(|kind| !only_in_ids.contains(kind)) {
        for locale in Language::ALL.iter().copied().map(Locale::new) {
            assert!(locale.has(&kind.label_id()) && kind.way_label().is_none_or(|id| locale.has(id)), "{kind:?}");
        }
    }
}
