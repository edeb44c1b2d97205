//! The packages of a build, from `cargo tree`.
//!
//! Unlike `cargo metadata`, it tells the features that a library really gets, and needs only the
//! packages that the build has downloaded. It takes no lock that a running build holds.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use super::{Tools, entries, memory, output, tool};
use crate::base::toolchain::{GraphQuery, PackageSource, Resolved};
use crate::front::crates::Toml;

pub fn packages(tools: &Tools, query: &GraphQuery) -> Result<Arc<[Resolved]>, String> {
    let edges = if query.has_dev_dependencies {
        "normal,dev,no-proc-macro"
    } else {
        "normal,no-proc-macro"
    };
    let fill = |command: &mut Command, role| {
        command.args([
            "tree",
            "--prefix=depth",
            "--format=|{lib}|{f}|{p}",
            "--edges",
            edges,
        ]);
        command.args(["--package", &query.package]);
        command.args(
            tools
                .target
                .iter()
                .map(|target| format!("--target={target}")),
        );
        if role == Role::Member {
            command.args([
                "--no-default-features",
                "--features",
                &query.features.join(","),
            ]);
        }
    };
    let question = format!(
        "tree {query:?} {:?} {:?}",
        tools.target,
        env::current_dir().ok()
    );
    let printed = memory::recall(
        tools.memory(),
        &question,
        |printed| files_behind(query, printed),
        || ask(tools, query, fill),
    )?;
    Ok(parse(&printed).ok_or("it printed no tree")?.into())
}

/// Those on which a tree depends.
fn files_behind(query: &GraphQuery, printed: &str) -> Vec<PathBuf> {
    let local = parse(printed)
        .into_iter()
        .flatten()
        .filter_map(|package| match package.source {
            PackageSource::Folder(folder) => Some(folder.join("Cargo.toml")),
            _ => None,
        });
    let shared =
        ["Cargo.toml", "Cargo.lock", ".cargo/config.toml"].map(|name| query.workspace.join(name));
    local.chain(shared).collect()
}

/// What the host's package is to the workspace in which Cargo is asked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Member,
    Dependency,
}

/// Where the host is built as a dependency, the workspace that counts is the one being built.
fn ask(
    tools: &Tools,
    query: &GraphQuery,
    fill: impl Fn(&mut Command, Role),
) -> Result<String, String> {
    let mut places = vec![(query.folder.join("."), Role::Member)];
    if let Some(artifacts) = tools.artifacts.as_ref().filter(|_| !tools.may_fetch) {
        let outer = artifacts
            .ancestors()
            .map(Path::to_owned)
            .chain(env::var_os("PWD").map(PathBuf::from));
        places.extend(
            outer
                .filter(|folder| folder.join("Cargo.toml").is_file())
                .map(|folder| (folder, Role::Dependency)),
        );
        if [".cargo-ok", ".cargo-checksum.json"]
            .iter()
            .any(|mark| query.folder.join(mark).exists())
        {
            places.rotate_left(1);
        }
    }
    let mut complaint = None;
    for (folder, role) in places {
        let mut command = tool("CARGO", "cargo");
        fill(command.current_dir(folder), role);
        command
            .args(["--color=never", "--quiet"])
            .args((!tools.may_fetch).then_some("--frozen"));
        match output(&mut command) {
            Ok(printed) => return Ok(printed),
            Err(said) => complaint = complaint.or(Some(said)),
        }
    }
    Err(complaint.unwrap_or_default())
}

fn parse(printed: &str) -> Option<Vec<Resolved>> {
    let mut packages: Vec<Resolved> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    for line in printed.lines().filter(|line| line.contains('|')) {
        let [depth, library, features, package] = line.splitn(4, '|').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let mut words = package.trim_end_matches(" (*)").splitn(3, ' ');
        let (name, version) = (words.next()?, words.next()?.trim_start_matches('v'));
        let source = match words
            .next()
            .and_then(|place| place.strip_prefix('(')?.strip_suffix(')'))
        {
            None => PackageSource::DefaultRegistry,
            Some(folder) if Path::new(folder).is_absolute() => PackageSource::Folder(folder.into()),
            Some(other) => PackageSource::Other(other.to_owned()),
        };
        let known = packages
            .iter()
            .position(|each| each.name == name && each.version == version && each.source == source);
        let position = known.unwrap_or(packages.len());
        if known.is_none() {
            packages.push(Resolved {
                name: name.to_owned(),
                version: version.to_owned(),
                library: library.to_owned(),
                source,
                features: features.split(',').map(str::to_owned).collect(),
                dependencies: Vec::new(),
            });
        }
        open.truncate(depth.parse().ok()?);
        if let Some(&parent) = open.last() {
            packages[parent].dependencies.push(position);
        }
        open.push(position);
    }
    (!packages.is_empty()).then_some(packages)
}

/// The tree does not say where a package was unpacked. The usual place spares a second question.
pub fn folders(tools: &Tools, query: &GraphQuery, package: &Resolved) -> Vec<PathBuf> {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let home = home
        .or_else(|| Some(env::home_dir()?.join(".cargo")))
        .unwrap_or_default();
    let unpacked =
        |registry: PathBuf| registry.join(format!("{}-{}", package.name, package.version));
    let cached: Vec<_> = entries(&home.join("registry/src"))
        .into_iter()
        .map(unpacked)
        .filter(|folder| folder.is_dir())
        .collect();
    match &package.source {
        PackageSource::Folder(folder) => return vec![folder.clone()],
        PackageSource::DefaultRegistry if !cached.is_empty() => return cached,
        _ => {}
    }
    let printed = ask(tools, query, |command, role| {
        command.args(["metadata", "--format-version=1"]);
        command.args((role == Role::Member).then_some("--all-features"));
    });
    let printed = printed.unwrap_or_default();
    let wanted = format!(
        "{{\"name\":\"{}\",\"version\":\"{}\"",
        package.name, package.version
    );
    let stated = printed.split(&wanted).skip(1).filter_map(|rest| {
        // JSON's strings are TOML's too.
        let (_, rest) = rest.split_once("\"manifest_path\":")?;
        let (path, _) = rest.split_once("Cargo.toml\"")?;
        Toml::read(&format!("folder = {path}\""), |toml| {
            toml.get("folder").text().map(PathBuf::from)
        })
    });
    // Without the network, that question fails if any package of the workspace is missing.
    let checkouts = entries(&home.join("git/checkouts"))
        .into_iter()
        .flat_map(|each| entries(&each));
    let checkouts = checkouts.filter(|checkout| is_revision(&package.source, checkout));
    stated
        .chain(cached)
        .chain(checkouts.flat_map(with_subfolders))
        .collect()
}

fn is_revision(source: &PackageSource, checkout: &Path) -> bool {
    let name = checkout.file_name().unwrap_or_default().to_string_lossy();
    matches!(source, PackageSource::Other(url) if url.contains(&format!("#{name}")))
}

/// Down to where a workspace usually has its members.
fn with_subfolders(top: PathBuf) -> Vec<PathBuf> {
    let near = entries(&top);
    let far: Vec<_> = near.iter().flat_map(|folder| entries(folder)).collect();
    let all = [top].into_iter().chain(near).chain(far);
    all.filter(|folder| folder.join("Cargo.toml").is_file())
        .collect()
}
