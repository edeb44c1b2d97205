//! The only place where the compiler touches files.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{SystemTime, UNIX_EPOCH};

use crate::base::source::Loader;

/// Far past the limit on a source, so the compiler still reports that limit, but an endless input
/// ends.
const MOST_BYTES: u64 = 256 << 20;

/// Reads sources from disk, and remembers which, so that an edit to one can cause a rebuild.
#[derive(Default)]
pub struct Disk {
    pub files_read: Vec<PathBuf>,
    /// Where a file was looked for in vain. One that appears there may change the result.
    pub files_absent: BTreeSet<PathBuf>,
}

impl Loader for Disk {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        if path.is_dir() {
            return Err(io::Error::new(
                io::ErrorKind::IsADirectory,
                "it is a folder, not a file",
            ));
        }
        if !path.exists() {
            self.files_absent.insert(path.to_owned());
        }
        let bytes = read_source(fs::File::open(path)?)?;
        if !self.files_read.iter().any(|known| known == path) {
            self.files_read.push(path.to_owned());
        }
        Ok(bytes)
    }
}

pub fn read_source(input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Gives `path` this content in one step, so that no reader and no interruption sees a part of it.
/// A file that already has the content is not touched.
pub fn replace(path: &Path, content: &str) -> io::Result<()> {
    let Ok(existing) = fs::metadata(path) else {
        return rename_into_place(path, content, None);
    };
    if existing.is_dir() {
        return Err(io::Error::new(
            io::ErrorKind::IsADirectory,
            "it is a folder, not a file",
        ));
    }
    // A device or a pipe must be written to, not replaced.
    if !existing.is_file() {
        return fs::write(path, content);
    }
    if fs::read(path).is_ok_and(|old| old == content.as_bytes()) {
        return Ok(());
    }
    if existing.permissions().readonly() {
        return Err(io::Error::new(
            io::ErrorKind::PermissionDenied,
            "it is read-only",
        ));
    }
    rename_into_place(
        &fs::canonicalize(path)?,
        content,
        Some(existing.permissions()),
    )
}

fn rename_into_place(
    path: &Path,
    content: &str,
    permissions: Option<fs::Permissions>,
) -> io::Result<()> {
    let draft = path.with_file_name(format!(".{}", unique_name()));
    let result = fs::write(&draft, content)
        .and_then(|()| {
            permissions.map_or(Ok(()), |permissions| {
                fs::set_permissions(&draft, permissions)
            })
        })
        .and_then(|()| fs::rename(&draft, path));
    if result.is_err() {
        let _ = fs::remove_file(&draft);
    }
    result
}

/// A file name that no other thread or process is using. Build scripts run this too, and should not
/// have to build `tempfile` for it.
fn unique_name() -> String {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    let time = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap_or_default()
        .as_nanos();
    format!(
        "implik-{}-{time:x}-{}",
        std::process::id(),
        COUNT.fetch_add(1, Ordering::Relaxed)
    )
}

/// The system's reason, without its error number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error")
        .next()
        .unwrap_or(&text)
        .to_lowercase()
}

/// Makes a symbolic link, where the system has them.
#[cfg(unix)]
pub fn link(file: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(file, link)
}

#[cfg(not(unix))]
pub fn link(_file: &Path, _link: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
