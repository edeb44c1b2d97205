implik_macros::implicit! {
    fun again( x : int, ?again : int -> int ) : int
      ?again(x)

    pub fun start() : int
      again(1)
}

fn main() {}
