implik_macros::implicit! {
    pub fun broken( n : int ) : int
      val = n
      n

    pub fun whole( n : int ) : int
      n
}

fn main() {
    println!("{}", broken(1) + whole(2));
}
