//! The crate that the first name of a path means. Cargo is asked only when a dependency is needed.

use std::rc::Rc;
use std::sync::Arc;

use super::manifest::Dependency;
use super::{Package, Target, TargetKind};
use crate::base::toolchain::{Edition, GraphQuery, PackageSource, Resolved};
use crate::diagnostics::wording::rust_import::ImportError;
use crate::front::crates::{CrateId, CrateKind, Crates, described, spell};

#[derive(Default)]
pub struct Graph {
    pub(super) host: Option<Target>,
    packages: Option<Result<Arc<[Resolved]>, String>>,
}

impl Crates<'_> {
    /// Whether it can be told, without Cargo, that a crate has this name.
    pub(in crate::front::crates) fn may_name_crate(&self, from: CrateId, name: &str) -> bool {
        let package = self.crates[from].package.as_deref();
        let mut listed = package
            .into_iter()
            .flat_map(|package| &package.dependencies);
        described::is_std(name) || listed.any(|each| each.key == name)
    }

    pub fn dependency(&mut self, from: CrateId, name: &str) -> Result<CrateId, ImportError> {
        if described::is_std(name) {
            let target = Target::new(
                TargetKind::Library,
                "std",
                described::ROOT.into(),
                Edition(2024),
            );
            let known = self.crate_of_kind(CrateKind::Std);
            return Ok(known.unwrap_or_else(|| {
                self.add_crate("std", CrateKind::Std, &target, None, Vec::new())
            }));
        }
        let package = self.crates[from]
            .package
            .clone()
            .ok_or(ImportError::NoPackage)?;
        if let CrateKind::Host(kind) = self.crates[from].kind
            && let Some(library) = package
                .library
                .as_ref()
                .filter(|library| library.name == name)
            && !self.may_name_crate(from, name)
        {
            let known = match kind {
                TargetKind::Library => Some(from),
                _ => self.crate_of_kind(CrateKind::OwnLibrary),
            };
            let features = self.crates[from].features.clone();
            let kind = CrateKind::OwnLibrary;
            return Ok(known.unwrap_or_else(|| {
                self.add_crate(name, kind, library, Some(package.clone()), features)
            }));
        }
        let unknown = ImportError::UnknownCrate(name.to_owned());
        if package.dependencies.is_empty() || name.starts_with(char::is_uppercase) {
            return Err(unknown);
        }
        let externs = self.externs(from)?;
        match externs.into_iter().find(|(known, _)| known == name) {
            Some((_, position)) => self.crate_at(position, name),
            None if self.may_name_crate(from, name) => {
                Err(ImportError::NotInBuild(name.to_owned()))
            }
            None => Err(unknown),
        }
    }

    /// The crates that one may name, if their packages' names pass the test.
    pub fn dependencies(
        &mut self,
        from: CrateId,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Vec<CrateId> {
        let Some(package) = self.crates[from].package.clone() else {
            return Vec::new();
        };
        let mut names = Vec::new();
        if matches!(self.crates[from].kind, CrateKind::Host(kind) if kind != TargetKind::Library) {
            let library = package.library.iter().filter(|_| is_wanted(&package.name));
            names.extend(library.map(|library| library.name.clone()));
        }
        if package
            .dependencies
            .iter()
            .any(|each| is_wanted(&each.package))
            && let (Ok(externs), Ok(packages)) = (self.externs(from), self.packages())
        {
            let wanted = externs
                .into_iter()
                .filter(|(_, at)| is_wanted(&packages[*at].name));
            names.extend(wanted.map(|(name, _)| name));
        }
        let found = names.iter().map(|name| self.dependency(from, name));
        found.flatten().collect()
    }

    /// What the host's paths into a crate start with, if it depends on that crate.
    pub fn crate_prefix(&mut self, krate: CrateId) -> Option<String> {
        let name = match self.crates[krate].kind {
            CrateKind::Host(_) => return Some("crate".to_owned()),
            CrateKind::OwnLibrary | CrateKind::Std => self.crates[krate].name.clone(),
            CrateKind::Dependency(position) => self.name_in_host(position)?,
        };
        Some(format!("::{}", spell(&name)))
    }

    fn name_in_host(&mut self, position: usize) -> Option<String> {
        let mut externs = self.externs(CrateId::host()).ok()?.into_iter();
        externs
            .find(|(_, at)| *at == position)
            .map(|(name, _)| name)
    }

    fn crate_of_kind(&self, kind: CrateKind) -> Option<CrateId> {
        self.crates.ids().find(|id| self.crates[*id].kind == kind)
    }

    /// The names that a crate has for its dependencies, with their positions in the build.
    fn externs(&mut self, from: CrateId) -> Result<Vec<(String, usize)>, ImportError> {
        let packages = self.packages()?;
        let own = match self.crates[from].kind {
            CrateKind::Dependency(position) => &packages[position],
            _ => &packages[0],
        };
        let package = self.crates[from].package.as_deref();
        let mut externs = Vec::new();
        for listed in package
            .into_iter()
            .flat_map(|package| &package.dependencies)
        {
            let candidates = own.dependencies.iter().copied();
            let candidates = candidates.filter(|at| packages[*at].name == listed.package);
            if let Some(position) = candidates.max_by_key(|at| likeness(listed, &packages[*at])) {
                let name = if listed.is_renamed {
                    &listed.key
                } else {
                    &packages[position].library
                };
                externs.push((name.clone(), position));
            }
        }
        Ok(externs)
    }

    fn crate_at(&mut self, position: usize, name: &str) -> Result<CrateId, ImportError> {
        let kind = CrateKind::Dependency(position);
        if let Some(known) = self.crate_of_kind(kind) {
            return Ok(known);
        }
        let packages = self.packages()?;
        let resolved = &packages[position];
        let folders = self.toolchain.folders(&self.graph_query()?, resolved);
        let mut candidates = folders
            .iter()
            .filter_map(|folder| Package::read(folder, self.loader));
        let found =
            candidates.find(|each| each.name == resolved.name && each.version == resolved.version);
        let target = found.as_ref().and_then(|package| package.library.clone());
        let target = target.ok_or_else(|| ImportError::NoSources(name.to_owned()))?;
        let name = self
            .name_in_host(position)
            .unwrap_or_else(|| resolved.library.clone());
        Ok(self.add_crate(
            &name,
            kind,
            &target,
            found.map(Rc::new),
            resolved.features.clone(),
        ))
    }

    fn packages(&mut self) -> Result<Arc<[Resolved]>, ImportError> {
        if let Some(known) = &self.graph.packages {
            return known.clone().map_err(ImportError::Cargo);
        }
        let query = self.graph_query()?;
        let packages = self.toolchain.packages(&query);
        // It is read so that a change to it causes a rebuild.
        let _ = self.loader.read(&query.workspace.join("Cargo.lock"));
        self.graph
            .packages
            .insert(packages)
            .clone()
            .map_err(ImportError::Cargo)
    }

    fn graph_query(&self) -> Result<GraphQuery, ImportError> {
        let package = self.host_package().ok_or(ImportError::NoPackage)?;
        let build = self.toolchain.build();
        let is_given = |each: &Dependency| {
            let is_ordinary = |other: &Dependency| other.key == each.key && !other.is_for_tests;
            build
                .compiled
                .as_ref()
                .is_some_and(|compiled| compiled.externs.contains(&each.key))
                && !package.dependencies.iter().any(is_ordinary)
        };
        Ok(GraphQuery {
            package: format!("{}@{}", package.name, package.version),
            folder: package.folder.clone(),
            workspace: package.workspace.clone(),
            features: self.crates[CrateId::host()].features.clone(),
            has_dev_dependencies: build.is_test
                || package.dependencies.iter().any(is_given)
                || self
                    .host_target()
                    .is_some_and(|target| target.kind.has_dev_dependencies()),
        })
    }
}

/// Tells apart two versions of a package that one manifest lists under two names.
fn likeness(listed: &Dependency, package: &Resolved) -> (bool, usize) {
    let is_there = match (&listed.path, &package.source) {
        (Some(path), PackageSource::Folder(folder)) => path.file_name() == folder.file_name(),
        (path, source) => path.is_none() && !matches!(source, PackageSource::Folder(_)),
    };
    let wanted = listed.version.as_deref().unwrap_or_default();
    let numbers = wanted
        .trim_start_matches(|first: char| !first.is_ascii_digit())
        .split('.');
    let shared = numbers
        .zip(package.version.split('.'))
        .take_while(|(a, b)| a == b);
    (is_there, shared.count())
}
