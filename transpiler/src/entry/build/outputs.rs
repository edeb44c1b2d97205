//! Lays out the Rust files that `include_kk!` finds.
//!
//! The Rust for `src/sales/report.kk` is `implik/src/sales/report.rs`. The shorter names
//! `sales/report` and `report`, and all three with `.kk`, are files that include it, or that
//! explain the clash if several sources share the name.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use quote::quote;

use super::Error;
use crate::driver::disk;

/// The full names written so far to each folder. One build script may run several builds, whose
/// stems may clash.
static WRITTEN: Mutex<BTreeMap<PathBuf, BTreeSet<String>>> = Mutex::new(BTreeMap::new());

pub fn write(out_dir: &Path, modules: &[(&Path, String)]) -> Result<(), Error> {
    let folder = out_dir.join("implik");
    let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
    let full_names = written.entry(folder.clone()).or_default();
    for (source, rust) in modules {
        let name = full_name(source);
        write_file(&folder, &name, rust)?;
        full_names.insert(name);
    }
    let mut meanings: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    for name in full_names.iter() {
        let tails = name.match_indices('/').map(|(slash, _)| &name[slash + 1..]);
        let tails = tails
            .filter(|tail| !full_names.contains(*tail))
            .chain([&**name]);
        for alias in tails.flat_map(|tail| [tail.to_owned(), format!("{tail}.kk")]) {
            if !full_names.contains(&alias) {
                meanings.entry(alias).or_default().push(name);
            }
        }
    }
    for (tail, names) in &meanings {
        write_file(&folder, tail, &short_name(tail, names))?;
    }
    Ok(())
}

/// The path from the crate's folder, without the extension. It never leads out of the folder that
/// it is joined to.
pub fn full_name(source: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    let path = source
        .strip_prefix(here)
        .unwrap_or(source)
        .with_extension("");
    let parts = path.components().filter_map(|component| match component {
        Component::Normal(name) => Some(name.to_string_lossy()),
        Component::ParentDir => Some("__".into()),
        Component::Prefix(_) | Component::RootDir | Component::CurDir => None,
    });
    parts.collect::<Vec<_>>().join("/")
}

fn short_name(tail: &str, full_names: &[&str]) -> String {
    if let [only] = full_names {
        let target = format!("{}{only}.rs", "../".repeat(tail.matches('/').count()));
        return quote!(::core::include!(#target);).to_string();
    }
    let choices: Vec<String> = full_names
        .iter()
        .map(|name| format!("`include_kk!({name:?})`"))
        .collect();
    let message = format!(
        "several .kk files are named `{tail}`: write {}",
        choices.join(" or ")
    );
    quote!(::core::compile_error!(#message);).to_string()
}

fn write_file(folder: &Path, name: &str, content: &str) -> Result<(), Error> {
    let path = folder.join(format!("{name}.rs"));
    std::fs::create_dir_all(path.parent().unwrap_or(folder))
        .and_then(|()| disk::replace(&path, content))
        .map_err(|cause| {
            let mut error = Error::new();
            error.add_io("write", &path, &cause);
            error
        })
}
