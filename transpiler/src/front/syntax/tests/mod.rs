mod errors;
mod forms;

use super::tree::{DeclarationKind, Module};
use super::{Fixities, parse_module};
use crate::base::ids::Id;
use crate::base::limits;
use crate::base::source::FileId;
use crate::diagnostics::Diagnostic;

fn parse(text: &str) -> (Module, Vec<Diagnostic>) {
    let mut diagnostics = Vec::new();
    let module = stacker::grow(limits::STACK_BYTES, || {
        let mut module = parse_module(FileId::from_index(0), text, &mut diagnostics);
        let mut fixities = Fixities::default();
        for declaration in &mut module.declarations {
            if let DeclarationKind::Fixity(fixity, operators) = &declaration.kind {
                for operator in operators {
                    fixities.declare(operator, *fixity);
                }
            }
            fixities.associate(declaration, &mut diagnostics);
        }
        module
    });
    (module, diagnostics)
}
