// Each part of a hole, and text that must stay text.
fun noisy( n : int ) : console int
  print!("<{n}>")
  n

pub fun main()
  val first-name = "Ada"
  val width = 6
  println!("{first-name:>width$}|{:<1$}|{:.*}|", 'x', 3, 2.25)
  println!("{:6}|{:+}|{:08}|{:6}|{:e}|{:#06x}|{:b}|{:x}", 1.5, 2.0, -1.5, True, 1500.0, 255, 5, -1)
  println!("{1} {0} {1} {n}", noisy(1), noisy(2), n = noisy(3))
  println!("{:?} {:?} {:.2} {}", 'c', "a\"b", "text", 5_000_000_000)
  println!("&#1 &mut #2 \u{e9}\t{first-name} \\ {{{width}}}")
  println!(r#"raw "{width}""#)
  println!()
  fun roman/show( n : int ) : string
    "I".repeat(n)
  println(format!("{:4}|{:x}|{}", 2, 11, [3]))
