fn dot(v: &[i64], w: &[i64], times: impl Fn(i64, i64) -> i64) -> i64 {
    v.iter().zip(w).map(|(&a, &b)| times(a, b)).sum()
}

fn roughness(v: &[i64]) -> i64 {
    let pairs = v.iter().zip(&v[1..]).zip(1..);
    pairs.map(|((a, b), weight)| (a - b).abs() * weight).sum()
}

fn main() {
    let row = |r: i64| (0..300).map(|c| (r * 31 + c * 17) % 101).collect();
    let rows: Vec<Vec<i64>> = (0..300).map(row).collect();
    let mut total = 0;
    for round in 1..=4 {
        let entry = |row: &[i64], other: &[i64]| dot(row, other, |a, b| a * b).rem_euclid(1000 + round);
        let line = |row: &Vec<i64>| rows.iter().map(|other| entry(row, other)).collect();
        let product: Vec<Vec<i64>> = rows.iter().map(line).collect();
        total += product.iter().map(|row| roughness(row)).sum::<i64>();
    }
    println!("{total}");
}
