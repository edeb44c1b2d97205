use crate::ffi::OsString;
use crate::io;
use crate::path::{Path, PathBuf};
use crate::time::SystemTime;

pub struct DirEntry(_);
pub struct File(_);
#[derive(Clone)]
pub struct FileType(_);
#[derive(Clone)]
pub struct Metadata(_);
#[derive(Clone)]
pub struct OpenOptions(_);
#[derive(Clone)]
pub struct Permissions(_);
pub struct ReadDir(_);

pub fn canonicalize(path: impl AsRef<Path>) -> io::Result<PathBuf>;
pub fn copy(from: impl AsRef<Path>, to: impl AsRef<Path>) -> io::Result<u64>;
pub fn create_dir(path: impl AsRef<Path>) -> io::Result<()>;
pub fn create_dir_all(path: impl AsRef<Path>) -> io::Result<()>;
pub fn exists(path: impl AsRef<Path>) -> io::Result<bool>;
pub fn metadata(path: impl AsRef<Path>) -> io::Result<Metadata>;
pub fn read(path: impl AsRef<Path>) -> io::Result<Vec<u8>>;
pub fn read_dir(path: impl AsRef<Path>) -> io::Result<ReadDir>;
pub fn read_link(path: impl AsRef<Path>) -> io::Result<PathBuf>;
pub fn read_to_string(path: impl AsRef<Path>) -> io::Result<String>;
pub fn remove_dir(path: impl AsRef<Path>) -> io::Result<()>;
pub fn remove_dir_all(path: impl AsRef<Path>) -> io::Result<()>;
pub fn remove_file(path: impl AsRef<Path>) -> io::Result<()>;
pub fn rename(from: impl AsRef<Path>, to: impl AsRef<Path>) -> io::Result<()>;
pub fn set_permissions(path: impl AsRef<Path>, permissions: Permissions) -> io::Result<()>;
pub fn write(path: impl AsRef<Path>, contents: &str) -> io::Result<()>;

impl DirEntry {
    pub fn path(&self) -> PathBuf;
    pub fn file_name(&self) -> OsString;
    pub fn file_type(&self) -> io::Result<FileType>;
    pub fn metadata(&self) -> io::Result<Metadata>;
}

impl File {
    pub fn open(path: impl AsRef<Path>) -> io::Result<File>;
    pub fn create(path: impl AsRef<Path>) -> io::Result<File>;
    pub fn create_new(path: impl AsRef<Path>) -> io::Result<File>;
    pub fn options() -> OpenOptions;
    pub fn metadata(&self) -> io::Result<Metadata>;
    pub fn set_len(&self, size: u64) -> io::Result<()>;
    pub fn sync_all(&self) -> io::Result<()>;
    pub fn try_clone(&self) -> io::Result<File>;
}

impl FileType {
    pub fn is_dir(&self) -> bool;
    pub fn is_file(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
}

impl Metadata {
    pub fn len(&self) -> u64;
    pub fn is_dir(&self) -> bool;
    pub fn is_file(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
    pub fn file_type(&self) -> FileType;
    pub fn permissions(&self) -> Permissions;
    pub fn accessed(&self) -> io::Result<SystemTime>;
    pub fn created(&self) -> io::Result<SystemTime>;
    pub fn modified(&self) -> io::Result<SystemTime>;
}

impl OpenOptions {
    pub fn new() -> OpenOptions;
    pub fn append(&mut self, append: bool) -> &mut Self;
    pub fn create(&mut self, create: bool) -> &mut Self;
    pub fn read(&mut self, read: bool) -> &mut Self;
    pub fn truncate(&mut self, truncate: bool) -> &mut Self;
    pub fn write(&mut self, write: bool) -> &mut Self;
    pub fn open(&self, path: impl AsRef<Path>) -> io::Result<File>;
}

impl Permissions {
    pub fn readonly(&self) -> bool;
    pub fn set_readonly(&mut self, readonly: bool);
}

impl Iterator for ReadDir { type Item = io::Result<DirEntry>; }
impl io::Read for File {}
impl io::Write for File {}
