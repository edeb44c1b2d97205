//! Remembers which nodes are forms of one value, so that what is shared, or crosses again, is
//! converted once.
//!
//! The table owns its nodes, so none of them changes or gives its address to another. It is emptied
//! whenever it has grown to a multiple of what the program still uses. Converting that part again
//! then costs no more than the growth did.

use super::form::downcast;
use super::{AddressMap, Boxed, Form, Shape, Uniform, Weak, wrappers};
use std::any::Any;
use std::cell::{Cell, RefCell};

/// Sizes count converted fields.
const SMALLEST_LIMIT: usize = 2048;
const GROWTH: usize = 3;

#[derive(Default)]
struct Table {
    /// The class of each node, by its address and its tag.
    index: AddressMap<(usize, usize), usize>,
    classes: Vec<Class>,
    size: usize,
    limit: usize,
}

/// The known forms of one value.
struct Class {
    forms: Vec<Boxed>,
    size: usize,
}

thread_local! {
    static TABLE: RefCell<Table> = RefCell::default();
    /// The calls of `converting` under way.
    static CALLS: Cell<usize> = const { Cell::new(0) };
}

/// A thread that is ending has no table left, and remembers nothing.
fn with_table<R>(action: impl FnOnce(&mut Table) -> Option<R>) -> Option<R> {
    let outcome = TABLE.try_with(|table| action(&mut table.borrow_mut()));
    outcome.ok().flatten()
}

fn key(shape: Shape) -> Option<(usize, usize)> {
    Some((shape.node?.address(), shape.tag))
}

#[inline]
pub(super) fn class_of(shape: Shape) -> Option<usize> {
    if !shape.node?.is_shared() {
        return None;
    }
    with_table(|table| table.index.get(&key(shape)?).copied())
}

pub(super) fn find<B: Uniform>(class: usize) -> Option<B> {
    let is_wanted = |form: &&Boxed| downcast::<B>(form.contents()).is_some();
    let twin = with_table(|table| table.classes[class].forms.iter().find(is_wanted).cloned())?;
    downcast(twin.contents()).cloned()
}

pub(super) fn remember(source: &dyn Form, built: &dyn Form, size: usize) {
    let (Some(source_key), Some(built_key)) = (key(source.shape()), key(built.shape())) else {
        return;
    };
    with_table(|table| {
        let class = *table.index.entry(source_key).or_insert_with(|| {
            let forms = vec![source.boxed()];
            table.classes.push(Class { forms, size: 0 });
            table.classes.len() - 1
        });
        table.index.insert(built_key, class);
        table.classes[class].forms.push(built.boxed());
        table.classes[class].size += size;
        table.size += size;
        Some(())
    });
}

/// Ends a conversion that added this much to the table.
pub(super) fn make_room(added: usize) {
    let full = with_table(|table| {
        table.limit = table.limit.max(GROWTH * added).max(SMALLEST_LIMIT);
        (table.size > table.limit).then(|| std::mem::take(table))
    });
    if let Some(full) = full {
        let limit = GROWTH * size_in_use(full.classes);
        with_table(|table| Some(std::mem::replace(&mut table.limit, limit)));
    }
}

/// Drops the classes, and counts those of which some form lives on.
fn size_in_use(classes: Vec<Class>) -> usize {
    let watch = |form: &Boxed| Some(form.contents().shape().node?.downgrade());
    let watched: Vec<(Vec<Weak<dyn Any>>, usize)> = classes
        .into_iter()
        .map(|class| (class.forms.iter().filter_map(watch).collect(), class.size))
        .collect();
    watched
        .iter()
        .filter(|(nodes, _)| nodes.iter().any(|node| node.strong_count() > 0))
        .map(|(_, size)| size)
        .sum()
}

/// Runs a call from Rust, and then frees what its conversions left behind.
pub fn converting<R>(call: impl FnOnce() -> R) -> R {
    CALLS.set(CALLS.get() + 1);
    let _call = Call;
    call()
}

struct Call;

impl Drop for Call {
    fn drop(&mut self) {
        CALLS.set(CALLS.get() - 1);
        if CALLS.get() == 0 {
            drop(with_table(|table| Some(std::mem::take(table))));
            wrappers::sweep();
        }
    }
}
