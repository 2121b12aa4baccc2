//! Holds the imports of `src` to the layers of docs/architecture.md.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Each may import only those before it.
const LAYERS: [&str; 11] = [
    "words",
    "registers",
    "simd",
    "rounded",
    "sine",
    "fast",
    "routines",
    "methods",
    "analysis",
    "interop",
    "cli",
];

/// A definition imports no shortcut, though the order allows it.
const BARRED: (&str, &str) = ("sine", "simd");

/// From the root of the crate. The tool's modules are under `cli`.
type ModulePath = Vec<String>;

/// A path that a file mentions, and the name that a `use` gives it.
struct Mention {
    path: ModulePath,
    name: String,
}

type Files = BTreeMap<ModulePath, Vec<Mention>>;

fn read_folder(folder: &Path, prefix: &str, sources: &mut Vec<(String, String)>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = format!("{prefix}{}", path.file_stem().unwrap().display());
        if path.is_dir() {
            read_folder(&path, &format!("{name}/"), sources);
        } else {
            sources.push((name, std::fs::read_to_string(path).unwrap()));
        }
    }
}

fn is_punct(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

/// Expands the path or `use` tree at the start of `tokens`.
fn expand(tokens: &[TokenTree], mut path: ModulePath, mentions: &mut Vec<Mention>) {
    match tokens {
        [TokenTree::Group(group), ..] if group.delimiter() == Delimiter::Brace => {
            let inner: Vec<_> = group.stream().into_iter().collect();
            for branch in inner.split(|token| is_punct(Some(token), ',')) {
                expand(branch, path.clone(), mentions);
            }
        }
        [TokenTree::Ident(segment), rest @ ..] => {
            match segment.to_string().as_str() {
                "crate" => path.truncate(usize::from(path.first().is_some_and(|top| top == "cli"))),
                "super" => _ = path.pop(),
                "self" => {}
                other => path.push(other.into()),
            }
            match rest {
                [_, _, tail @ ..] if is_punct(rest.first(), ':') => expand(tail, path, mentions),
                [TokenTree::Ident(word), name, ..] if word == "as" => {
                    mentions.push(Mention { path, name: name.to_string() });
                }
                _ => {
                    mentions.push(Mention { name: path.last().cloned().unwrap_or_default(), path })
                }
            }
        }
        [] => {}
        _ => mentions.push(Mention { path, name: String::new() }),
    }
}

fn scan(stream: TokenStream, module: &ModulePath, mentions: &mut Vec<Mention>) {
    let tokens: Vec<_> = stream.into_iter().collect();
    let word_before = |index: usize, back: usize| match tokens.get(index.wrapping_sub(back)) {
        Some(TokenTree::Group(_)) | None => String::new(),
        Some(token) => token.to_string(),
    };
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) if word_before(index, 2) == "mod" => {
                scan(group.stream(), &[&module[..], &[word_before(index, 1)]].concat(), mentions);
            }
            TokenTree::Group(group) => scan(group.stream(), module, mentions),
            TokenTree::Ident(word) if is_punct(tokens.get(index + 1), ':') => {
                let is_inside = word_before(index, 1) == ":" && word_before(index, 3) == "super";
                let is_rooted =
                    (word == "crate" || word == "super") && word_before(index, 1) != "in";
                if is_rooted && !is_inside || word_before(index, 1) == "use" {
                    expand(&tokens[index..], module.clone(), mentions);
                }
            }
            _ => {}
        }
    }
}

/// The file that defines an item, past any re-exports but those of lib.rs.
fn home(files: &Files, path: &[String]) -> ModulePath {
    let length = (0..=path.len()).rfind(|&length| files.contains_key(&path[..length])).unwrap_or(0);
    let (file, rest) = path.split_at(length);
    let mentions = files.get(file).filter(|_| length > 0).into_iter().flatten();
    let mut exports = mentions.filter(|mention| Some(&mention.name) == rest.first());
    match exports.find(|export| !path.starts_with(&export.path)) {
        Some(export) => home(files, &[&export.path, &rest[1..]].concat()),
        None => file.to_vec(),
    }
}

fn faults(sources: &[(impl AsRef<str>, impl AsRef<str>)]) -> BTreeSet<String> {
    let mut files = Files::new();
    for (name, text) in sources {
        let segments =
            name.as_ref().split('/').filter(|name| !["mod", "lib", "main"].contains(name));
        let module = segments.map(String::from).collect();
        let mut mentions = Vec::new();
        scan(text.as_ref().parse().unwrap(), &module, &mut mentions);
        files.insert(module, mentions);
    }

    let mut faults = BTreeSet::new();
    let mut imports = BTreeMap::<_, BTreeSet<_>>::new();
    let rank = |path: &[String]| {
        LAYERS.iter().position(|&layer| path.first().is_some_and(|top| top == layer))
    };
    for (file, mentions) in files.iter().filter(|(file, _)| !file.is_empty()) {
        let name = file.join("/");
        assert!(rank(file).is_some(), "{name} is in no layer");
        for Mention { path, .. } in mentions {
            match rank(path) {
                None => _ = faults.insert(format!("{name} imports through lib.rs")),
                layer if layer > rank(file) || (&*file[0], &*path[0]) == BARRED => {
                    _ = faults.insert(format!("{name} imports {}", path[0]))
                }
                _ => {
                    _ = imports
                        .entry(name.clone())
                        .or_default()
                        .insert(home(&files, path).join("/"))
                }
            }
        }
    }
    for (start, direct) in &imports {
        let mut waiting: Vec<_> = direct.iter().filter(|&other| other != start).collect();
        let mut reached = BTreeSet::new();
        while let Some(file) = waiting.pop() {
            if reached.insert(file) {
                waiting.extend(imports.get(file).into_iter().flatten());
            }
        }
        if reached.contains(start) {
            faults.insert(format!("{start} is in a cycle"));
        }
    }
    faults
}

#[test]
fn imports_follow_the_layers() {
    let mut sources = Vec::new();
    read_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "", &mut sources);
    assert_eq!(faults(&sources), BTreeSet::new());
}

#[test]
fn each_kind_of_fault_is_found() {
    let found = faults(&[
        ("lib", "pub use words::A;"),
        ("words/mod", "pub use a::A; pub use b::B;"),
        ("words/a", "use super::{b, B as C};"),
        ("words/b", "fn f() -> crate::words::A {}"),
        ("simd/mod", "use crate::{words::A, sine::S};"),
        ("sine/mod", "/// [crate::methods]\nuse crate::{A, simd::B};"),
    ]);
    let wanted = [
        "simd imports sine",
        "sine imports simd",
        "sine imports through lib.rs",
        "words/a is in a cycle",
        "words/b is in a cycle",
    ];
    assert_eq!(Vec::from_iter(found), wanted);
}
