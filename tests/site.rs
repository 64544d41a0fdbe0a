//! The reference site: its links, its weight, and the care that it takes of a folder.

use std::{
    collections::{BTreeMap, HashSet},
    fs,
    io::{Cursor, Write},
    sync::LazyLock,
};

use klauzula_calculator::Pack;
use klauzula_site::{Edition, Error, File, Options, build, build_with, write};
use klauzula_wording::PackFiles;

use crate::support::{Desk, Run, path};

type Site = BTreeMap<String, String>;

const MANIFEST: &str = ".klauzula-site.json";
const METADATA: &str = "format = 1\ntitle = 'Terms'\nshort_name = 'T'\nlanguage = 'sk'\ncountry = 'sk'\n";

static BUILT_IN: LazyLock<Site> =
    LazyLock::new(|| site(&PackFiles::built_in().iter().map(|files| Pack::load(files).unwrap()).collect::<Vec<_>>()));

fn files(packs: &[Pack]) -> Result<Vec<File>, Error> {
    build(&packs.iter().collect::<Vec<_>>())
}

fn site(packs: &[Pack]) -> Site {
    texts(files(packs).unwrap())
}

fn texts(files: Vec<File>) -> Site {
    files.into_iter().map(|file| (file.path, String::from_utf8_lossy(&file.bytes).into())).collect()
}

/// Every file that the command left in `out`, and its warnings.
fn published(desk: &Desk, arguments: &[&str]) -> (Site, String) {
    let Run { code, err, .. } = desk.run(&[&["site", "-o", "out"], arguments].concat());
    assert_eq!(code, 0, "{err}");
    let (mut site, mut names) = (Site::new(), vec![String::new()]);
    while let Some(folder) = names.pop() {
        for entry in fs::read_dir(desk.path("out").join(&folder)).unwrap().map(Result::unwrap) {
            let name = format!("{folder}{}", entry.file_name().to_string_lossy());
            if entry.path().is_dir() {
                names.push(name + "/");
            } else {
                site.insert(name, String::from_utf8_lossy(&fs::read(entry.path()).unwrap()).into());
            }
        }
    }
    (site, err)
}

fn assert_lacks(site: &Site, signs: &[&str]) {
    assert!(!site.is_empty());
    for (path, text) in site {
        for sign in signs {
            assert!(!path.contains(sign) && !text.contains(sign), "{path} has {sign}");
        }
    }
}

/// A pack of one article with this text, and any further files.
fn pack(id: &str, text: &str, further: &[(&str, &str)]) -> Pack {
    let markdown = format!("## Článok 1 – Pojmy\n\n{text}\n");
    let own = [("wording.toml", METADATA), ("wording.md", &markdown)];
    Pack::load(&PackFiles::new(id, own.iter().chain(further).map(|&(name, text)| (name, text.to_owned())))).unwrap()
}

fn small(id: &str, text: &str) -> Vec<File> {
    files(&[pack(id, text, &[])]).unwrap()
}

fn attributes<'a>(page: &'a str, name: &str) -> Vec<&'a str> {
    page.split(&format!(" {name}=\"")).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

fn decoded(link: &str) -> String {
    let mut pieces = link.split('%');
    let mut bytes = pieces.next().unwrap().as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(piece[2..].bytes());
    }
    String::from_utf8(bytes).unwrap()
}

/// Every link is relative, stays inside the site, and names a file and an anchor that exist.
fn assert_links_resolve(site: &Site) {
    let pages = || site.iter().filter(|(path, _)| path.ends_with(".html"));
    let anchors: BTreeMap<_, HashSet<_>> =
        pages().map(|(path, page)| (path, attributes(page, "id").into_iter().collect())).collect();
    assert!(pages().any(|(_, page)| !attributes(page, "href").is_empty()));
    for (path, page) in pages() {
        assert_eq!(anchors[path].len(), attributes(page, "id").len(), "{path} has an id twice");
        for link in [attributes(page, "href"), attributes(page, "src")].concat() {
            let (file, anchor) = link.split_once('#').map_or((link, None), |(file, anchor)| (file, Some(anchor)));
            let mut names: Vec<_> = path.split('/').collect();
            if !file.is_empty() {
                names.pop();
                for name in file.split('/') {
                    if name == ".." { assert!(names.pop().is_some(), "{path}: {link}") } else { names.push(name) }
                }
            }
            let target = if file.is_empty() { path.clone() } else { decoded(&names.join("/")) };
            assert!(site.contains_key(&target), "{path}: {link}");
            assert!(anchor.is_none_or(|anchor| anchors[&target].contains(decoded(anchor).as_str())), "{path}: {link}");
        }
    }
}

/// The markup of a clause's opening words and margin.
fn row<'a>(page: &'a str, id: &str) -> &'a str {
    page.split(&format!(" id=\"{id}\"")).nth(1).unwrap().split("<div class=\"clause").next().unwrap()
}

#[test]
fn every_link_and_anchor_resolves() {
    assert_links_resolve(&BUILT_IN);
}

#[test]
fn every_clause_has_its_promised_address_and_a_button() {
    assert!(BUILT_IN.contains_key("index.html"));
    for files in PackFiles::built_in() {
        let wording = Pack::load(&files).unwrap().wording;
        for language in ["sk", "cs", "sl", "en"] {
            assert!(BUILT_IN.contains_key(&format!("{language}/index.html")));
            let page = &BUILT_IN[&format!("{language}/{}.html", wording.id())];
            let ids = attributes(page, "id");
            assert!(wording.clauses().all(|clause| ids.contains(&clause.id())));
            assert_eq!(attributes(page, "data-citation").len(), wording.clauses().len());
        }
    }
}

#[test]
fn a_page_holds_every_word_of_its_wording() {
    for files in PackFiles::built_in() {
        let wording = Pack::load(&files).unwrap().wording;
        let page = &BUILT_IN[&format!("en/{}.html", wording.id())];
        let text: String = page.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
        let text = text.replace("&#34;", "\"").replace("&#39;", "'").replace("&#62;", ">").replace("&#60;", "<");
        for clause in wording.clauses() {
            assert!(clause.own_text().lines().all(|line| text.contains(line)), "{clause:?}");
        }
    }
}

#[test]
fn nothing_loads_from_elsewhere() {
    for (path, text) in BUILT_IN.iter().filter(|(path, _)| !path.ends_with(".pdf")) {
        let text = text.replace("http://www.w3.org/2000/svg", "");
        for sign in ["http://", "https://", "@import", "url(", "fetch(", "type=\"module\""] {
            assert!(!text.contains(sign), "{path} has {sign}");
        }
    }
}

#[test]
fn a_page_with_its_style_scripts_and_search_data_is_under_300_kb_gzipped() {
    // A zip file is the same deflate stream as gzip, with a longer header.
    let packed = |text: &String| {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        zip.start_file("file", zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
        zip.finish().unwrap().into_inner().len()
    };
    let weights = |keep: fn(&str) -> bool| BUILT_IN.iter().filter(move |file| keep(file.0)).map(|file| packed(file.1));
    let assets: usize = weights(|path| path.starts_with("assets/")).sum();
    let total = assets + weights(|path| path.ends_with(".html")).max().unwrap();
    assert!(total < 300_000, "{total}");
}

#[test]
fn the_margin_and_the_examples_come_from_the_pack() {
    let czech = &BUILT_IN["en/cz-zpp-s-2014.html"];
    for words in ["In the calculation", "Reading", "Doubt", "lost negation"] {
        assert!(row(czech, "I.5.4").contains(words), "{words}");
    }
    assert!(row(&BUILT_IN["en/sk-opppp-2018.html"], "10.20.a").contains("<del>zrátenie</del> → <ins>zrútenie</ins>"));
    assert!(row(&BUILT_IN["en/sk-opppp-2018.html"], "1.1").contains("class=\"elsewhere\""));

    let example = &BUILT_IN["en/examples/sk-opppp-2018/bakery.html"];
    let amount = example.split("class=\"amount\">").nth(1).unwrap().split('<').next().unwrap();
    assert!(Desk::new().run(&["letter", &path("examples/sk-bakery.toml"), "--lang", "en"]).ok().contains(amount));
    assert!(example.contains("sk-opppp-2018.html#7.4.a"));
    assert!(BUILT_IN["sk/letters/sk-opppp-2018/bakery.pdf"].starts_with("%PDF"));
}

#[test]
fn a_term_is_linked_whole_once_and_outside_its_definition() {
    let text = "- 1. **Zisk** je rozdiel. Zisk sa nezdaňuje.\n- 2. **Hrubý zisk** je súčet.\n- 3. **Poistenie** je vzťah.\n\
        - 4. Z hrubého zisku a hrubým ziskom, nie zo zisku poisteného podľa bodu 1.";
    let page = &site(&[pack("terms", text, &[])])["sk/terms.html"];
    assert!(!row(page, "1.1").contains("class=\"term\""));
    let expected = "Z <a class=\"term\" href=\"#1.2\" data-term=\"1\">hrubého zisku</a> a hrubým ziskom, \
        nie zo <a class=\"term\" href=\"#1.1\" data-term=\"0\">zisku</a> poisteného podľa <a href=\"#1.1\">";
    assert!(row(page, "1.4").contains(expected), "{}", row(page, "1.4"));
}

#[test]
fn an_adjective_is_linked_only_where_it_names_a_person() {
    let text = "- 1. **Poisteným** je osoba.\n- 2. Poistený stroj a poistené veci poisteného, nie iné.";
    let page = &site(&[pack("terms", text, &[])])["sk/terms.html"];
    let expected = "Poistený stroj a poistené veci <a class=\"term\" href=\"#1.1\" data-term=\"0\">poisteného</a>";
    assert!(row(page, "1.2").contains(expected));
}

#[test]
fn raw_html_stays_text() {
    let html = "<img src=x onerror=alert(1)></script>";
    let metadata = METADATA.replace("Terms", html).replace("'T'", &format!("'{html}'"))
        + &format!("[[note]]\nclause = '1.1'\ntext.en = '{html}'");
    let topics = format!("format = 1\n[[topic]]\nid = 'own'\nclauses = ['1.1']\ntext.en = '{html}'");
    let concepts = "format = 1\nconcept.fire = { clause = '1.1', words = 'Text', defines = true }";
    let further = [("wording.toml", &*metadata), ("topics.toml", &topics), ("concepts.toml", concepts)];
    let revised = format!("revises = 'raw'\n{metadata}");
    let site = site(&[
        pack("raw", &format!("- 1. Text {html}\n  - a) **Zisk** je {html}"), &further),
        pack("revised", &format!("- 1. Text {html} {html}"), &[("wording.toml", &revised)]),
    ]);
    assert!(
        site["sk/changes/revised.html"].contains("&#60;img") && site["sk/glossary/index.html"].contains("&#60;img")
    );
    assert!(site["sk/raw.html"].contains("Text &#60;img src=x"));
    assert!(site.iter().all(|(path, text)| !path.ends_with(".html") || !text.contains("<img")));
}

#[test]
fn any_packs_make_a_site_that_grows_in_step_with_them() {
    assert_links_resolve(&site(&[]));
    assert_links_resolve(&site(&["glossary", "comparison", "môj #1 50%"].map(|id| pack(id, "- 1. Text.", &[]))));

    let topics = [
        ("topics.toml", "format = 1\n[[topic]]\nid = 'deductible'\nclauses = ['1.1']\ntext.en = 'None.'"),
        ("concepts.toml", "format = 1\nconcept.deductible = { clause = '1.1', words = 'Spoluúčasť' }"),
    ];
    let [few, many] = [10, 20].map(|count| {
        site(&(0..count).map(|n| pack(&format!("p{n}"), "- 1. Spoluúčasť.", &topics)).collect::<Vec<_>>())
    });
    assert_links_resolve(&many);
    assert_eq!(many["en/comparison/topics/deductible.html"].matches("None.").count(), 20);
    for path in ["en/p1.html", "en/glossary/index.html", "en/comparison/index.html"] {
        assert_eq!(few[path], many[path]);
    }
}

#[test]
fn only_the_named_wordings_are_left_even_where_all_were_published() {
    let desk = Desk::new();
    let (all, warning) = published(&desk, &[]);
    assert!(all.contains_key("cs/cz-zpp-s-2014.html"));
    assert!(warning.contains("other insurers") && warning.contains("--wording ID"), "{warning}");

    let (own, warning) = published(&desk, &["--wording", "sk-opppp-2018", "--wording", "sk-opppp-2018"]);
    assert_eq!(warning, "");
    assert_links_resolve(&own);
    assert!(own.contains_key("sk/examples/sk-opppp-2018/bakery.html"));
    assert_lacks(&own, &["cz-zpp", "si-ozp", "ZPP S", "OZP", "Generali", "Maribor", "Oceňovací", "Beaufort"]);

    let refusal = desk.run(&["site", "-o", "other", "--wording", "sk-oppp-2018"]).refused();
    assert!(refusal.contains("Did you mean `sk-opppp-2018`?") && !desk.path("other").exists(), "{refusal}");
}

#[test]
fn a_wording_brings_its_documents_and_no_others() {
    let (desk, packs) = (Desk::new(), path("examples/packs"));
    let (site, _) = published(&desk, &["--wordings", &packs, "--wording", "opp-2026", "--edition", "customer"]);
    assert_links_resolve(&site);
    assert!(["opp", "vpp", "ds"].iter().all(|id| site.contains_key(&format!("sk/{id}-2026.html"))));
    assert_lacks(&site, &["sk-opppp", "days_stopped"]);

    let (site, _) = published(&desk, &["--wordings", &packs, "--wording", "vpp-2026"]);
    assert_lacks(&site, &["opp-2026", "ds-2026"]);

    // A reference to a document that is not published is no link.
    let library = klauzula::Klauzula::with_wordings(&packs).unwrap();
    assert_links_resolve(&texts(build(&[library.pack("opp-2026").unwrap()]).unwrap()));
}

#[test]
fn the_letterhead_gives_the_name_the_logo_and_the_colour() {
    let desk = Desk::new()
        .with("head.toml", "format = 1\nname = 'A <b>& B'\nlogo = 'logo.png'\ncolour = '#ffdd00'")
        .with("logo.png", fs::read(path("tests/logos/logo.png")).unwrap())
        .with("nameless.toml", "format = 1");
    let (site, _) = published(&desk, &["--wording", "si-ozp-2005", "--letterhead", "head.toml"]);
    assert_links_resolve(&site);
    for page in ["index.html", "sl/si-ozp-2005.html", "en/glossary/index.html"].map(|path| &site[path]) {
        assert!(page.contains("A &#60;b&#62;&#38; B</title>") && page.contains("assets/logo.png"));
        assert!(!page.contains("Klauzula"));
    }
    assert!(site["assets/site.css"].contains("#ffdd00"));

    let refusal = desk.run(&["site", "-o", "out", "--letterhead", "nameless.toml"]).refused();
    assert!(refusal.contains("nameless.toml") && refusal.contains("Add `name`"), "{refusal}");
}

#[test]
fn the_customers_edition_has_the_same_addresses_without_roles_errata_and_keys() {
    let packs: Vec<_> = PackFiles::built_in().iter().map(|files| Pack::load(files).unwrap()).collect();
    let mut options = Options::default();
    options.edition = Edition::Customer;
    let mut site = texts(build_with(&packs.iter().collect::<Vec<_>>(), &options).unwrap());
    assert_links_resolve(&site);
    assert!(site.keys().eq(BUILT_IN.keys()));
    let page = &site["en/sk-opppp-2018.html"];
    assert_eq!(attributes(page, "id"), attributes(&BUILT_IN["en/sk-opppp-2018.html"], "id"));
    assert!(row(page, "7.4.a").contains("The loss is the rate of gross profit") && page.contains("data-definition"));

    site.retain(|path, _| path.ends_with(".html"));
    let signs = ["claim.peril", "item.cover", "loss_date", "Role:", "zrátenie", "Roles and corrections"];
    assert_lacks(&site, &signs);
    assert!(signs.iter().all(|sign| BUILT_IN.values().any(|text| text.contains(sign))));
}

#[test]
fn a_clause_id_in_a_note_is_a_link_and_a_quantity_is_not() {
    let note =
        "[[note]]\nclause = '1.1'\ntext.en = 'See 1.2, (1.2.a) and 1.9; 1 is 1.2 years or 1.2 % on 1.2.2026. Or 1.2.'";
    let text = "- 1. Text.\n- 2. Text:\n  - a) ďalší.";
    let page = &site(&[pack("own", text, &[("wording.toml", &format!("{METADATA}{note}"))])])["en/own.html"];
    let expected = "See <a href=\"#1.2\">1.2</a>, (<a href=\"#1.2.a\">1.2.a</a>) and 1.9; \
        1 is 1.2 years or 1.2 % on 1.2.2026. Or <a href=\"#1.2\">1.2</a>.</dd>";
    assert!(row(page, "1.1").contains(expected), "{}", row(page, "1.1"));
}

#[test]
fn the_glossary_quotes_definitions_and_links_only_what_a_pack_states() {
    let page = &BUILT_IN["en/glossary/index.html"];
    let entry = |id| page.split(&format!(" id=\"{id}\"")).nth(1).unwrap().split("</section>").next().unwrap();
    assert!(entry("gross-profit").contains("Hrubým ziskom sa rozumie súčet zisku a stálych nákladov."));
    // Of the preamble's six definitions, only its own.
    assert!(entry("premium").contains("premija - znesek") && !entry("premium").contains("polica"));
    assert!(entry("policy").contains("si-ozp-2005.html#preamble"));
    for stranger in ["theft", "wages", "turnover"] {
        assert!(!entry(stranger).contains("si-ozp-2005"), "{stranger}");
    }
    assert!(!page.contains("čekací doba"));

    let concepts = [("concepts.toml", "format = 1\nconcept.fire = { clause = '1.1', words = 'Požiar' }")];
    let own = site(&[pack("own", "- 1. Požiar a krádež.", &concepts), pack("bare", "- 1. Povodeň.", &[])]);
    assert_eq!(attributes(&own["en/glossary/index.html"], "id"), ["_results", "_content", "fire"]);
}

#[test]
fn check_and_the_site_refuse_a_wrong_concept_link() {
    for (line, fault) in [
        ("fire = { clause = '1.2', words = 'Požiar' }", "concepts.toml:3: the wording has no clause `1.2`"),
        ("fire = { clause = '1.1', words = 'Požia' }", "concepts.toml:3: clause 1.1 lacks the words “Požia”"),
        ("fier = { clause = '1.1', words = 'Požiar' }", "concepts.toml:3: the glossary has no concept `fier`; did you"),
        ("fire = { clause = '1.1' }", "words"),
    ] {
        let desk = Desk::new()
            .with("own/wording.toml", METADATA)
            .with("own/wording.md", "## Článok 1\n\n- 1. Požiar.\n")
            .with("own/concepts.toml", format!("format = 1\n[concept]\n{line}"));
        let Run { code, out, .. } = desk.run(&["check", "own"]);
        assert!(code == 1 && out.contains(fault) && out.contains("faults: 1"), "{out}");
        let refusal = desk.run(&["site", "-o", "out", "--wordings", "own", "--wording", "own"]).refused();
        assert!(crate::support::flowed(&refusal).contains(fault), "{refusal}");
    }
}

#[test]
fn a_revision_has_a_page_of_changes_if_both_texts_are_published() {
    let old = "- 1. Spoluúčasť je 10 % zo škody.\n- 2. Vojna je vylúčená.\n- 3. Spory rieši súd.";
    let new = "- 1. Spoluúčasť je 15 % zo škody.\n- 2. Spory rieši súd.\n- 3. Preddavok patrí po mesiaci.";
    let desk = Desk::new()
        .with("packs/old/wording.toml", METADATA)
        .with("packs/old/wording.md", format!("## Článok 1\n\n{old}"))
        .with("packs/new/wording.toml", format!("{METADATA}revises = 'old'"))
        .with("packs/new/wording.md", format!("## Článok 1\n\n{new}"));
    let (site, warning) = published(&desk, &["--wordings", "packs", "--wording", "new", "--wording", "old"]);
    assert_eq!(warning, "");
    assert_links_resolve(&site);
    for words in [
        "Spoluúčasť je <del>10</del> <ins>15</ins> % zo škody.",
        "<del>Vojna je vylúčená.</del>",
        "<ins>Preddavok patrí po mesiaci.</ins>",
        "old.html#1.3\">Art. 1(3)</a> → <a href=\"../new.html#1.2\"",
    ] {
        assert!(site["en/changes/new.html"].contains(words), "{words}");
    }
    assert!(site["en/new.html"].contains("changes/new.html") && site["en/old.html"].contains("href=\"new.html\""));

    let (site, warning) = published(&desk, &["--wordings", "packs", "--wording", "new"]);
    assert!(warning.contains("new revises old, which is not on the site"), "{warning}");
    assert_lacks(&site, &["changes/", "Vojna je"]);

    let desk = desk.with("packs/new/wording.toml", format!("{METADATA}revises = 'new'"));
    assert!(desk.run(&["check", "packs/new"]).out.contains("cannot revise itself"));
}

#[test]
fn a_pack_that_cannot_be_published_is_named() {
    for ids in [&["Index"][..], &["../up"], &["same", "Same"]] {
        let packs: Vec<_> = ids.iter().map(|id| pack(id, "Text.", &[])).collect();
        assert!(matches!(files(&packs), Err(Error::Id(_))), "{ids:?}");
    }
    let error = files(&[pack("own", "Text.", &[("examples/claim.toml", "wording = 'own'")])]).unwrap_err();
    assert_eq!(error.to_string(), "own/examples/claim.toml cannot be settled");
}

#[test]
fn the_command_writes_the_site_beside_foreign_files_and_refuses_to_replace_one() {
    let desk =
        Desk::new().with("out/CNAME", "mine").with("out/sk/notes.html", "mine").with("out/en/index.html", "mine");
    assert!(desk.run(&["site", "-o", "out"]).refused().contains("index.html is in the way"));
    assert!(!desk.path("out/index.html").exists() && !desk.path("out").join(MANIFEST).exists());

    fs::rename(desk.path("out/en/index.html"), desk.path("out/en/old.html")).unwrap();
    desk.run(&["site", "-o", "out"]).ok();
    assert_eq!(["out/CNAME", "out/sk/notes.html", "out/en/old.html"].map(|name| desk.read(name)), ["mine"; 3]);
    for (path, text) in BUILT_IN.iter() {
        assert!(String::from_utf8_lossy(&fs::read(desk.path("out").join(path)).unwrap()) == *text, "{path}");
    }
}

#[test]
fn a_changed_file_is_never_replaced_or_removed_and_a_stale_one_goes() {
    let desk = Desk::new();
    write(&small("old", "Text."), &desk.path("")).unwrap();
    let desk = desk.with("sl/old.html", "mine");
    let error = write(&small("old", "Other text."), &desk.path("")).unwrap_err();
    assert!(matches!(&error, Error::Changed(path) if path.ends_with("sl/old.html")), "{error}");
    assert!(!desk.read("sk/old.html").contains("Other text."));

    write(&small("new", "Text."), &desk.path("")).unwrap();
    assert!(desk.path("sk/new.html").exists() && !desk.path("sk/old.html").exists());
    assert_eq!(desk.read("sl/old.html"), "mine");
}

#[test]
fn a_run_that_stopped_halfway_can_run_again() {
    // No folder can be made below a file, so this run fails after it has replaced some pages.
    let mut doomed = small("own", "Second.");
    let mut blocked = doomed[0].clone();
    blocked.path = "sk/added.html/below".into();
    let mut blocker = doomed[0].clone();
    blocker.path = "sk/added.html".into();
    let middle = doomed.len() / 2;
    doomed.splice(middle..middle, [blocker, blocked]);

    let desk = Desk::new();
    write(&small("own", "First."), &desk.path("")).unwrap();
    assert!(matches!(write(&doomed, &desk.path("")), Err(Error::Io(..))));
    assert!(desk.read("sk/own.html").contains("Second.") && desk.read("en/own.html").contains("First."));
    write(&small("own", "Third."), &desk.path("")).unwrap();
    assert!(desk.read("sk/own.html").contains("Third.") && desk.read("en/own.html").contains("Third."));
    assert!(!desk.path("sk/added.html").exists());
}

#[test]
fn the_manifest_is_read_in_format_1_and_distrusted() {
    let files = small("own", "Text.");
    let empty = "sha256:e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
    let manifest = |format: u32, path: &str| format!(r#"{{"format": {format}, "files": {{"{path}": ["{empty}"]}}}}"#);
    let run = |manifest: String| {
        let desk = Desk::new().with("outside", "").with("out/a/stale", "").with(&format!("out/{MANIFEST}"), manifest);
        let outcome = write(&files, &desk.path("out"));
        assert!(desk.path("outside").exists());
        assert_eq!(desk.path("out/a").exists(), outcome.is_err());
        outcome
    };
    run(manifest(1, "a/stale")).unwrap();
    for bad in [manifest(2, "a/stale"), manifest(1, "../outside"), manifest(1, "/outside"), "{".into()] {
        assert!(matches!(run(bad), Err(Error::Manifest(_))));
    }
}

#[cfg(unix)]
#[test]
fn no_symbolic_link_is_followed() {
    use std::os::unix::fs::symlink;

    let desk = Desk::new();
    write(&small("old", "Text."), &desk.path("out")).unwrap();
    for name in ["sk", "index.html", MANIFEST] {
        let (inside, outside) = (desk.path("out").join(name), desk.path(name));
        fs::rename(&inside, &outside).unwrap();
        symlink(&outside, &inside).unwrap();
        assert!(
            matches!(write(&small("new", "Text."), &desk.path("out")), Err(Error::Foreign(path)) if path == inside)
        );
        fs::remove_file(&inside).unwrap();
        fs::rename(&outside, &inside).unwrap();
    }
    assert!(desk.path("out/sk/old.html").exists() && !desk.path("out/sk/new.html").exists());
}
