mod point;
mod tree;

pub use point::Point;
pub use tree::*;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Empty,
    Dot(Point),
    Path { corners: Vec<Point>, label: Option<String> },
}

impl Shape {
    pub fn corners(&self) -> &[Point] {
        match self {
            Shape::Empty => &[],
            Shape::Dot(point) => std::slice::from_ref(point),
            Shape::Path { corners, .. } => corners,
        }
    }
}

#[derive(Clone)]
pub struct Pair<A, B> {
    pub left: A,
    pub right: B,
}

impl<A, B> Pair<A, B> {
    pub fn swap(self) -> Pair<B, A> {
        Pair { left: self.right, right: self.left }
    }

    pub fn map_left<C, F>(self, change: F) -> Pair<C, B>
    where
        F: FnOnce(A) -> C,
    {
        Pair { left: change(self.left), right: self.right }
    }
}

pub fn named(size: u8) -> Pair<String, u8> {
    Pair { left: "size".to_owned(), right: size }
}

pub fn largest<T: Ord + Clone>(items: &[T]) -> Option<T> {
    items.iter().max().cloned()
}
