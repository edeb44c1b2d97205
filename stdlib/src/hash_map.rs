//! The types `hash-map<k,v>` and `hash-set<a>`, and their functions.

use super::hash_table::{Entry, Keying, Table};
use super::{Boxed, Error, List, Node, Shared, Stored, Uniform, convert, rewrap};
use std::convert::Infallible;

pub struct HashMap<K: 'static, V: 'static>(Node<Table<K, V>>);

pub type HashSet<A> = HashMap<A, ()>;

impl<K, V> Clone for HashMap<K, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<K: Uniform, V: Uniform> Uniform for HashMap<K, V> {
    type Open = HashMap<Boxed, Boxed>;

    fn open(self) -> Self::Open {
        converted(&self.0)
    }

    fn close(open: Self::Open) -> Self {
        converted(&open.0)
    }
}

fn converted<K: Uniform, V: Uniform, L: Uniform, W: Uniform>(table: &Table<K, V>) -> HashMap<L, W> {
    let entries = table.entries().map(|entry| Entry {
        hash: entry.hash,
        key: convert(entry.key.clone()),
        value: convert(entry.value.clone()),
    });
    let keying = rewrap(table.keying.clone(), |inner| -> Shared<dyn Keying<L>> {
        let hashing = inner.clone();
        Shared::new((
            move |key: &L| hashing.hash(&convert(key.clone())),
            move |one: &L, other: &L| inner.is_same(&convert(one.clone()), &convert(other.clone())),
        ))
    });
    HashMap(Node::new(Table::new(keying, entries)))
}

pub fn empty<K, V>(
    hash: impl Fn(&K) -> i64 + Stored,
    same: impl Fn(&K, &K) -> bool + Stored,
) -> HashMap<K, V> {
    HashMap(Node::new(Table::new(Shared::new((hash, same)), [])))
}

pub fn of<K: Clone, V: Clone>(
    entries: List<(K, V)>,
    hash: impl Fn(&K) -> i64 + Stored,
    same: impl Fn(&K, &K) -> bool + Stored,
) -> HashMap<K, V> {
    entries
        .into_iter()
        .fold(empty(hash, same), |map, (key, value)| {
            insert(map, key, value)
        })
}

pub fn empty_set<A>(
    hash: impl Fn(&A) -> i64 + Stored,
    same: impl Fn(&A, &A) -> bool + Stored,
) -> HashSet<A> {
    empty(hash, same)
}

pub fn set_of<A: Clone>(
    items: List<A>,
    hash: impl Fn(&A) -> i64 + Stored,
    same: impl Fn(&A, &A) -> bool + Stored,
) -> HashSet<A> {
    items
        .into_iter()
        .fold(empty(hash, same), |set, item| insert(set, item, ()))
}

#[inline]
pub fn count<K, V>(map: &HashMap<K, V>) -> i64 {
    map.0.count() as i64
}

#[inline]
pub fn lookup<K, V: Clone>(map: &HashMap<K, V>, key: &K) -> Option<V> {
    let (_, entry) = map.0.find(key).ok()?;
    Some(entry.value.clone())
}

#[inline]
#[track_caller]
pub fn get<K, V: Clone>(map: &HashMap<K, V>, key: &K) -> Result<V, Error> {
    match lookup(map, key) {
        Some(value) => Ok(value),
        None => Err(Error::literal("key not found")),
    }
}

#[inline]
#[track_caller]
pub fn slot<'a, K: Clone, V: Clone>(
    map: &'a mut HashMap<K, V>,
    key: &K,
) -> Result<&'a mut V, Error> {
    let position = map.0.find(key).ok().map(|(position, _)| position);
    match position.and_then(|position| map.0.make_mut().place(position).as_mut()) {
        Some(entry) => Ok(&mut entry.value),
        None => Err(Error::literal("key not found")),
    }
}

#[inline]
pub fn contains<K, V>(map: &HashMap<K, V>, key: &K) -> bool {
    map.0.find(key).is_ok()
}

#[inline]
pub fn set<K: Clone, V: Clone>(map: &mut HashMap<K, V>, key: K, value: V) {
    let table = map.0.make_mut();
    match table.find(&key) {
        Ok((position, _)) => {
            if let Some(entry) = table.place(position) {
                entry.value = value;
            }
        }
        Err(hash) => table.add(Entry { hash, key, value }),
    }
}

#[inline]
pub fn insert<K: Clone, V: Clone>(mut map: HashMap<K, V>, key: K, value: V) -> HashMap<K, V> {
    set(&mut map, key, value);
    map
}

#[inline]
pub fn update<K: Clone, V: Clone>(
    map: HashMap<K, V>,
    key: &K,
    start: V,
    change: impl Fn(V) -> V,
) -> HashMap<K, V> {
    let Ok(updated) = update_or_fail(map, key, start, |value| Ok::<_, Infallible>(change(value)));
    updated
}

/// The old value is moved out, so that `change` can work on it in place.
#[inline]
pub(super) fn update_or_fail<K: Clone, V: Clone, E>(
    mut map: HashMap<K, V>,
    key: &K,
    start: V,
    change: impl Fn(V) -> Result<V, E>,
) -> Result<HashMap<K, V>, E> {
    let table = map.0.make_mut();
    match table.find(key) {
        Ok((position, _)) => {
            let place = table.place(position);
            if let Some(Entry { hash, key, value }) = place.take() {
                let value = change(value)?;
                *place = Some(Entry { hash, key, value });
            }
        }
        Err(hash) => {
            let value = change(start)?;
            let key = key.clone();
            table.add(Entry { hash, key, value });
        }
    }
    Ok(map)
}

pub fn take<K: Clone, V: Clone>(map: &mut HashMap<K, V>, key: &K) -> Option<V> {
    let (position, _) = map.0.find(key).ok()?;
    map.0.make_mut().remove(position)
}

pub fn remove<K: Clone, V: Clone>(mut map: HashMap<K, V>, key: &K) -> HashMap<K, V> {
    take(&mut map, key);
    map
}

#[inline]
pub fn add<A: Clone>(set: &mut HashSet<A>, key: A) -> bool {
    let Err(hash) = set.0.find(&key) else {
        return false;
    };
    set.0.make_mut().add(Entry {
        hash,
        key,
        value: (),
    });
    true
}

pub fn discard<A: Clone>(set: &mut HashSet<A>, item: &A) -> bool {
    take(set, item).is_some()
}

pub fn filter<K: Clone, V: Clone>(
    map: &HashMap<K, V>,
    accept: impl Fn(K, V) -> bool,
) -> HashMap<K, V> {
    let Ok(kept) = filter_map(map, |key, value| {
        Ok::<_, Infallible>(accept(key.clone(), value.clone()).then(|| value.clone()))
    });
    kept
}

pub fn map<K: Clone, V: Clone, W>(map: &HashMap<K, V>, change: impl Fn(V) -> W) -> HashMap<K, W> {
    let Ok(changed) = filter_map(map, |_, value| {
        Ok::<_, Infallible>(Some(change(value.clone())))
    });
    changed
}

pub(super) fn filter_map<K: Clone, V, W, E>(
    map: &HashMap<K, V>,
    change: impl Fn(&K, &V) -> Result<Option<W>, E>,
) -> Result<HashMap<K, W>, E> {
    let mut entries = Vec::new();
    for Entry { hash, key, value } in map.0.entries() {
        entries.extend(change(key, value)?.map(|value| Entry {
            hash: *hash,
            key: key.clone(),
            value,
        }));
    }
    let table = Table::new(map.0.keying.clone(), entries);
    Ok(HashMap(Node::new(table)))
}

/// What `pick` makes of each entry, from the oldest. It borrows nothing.
fn walk<K, V, T, F: Fn(&Entry<K, V>) -> T>(
    map: &HashMap<K, V>,
    pick: F,
) -> impl Iterator<Item = T> + use<K, V, T, F> {
    let table = map.0.clone();
    let mut position = 0;
    std::iter::from_fn(move || {
        let (entry, next) = table.entry_from(position)?;
        position = next;
        Some(pick(entry))
    })
}

pub fn each_entry<K: Clone, V: Clone>(
    map: &HashMap<K, V>,
) -> impl Iterator<Item = (K, V)> + use<K, V> {
    walk(map, |entry| (entry.key.clone(), entry.value.clone()))
}

pub fn each_key<K: Clone, V>(map: &HashMap<K, V>) -> impl Iterator<Item = K> + use<K, V> {
    walk(map, |entry| entry.key.clone())
}

pub fn each_value<K, V: Clone>(map: &HashMap<K, V>) -> impl Iterator<Item = V> + use<K, V> {
    walk(map, |entry| entry.value.clone())
}

pub fn fold<K: Clone, V: Clone, B>(
    map: &HashMap<K, V>,
    start: B,
    step: impl Fn(B, K, V) -> B,
) -> B {
    each_entry(map).fold(start, |total, (key, value)| step(total, key, value))
}

pub fn list<K: Clone, V: Clone>(map: &HashMap<K, V>) -> List<(K, V)> {
    each_entry(map).collect()
}

pub fn keys<K: Clone, V>(map: &HashMap<K, V>) -> List<K> {
    each_key(map).collect()
}

pub fn values<K, V: Clone>(map: &HashMap<K, V>) -> List<V> {
    each_value(map).collect()
}

/// The two may have been made with different functions, so each must find the other's keys.
pub fn equal<K: Clone, V: Clone>(
    left: &HashMap<K, V>,
    right: &HashMap<K, V>,
    same: impl Fn(V, V) -> bool,
) -> bool {
    let has_equal = |(key, value)| lookup(right, &key).is_some_and(|other| same(value, other));
    count(left) == count(right)
        && right
            .0
            .entries()
            .all(|entry| left.0.find(&entry.key).is_ok())
        && each_entry(left).all(has_equal)
}
