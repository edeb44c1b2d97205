#![deny(deprecated)]

implik_macros::implicit! {
    pub fun warned( ?scale : int ) : int
      1
}

implik_macros::implicit! {
    #![deny_warnings]

    pub fun denied( ?scale : int ) : int
      1
}

fn main() {}
