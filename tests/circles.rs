//! No two files of a crate depend on each other, directly or by way of others.
//!
//! A file depends on the file that defines an item which it names, through any number of re-exports. A `mod` line, a
//! re-export and a `#[cfg(test)]` module are no dependence. Types are not inferred, so a method call is not followed.
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::{Item, UseTree, Visibility, visit, visit::Visit};

/// The segments of a path, such as `crate::sheet::Figure`.
type Segments = Vec<String>;

/// For each file, the files that it depends on, each with the items that it names there.
type Dependences = BTreeMap<PathBuf, BTreeMap<PathBuf, BTreeSet<String>>>;

/// What one module defines, imports and names.
#[derive(Default)]
struct Module {
    file: PathBuf,
    defined: BTreeSet<String>,
    imported: BTreeMap<String, Segments>,
    globs: Vec<Segments>,
    named: BTreeSet<Segments>,
}

impl Module {
    fn import(&mut self, tree: &UseTree, mut path: Segments, is_re_export: bool) {
        let (original, name) = match tree {
            UseTree::Name(leaf) => (&leaf.ident, &leaf.ident),
            UseTree::Rename(leaf) => (&leaf.ident, &leaf.rename),
            UseTree::Glob(_) => return self.globs.push(path),
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(tree, path.clone(), is_re_export));
            }
            UseTree::Path(branch) => {
                path.push(branch.ident.to_string());
                return self.import(&branch.tree, path, is_re_export);
            }
        };
        if original != "self" {
            path.push(original.to_string());
        }
        if !is_re_export {
            self.named.insert(path.clone());
        }
        let name = if name == "self" { path.last().unwrap().clone() } else { name.to_string() };
        self.imported.insert(name, path);
    }

    /// Finds the paths in a macro's arguments, which have no grammar.
    fn scan(&mut self, tokens: TokenStream) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is_mark = |token: &TokenTree, mark| matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark);
        let mut path = Segments::new();
        for (place, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Ident(_) if place > 0 && is_mark(&tokens[place - 1], '.') => {}
                TokenTree::Ident(ident) => {
                    path.push(ident.to_string());
                    let goes_on = matches!(&tokens[place + 1..], [TokenTree::Punct(first), second, TokenTree::Ident(_), ..]
                        if first.as_char() == ':' && first.spacing() == Spacing::Joint && is_mark(second, ':'));
                    if !goes_on {
                        self.named.insert(std::mem::take(&mut path));
                    }
                }
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.import(&item.tree, Segments::new(), !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.named.insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.scan(call.tokens.clone());
        visit::visit_macro(self, call);
    }
}

fn defined_name(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}

fn is_for_tests(attribute: &syn::Attribute) -> bool {
    attribute.path().is_ident("cfg") && attribute.parse_args::<syn::Ident>().is_ok_and(|flag| flag == "test")
}

/// The modules of one crate, by their paths from its root.
struct Crate<'a> {
    read: &'a dyn Fn(&Path) -> Option<String>,
    modules: BTreeMap<Segments, Module>,
}

impl<'a> Crate<'a> {
    fn parse(root: &Path, read: &'a dyn Fn(&Path) -> Option<String>) -> Self {
        let mut parsed = Self { read, modules: BTreeMap::new() };
        parsed.add_file(Segments::new(), root, root.parent().unwrap());
        parsed
    }

    /// `folder` is where the files of the module's children lie.
    fn add_file(&mut self, path: Segments, file: &Path, folder: &Path) {
        let text = (self.read)(file).unwrap_or_else(|| panic!("cannot read {}", file.display()));
        let syntax = syn::parse_file(&text).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
        self.add_module(path, file, folder, &syntax.items);
    }

    fn add_module(&mut self, path: Segments, file: &Path, folder: &Path, items: &[Item]) {
        let mut module = Module { file: file.to_owned(), ..Module::default() };
        for item in items {
            let Item::Mod(child) = item else {
                module.defined.extend(defined_name(item).map(ToString::to_string));
                module.visit_item(item);
                continue;
            };
            if child.attrs.iter().any(is_for_tests) {
                continue;
            }
            let name = child.ident.to_string();
            let (folder, path) = (folder.join(&name), [&path[..], &[name]].concat());
            let flat = folder.with_extension("rs");
            match &child.content {
                Some((_, items)) => self.add_module(path, file, &folder, items),
                None if (self.read)(&flat).is_some() => self.add_file(path, &flat, &folder),
                None => self.add_file(path, &folder.join("mod.rs"), &folder),
            }
        }
        self.modules.insert(path, module);
    }

    /// The file and the name of the item that `path` means in the module `from`. A module, a local name and another
    /// crate's item give `None`. `followed` holds the imports on the way here, which may lead back to themselves.
    fn resolve(&self, from: &[String], path: &[String], followed: &[&Segments]) -> Option<(&Path, String)> {
        let (first, rest) = path.split_first()?;
        let module = &self.modules[from];
        let child = [from, &path[..1]].concat();
        match first.as_str() {
            "crate" => self.resolve(&[], rest, followed),
            "self" => self.resolve(from, rest, followed),
            "super" => self.resolve(from.split_last()?.1, rest, followed),
            _ if !rest.is_empty() && self.modules.contains_key(&child) => self.resolve(&child, rest, followed),
            _ if module.defined.contains(first) => Some((&module.file, first.clone())),
            _ => {
                let by_name = module.imported.get(first).map(|import| (import, rest));
                let by_glob = module.globs.iter().map(|glob| (glob, path));
                by_name
                    .into_iter()
                    .chain(by_glob)
                    .filter(|(import, _)| !followed.iter().any(|earlier| std::ptr::eq(*earlier, *import)))
                    .find_map(|(import, rest)| {
                        self.resolve(from, &[import, rest].concat(), &[followed, &[import]].concat())
                    })
            }
        }
    }

    fn dependences(&self) -> Dependences {
        let mut all = Dependences::new();
        for (path, module) in &self.modules {
            let used = all.entry(module.file.clone()).or_default();
            for (file, item) in module.named.iter().filter_map(|named| self.resolve(path, named, &[])) {
                if file != module.file {
                    used.entry(file.to_owned()).or_default().insert(item);
                }
            }
        }
        all
    }
}

fn reached_from<'a>(start: &PathBuf, dependences: &'a Dependences) -> BTreeSet<&'a PathBuf> {
    let mut reached = BTreeSet::new();
    let mut ahead: Vec<&PathBuf> = dependences[start].keys().collect();
    while let Some(file) = ahead.pop() {
        if reached.insert(file) {
            ahead.extend(dependences[file].keys());
        }
    }
    reached
}

/// Each largest set of files that all reach one another, as one line for every dependence within it.
fn circles(dependences: &Dependences) -> Vec<String> {
    let reached: BTreeMap<_, _> = dependences.keys().map(|file| (file, reached_from(file, dependences))).collect();
    let circles: BTreeSet<Vec<&PathBuf>> = reached
        .iter()
        .filter(|(file, others)| others.contains(*file))
        .map(|(file, others)| others.iter().copied().filter(|other| reached[other].contains(file)).collect())
        .collect();
    let describe = |circle: &Vec<&PathBuf>| {
        let mut lines = String::new();
        for &file in circle {
            for (used, items) in dependences[file].iter().filter(|(used, _)| circle.contains(used)) {
                let items = Vec::from_iter(items.iter().cloned()).join(", ");
                lines += &format!("{} uses {}: {items}\n", file.display(), used.display());
            }
        }
        lines.replace('\\', "/")
    };
    circles.iter().map(describe).collect()
}

/// The root file of every library and binary, relative to the workspace.
fn crate_roots(workspace: &Path) -> Vec<PathBuf> {
    let within = |folder: &Path| -> Vec<PathBuf> {
        fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()).collect()
    };
    let mut roots = Vec::new();
    for package in [within(workspace), within(&workspace.join("crates"))].concat() {
        roots.extend([package.join("src/lib.rs"), package.join("src/main.rs")]);
        roots.extend(within(&package.join("src/bin")).iter().map(|binary| binary.join("main.rs")));
    }
    roots.sort();
    roots.iter().filter(|root| root.is_file()).map(|root| root.strip_prefix(workspace).unwrap().to_owned()).collect()
}

#[test]
fn no_files_of_a_crate_form_a_circle() {
    // Asked of Cargo at run time, since checkouts that share a build folder share this binary.
    let package = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap());
    let workspace = package.parent().unwrap();
    let read = |file: &Path| fs::read_to_string(workspace.join(file)).ok();
    let all: Dependences =
        crate_roots(workspace).iter().flat_map(|root| Crate::parse(root, &read).dependences()).collect();
    assert!(all.values().map(BTreeMap::len).sum::<usize>() > 500, "the workspace's source was not found");
    let found = circles(&all);
    assert!(found.is_empty(), "{} circles; move what both sides need below them\n\n{}", found.len(), found.join("\n"));
}

fn circles_among(files: &[(&str, &str)]) -> Vec<String> {
    let read = |file: &Path| Some(files.iter().find(|(name, _)| Path::new(name) == file)?.1.to_owned());
    circles(&Crate::parse(Path::new("lib.rs"), &read).dependences())
}

#[test]
fn a_circle_is_found_through_re_exports_macros_and_third_files() {
    let found = circles_among(&[
        ("lib.rs", "mod a; mod b; mod c; mod outside; pub use a::A as Renamed; pub use c::*;"),
        ("a.rs", "use crate::b::{self}; pub struct A(b::B);"),
        ("b/mod.rs", r#"pub struct B; fn show() { println!("{}", super::count()); }"#),
        ("c.rs", "use crate::Renamed; pub fn count() {}"),
        ("outside.rs", "use crate::a::A;"),
    ]);
    assert_eq!(found, ["a.rs uses b/mod.rs: B\nb/mod.rs uses c.rs: count\nc.rs uses a.rs: A\n"]);
}

#[test]
fn a_parent_that_calls_a_child_which_uses_it_is_a_circle() {
    let found = circles_among(&[
        ("lib.rs", "mod run; pub use run::run; pub struct Options; fn start() { run(Options) }"),
        ("run.rs", "pub fn run(_: super::Options) {}"),
    ]);
    assert_eq!(found, ["lib.rs uses run.rs: run\nrun.rs uses lib.rs: Options\n"]);
}

#[test]
fn mod_lines_re_exports_and_tests_are_no_dependence() {
    let found = circles_among(&[
        ("lib.rs", "mod a; mod b; pub use a::A; pub(crate) use b::B; pub struct Options;"),
        ("a.rs", "use crate::{B, Options}; pub struct A;"),
        ("b.rs", "pub struct B; #[cfg(test)] mod tests { use crate::A; }"),
    ]);
    assert_eq!(found, [""; 0]);
}
