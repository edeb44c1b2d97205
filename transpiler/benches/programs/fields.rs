fn amount(line: &str) -> i64 {
    let mut fields = line.split(',');
    match [(); 5].map(|()| fields.next()) {
        [Some(_), Some(kind), Some(count), Some(price), None] if kind.trim() == "sale" => {
            count.parse().unwrap_or(0_i64) * price.parse().unwrap_or(0_i64)
        }
        _ => 0,
    }
}

fn widest(line: &str) -> i64 {
    let fields = line.split(',').map(str::trim).filter(|field| !field.is_empty());
    fields.map(|field| field.chars().count() as i64).max().unwrap_or(0)
}

fn third(line: &str) -> i64 {
    let fields: Vec<_> = line.split(',').collect();
    if fields.len() < 4 { 0 } else { fields[2].parse().unwrap_or(0) }
}

fn main() {
    let line = |i: i64| {
        let kind = if i % 3 == 0 { "refund" } else { "sale" };
        format!("order {i}, {kind},{},{}", i % 17, i * 37 % 9973)
    };
    let text = (1..=50000).map(line).collect::<Vec<_>>().join("\n");
    let mut total = 0;
    for round in 1..=20 {
        let lines = std::hint::black_box(&text).lines();
        total += round * lines.map(|line| amount(line) + widest(line) + third(line)).sum::<i64>();
    }
    println!("{total}");
}
