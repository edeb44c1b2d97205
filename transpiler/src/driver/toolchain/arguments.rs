//! A command line of rustc.

use std::ffi::OsString;
use std::fs;

/// The options that take a value. Some are those of rustdoc.
const WITH_VALUE: &str = "--cfg --check-cfg --crate-name --crate-type --edition --emit --extern \
    --out-dir --target --sysroot --error-format --json --color --cap-lints --diagnostic-width \
    --remap-path-prefix --print --allow --warn --deny --forbid --force-warn --crate-version \
    -C -L -l -o -A -W -D -F -Z";

/// Each option with its value. The input has no option.
pub struct RustcArguments(pub Vec<(String, Option<String>)>);

impl RustcArguments {
    pub fn read(words: impl Iterator<Item = OsString>) -> Self {
        let mut words = words.flat_map(|word| {
            let word = word.to_string_lossy().into_owned();
            match word
                .strip_prefix('@')
                .and_then(|file| fs::read_to_string(file).ok())
            {
                Some(text) => text.lines().map(str::to_owned).collect(),
                None => vec![word],
            }
        });
        let takes_value = |option: &str| WITH_VALUE.split(' ').any(|each| each == option);
        let mut options = Vec::new();
        while let Some(word) = words.next() {
            let joined = match word.split_at_checked(2) {
                Some(("--", _)) => word.split_once('='),
                short => short.filter(|(option, _)| takes_value(option)),
            };
            options.push(match joined {
                _ if takes_value(&word) => (word, words.next()),
                Some((option, value)) => (option.to_owned(), Some(value.to_owned())),
                None if word.starts_with('-') => (word, None),
                None => (String::new(), Some(word)),
            });
        }
        Self(options)
    }

    pub fn values<'a>(&'a self, option: &str) -> impl Iterator<Item = &'a str> {
        let given = self.0.iter().filter(move |(name, _)| name == option);
        given.filter_map(|(_, value)| value.as_deref())
    }

    pub fn value(&self, option: &str) -> Option<&str> {
        self.values(option).last()
    }

    pub fn has(&self, option: &str) -> bool {
        self.0.iter().any(|(name, _)| name == option)
    }

    pub fn input(&self) -> Option<&str> {
        self.values("").find(|word| word.ends_with(".rs"))
    }
}
