//! Keeps compiled programs. Each is built in a folder of its own and then renamed into place, so an entry is always
//! whole, whatever runs beside it or is interrupted.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};

use crate::cli::Failure;
use crate::driver::disk;

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
const DAYS_KEPT: u32 = 30;

pub struct Cache {
    folder: PathBuf,
}

impl Cache {
    /// None if the user has no cache folder that can be written.
    pub fn open() -> Option<Self> {
        let folder = user_cache_folder()?.join("implik").join("run");
        fs::create_dir_all(&folder).ok()?;
        Scratch::new(&folder).ok()?;
        Some(Self { folder })
    }

    /// The executable for `key`. If there is none, `make` builds it in the empty folder that it is given.
    pub fn get_or_make(
        &self,
        key: &impl Hash,
        make: impl FnOnce(&Path) -> Result<PathBuf, Failure>,
    ) -> Result<PathBuf, Failure> {
        let entry = self.folder.join(digest(key) + env::consts::EXE_SUFFIX);
        if fs::metadata(&entry).is_ok_and(|metadata| metadata.len() > 0) {
            return Ok(entry);
        }
        self.remove_old_entries();
        let scratch = Scratch::new(&self.folder).map_err(|error| Failure::io("write in", &self.folder, &error))?;
        match fs::rename(make(scratch.path())?, &entry) {
            // Windows refuses to replace the same program while another run is using it.
            Err(error) if !entry.is_file() => Err(Failure::io("write", &entry, &error)),
            _ => Ok(entry),
        }
    }

    /// Folders are what interrupted runs left behind.
    fn remove_old_entries(&self) {
        for entry in fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            let Ok(metadata) = entry.metadata() else { continue };
            let age = metadata.modified().ok().and_then(|time| time.elapsed().ok()).unwrap_or_default();
            if metadata.is_dir() && age > DAY {
                let _ = fs::remove_dir_all(entry.path());
            } else if age > DAY * DAYS_KEPT {
                let _ = fs::remove_file(entry.path());
            }
        }
    }
}

/// A fresh folder, removed when dropped.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new(parent: &Path) -> io::Result<Self> {
        let path = parent.join(disk::unique_name());
        fs::create_dir(&path)?;
        Ok(Self(path))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}

fn digest(key: &impl Hash) -> String {
    let half = |seed: u8| {
        let mut hasher = DefaultHasher::new();
        (seed, key).hash(&mut hasher);
        hasher.finish()
    };
    format!("{:016x}{:016x}", half(0), half(1))
}

fn user_cache_folder() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    variable("XDG_CACHE_HOME").or_else(|| match env::consts::OS {
        "windows" => variable("LOCALAPPDATA"),
        "macos" => Some(variable("HOME")?.join("Library/Caches")),
        _ => Some(variable("HOME")?.join(".cache")),
    })
}
