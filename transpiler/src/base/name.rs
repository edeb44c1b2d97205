//! Names as the source spells them, with their qualifiers.

use std::rc::Rc;

pub type Name = Rc<str>;

/// A name without its qualifier: `show` for `list/show`, and `(/)` for `int/(/)`.
pub fn base_name(name: &str) -> &str {
    let bytes = name.as_bytes();
    let head = bytes
        .iter()
        .position(|byte| *byte == b'(')
        .unwrap_or(bytes.len());
    bytes[..head]
        .iter()
        .rposition(|byte| *byte == b'/')
        .map_or(name, |slash| &name[slash + 1..])
}

/// Whether `written` is `name`, or what remains of it without some of its qualifiers.
pub fn ends_with_name(name: &str, written: &str) -> bool {
    name.strip_suffix(written)
        .is_some_and(|rest| rest.is_empty() || rest.ends_with('/'))
}
