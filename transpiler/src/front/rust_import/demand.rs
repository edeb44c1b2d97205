//! The names that a program may use. It errs on the side of more.

use rustc_hash::FxHashSet;

/// Names that a program uses without writing them.
const UNWRITTEN: &str = "show next index set-index";
/// The most words in one name.
const LONGEST_NAME: usize = 12;

#[derive(Default)]
pub struct Demand {
    /// As `squash` gives them.
    names: FxHashSet<String>,
    /// Those that stand before a `=`, as a field does in a copy.
    labels: FxHashSet<String>,
    /// The parts of each name that has qualifiers.
    pub qualified: Vec<Vec<String>>,
    /// An editor offers every name.
    pub is_total: bool,
}

impl Demand {
    pub fn has(&self, rust_name: &str) -> bool {
        self.is_total || self.names.contains(&squash(rust_name))
    }

    pub fn has_label(&self, rust_name: &str) -> bool {
        self.is_total || self.labels.contains(&squash(rust_name))
    }

    pub fn add_program(&mut self, text: &str) {
        let lines = text
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        for line in lines.chain([UNWRITTEN]) {
            // Inside `macro_rules!`, the tokens of one name may stand apart.
            let line = line.replace(" - ", "-").replace(" / ", "/");
            let labels = line
                .split('=')
                .filter_map(|before| before.trim_end().rsplit(|each| !is_in_name(each)).next());
            // The last word of a line counts too, since the `=` may start the next.
            self.labels.extend(labels.map(squash));
            for name in line.split(|each| !is_in_name(each)) {
                self.add_name(name);
            }
        }
    }

    /// A library module asks the program's scope only for its implicits.
    pub fn add_library(&mut self, text: &str) {
        for after in text.split('?').skip(1) {
            self.add_name(
                after
                    .split(|each| !is_in_name(each))
                    .next()
                    .unwrap_or_default(),
            );
        }
    }

    fn add_name(&mut self, name: &str) {
        for part in name.split('/') {
            let words: Vec<_> = part.split('-').map(squash).collect();
            for start in 0..words.len() {
                let ends = start + 1..=words.len().min(start + LONGEST_NAME);
                self.names
                    .extend(ends.map(|end| words[start..end].concat()));
            }
        }
        if name.contains('/') {
            self.qualified.push(name.split('/').map(squash).collect());
        }
    }
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '_' | '-' | '/')
}

/// What all spellings of a name have in common, in either language.
pub fn squash(name: &str) -> String {
    let mut squashed = name.to_ascii_lowercase();
    if squashed.contains('_') || squashed.contains('-') {
        squashed.retain(|letter| letter != '_' && letter != '-');
    }
    squashed
}
