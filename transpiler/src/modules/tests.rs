use std::path::Path;

use crate::driver::disk::Disk;
use crate::infer::{LibraryCheck, Options, Root, analyse};
use crate::stack::with_large_stack;

#[test]
fn every_library_module_checks_without_a_diagnostic() {
    let imports: String = super::library::names().map(|name| format!("import {name}\n")).collect();
    let options = Options { library: LibraryCheck::All, ..Options::default() };
    with_large_stack(|| {
        let root = Root { path: Path::new("all.kk"), bytes: imports.as_bytes() };
        let analysis = analyse(root, &mut Disk::default(), &options);
        assert_eq!(analysis.diagnostics, []);
        let mut bodies = analysis.program.definitions.values().map(|definition| &definition.body);
        assert!(!bodies.any(|body| matches!(body, crate::typed::Body::Unchecked)));
    });
}
