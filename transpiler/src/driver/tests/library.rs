//! A program checks only the library definitions that it reaches, so this checks them all.

use std::path::Path;

use implik_std::prelude::MODULES;

use crate::base::stack::with_large_stack;
use crate::check::infer::LibraryCheck;
use crate::check::typed::Body;
use crate::driver::disk::Disk;
use crate::driver::{Options, Root, analyse};

#[test]
fn every_library_module_checks_without_a_diagnostic() {
    let imports: String = MODULES
        .iter()
        .map(|(name, _)| format!("import {name}\n"))
        .collect();
    let options = Options {
        library: LibraryCheck::All,
        ..Options::default()
    };
    with_large_stack(|| {
        let root = Root {
            path: Path::new("all.kk"),
            bytes: imports.as_bytes(),
        };
        let analysis = analyse(root, &mut Disk::default(), &options);
        assert_eq!(analysis.diagnostics, []);
        let mut bodies = analysis
            .program
            .definitions
            .values()
            .map(|definition| &definition.body);
        assert!(!bodies.any(|body| matches!(body, Body::Unchecked)));
    });
}
