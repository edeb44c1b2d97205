//! Runs a derived `(==)`, `cmp` or `show` on a deep value, in constant stack.
//!
//! A *step* handles one level of the value. Where it would call the function for a field, it puts
//! that *part* off, and goes on with a neutral answer. The parts then get their steps in the order
//! in which they were put off, each before anything that was waiting already.

use super::Str;
use std::cell::RefCell;
use std::cmp::Ordering;

/// Stands for the text of a part. A step that puts parts off writes only punctuation and the names
/// of constructors around them.
const GAP: &str = "\0";

/// The parts that wait for their step. The last is the next.
pub struct Parts<T>(RefCell<Vec<T>>);

pub fn copy<T: Clone>(value: &T) -> T {
    value.clone()
}

#[inline]
pub fn equal_later<T>(parts: &Parts<T>, part: T) -> bool {
    parts.0.borrow_mut().push(part);
    true
}

#[inline]
pub fn compare_later<T>(parts: &Parts<T>, part: T) -> Ordering {
    parts.0.borrow_mut().push(part);
    Ordering::Equal
}

#[inline]
pub fn show_later<T>(parts: &Parts<T>, part: T) -> Str {
    parts.0.borrow_mut().push(part);
    Str::literal(GAP)
}

pub fn equal<T>(whole: T, step: impl Fn(&Parts<T>, T) -> bool) -> bool {
    first_difference(whole, true, step)
}

pub fn compare<T>(whole: T, step: impl Fn(&Parts<T>, T) -> Ordering) -> Ordering {
    first_difference(whole, Ordering::Equal, step)
}

fn first_difference<T, R: PartialEq + Copy>(
    whole: T,
    neutral: R,
    step: impl Fn(&Parts<T>, T) -> R,
) -> R {
    let mut parts = Parts(RefCell::new(vec![whole]));
    let mut outcome = neutral;
    while let Some(part) = parts.0.get_mut().pop() {
        let mut waiting = parts.0.get_mut().len();
        let answer = step(&parts, part);
        let stack = parts.0.get_mut();
        if answer != neutral {
            // Only the parts of this step come before the difference.
            outcome = answer;
            stack.drain(..waiting);
            waiting = 0;
        }
        if stack.len() > waiting + 1 {
            stack[waiting..].reverse();
        }
    }
    outcome
}

pub fn show<T>(whole: T, step: impl Fn(&Parts<T>, T) -> Str) -> Str {
    let mut parts = Parts(RefCell::new(vec![whole]));
    let mut shown = String::new();
    // The texts that still have gaps, each with the length that is written already.
    let mut outlines: Vec<(Str, usize)> = Vec::new();
    while let Some(part) = parts.0.get_mut().pop() {
        let waiting = parts.0.get_mut().len();
        let text = step(&parts, part);
        match &mut parts.0.get_mut()[waiting..] {
            [] => shown.push_str(&text),
            added => {
                added.reverse();
                outlines.push((text, 0));
            }
        }
        write_to_next_gap(&mut outlines, &mut shown);
    }
    Str::from(shown)
}

fn write_to_next_gap(outlines: &mut Vec<(Str, usize)>, shown: &mut String) {
    while let Some((outline, written)) = outlines.last_mut() {
        let rest = &outline[*written..];
        if let Some(length) = rest.bytes().position(|byte| byte == GAP.as_bytes()[0]) {
            shown.push_str(&rest[..length]);
            *written += length + GAP.len();
            return;
        }
        shown.push_str(rest);
        outlines.pop();
    }
}
