use std::path::Path;

use crate::base::stack::with_large_stack;
use crate::check::infer::{LibraryCheck, Options, Root, analyse};
use crate::driver::disk::Disk;

#[test]
fn every_library_module_checks_without_a_diagnostic() {
    let imports: String = super::library::names()
        .map(|name| format!("import {name}\n"))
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
        assert!(!bodies.any(|body| matches!(body, crate::check::typed::Body::Unchecked)));
    });
}
