//! The table behind `hash-map<k,v>`: entries in the order of insertion, and an index into them.

use super::hash::SCATTER;
use super::{Shared, Stored};

const FREE: usize = usize::MAX;
const FEWEST_SLOTS: usize = 8;

/// The functions that a table was made with.
pub trait Keying<K>: Stored {
    fn hash(&self, key: &K) -> i64;

    fn is_same(&self, one: &K, other: &K) -> bool;
}

impl<K, H: Fn(&K) -> i64 + Stored, S: Fn(&K, &K) -> bool + Stored> Keying<K> for (H, S) {
    fn hash(&self, key: &K) -> i64 {
        self.0(key)
    }

    fn is_same(&self, one: &K, other: &K) -> bool {
        self.1(one, other)
    }
}

#[derive(Clone)]
pub struct Table<K, V> {
    pub keying: Shared<dyn Keying<K>>,
    /// One that was removed leaves a gap, to which its slot still points.
    entries: Vec<Option<Entry<K, V>>>,
    /// Positions in `entries`, probed in turn. Their number is a power of two, and at least half
    /// are `FREE`.
    slots: Vec<usize>,
    count: usize,
}

#[derive(Clone)]
pub struct Entry<K, V> {
    pub hash: i64,
    pub key: K,
    pub value: V,
}

impl<K: 'static, V> Table<K, V> {
    /// No two entries may have equal keys.
    pub fn new(
        keying: Shared<dyn Keying<K>>,
        entries: impl IntoIterator<Item = Entry<K, V>>,
    ) -> Self {
        let entries: Vec<_> = entries.into_iter().map(Some).collect();
        let mut table = Self {
            keying,
            count: entries.len(),
            entries,
            slots: Vec::new(),
        };
        table.rebuild();
        table
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry<K, V>> {
        self.entries.iter().flatten()
    }

    /// The first entry at or after a position, and the position after that entry.
    #[inline]
    pub fn entry_from(&self, position: usize) -> Option<(&Entry<K, V>, usize)> {
        let mut places = self.entries[position..].iter().zip(position + 1..);
        places.find_map(|(place, next)| Some((place.as_ref()?, next)))
    }

    /// For a key that is not there.
    #[inline]
    pub fn add(&mut self, entry: Entry<K, V>) {
        if 2 * self.entries.len() >= self.slots.len() {
            self.rebuild();
        }
        let slot = self.free_slot(entry.hash);
        self.slots[slot] = self.entries.len();
        self.entries.push(Some(entry));
        self.count += 1;
    }

    /// The place of an entry that `find` has found. It may be left empty only by `remove`.
    #[inline]
    pub fn place(&mut self, position: usize) -> &mut Option<Entry<K, V>> {
        &mut self.entries[position]
    }

    pub fn remove(&mut self, position: usize) -> Option<V> {
        let entry = self.entries[position].take()?;
        self.count -= 1;
        // Gaps would make a walk over the entries slow.
        if self.entries.len() > FEWEST_SLOTS + 4 * self.count {
            self.rebuild();
        }
        Some(entry.value)
    }

    /// Closes the gaps, and makes room for half as many entries again at least.
    #[cold]
    fn rebuild(&mut self) {
        self.entries.retain(Option::is_some);
        self.slots = vec![FREE; (3 * self.count).next_power_of_two().max(FEWEST_SLOTS)];
        for (position, entry) in self.entries.iter().flatten().enumerate() {
            let slot = self.free_slot(entry.hash);
            self.slots[slot] = position;
        }
    }

    #[inline]
    fn free_slot(&self, hash: i64) -> usize {
        let mut slot = self.first_slot(hash);
        while self.slots[slot] != FREE {
            slot = self.next_slot(slot);
        }
        slot
    }

    /// A program's hash may differ in few bits, so this scatters it.
    #[inline]
    fn first_slot(&self, hash: i64) -> usize {
        let hash = hash as u64;
        let scattered = (hash ^ hash >> 32).wrapping_mul(SCATTER);
        (scattered >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    #[inline]
    fn next_slot(&self, slot: usize) -> usize {
        (slot + 1) & (self.slots.len() - 1)
    }

    /// The key's entry with its position, or else the key's hash.
    #[inline]
    pub fn find(&self, key: &K) -> Result<(usize, &Entry<K, V>), i64> {
        let hash = self.keying.hash(key);
        let mut slot = self.first_slot(hash);
        while let Some(place) = self.entries.get(self.slots[slot]) {
            match place {
                Some(entry) if entry.hash == hash && self.keying.is_same(&entry.key, key) => {
                    return Ok((self.slots[slot], entry));
                }
                _ => slot = self.next_slot(slot),
            }
        }
        Err(hash)
    }
}
