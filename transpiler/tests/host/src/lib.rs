pub mod awkward;
pub mod geometry;
#[path = "elsewhere/stock.rs"]
pub mod shop;

pub mod units {
    pub struct Grams(pub u32);

    pub fn double(weight: Grams) -> Grams {
        Grams(weight.0 * 2)
    }
}
pub mod bank;
pub mod unusable;
pub mod library;
pub mod lending;
