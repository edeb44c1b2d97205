#[derive(Clone)]
pub enum Tree {
    Leaf(u16),
    Fork(Box<Tree>, Box<Self>),
}

#[derive(Clone)]
pub struct Chain<T> {
    pub item: T,
    pub next: Option<Box<Chain<T>>>,
}

impl Chain<String> {
    pub fn push(self, item: &str) -> Self {
        Chain { item: item.to_owned(), next: Some(Box::new(self)) }
    }

    pub fn weigh(&self, weight: impl Fn(&str) -> i64 + Copy) -> i64 {
        weight(&self.item) + self.next.as_ref().map_or(0, |next| next.weigh(weight))
    }
}
