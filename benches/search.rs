//! How fast are search and the site, and how do they grow with the number of wordings?

use std::fs;

use klauzula_search::Index;
use klauzula_wording::{PackFiles, Wording};
use tempfile::TempDir;

use crate::support::{klauzula, median, percentile, root, run};

pub(crate) fn bench() {
    let labelled = fs::read_to_string(root().join("tests/search/queries.tsv")).unwrap();
    let queries: Vec<&str> = labelled.lines().skip(1).map(|row| row.split('\t').nth(1).unwrap()).collect();
    println!("wordings  warm query: median  slowest   search command   site command");
    for count in [3, 30, 300] {
        let built_in = PackFiles::built_in();
        let folder = TempDir::new().unwrap();
        let packs = folder.path().join("packs");
        fs::create_dir(&packs).unwrap();
        for (number, pack) in built_in.iter().cycle().enumerate().take(count).skip(built_in.len()) {
            let id = format!("copy-{number}");
            for folder in ["cases", "examples"] {
                fs::create_dir_all(packs.join(&id).join(folder)).unwrap();
            }
            for name in pack.names() {
                fs::write(packs.join(&id).join(name), pack.get(name).unwrap().replace(pack.id(), &id)).unwrap();
            }
        }
        let wordings: Vec<Wording> = built_in.iter().map(|pack| Wording::load(pack).unwrap()).collect();
        let index = Index::new(&wordings.iter().cycle().take(count).collect::<Vec<_>>());
        let times: Vec<_> = queries.iter().map(|query| median(21, || index.search(query, 10))).collect();
        let (packs, runs) = (packs.to_str().unwrap(), if count > 30 { 1 } else { 9 });
        let search = median(runs, || run(&mut klauzula(&["--wordings", packs, "search", "miery hrubeho zisku"])));
        let mut sites = (0..).map(|number| folder.path().join(format!("site-{number}")));
        let site =
            median(runs.min(3), || run(klauzula(&["--wordings", packs, "site", "-o"]).arg(sites.next().unwrap())));
        let (middle, slowest) = (percentile(times.clone(), 50), percentile(times, 100));
        println!("{count:>8}  {middle:>18.2?} {slowest:>8.2?} {search:>16.1?} {site:>14.2?}");
    }
}
