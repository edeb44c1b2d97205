// `include_kk!("report")` would do, but here two files have that stem.
mod sales {
    implik_std::include_kk!("sales/report");
}

mod stock {
    implik_std::include_kk!("stock/report");
}

fn main() -> Result<(), implik_std::Error> {
    let sale = |customer: &str, amount| sales::Sale {
        customer: customer.into(),
        amount,
    };
    println!(
        "{}",
        sales::render(&[sale("north", 120), sale("south", 80)], 8)
    );
    println!("{}", stock::render("tea", 3)?);
    if let Err(error) = stock::render("jam", -1) {
        println!("{error}");
    }
    Ok(())
}
