fn is_safe(placed: &[i64], column: i64) -> bool {
    let mut others = placed.iter().rev().zip(1..);
    others.all(|(&other, distance)| other != column && (other - column).abs() != distance)
}

fn ways(placed: &mut Vec<i64>, left: i64, size: i64) -> i64 {
    if left == 0 {
        return 1;
    }
    let mut total = 0;
    for column in 1..=size {
        if is_safe(placed, column) {
            placed.push(column);
            total += ways(placed, left - 1, size);
            placed.pop();
        }
    }
    total
}

fn main() {
    let size = std::hint::black_box(11);
    println!("{}", ways(&mut Vec::new(), size, size));
}
