//! Numbers in any base, written in Implik and called from Rust.

#[cfg(doctest)]
mod manual;

implik_macros::implicit! {
    /// The digits of `n`, most significant first.
    pub fun digits( n : int, ?base : int ) : div list<int>
      if n < base then [n] else digits(n / base) ++ [n % base]

    /// Writes `n` with one character of `alphabet` for each digit.
    pub fun spell( n : int, ?alphabet : string ) : div string
      val base = alphabet.count
      digits(n).filter-map(fn(digit) alphabet.vector.at(digit)).string
}
