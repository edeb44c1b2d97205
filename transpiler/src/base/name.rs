//! Names as the source spells them, with their qualifiers.

use std::rc::Rc;

use super::source::Span;

pub type Name = Rc<str>;

/// A name with its qualifier and without a `?`: `show`, `int/show`, `Just`. An operator is `(+)` or
/// `list/(==)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Identifier {
    pub text: Name,
    pub span: Span,
}

impl Identifier {
    /// `a/b` and `step` for `a/b/step`. The qualifier is empty where there is none.
    pub fn split(&self) -> (&str, &str) {
        let head = self
            .text
            .find('(')
            .map_or(&*self.text, |open| &self.text[..open]);
        head.rfind('/').map_or(("", &self.text), |slash| {
            (&self.text[..slash], &self.text[slash + 1..])
        })
    }

    pub fn is_constructor(&self) -> bool {
        self.split().1.starts_with(char::is_uppercase)
    }
}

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
