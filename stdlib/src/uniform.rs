//! The fallback for what rustc cannot monomorphise.
//!
//! One source type may have several Rust forms, such as `List<i64>`, `List<Boxed>` and `Boxed`. Any
//! of them converts to any other.

use super::form::ONE_TYPE;
use super::slice::Slice;
use super::wrappers::Identity;
use super::{
    Boxed, Conversion, Either, Error, Field, Fn0, Fn1, Fn2, Fn3, Fn4, Fn5, Fn6, Fn7, Fn8, Form,
    List, Ref, Shape, Shared, Str, Value, Vector, convert, rewrap,
};

/// A type with one form needs no method. A data type has `shape`, `field` and `rebuild`. Any other
/// has `open` and `close`, as the data types of format 1 do.
pub trait Uniform: Value {
    /// The outermost constructor, applied to `Boxed`.
    type Open: Uniform;

    fn open(self) -> Self::Open {
        convert(self)
    }

    fn close(open: Self::Open) -> Self {
        convert(open)
    }

    fn shape(&self) -> Shape<'_> {
        Shape::inline(0)
    }

    fn field(&self, _position: usize) -> Field<'_> {
        Field::Absent
    }

    /// Builds this form from another. It must ask `conversion` for every varying field, in order,
    /// before it gives up for lack of one.
    fn rebuild<'a>(source: &'a dyn Form, _conversion: &mut Conversion<'a>) -> Option<Self> {
        let mut open: Option<Self::Open> = None;
        source.open_into(&mut open);
        Some(Self::close(open.expect(ONE_TYPE)))
    }
}

macro_rules! one_form {
    ($($type:ty),*) => {$(
        impl Uniform for $type {
            type Open = Self;
        }
    )*};
}

one_form!(Boxed, (), bool, char, i32, i64, f64, std::cmp::Ordering);
one_form!(Str);
one_form!(Slice);
one_form!(Error);

impl<A: Uniform> Uniform for List<A> {
    type Open = List<Boxed>;

    fn shape(&self) -> Shape<'_> {
        match self {
            Self::Nil => Shape::inline(0),
            Self::Cons(node) => Shape::shared(1, node),
        }
    }

    fn field(&self, position: usize) -> Field<'_> {
        match (self, position) {
            (Self::Cons(node), 0) => Field::Varying(&node.0),
            (Self::Cons(node), _) => Field::Varying(&node.1),
            (Self::Nil, _) => Field::Absent,
        }
    }

    fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
        if source.shape().tag == 0 {
            return Some(Self::Nil);
        }
        let head = conversion.field(source.field(0));
        let tail = conversion.field(source.field(1));
        Some(Self::cons(head?, tail?))
    }
}

impl<A: Uniform> Uniform for Vector<A> {
    type Open = Vector<Boxed>;

    fn shape(&self) -> Shape<'_> {
        Shape::shared(self.len(), &self.0)
    }

    fn field(&self, position: usize) -> Field<'_> {
        Field::Varying(&self[position])
    }

    fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
        conversion
            .fields::<A>(source, 0..source.shape().tag)
            .map(Self::from)
    }
}

impl<A: Uniform> Uniform for Option<A> {
    type Open = Option<Boxed>;

    fn shape(&self) -> Shape<'_> {
        Shape::inline(self.is_some().into())
    }

    fn field(&self, _position: usize) -> Field<'_> {
        match self {
            None => Field::Absent,
            Some(value) => Field::Varying(value),
        }
    }

    fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
        match source.shape().tag {
            0 => Some(None),
            _ => conversion.field(source.field(0)).map(Some),
        }
    }
}

macro_rules! two_sided {
    ([$($parameter:ident),*] $type:ty, $open:ty, $first:ident, $second:ident) => {
        impl<$($parameter: Uniform),*> Uniform for $type {
            type Open = $open;

            fn shape(&self) -> Shape<'_> {
                Shape::inline(matches!(self, Self::$second(_)).into())
            }

            fn field(&self, _position: usize) -> Field<'_> {
                match self {
                    Self::$first(value) => Field::Varying(value),
                    Self::$second(value) => Field::Varying(value),
                }
            }

            fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
                match source.shape().tag {
                    0 => conversion.field(source.field(0)).map(Self::$first),
                    _ => conversion.field(source.field(0)).map(Self::$second),
                }
            }
        }
    };
}

two_sided!([A] Result<A, Error>, Result<Boxed, Error>, Err, Ok);
two_sided!([A, B] Either<A, B>, Either<Boxed, Boxed>, Left, Right);

impl<A: Uniform> Uniform for Ref<A> {
    type Open = Ref<Boxed>;

    fn open(self) -> Self::Open {
        rewrap(self, view_of)
    }

    fn close(open: Self::Open) -> Self {
        rewrap(open, view_of)
    }
}

impl<A> Identity for Ref<A> {
    fn address(&self) -> usize {
        std::ptr::from_ref(self.var()).addr()
    }
}

/// A copy would lose the cell's identity.
fn view_of<A: Uniform, B: Uniform>(cell: Shared<Ref<A>>) -> Ref<B> {
    let written = cell.clone();
    Ref::view(
        Shared::new(move || convert(cell.get())),
        Shared::new(move |value| written.set(convert(value))),
    )
}

macro_rules! boxed {
    ($type:ident) => {
        Boxed
    };
}

macro_rules! tuple {
    ($($type:ident $index:tt),*) => {
        impl<$($type: Uniform),*> Uniform for ($($type,)*) {
            type Open = ($(boxed!($type),)*);

            fn field(&self, position: usize) -> Field<'_> {
                match position {
                    $($index => Field::Varying(&self.$index),)*
                    _ => Field::Absent,
                }
            }

            fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
                let fields = ($(conversion.field(source.field($index)),)*);
                Some(($(fields.$index?,)*))
            }
        }
    };
}

tuple!(A 0);
tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
tuple!(A 0, B 1, C 2, D 3);
tuple!(A 0, B 1, C 2, D 3, E 4);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9, K 10);
tuple!(A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7, I 8, J 9, K 10, L 11);

macro_rules! function {
    ($name:ident $(, $type:ident $argument:ident)*) => {
        impl<$($type: Uniform,)* R: Uniform> Uniform for $name<$($type,)* R> {
            type Open = $name<$(boxed!($type),)* Boxed>;

            fn open(self) -> Self::Open {
                rewrap(self, |inner| -> Self::Open {
                    Shared::new(move |$($argument),*| convert(inner($(convert($argument)),*)))
                })
            }

            fn close(open: Self::Open) -> Self {
                rewrap(open, |inner| -> Self {
                    Shared::new(move |$($argument),*| convert(inner($(convert($argument)),*)))
                })
            }
        }
    };
}

function!(Fn0);
function!(Fn1, A a);
function!(Fn2, A a, B b);
function!(Fn3, A a, B b, C c);
function!(Fn4, A a, B b, C c, D d);
function!(Fn5, A a, B b, C c, D d, E e);
function!(Fn6, A a, B b, C c, D d, E e, F f);
function!(Fn7, A a, B b, C c, D d, E e, F f, G g);
function!(Fn8, A a, B b, C c, D d, E e, F f, G g, H h);
