//! The functions that change a vector or a string. One that is shared is copied first.

use super::{Error, List, Str, Vector, int};

#[inline]
#[track_caller]
pub fn slot<A: Clone>(items: &mut Vector<A>, position: i64) -> Result<&mut A, Error> {
    let position = within(position, items.len())?;
    Ok(&mut items.0.make_mut()[position])
}

pub fn copy<A: Clone>(place: &mut A) -> A {
    place.clone()
}

/// For a place whose value owns nothing, and so need not be dropped.
#[inline(always)]
pub fn fill<A>(vacancy: &mut A, value: A) -> &mut A {
    std::mem::forget(std::mem::replace(vacancy, value));
    vacancy
}

#[inline]
pub fn combine<A: Copy>(place: &mut A, operand: A, operator: impl Fn(A, A) -> A) {
    *place = operator(*place, operand);
}

#[inline]
pub fn append(text: &mut Str, more: &str) {
    *text = std::mem::take(text) + more;
}

#[inline]
pub fn push<A: Clone>(items: &mut Vector<A>, item: A) {
    items.0.make_mut().push(item);
}

#[inline]
pub fn pop<A: Clone>(items: &mut Vector<A>) -> Option<A> {
    items.0.make_mut().pop()
}

pub fn extend<A: Clone>(items: &mut Vector<A>, more: Vector<A>) {
    items.0.make_mut().extend(more);
}

pub fn extend_by_list<A: Clone>(items: &mut Vector<A>, more: List<A>) {
    items.0.make_mut().extend(more);
}

#[track_caller]
pub fn insert<A: Clone>(items: &mut Vector<A>, position: i64, item: A) -> Result<(), Error> {
    let length = items.len();
    let position = if position == length as i64 {
        length
    } else {
        within(position, length)?
    };
    items.0.make_mut().insert(position, item);
    Ok(())
}

#[track_caller]
pub fn remove<A: Clone>(items: &mut Vector<A>, position: i64) -> Result<A, Error> {
    let position = within(position, items.len())?;
    Ok(items.0.make_mut().remove(position))
}

#[inline]
#[track_caller]
pub fn swap<A: Clone>(items: &mut Vector<A>, one: i64, other: i64) -> Result<(), Error> {
    let one = within(one, items.len())?;
    let other = within(other, items.len())?;
    items.0.make_mut().swap(one, other);
    Ok(())
}

pub fn truncate<A: Clone>(items: &mut Vector<A>, length: i64) {
    items.0.make_mut().truncate(int::size(length));
}

pub fn clear<A>(items: &mut Vector<A>) {
    *items = Vector::default();
}

#[inline]
pub fn push_char(text: &mut Str, character: char) {
    *text = std::mem::take(text) + &*character.encode_utf8(&mut [0; 4]);
}

#[inline]
#[track_caller]
fn within(position: i64, length: usize) -> Result<usize, Error> {
    match usize::try_from(position) {
        Ok(position) if position < length => Ok(position),
        _ => Err(Error::out_of_bounds(position, length)),
    }
}
