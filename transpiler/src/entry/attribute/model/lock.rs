//! Tells from `Cargo.lock` which packages cannot declare implicits, so that they are never read.

use rustc_hash::FxHashSet;

use crate::front::crates::Crates;

const OWN_PACKAGES: [&str; 3] = ["implik", "implik-macros", "implik-std"];

/// Implik's own, and those that depend on none of them, at any distance.
pub fn plain_packages(crates: &mut Crates) -> FxHashSet<String> {
    let path = crates
        .host_package()
        .map(|package| package.workspace.join("Cargo.lock"));
    plain_in(&path.and_then(|path| crates.load(&path)).unwrap_or_default())
}

/// Cargo writes one name a line, and a TOML parser would take ten times as long.
fn plain_in(lock: &str) -> FxHashSet<String> {
    let mut plain = FxHashSet::default();
    let mut edges = Vec::new();
    let mut package = "";
    for line in lock.lines() {
        if let Some(name) = line.strip_prefix("name = \"") {
            package = name.trim_end_matches('"');
            plain.insert(package.to_owned());
        } else if let Some(dependency) = line.strip_prefix(" \"") {
            edges.extend(
                dependency
                    .split([' ', '"'])
                    .next()
                    .map(|name| (package, name)),
            );
        }
    }
    let mut reached = OWN_PACKAGES.to_vec();
    while let Some(name) = reached.pop() {
        for &(user, used) in &edges {
            if used == name && plain.remove(user) {
                reached.push(user);
            }
        }
    }
    plain.extend(OWN_PACKAGES.map(str::to_owned));
    plain
}

#[cfg(test)]
mod tests {
    use super::plain_in;

    #[test]
    fn a_package_that_reaches_the_macro_is_not_plain() {
        let lock = "name = \"facade\"\n \"money 0.2.0\",\n \"serde\",\n\
                    name = \"money\"\n \"implik-macros\",\n\
                    name = \"serde\"\n \"serde_core\",\n";
        let mut plain = Vec::from_iter(plain_in(lock));
        plain.sort();
        assert_eq!(plain, ["implik", "implik-macros", "implik-std", "serde"]);
    }
}
