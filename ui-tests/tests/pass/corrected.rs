//! For each code in `../fail`, the nearest program that is accepted.

#![deny(warnings)]

implik_macros::implicit! {
    #![strict]
    #![deny_warnings]

    import halves

    extern type buffer
      rust "String"

    extern clear( b : &mut buffer ) : ()
      rust "String::clear"

    pub val big = 9223372036854775807

    pub fun wipe( b : &mut buffer ) : ()
      b.clear

    pub fun pick( ?low/limit : int, ?high/limit : int ) : int
      high/limit - low/limit

    pub fun loud( n : int ) : console int
      println(n)
      half(n)

    fun int/size( _ : int ) : int
      1

    fun list/size( xs : list<a>, ?size : a -> int ) : int
      xs.map(?size).sum

    pub fun leaves() : int
      size([[1, 2], [3]])
}

fn main() {
    let mut text = String::from("text");
    wipe(&mut text);
    assert_eq!((&*text, big(), pick(1, 5), loud(8), leaves()), ("", i64::MAX, 4, 4, 3));
}
