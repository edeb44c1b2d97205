use crate::ffi::OsStr;
use crate::{fs, io};

pub struct Path(_);
#[derive(Clone, Debug, PartialEq, Ord, Hash)]
pub struct PathBuf(_);
#[derive(Clone)]
pub struct StripPrefixError(_);
pub struct Ancestors<'a>(_);
pub struct Display<'a>(_);
pub struct Iter<'a>(_);

pub const MAIN_SEPARATOR: char;

pub fn absolute(path: impl AsRef<Path>) -> io::Result<PathBuf>;

impl Path {
    pub fn new(text: &str) -> &Path;
    pub fn to_str(&self) -> Option<&str>;
    pub fn to_string_lossy(&self) -> std::borrow::Cow<'_, str>;
    pub fn to_path_buf(&self) -> PathBuf;
    pub fn as_os_str(&self) -> &OsStr;
    pub fn display(&self) -> Display<'_>;
    pub fn is_absolute(&self) -> bool;
    pub fn is_relative(&self) -> bool;
    pub fn has_root(&self) -> bool;
    pub fn parent(&self) -> Option<&Path>;
    pub fn file_name(&self) -> Option<&OsStr>;
    pub fn file_stem(&self) -> Option<&OsStr>;
    pub fn extension(&self) -> Option<&OsStr>;
    pub fn starts_with(&self, base: impl AsRef<Path>) -> bool;
    pub fn ends_with(&self, child: impl AsRef<Path>) -> bool;
    pub fn strip_prefix(&self, base: impl AsRef<Path>) -> Result<&Path, StripPrefixError>;
    pub fn join(&self, path: impl AsRef<Path>) -> PathBuf;
    pub fn with_file_name(&self, name: &str) -> PathBuf;
    pub fn with_extension(&self, extension: &str) -> PathBuf;
    pub fn ancestors(&self) -> Ancestors<'_>;
    pub fn iter(&self) -> Iter<'_>;
    pub fn exists(&self) -> bool;
    pub fn try_exists(&self) -> io::Result<bool>;
    pub fn is_file(&self) -> bool;
    pub fn is_dir(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
    pub fn canonicalize(&self) -> io::Result<PathBuf>;
    pub fn metadata(&self) -> io::Result<fs::Metadata>;
    pub fn read_dir(&self) -> io::Result<fs::ReadDir>;
    pub fn read_link(&self) -> io::Result<PathBuf>;
}

impl PathBuf {
    pub fn new() -> PathBuf;
    pub fn as_path(&self) -> &Path;
    pub fn push(&mut self, path: impl AsRef<Path>);
    pub fn pop(&mut self) -> bool;
    pub fn clear(&mut self);
    pub fn set_file_name(&mut self, name: &str);
    pub fn set_extension(&mut self, extension: &str) -> bool;
}

impl<'a> Iterator for Ancestors<'a> { type Item = &'a Path; }
impl<'a> Iterator for Iter<'a> { type Item = &'a OsStr; }
impl<'a> std::fmt::Display for Display<'a> {}
