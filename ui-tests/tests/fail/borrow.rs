implik_macros::implicit! {
    extern type buffer
      rust "String"

    extern clear( b : &mut buffer ) : ()
      rust "String::clear"

    pub fun wipe( b : &buffer ) : ()
      b.clear
}

fn main() {}
