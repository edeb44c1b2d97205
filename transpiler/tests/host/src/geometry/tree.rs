#[derive(Clone)]
pub enum Tree {
    Leaf(u16),
    Fork(Box<Tree>, Box<Self>),
}
