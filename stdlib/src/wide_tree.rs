//! The B-tree behind `map<k,v>` and `set<a>`. A change copies only the shared nodes on its path.
//!
//! Its shape never depends on what the order answers, so it stays balanced under any order.

use super::order::Compare;
use super::{Boxed, Conversion, Field, Form, Node, Shape, Uniform};
use std::mem::replace;

const MOST_KEYS: usize = 31;
/// Less than half, so that adding and removing one key does not split and join a node each time.
const FEWEST_KEYS: usize = MOST_KEYS / 3;

pub struct Tree<K: 'static, V: 'static>(pub Node<Branch<K, V>>);

#[derive(Clone)]
pub struct Branch<K: 'static, V: 'static> {
    pub keys: Vec<K>,
    pub values: Vec<V>,
    /// None in a leaf. Otherwise one before each key, and one after the last.
    pub children: Vec<Tree<K, V>>,
}

/// Where a search has ended.
pub struct Place<'a, K: 'static, V: 'static> {
    pub branch: &'a mut Branch<K, V>,
    /// The key's position, or else where it belongs in this leaf.
    pub position: Result<usize, usize>,
}

impl<K, V> Tree<K, V> {
    fn new(keys: Vec<K>, values: Vec<V>, children: Vec<Self>) -> Self {
        Self(Node::new(Branch {
            keys,
            values,
            children,
        }))
    }

    pub fn empty() -> Self {
        Self::new(Vec::new(), Vec::new(), Vec::new())
    }

    #[inline]
    pub fn find(&self, order: &dyn Compare<K>, key: &K) -> Option<(&K, &V)> {
        let mut branch = &*self.0;
        loop {
            match order.search(&branch.keys, key) {
                Ok(position) => return Some((&branch.keys[position], &branch.values[position])),
                Err(position) => branch = &branch.children.get(position)?.0,
            }
        }
    }

    pub fn first(&self) -> Option<(&K, &V)> {
        match self.0.children.first() {
            Some(child) => child.first(),
            None => self.0.keys.first().zip(self.0.values.first()),
        }
    }

    pub fn last(&self) -> Option<(&K, &V)> {
        match self.0.children.last() {
            Some(child) => child.last(),
            None => self.0.keys.last().zip(self.0.values.last()),
        }
    }

    /// What `pick` makes of each entry, from the least key. It borrows nothing.
    pub fn walk<T, F: Fn(&K, &V) -> T>(
        &self,
        pick: F,
    ) -> impl Iterator<Item = T> + use<K, V, T, F> {
        // Each node on the way down, with the position of its next entry.
        let mut path = Vec::new();
        self.descend(&mut path);
        std::iter::from_fn(move || {
            loop {
                let (Self(branch), next) = path.last_mut()?;
                let Some(key) = branch.keys.get(*next) else {
                    path.pop();
                    continue;
                };
                let item = pick(key, &branch.values[*next]);
                *next += 1;
                if let Some(child) = branch.children.get(*next).cloned() {
                    child.descend(&mut path);
                }
                return Some(item);
            }
        })
    }

    fn descend(&self, path: &mut Vec<(Self, usize)>) {
        let lowest = std::iter::successors(Some(self), |tree| tree.0.children.first());
        path.extend(lowest.map(|tree| (tree.clone(), 0)));
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.0.keys.len() >= MOST_KEYS
    }
}

impl<K: Clone, V: Clone> Tree<K, V> {
    /// Splits each full node on its way, so that the leaf has room for the key.
    #[inline]
    pub fn place(&mut self, order: &dyn Compare<K>, key: &K) -> Place<'_, K, V> {
        if self.is_full() {
            self.grow();
        }
        let mut branch = self.0.make_mut();
        loop {
            let mut position = order.search(&branch.keys, key);
            if let Err(child) = position
                && branch.children.get(child).is_some_and(Self::is_full)
            {
                branch.split(child);
                position = match order.search(&branch.keys[child..=child], key) {
                    Ok(_) => Ok(child),
                    Err(side) => Err(child + side),
                };
            }
            match position {
                Err(child) if child < branch.children.len() => {
                    branch = branch.children[child].0.make_mut();
                }
                _ => return Place { branch, position },
            }
        }
    }

    #[cold]
    fn grow(&mut self) {
        let full = replace(self, Self::empty());
        let root = self.0.unique();
        root.children.push(full);
        root.split(0);
    }

    pub fn remove(&mut self, order: &dyn Compare<K>, key: &K) -> Option<V> {
        let root = self.0.make_mut();
        let value = root.remove(order, key);
        if root.keys.is_empty()
            && let Some(only) = root.children.pop()
        {
            *self = only;
        }
        value
    }
}

impl<K: Clone, V> Tree<K, V> {
    /// Changes the values from that of the least key.
    pub fn map<W, E>(&self, change: &impl Fn(&V) -> Result<W, E>) -> Result<Tree<K, W>, E> {
        let mut values = Vec::with_capacity(self.0.values.len());
        let mut children = Vec::with_capacity(self.0.children.len());
        for position in 0..=self.0.values.len() {
            if let Some(child) = self.0.children.get(position) {
                children.push(child.map(change)?);
            }
            if let Some(value) = self.0.values.get(position) {
                values.push(change(value)?);
            }
        }
        Ok(Tree::new(self.0.keys.clone(), values, children))
    }
}

impl<K: Clone, V: Clone> Branch<K, V> {
    #[inline]
    pub fn insert(&mut self, position: usize, key: K, value: V) {
        self.keys.insert(position, key);
        self.values.insert(position, value);
    }

    fn take(&mut self, position: usize) -> (K, V) {
        (self.keys.remove(position), self.values.remove(position))
    }

    /// Makes two of a child, and takes its middle entry to stand between them.
    #[cold]
    fn split(&mut self, child: usize) {
        let low = self.children[child].0.make_mut();
        let middle = low.keys.len() / 2;
        let high = Tree::new(
            low.keys.split_off(middle + 1),
            low.values.split_off(middle + 1),
            low.children.split_off(low.children.len().min(middle + 1)),
        );
        let (key, value) = low.take(middle);
        self.insert(child, key, value);
        self.children.insert(child + 1, high);
    }

    /// Makes one of the two children around an entry, with that entry between them.
    fn join(&mut self, position: usize) {
        let (key, value) = self.take(position);
        let high = self.children.remove(position + 1).0.into_inner();
        let low = self.children[position].0.make_mut();
        low.insert(low.keys.len(), key, value);
        low.keys.extend(high.keys);
        low.values.extend(high.values);
        low.children.extend(high.children);
    }

    /// For a child that has lost an entry.
    fn mend(&mut self, child: usize) {
        if self.children[child].0.keys.len() < FEWEST_KEYS {
            let position = child.saturating_sub(1);
            self.join(position);
            if self.children[position].is_full() {
                self.split(position);
            }
        }
    }

    fn remove(&mut self, order: &dyn Compare<K>, key: &K) -> Option<V> {
        let found = order.search(&self.keys, key);
        let (Ok(position) | Err(position)) = found;
        let Some(child) = self.children.get_mut(position) else {
            return Some(self.take(found.ok()?).1);
        };
        let child = child.0.make_mut();
        let value = if found.is_ok() {
            let (previous, its_value) = child.take_last();
            self.keys[position] = previous;
            replace(&mut self.values[position], its_value)
        } else {
            child.remove(order, key)?
        };
        self.mend(position);
        Some(value)
    }

    fn take_last(&mut self) -> (K, V) {
        let Some(child) = self.children.last_mut() else {
            return self.take(self.keys.len() - 1);
        };
        let entry = child.0.make_mut().take_last();
        self.mend(self.keys.len());
        entry
    }
}

impl<K, V> Clone for Tree<K, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// The fields are the keys, the values and the children. The tag counts the keys twice, and one
/// more if there are children.
impl<K: Uniform, V: Uniform> Uniform for Tree<K, V> {
    type Open = Tree<Boxed, Boxed>;

    fn shape(&self) -> Shape<'_> {
        let tag = 2 * self.0.keys.len() + usize::from(!self.0.children.is_empty());
        Shape::shared(tag, &self.0)
    }

    fn field(&self, position: usize) -> Field<'_> {
        let length = self.0.keys.len();
        Field::Varying(match position {
            _ if position < length => &self.0.keys[position],
            _ if position < 2 * length => &self.0.values[position - length],
            _ => &self.0.children[position - 2 * length],
        })
    }

    fn rebuild<'a>(source: &'a dyn Form, conversion: &mut Conversion<'a>) -> Option<Self> {
        let tag = source.shape().tag;
        let length = tag / 2;
        let keys = conversion.fields(source, 0..length);
        let values = conversion.fields(source, length..2 * length);
        let children = conversion.fields(source, 2 * length..2 * length + tag % 2 * (length + 1));
        Some(Self::new(keys?, values?, children?))
    }
}
