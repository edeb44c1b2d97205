//! The fallback for what rustc cannot monomorphise.
//!
//! One source type may have several Rust forms, such as `List<i64>`, `List<Boxed>` and `Boxed`. All
//! but the last open to the same one, the outermost constructor applied to `Boxed`, so any form
//! converts to any other through that.

use super::slice::Slice;
use super::{
    Either, Error, Fn0, Fn1, Fn2, Fn3, Fn4, Fn5, Fn6, Fn7, Fn8, List, Ref, Shared, Stored, Str,
    Value, Vector,
};
use std::any::Any;

pub trait Uniform: Value {
    type Open: Value;

    fn open(self) -> Self::Open;

    fn close(open: Self::Open) -> Self;
}

/// A value of any type.
#[derive(Clone)]
pub struct Boxed(Shared<dyn Hidden>);

trait Hidden: Any + Stored {
    /// Stores the opened value in an `Option` of its type.
    fn open_into(&self, slot: &mut dyn Any);
}

impl<A: Uniform> Hidden for A {
    fn open_into(&self, slot: &mut dyn Any) {
        if let Some(slot) = slot.downcast_mut() {
            *slot = Some(self.clone().open());
        }
    }
}

impl std::fmt::Debug for Boxed {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("_")
    }
}

const ONE_TYPE: &str = "both are forms of one type";

fn same<A: 'static, B: 'static>() -> bool {
    std::any::TypeId::of::<A>() == std::any::TypeId::of::<B>()
}

fn cast<A: 'static, B: 'static>(value: A) -> B {
    let slot: &mut dyn Any = &mut Some(value);
    slot.downcast_mut().and_then(Option::take).expect(ONE_TYPE)
}

pub fn convert<A: Uniform, B: Uniform>(value: A) -> B {
    if same::<A, B>() {
        cast(value)
    } else if same::<B, Boxed>() {
        cast(Boxed(Shared::new(value)))
    } else if same::<A, Boxed>() {
        unbox(&*cast::<A, Boxed>(value).0)
    } else {
        B::close(cast(value.open()))
    }
}

fn unbox<B: Uniform>(hidden: &dyn Hidden) -> B {
    let any: &dyn Any = hidden;
    any.downcast_ref().cloned().unwrap_or_else(|| {
        let mut slot: Option<B::Open> = None;
        hidden.open_into(&mut slot);
        B::close(slot.expect(ONE_TYPE))
    })
}

macro_rules! one_form {
    ($($type:ty),*) => {$(
        impl Uniform for $type {
            type Open = Self;

            fn open(self) -> Self {
                self
            }

            fn close(open: Self) -> Self {
                open
            }
        }
    )*};
}

one_form!(Boxed, (), bool, char, i32, i64, f64, std::cmp::Ordering);
one_form!(Str);
one_form!(Slice);
one_form!(Error);

macro_rules! collection {
    ($name:ident) => {
        impl<A: Uniform> Uniform for $name<A> {
            type Open = $name<Boxed>;

            fn open(self) -> Self::Open {
                self.into_iter().map(convert).collect()
            }

            fn close(open: Self::Open) -> Self {
                open.into_iter().map(convert).collect()
            }
        }
    };
}

collection!(List);
collection!(Vector);

impl<A: Uniform> Uniform for Option<A> {
    type Open = Option<Boxed>;

    fn open(self) -> Self::Open {
        self.map(convert)
    }

    fn close(open: Self::Open) -> Self {
        open.map(convert)
    }
}

impl<A: Uniform> Uniform for Result<A, Error> {
    type Open = Result<Boxed, Error>;

    fn open(self) -> Self::Open {
        self.map(convert)
    }

    fn close(open: Self::Open) -> Self {
        open.map(convert)
    }
}

impl<A: Uniform, B: Uniform> Uniform for Either<A, B> {
    type Open = Either<Boxed, Boxed>;

    fn open(self) -> Self::Open {
        convert_either(self)
    }

    fn close(open: Self::Open) -> Self {
        convert_either(open)
    }
}

fn convert_either<A: Uniform, B: Uniform, C: Uniform, D: Uniform>(
    either: Either<A, B>,
) -> Either<C, D> {
    match either {
        Either::Left(left) => Either::Left(convert(left)),
        Either::Right(right) => Either::Right(convert(right)),
    }
}

impl<A: Uniform> Uniform for Ref<A> {
    type Open = Ref<Boxed>;

    fn open(self) -> Self::Open {
        view_of(self)
    }

    fn close(open: Self::Open) -> Self {
        view_of(open)
    }
}

/// A copy would lose the cell's identity.
fn view_of<A: Uniform, B: Uniform>(cell: Ref<A>) -> Ref<B> {
    if same::<A, B>() {
        return cast(cell);
    }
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

            fn open(self) -> Self::Open {
                ($(convert(self.$index),)*)
            }

            fn close(open: Self::Open) -> Self {
                ($(convert(open.$index),)*)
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
                Shared::new(move |$($argument),*| convert(self($(convert($argument)),*)))
            }

            fn close(open: Self::Open) -> Self {
                Shared::new(move |$($argument),*| convert(open($(convert($argument)),*)))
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
