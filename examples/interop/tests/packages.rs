use example_interop::model::{Email, Licence, Log, Package};
use example_interop::{by_downloads, by_version, encode, encode_for_public};
use implik_macros::implicit;
use serde_json::{Value, json};

fn packages() -> Vec<Package> {
    let package = |name: &str, version: &str, downloads, licence, contacts| Package {
        name: name.into(),
        version: version.parse().unwrap(),
        downloads,
        licence,
        contacts,
    };
    let email = Email {
        user: "team".into(),
        domain: "example.org".into(),
    };
    vec![
        package(
            "oak",
            "1.10.0",
            u32::MAX,
            Licence::Open("MIT \"or\"\n0BSD".into()),
            vec![Some(email), None],
        ),
        package("elm", "1.2.0", 7, Licence::Proprietary, vec![]),
    ]
}

#[test]
fn the_json_parses_and_the_log_is_filled() {
    let mut log = Log::default();
    let parsed: Value = serde_json::from_str(&implicit!(encode(&packages()))).unwrap();
    let oak = json!({
        "name": "oak", "version": "1.10.0", "downloads": u32::MAX,
        "licence": "MIT \"or\"\n0BSD", "contacts": ["team@example.org", null],
    });
    let elm = json!({
        "name": "elm", "version": "1.2.0", "downloads": 7, "licence": null, "contacts": [],
    });
    assert_eq!(parsed, json!([oak, elm]));
    assert_eq!(log.text(), "encoded oak\nencoded elm");
}

#[test]
fn one_call_overrides_one_leaf() {
    let parsed: Value =
        serde_json::from_str(&encode_for_public(&packages(), &mut Log::default())).unwrap();
    assert_eq!(parsed[0]["contacts"], json!(["***@example.org", null]));
    assert_eq!(parsed[0]["name"], "oak");
}

#[test]
fn one_type_sorts_in_two_orders() {
    assert_eq!(by_version(&packages()), ["elm", "oak"]);
    assert_eq!(by_downloads(&packages()), ["oak", "elm"]);
}
