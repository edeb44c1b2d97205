// A Rust type is hashed by its `Hash`.
import std/data/hash-set
extern type addr
  rust "std::net::Ipv4Addr"
extern home() : addr
  rust inline "std::net::Ipv4Addr::new(1,2,3,4)"
derive addr : hash, (==), show

pub fun main()
  println([home(), home()].hash-set)
