implik_macros::implicit! {
    effect fun ask() : int
}

fn main() {}
