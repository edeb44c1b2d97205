//! Keeps what Cargo and rustc have printed, so that an edit to the program need not start them.

use std::collections::BTreeMap;
use std::fs;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxBuildHasher;

use crate::driver::disk;

/// Gives the answer that `question` got before, in this process or in the `folder` of a build, if
/// none of the files that it depends on has changed since.
pub fn recall(
    folder: Option<&Path>,
    question: &str,
    depends_on: impl Fn(&str) -> Vec<PathBuf>,
    ask: impl FnOnce() -> Result<String, String>,
) -> Result<String, String> {
    static KNOWN: Mutex<BTreeMap<String, String>> = Mutex::new(BTreeMap::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let stamp = |answer: &str| {
        let state = |file: PathBuf| {
            fs::metadata(file)
                .ok()
                .map(|file| (file.modified().ok(), file.len()))
        };
        format!(
            "{question:?} {:?}",
            Vec::from_iter(depends_on(answer).into_iter().map(state))
        )
    };
    let file = folder
        .map(|folder| folder.join(format!(".implik-{:016x}", FxBuildHasher.hash_one(question))));
    let kept = known
        .get(question)
        .cloned()
        .or_else(|| fs::read_to_string(file.as_ref()?).ok());
    if let Some((old, answer)) = kept.as_deref().and_then(|kept| kept.split_once('\n'))
        && old == stamp(answer)
    {
        return Ok(answer.to_owned());
    }
    let answer = ask()?;
    let record = format!("{}\n{answer}", stamp(&answer));
    if let Some(file) = file {
        // Without the file, the next build only asks again.
        let _ = disk::replace(&file, &record);
    }
    known.insert(question.to_owned(), record);
    Ok(answer)
}
