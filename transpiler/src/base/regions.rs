//! What a signature says about loans: which of its parts have one lifetime.
//!
//! All the lifetimes of one type count as one, so a parameter has at most two.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Region {
    Static,
    Named(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Regions {
    /// Those beyond its end have none.
    pub parameters: Vec<ParameterRegions>,
    /// What the result borrows from.
    pub result: Vec<Region>,
}

/// For `&'a Parser<'b>`. A lifetime that nothing else shares may be left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ParameterRegions {
    /// The `'a`.
    pub reference: Option<Region>,
    /// The `'b`.
    pub contents: Option<Region>,
}

impl Regions {
    pub fn of(&self, position: usize) -> ParameterRegions {
        self.parameters.get(position).copied().unwrap_or_default()
    }
}

/// Numbers some keys so that those which were joined get one number.
pub struct Classes<K>(Vec<(K, usize)>);

impl<K> Default for Classes<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: PartialEq + Clone> Classes<K> {
    pub fn of(&mut self, key: &K) -> usize {
        if let Some((_, class)) = self.0.iter().find(|(known, _)| known == key) {
            return *class;
        }
        self.0.push((key.clone(), self.0.len()));
        self.0.len() - 1
    }

    pub fn join(&mut self, keys: &[K]) {
        for pair in keys.windows(2) {
            let (kept, gone) = (self.of(&pair[0]), self.of(&pair[1]));
            for (_, class) in self.0.iter_mut().filter(|(_, class)| *class == gone) {
                *class = kept;
            }
        }
    }
}
