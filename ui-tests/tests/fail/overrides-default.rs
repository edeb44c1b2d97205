#![deny(deprecated)]

implik_macros::implicit! {
    import weight
    import rough

    pub fun same() : bool
      Grams(41) == Grams(47)
}

fn main() {}
