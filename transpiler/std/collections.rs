pub use self::btree_map::BTreeMap;
pub use self::btree_set::BTreeSet;
pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use self::vec_deque::VecDeque;

pub mod hash_map {
    pub use crate::hash::RandomState;

    #[derive(Clone)]
    pub struct HashMap<K, V>(_);
    pub struct Entry<'a, K, V>(_);
    pub struct ValuesMut<'a, K, V>(_);
    pub struct Iter<'a, K, V>(_);
    pub struct Keys<'a, K, V>(_);
    pub struct Values<'a, K, V>(_);

    impl<K: Eq + std::hash::Hash, V> HashMap<K, V> {
        pub fn new() -> HashMap<K, V>;
        pub fn len(&self) -> usize;
        pub fn is_empty(&self) -> bool;
        pub fn clear(&mut self);
        pub fn contains_key(&self, key: &K) -> bool;
        pub fn get(&self, key: &K) -> Option<&V>;
        pub fn get_key_value(&self, key: &K) -> Option<(&K, &V)>;
        pub fn get_mut(&mut self, key: &K) -> Option<&mut V>;
        pub fn insert(&mut self, key: K, value: V) -> Option<V>;
        pub fn remove(&mut self, key: &K) -> Option<V>;
        pub fn remove_entry(&mut self, key: &K) -> Option<(K, V)>;
        pub fn retain(&mut self, keep: impl FnMut(&K, &mut V) -> bool);
        pub fn entry(&mut self, key: K) -> Entry<'_, K, V>;
        pub fn values_mut(&mut self) -> ValuesMut<'_, K, V>;
        pub fn iter(&self) -> Iter<'_, K, V>;
        pub fn keys(&self) -> Keys<'_, K, V>;
        pub fn values(&self) -> Values<'_, K, V>;
        pub fn with_capacity(capacity: usize) -> HashMap<K, V>;
        pub fn capacity(&self) -> usize;
        pub fn reserve(&mut self, more: usize);
        pub fn shrink_to_fit(&mut self);
    }

    impl<'a, K: Eq + std::hash::Hash, V> Entry<'a, K, V> {
        pub fn or_insert(self, value: V) -> &'a mut V;
        pub fn key(&self) -> &K;
    }
    impl<'a, K: Eq + std::hash::Hash, V: Default> Entry<'a, K, V> {
        pub fn or_default(self) -> &'a mut V;
    }

    impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; }
    impl<'a, K, V> IntoIterator for &'a HashMap<K, V> { type Item = (&'a K, &'a V); }
    impl<'a, K, V> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); }
    impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; }
    impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; }
}

pub mod btree_map {
    #[derive(Clone)]
    pub struct BTreeMap<K, V>(_);
    pub struct Entry<'a, K, V>(_);
    pub struct ValuesMut<'a, K, V>(_);
    pub struct Iter<'a, K, V>(_);
    pub struct Keys<'a, K, V>(_);
    pub struct Values<'a, K, V>(_);

    impl<K: Ord, V> BTreeMap<K, V> {
        pub fn new() -> BTreeMap<K, V>;
        pub fn len(&self) -> usize;
        pub fn is_empty(&self) -> bool;
        pub fn clear(&mut self);
        pub fn contains_key(&self, key: &K) -> bool;
        pub fn get(&self, key: &K) -> Option<&V>;
        pub fn get_key_value(&self, key: &K) -> Option<(&K, &V)>;
        pub fn get_mut(&mut self, key: &K) -> Option<&mut V>;
        pub fn insert(&mut self, key: K, value: V) -> Option<V>;
        pub fn remove(&mut self, key: &K) -> Option<V>;
        pub fn remove_entry(&mut self, key: &K) -> Option<(K, V)>;
        pub fn retain(&mut self, keep: impl FnMut(&K, &mut V) -> bool);
        pub fn entry(&mut self, key: K) -> Entry<'_, K, V>;
        pub fn values_mut(&mut self) -> ValuesMut<'_, K, V>;
        pub fn iter(&self) -> Iter<'_, K, V>;
        pub fn keys(&self) -> Keys<'_, K, V>;
        pub fn values(&self) -> Values<'_, K, V>;
        pub fn first_key_value(&self) -> Option<(&K, &V)>;
        pub fn last_key_value(&self) -> Option<(&K, &V)>;
        pub fn pop_first(&mut self) -> Option<(K, V)>;
        pub fn pop_last(&mut self) -> Option<(K, V)>;
        pub fn append(&mut self, other: &mut BTreeMap<K, V>);
        pub fn split_off(&mut self, key: &K) -> BTreeMap<K, V>;
    }

    impl<'a, K: Ord, V> Entry<'a, K, V> {
        pub fn or_insert(self, value: V) -> &'a mut V;
        pub fn key(&self) -> &K;
    }
    impl<'a, K: Ord, V: Default> Entry<'a, K, V> {
        pub fn or_default(self) -> &'a mut V;
    }

    impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; }
    impl<'a, K, V> IntoIterator for &'a BTreeMap<K, V> { type Item = (&'a K, &'a V); }
    impl<'a, K, V> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); }
    impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; }
    impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; }
}

pub mod hash_set {
    #[derive(Clone)]
    pub struct HashSet<T>(_);
    pub struct Iter<'a, T>(_);

    impl<T: Eq + std::hash::Hash> HashSet<T> {
        pub fn new() -> HashSet<T>;
        pub fn len(&self) -> usize;
        pub fn is_empty(&self) -> bool;
        pub fn clear(&mut self);
        pub fn contains(&self, value: &T) -> bool;
        pub fn retain(&mut self, keep: impl FnMut(&T) -> bool);
        pub fn iter(&self) -> Iter<'_, T>;
        pub fn insert(&mut self, value: T) -> bool;
        pub fn remove(&mut self, value: &T) -> bool;
        pub fn get(&self, value: &T) -> Option<&T>;
        pub fn take(&mut self, value: &T) -> Option<T>;
        pub fn is_disjoint(&self, other: &HashSet<T>) -> bool;
        pub fn is_subset(&self, other: &HashSet<T>) -> bool;
        pub fn is_superset(&self, other: &HashSet<T>) -> bool;
        pub fn with_capacity(capacity: usize) -> HashSet<T>;
        pub fn capacity(&self) -> usize;
        pub fn reserve(&mut self, more: usize);
        pub fn shrink_to_fit(&mut self);
    }

    impl<'a, T> IntoIterator for &'a HashSet<T> { type Item = &'a T; }
    impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
}

pub mod btree_set {
    #[derive(Clone)]
    pub struct BTreeSet<T>(_);
    pub struct Iter<'a, T>(_);

    impl<T: Ord> BTreeSet<T> {
        pub fn new() -> BTreeSet<T>;
        pub fn len(&self) -> usize;
        pub fn is_empty(&self) -> bool;
        pub fn clear(&mut self);
        pub fn contains(&self, value: &T) -> bool;
        pub fn retain(&mut self, keep: impl FnMut(&T) -> bool);
        pub fn iter(&self) -> Iter<'_, T>;
        pub fn insert(&mut self, value: T) -> bool;
        pub fn remove(&mut self, value: &T) -> bool;
        pub fn get(&self, value: &T) -> Option<&T>;
        pub fn take(&mut self, value: &T) -> Option<T>;
        pub fn is_disjoint(&self, other: &BTreeSet<T>) -> bool;
        pub fn is_subset(&self, other: &BTreeSet<T>) -> bool;
        pub fn is_superset(&self, other: &BTreeSet<T>) -> bool;
        pub fn first(&self) -> Option<&T>;
        pub fn last(&self) -> Option<&T>;
        pub fn pop_first(&mut self) -> Option<T>;
        pub fn pop_last(&mut self) -> Option<T>;
        pub fn append(&mut self, other: &mut BTreeSet<T>);
        pub fn split_off(&mut self, value: &T) -> BTreeSet<T>;
    }

    impl<'a, T> IntoIterator for &'a BTreeSet<T> { type Item = &'a T; }
    impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
}

pub mod vec_deque {
    #[derive(Clone)]
    pub struct VecDeque<T>(_);
    pub struct Iter<'a, T>(_);

    impl<T: PartialEq> VecDeque<T> {
        pub fn contains(&self, value: &T) -> bool;
    }

    impl<T> VecDeque<T> {
        pub fn new() -> VecDeque<T>;
        pub fn len(&self) -> usize;
        pub fn is_empty(&self) -> bool;
        pub fn clear(&mut self);
        pub fn retain(&mut self, keep: impl FnMut(&T) -> bool);
        pub fn iter(&self) -> Iter<'_, T>;
        pub fn with_capacity(capacity: usize) -> VecDeque<T>;
        pub fn capacity(&self) -> usize;
        pub fn reserve(&mut self, more: usize);
        pub fn shrink_to_fit(&mut self);
        pub fn front(&self) -> Option<&T>;
        pub fn back(&self) -> Option<&T>;
        pub fn get(&self, index: usize) -> Option<&T>;
        pub fn push_front(&mut self, value: T);
        pub fn push_back(&mut self, value: T);
        pub fn pop_front(&mut self) -> Option<T>;
        pub fn pop_back(&mut self) -> Option<T>;
        pub fn insert(&mut self, index: usize, value: T);
        pub fn remove(&mut self, index: usize) -> Option<T>;
        pub fn swap(&mut self, first: usize, second: usize);
        pub fn truncate(&mut self, length: usize);
        pub fn rotate_left(&mut self, steps: usize);
        pub fn rotate_right(&mut self, steps: usize);
        pub fn append(&mut self, other: &mut VecDeque<T>);
        pub fn split_off(&mut self, at: usize) -> VecDeque<T>;
    }

    impl<'a, T> IntoIterator for &'a VecDeque<T> { type Item = &'a T; }
    impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; }
}
