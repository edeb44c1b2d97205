//! Folders, and files as wholes.

use super::{Error, List, Str};
use std::fs;
use std::path::Path;

pub fn names(folder: &str) -> List<Str> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<_> = entries
        .map(|entry| Str::from(&*entry.file_name().to_string_lossy()))
        .collect();
    names.sort();
    List::from(names)
}

pub fn is_folder(path: &str) -> bool {
    Path::new(path).is_dir()
}

pub fn is_folder_and_no_link(path: &str) -> bool {
    fs::symlink_metadata(path).is_ok_and(|found| found.is_dir())
}

pub fn is_file(path: &str) -> bool {
    Path::new(path).is_file()
}

#[track_caller]
pub fn make(folder: &str) -> Result<(), Error> {
    match fs::create_dir_all(folder) {
        Ok(()) => Ok(()),
        Err(error) => Err(Error::new(format!(
            "unable to make folder \"{folder}\": {error}"
        ))),
    }
}

#[track_caller]
pub fn copy_file(from: &str, to: &str) -> Result<(), Error> {
    // Copying a file onto itself would empty it.
    if matches!((fs::canonicalize(from), fs::canonicalize(to)), (Ok(from), Ok(to)) if from == to) {
        return Ok(());
    }
    match fs::copy(from, to) {
        Ok(_) => Ok(()),
        Err(error) => Err(Error::new(format!(
            "unable to copy \"{from}\" to \"{to}\": {error}"
        ))),
    }
}
