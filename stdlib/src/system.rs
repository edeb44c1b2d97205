//! The process: its arguments, environment, clock and end, and text files.

use super::{Error, List, Str, console, int, throw};
use std::path::Path;
use std::sync::OnceLock;
use std::time::Instant;
use std::{env, fs};

pub fn arguments() -> List<Str> {
    env::args_os()
        .skip(1)
        .map(|argument| Str::from(&*argument.to_string_lossy()))
        .collect()
}

pub fn variable(name: &str) -> Option<Str> {
    env::var_os(name).map(|value| Str::from(&*value.to_string_lossy()))
}

pub fn exit<T>(status: i64) -> T {
    console::flush_before_message();
    std::process::exit(int::clamp32(status))
}

/// Nanoseconds since the first call.
pub fn ticks() -> i64 {
    static START: OnceLock<Instant> = OnceLock::new();
    START.get_or_init(Instant::now).elapsed().as_nanos() as i64
}

/// Drops empty and `.` parts, and each `..` with the part before it.
pub fn normalise(path: &str) -> Str {
    let root = if path.starts_with(std::path::is_separator) {
        "/"
    } else {
        ""
    };
    let mut parts = Vec::new();
    for part in path.split(std::path::is_separator) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => {
                parts.pop();
            }
            _ => parts.push(part),
        }
    }
    if parts.is_empty() && root.is_empty() {
        Str::literal(".")
    } else {
        Str::literal(root) + parts.join("/").as_str()
    }
}

#[track_caller]
pub fn read_file(path: &str) -> Result<Str, Error> {
    match fs::read(path) {
        Ok(bytes) => Ok(Str::from(&*String::from_utf8_lossy(&bytes))),
        Err(error) => Err(Error::new(format!(
            "unable to read text file \"{path}\": {error}"
        ))),
    }
}

#[track_caller]
pub fn write_file(path: &str, content: &str, create_folder: bool) -> Result<(), Error> {
    let folder = Path::new(path).parent().filter(|_| create_folder);
    let made = folder.map_or(Ok(()), fs::create_dir_all);
    match made.and_then(|()| fs::write(path, content)) {
        Ok(()) => Ok(()),
        Err(error) => Err(Error::new(format!(
            "unable to write text file \"{path}\": {error}"
        ))),
    }
}

/// For code of format 1.
#[track_caller]
pub fn read_text(path: &str) -> Str {
    read_file(path).unwrap_or_else(throw)
}

/// For code of format 1.
#[track_caller]
pub fn write_text(path: &str, content: &str, create_folder: bool) {
    write_file(path, content, create_folder).unwrap_or_else(throw);
}
