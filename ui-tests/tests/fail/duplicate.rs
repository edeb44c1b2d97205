implik_macros::implicit! {
    pub fun two() : int
      2

    pub fun two() : int
      1 + 1
}

fn main() {
    two();
}
