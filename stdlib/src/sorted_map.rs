//! What a `map<k,v>` or a `set<a>` holds, and their functions.

use super::order::Order;
use super::wide_tree::{Place, Tree};
use super::{Boxed, Conversion, Error, Field, Form, List, Node, Shape, Shared, Stored, Uniform};
use std::cmp::Ordering;
use std::convert::Infallible;

/// One word, so that it moves in a register from each change to the next.
pub struct SortedMap<K: 'static, V: 'static>(Node<Parts<K, V>>);

#[derive(Clone)]
struct Parts<K: 'static, V: 'static> {
    order: Order<K>,
    tree: Tree<K, V>,
    count: usize,
}

impl<K, V> SortedMap<K, V> {
    fn new(order: Order<K>, tree: Tree<K, V>, count: usize) -> Self {
        Self(Node::new(Parts { order, tree, count }))
    }

    #[inline]
    fn find(&self, key: &K) -> Option<(&K, &V)> {
        self.0.tree.find(&*self.0.order, key)
    }
}

impl<K, V> Clone for SortedMap<K, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K: Uniform, V: Uniform> Uniform for SortedMap<K, V> {
    type Open = SortedMap<Boxed, Boxed>;

    fn shape(&self) -> Shape<'_> {
        Shape::shared(self.0.count, &self.0)
    }

    fn field(&self, position: usize) -> Field<'_> {
        Field::Varying(if position == 0 {
            &self.0.order
        } else {
            &self.0.tree
        })
    }

    fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
        let order = conversion.field(source.field(0));
        let tree = conversion.field(source.field(1));
        Some(Self::new(order?, tree?, source.shape().tag))
    }
}

pub fn empty<K, V>(order: impl Fn(&K, &K) -> Ordering + Stored) -> SortedMap<K, V> {
    SortedMap::new(Shared::new(order), Tree::empty(), 0)
}

pub fn empty_set<A>(order: impl Fn(&A, &A) -> Ordering + Stored) -> SortedMap<A, ()> {
    empty(order)
}

pub fn of<K: Clone, V: Clone>(
    entries: List<(K, V)>,
    order: impl Fn(&K, &K) -> Ordering + Stored,
) -> SortedMap<K, V> {
    entries
        .into_iter()
        .fold(empty(order), |map, (key, value)| insert(map, key, value))
}

pub fn of_keys<A: Clone>(
    keys: List<A>,
    order: impl Fn(&A, &A) -> Ordering + Stored,
) -> SortedMap<A, ()> {
    keys.into_iter().fold(empty(order), with_key)
}

#[inline]
pub fn count<K, V>(map: &SortedMap<K, V>) -> i64 {
    map.0.count as i64
}

pub fn compare_keys<K, V>(map: &SortedMap<K, V>, one: &K, other: &K) -> Ordering {
    map.0.order.compare(one, other)
}

#[inline]
pub fn contains<K, V>(map: &SortedMap<K, V>, key: &K) -> bool {
    map.find(key).is_some()
}

#[inline]
pub fn lookup<K, V: Clone>(map: &SortedMap<K, V>, key: &K) -> Option<V> {
    let (_, value) = map.find(key)?;
    Some(value.clone())
}

#[inline]
#[track_caller]
pub fn get<K, V: Clone>(map: &SortedMap<K, V>, key: &K) -> Result<V, Error> {
    match lookup(map, key) {
        Some(value) => Ok(value),
        None => Err(Error::literal("key not found")),
    }
}

pub fn entry<K: Clone, V: Clone>(map: &SortedMap<K, V>, key: &K) -> Option<(K, V)> {
    map.find(key).map(cloned)
}

pub fn minimum<K: Clone, V: Clone>(map: &SortedMap<K, V>) -> Option<(K, V)> {
    map.0.tree.first().map(cloned)
}

pub fn maximum<K: Clone, V: Clone>(map: &SortedMap<K, V>) -> Option<(K, V)> {
    map.0.tree.last().map(cloned)
}

#[inline]
fn cloned<K: Clone, V: Clone>((key, value): (&K, &V)) -> (K, V) {
    (key.clone(), value.clone())
}

#[inline]
#[track_caller]
pub fn slot<'a, K: Clone, V: Clone>(
    map: &'a mut SortedMap<K, V>,
    key: &K,
) -> Result<&'a mut V, Error> {
    let Parts { order, tree, .. } = map.0.make_mut();
    let Place { branch, position } = tree.place(&**order, key);
    match position {
        Ok(position) => Ok(&mut branch.values[position]),
        Err(_) => Err(Error::literal("key not found")),
    }
}

#[inline]
pub fn set<K: Clone, V: Clone>(map: &mut SortedMap<K, V>, key: K, value: V) {
    let Parts { order, tree, count } = map.0.make_mut();
    let Place { branch, position } = tree.place(&**order, &key);
    match position {
        Ok(position) => branch.values[position] = value,
        Err(position) => {
            branch.insert(position, key, value);
            *count += 1;
        }
    }
}

#[inline]
pub fn insert<K: Clone, V: Clone>(mut map: SortedMap<K, V>, key: K, value: V) -> SortedMap<K, V> {
    set(&mut map, key, value);
    map
}

#[inline]
pub fn with_key<A: Clone>(set: SortedMap<A, ()>, key: A) -> SortedMap<A, ()> {
    insert(set, key, ())
}

#[inline]
pub fn update<K: Clone, V: Clone>(
    map: SortedMap<K, V>,
    key: &K,
    start: V,
    change: impl Fn(V) -> V,
) -> SortedMap<K, V> {
    let Ok(updated) = update_or_fail(map, key, start, |value| Ok::<_, Infallible>(change(value)));
    updated
}

/// `start` stands in for the old value, so that `change` can work on that in place. If it fails,
/// the map is dropped unseen.
#[inline]
pub(super) fn update_or_fail<K: Clone, V: Clone, E>(
    mut map: SortedMap<K, V>,
    key: &K,
    start: V,
    change: impl Fn(V) -> Result<V, E>,
) -> Result<SortedMap<K, V>, E> {
    let Parts { order, tree, count } = map.0.make_mut();
    let Place { branch, position } = tree.place(&**order, key);
    match position {
        Ok(position) => {
            let value = &mut branch.values[position];
            *value = change(std::mem::replace(value, start))?;
        }
        Err(position) => {
            branch.insert(position, key.clone(), change(start)?);
            *count += 1;
        }
    }
    Ok(map)
}

pub fn remove<K: Clone, V: Clone>(mut map: SortedMap<K, V>, key: &K) -> SortedMap<K, V> {
    let Parts { order, tree, count } = map.0.make_mut();
    *count -= usize::from(tree.remove(&**order, key).is_some());
    map
}

pub fn map<K: Clone, V: Clone, W>(
    map: &SortedMap<K, V>,
    change: impl Fn(V) -> W,
) -> SortedMap<K, W> {
    let Ok(changed) = map_or_fail(map, |value| Ok::<_, Infallible>(change(value)));
    changed
}

pub(super) fn map_or_fail<K: Clone, V: Clone, W, E>(
    map: &SortedMap<K, V>,
    change: impl Fn(V) -> Result<W, E>,
) -> Result<SortedMap<K, W>, E> {
    let tree = map.0.tree.map(&|value| change(value.clone()))?;
    Ok(SortedMap::new(map.0.order.clone(), tree, map.0.count))
}

pub fn fold<K: Clone, V: Clone, B>(
    map: &SortedMap<K, V>,
    start: B,
    step: impl Fn(B, K, V) -> B,
) -> B {
    each_entry(map).fold(start, |total, (key, value)| step(total, key, value))
}

pub fn each_entry<K: Clone, V: Clone>(
    map: &SortedMap<K, V>,
) -> impl Iterator<Item = (K, V)> + use<K, V> {
    map.0.tree.walk(|key, value| cloned((key, value)))
}

pub fn each_key<K: Clone, V>(map: &SortedMap<K, V>) -> impl Iterator<Item = K> + use<K, V> {
    map.0.tree.walk(|key, _| key.clone())
}

pub fn each_value<K, V: Clone>(map: &SortedMap<K, V>) -> impl Iterator<Item = V> + use<K, V> {
    map.0.tree.walk(|_, value| value.clone())
}

pub fn list<K: Clone, V: Clone>(map: &SortedMap<K, V>) -> List<(K, V)> {
    each_entry(map).collect()
}

pub fn keys<K: Clone, V>(map: &SortedMap<K, V>) -> List<K> {
    each_key(map).collect()
}

pub fn values<K, V: Clone>(map: &SortedMap<K, V>) -> List<V> {
    each_value(map).collect()
}
