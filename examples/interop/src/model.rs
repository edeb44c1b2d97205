//! Plain Rust. Nothing here knows of Implik.

use semver::Version;

#[derive(Clone, Debug, PartialEq)]
pub struct Package {
    pub name: String,
    pub version: Version,
    pub downloads: u32,
    pub licence: Licence,
    pub contacts: Vec<Option<Email>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Licence {
    Open(String),
    Proprietary,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Email {
    pub user: String,
    pub domain: String,
}

impl Email {
    pub fn address(&self) -> String {
        format!("{}@{}", self.user, self.domain)
    }
}

#[derive(Debug, Default)]
pub struct Log {
    lines: Vec<String>,
}

impl Log {
    pub fn note(&mut self, line: &str) {
        self.lines.push(line.to_owned());
    }

    pub fn text(&self) -> String {
        self.lines.join("\n")
    }
}
