use implik_macros::implicits;

#[implicits]
fn not_last(#[implicit] _base: u32, _n: u32) {}

#[implicits]
fn unnamed(#[implicit] (_x, _y): (u32, u32)) {}

#[implicits]
fn misspelt(#[implicit(fallback = 1)] _base: u32) {}

#[implicits(strict)]
fn with_options() {}

#[implicits]
struct Point;

mod first {
    #[implik_macros::implicits]
    pub fn next(#[implicit(default = 1)] _step: u32) {}
}

macro_rules! caller {
    () => {
        #[implik_macros::implicits]
        pub fn call() {
            next()
        }
    };
}

mod second {
    use crate::first::next;
    caller!();
}

mod third {
    fn next() {}
    caller!();
}

fn main() {}
