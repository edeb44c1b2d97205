fn main() {
    implik::Build::new()
        .files(["src/sales/report.kk", "src/stock/report.kk"])
        .include("kk")
        .compile();
}
