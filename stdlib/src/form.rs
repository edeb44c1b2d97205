//! Values whose Rust form is known only at run time.

use super::{Conversion, Link, Node, Pointer, Shared, Stored, Uniform, Value};
use std::any::{Any, TypeId};

/// What all forms of a value agree on, and the node in which this one keeps its fields.
#[derive(Clone, Copy)]
pub struct Shape<'a> {
    /// The number of its constructor, or the length of a vector.
    pub tag: usize,
    pub(super) node: Option<&'a dyn Pointer>,
}

impl<'a> Shape<'a> {
    pub fn inline(tag: usize) -> Self {
        Self { tag, node: None }
    }

    pub fn shared<T>(tag: usize, node: &'a Node<T>) -> Self {
        let node: Option<&dyn Pointer> = Some(node);
        Self { tag, node }
    }
}

pub enum Field<'a> {
    /// It has the same type in every form.
    Fixed(&'a dyn Any),
    Varying(&'a dyn Form),
    Absent,
}

impl Field<'_> {
    pub fn fixed<T: Clone + 'static>(self) -> T {
        let Self::Fixed(value) = self else {
            unreachable!("{ONE_TYPE}");
        };
        T::clone(value.downcast_ref().expect(ONE_TYPE))
    }
}

/// A value in a form that is known only at run time.
pub trait Form: Any + Stored {
    fn shape(&self) -> Shape<'_>;

    fn field(&self, position: usize) -> Field<'_>;

    /// What a `Boxed` holds. Any other value is its own contents.
    fn contents(&self) -> &dyn Form;

    fn boxed(&self) -> Boxed;

    /// Stores the opened value in an `Option` of its type.
    fn open_into(&self, slot: &mut dyn Any);
}

impl<A: Uniform> Form for A {
    fn shape(&self) -> Shape<'_> {
        Uniform::shape(self)
    }

    fn field(&self, position: usize) -> Field<'_> {
        Uniform::field(self, position)
    }

    fn contents(&self) -> &dyn Form {
        match downcast::<Boxed>(self) {
            Some(boxed) => boxed.0.held(),
            None => self,
        }
    }

    fn boxed(&self) -> Boxed {
        convert(self.clone())
    }

    fn open_into(&self, slot: &mut dyn Any) {
        if let Some(slot) = slot.downcast_mut() {
            *slot = Some(self.clone().open());
        }
    }
}

/// A value of any type.
#[derive(Clone)]
pub struct Boxed(Shared<dyn Holder>);

trait Holder: Stored {
    fn held(&self) -> &dyn Form;
}

impl<A: Uniform> Holder for Link<A> {
    fn held(&self) -> &dyn Form {
        &**self
    }
}

impl std::fmt::Debug for Boxed {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("_")
    }
}

pub(super) const ONE_TYPE: &str = "both are forms of one type";

pub(super) fn same<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

pub(super) fn cast<A: 'static, B: 'static>(value: A) -> B {
    let slot: &mut dyn Any = &mut Some(value);
    slot.downcast_mut().and_then(Option::take).expect(ONE_TYPE)
}

#[inline]
pub(super) fn downcast<B: 'static>(value: &dyn Form) -> Option<&B> {
    let any: &dyn Any = value;
    any.downcast_ref()
}

pub fn convert<A: Uniform, B: Uniform>(value: A) -> B {
    if same::<A, B>() {
        return cast(value);
    }
    if same::<B, Boxed>() {
        return cast(Boxed(Shared::new(Link::new(value))));
    }
    let source = value.contents();
    match downcast::<B>(source) {
        Some(ready) => ready.clone(),
        None => Conversion::run(source),
    }
}

/// A value whose form no conversion may change, so that its type need not be `Uniform`.
#[derive(Clone)]
struct Sealed<A>(A);

impl<A: Value> Uniform for Sealed<A> {
    type Open = Self;
}

pub fn seal<A: Value>(value: A) -> Boxed {
    convert(Sealed(value))
}

pub fn unseal<A: Value>(boxed: Boxed) -> A {
    convert::<_, Sealed<A>>(boxed).0
}
