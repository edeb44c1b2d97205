implik_macros::implicit! {
    pub fun pick( ?low/limit : int, ?high/limit : int ) : int
      limit
}

fn main() {}
