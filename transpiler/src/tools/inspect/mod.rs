//! Shows what the compiler chose. It reads what inference recorded, and resolves no name again.

mod completion;
mod editor;
mod elaborate;
mod explain;
mod names;

pub use completion::{Completion, completions};
pub use editor::{definition, hints, hover};
pub use elaborate::elaborate;
pub use explain::explain;

use crate::check::infer::Analysis;
use crate::check::typed::{Body, TypePrinter};

/// One line for each function and value of the root module, in source order.
pub fn types(analysis: &Analysis) -> String {
    let program = &analysis.program;
    let own = program.definitions.iter().filter(|(id, definition)| {
        let is_written = !matches!(definition.body, Body::Selector(..) | Body::Test(_))
            && Some(*id) != program.launcher;
        is_written
            && definition.module == program.root
            && definition.span.file == analysis.units[program.root].file
    });
    let mut own: Vec<_> = own.map(|(_, definition)| definition).collect();
    own.sort_by_key(|definition| definition.span);
    let print = |ty| TypePrinter::new(&program.types, &program.data).print(ty);
    own.iter()
        .map(|definition| format!("{} : {}\n", definition.name, print(definition.ty)))
        .collect()
}
