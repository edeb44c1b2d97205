implik_macros::implicit! {
    #![strict]

    pub fun wrap/size( x : a, ?size : list<a> -> int ) : int
      ?size([x])
}

fn main() {}
