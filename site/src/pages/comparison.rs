//! The pages that set the wordings side by side on each topic.

use askama::Template;
use indexmap::IndexSet;
use klauzula_values::Language;
use klauzula_wording::{Topic, Wording};

use crate::{
    File,
    frame::{Frame, Site},
    paths,
    volume::Volume,
};

/// More wordings than this do not fit side by side, so each topic gets a page.
const SIDE_BY_SIDE: usize = 4;

#[derive(Template)]
#[template(path = "comparison.html")]
struct Page<'a> {
    frame: &'a Frame<'a>,
    title: &'a str,
    introduction: &'a str,
    /// Each topic's name and link.
    contents: Vec<(&'a str, String)>,
    topics: &'a [Section<'a>],
}

struct Section<'a> {
    anchor: String,
    name: String,
    cells: Vec<(&'a Wording, Option<&'a Topic>)>,
}

pub(crate) fn pages(site: &Site<'_>, volumes: &[Volume<'_>], language: Language) -> Vec<File> {
    let frame = &Frame::new(site, language, paths::COMPARISON);
    let volumes: Vec<_> = volumes.iter().filter(|volume| !volume.topics.is_empty()).collect();
    let is_one_page = volumes.len() <= SIDE_BY_SIDE;
    let sections = sections(frame, &volumes, is_one_page);
    let introduction = if sections.is_empty() { "site-no-topics" } else { "site-comparison-introduction" };

    let (mut files, mut contents) = (Vec::new(), Vec::new());
    let title = frame.word("site-comparison-title");
    for section in &sections {
        let link = if is_one_page {
            format!("#{}", section.anchor)
        } else {
            let path = format!("comparison/topics/{}.html", section.anchor);
            let (apart, topics) = (&Frame::new(site, language, &path), std::slice::from_ref(section));
            let title = &format!("{title}: {}", section.name);
            files.push(apart.file(&Page { frame: apart, title, introduction, contents: Vec::new(), topics }));
            frame.link(&path)
        };
        contents.push((section.name.as_str(), link));
    }
    let topics = if is_one_page { sections.as_slice() } else { &[] };
    files.push(frame.file(&Page { frame, title: &title, introduction, contents, topics }));
    files
}

/// The topics in the order in which they first occur. In columns, a wording keeps its place even where it is silent.
fn sections<'a>(frame: &Frame<'_>, volumes: &[&'a Volume<'a>], in_columns: bool) -> Vec<Section<'a>> {
    let ids: IndexSet<&str> = volumes.iter().flat_map(|volume| &volume.topics).map(|topic| topic.id.as_str()).collect();
    let section = |id| {
        let cell = |volume: &&'a Volume<'a>| (volume.wording, volume.topics.iter().find(|topic| topic.id == id));
        let cells = volumes.iter().map(cell).filter(|(_, topic)| in_columns || topic.is_some()).collect();
        Section { anchor: paths::slug(id), name: frame.name("topic", id), cells }
    };
    ids.into_iter().map(section).collect()
}
