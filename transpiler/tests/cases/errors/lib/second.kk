// Names that `lib/first` has too.
import lib/first
pub type result { Ok(v : string); Worse }
pub fun same() 2
