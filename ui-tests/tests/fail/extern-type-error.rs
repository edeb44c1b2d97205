implik_macros::implicit! {
    extern size( s : string ) : int
      rust inline "#1.lenght() as i64"

    pub fun twice( s : string ) : int
      2 * size(s)
}

fn main() {}
