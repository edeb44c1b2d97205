//! Makes Cargo run the build script again when a module appears nearer than the one in use.
//!
//! Told to watch a missing file, Cargo would run the script every time, and told to watch the
//! file's folder, after every edit in it. But in a folder that it watches, it follows symbolic
//! links and passes over broken ones. So it gets a folder with a link to each missing file.

use std::collections::BTreeSet;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::{fs, io};

use rustc_hash::FxBuildHasher;

use crate::driver::disk;

/// Does nothing where the system has no links to give, since the output is right without them.
pub fn watch(out_dir: &Path, files: &BTreeSet<PathBuf>) {
    if files.is_empty() {
        return;
    }
    // One script may run several builds.
    let name = format!("implik/.absent-{:x}", FxBuildHasher.hash_one(files));
    let folder = out_dir.join(name);
    if link_all(&folder, files).is_ok() {
        println!("cargo:rerun-if-changed={}", folder.display());
    }
}

fn link_all(folder: &Path, files: &BTreeSet<PathBuf>) -> io::Result<()> {
    // A link counts with its own time too. New ones thus reveal even an old file that is moved in.
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder)?;
    for (number, file) in files.iter().enumerate() {
        disk::link(
            &std::path::absolute(file)?,
            &folder.join(number.to_string()),
        )?;
    }
    // Cargo would take the making of the folder for a change.
    fs::File::open(folder)?.set_modified(std::time::UNIX_EPOCH)
}
