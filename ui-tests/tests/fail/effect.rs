implik_macros::implicit! {
    pub fun quiet( n : int ) : int
      println(n)
      n
}

fn main() {}
