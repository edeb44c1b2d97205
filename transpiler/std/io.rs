pub struct Error(_);

pub type Result<T> = crate::result::Result<T, Error>;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ErrorKind {
    NotFound, PermissionDenied, ConnectionRefused, ConnectionReset, ConnectionAborted, NotConnected,
    AddrInUse, AddrNotAvailable, BrokenPipe, AlreadyExists, WouldBlock, NotADirectory, IsADirectory,
    DirectoryNotEmpty, InvalidInput, InvalidData, TimedOut, WriteZero, StorageFull, Interrupted,
    Unsupported, UnexpectedEof, OutOfMemory, Other,
}

impl Error {
    pub fn new(kind: ErrorKind, message: String) -> Error;
    pub fn other(message: String) -> Error;
    pub fn last_os_error() -> Error;
    pub fn from_raw_os_error(code: i32) -> Error;
    pub fn raw_os_error(&self) -> Option<i32>;
    pub fn kind(&self) -> ErrorKind;
}

pub trait Read {
    fn read_to_end(&mut self, bytes: &mut Vec<u8>) -> Result<usize>;
    fn read_to_string(&mut self, text: &mut String) -> Result<usize>;
}

pub trait Write {
    fn write_all(&mut self, bytes: &[u8]) -> Result<()>;
    fn flush(&mut self) -> Result<()>;
}

impl std::fmt::Display for Error {}
