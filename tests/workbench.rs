//! The workbench's server. `.ci/browser` tries its page.

use std::fs;

use serde_json::{Value, json};

use crate::{
    server::{Reply, Server},
    support::{Desk, case, cases},
};

const TOML: &str = "Content-Type: application/toml\r\n";
const JSON: &str = "Content-Type: application/json; charset=utf-8\r\n";

fn start(desk: &Desk) -> Server {
    Server::start(desk.command(&[]))
}

fn parsed(reply: &Reply) -> Value {
    serde_json::from_slice(&reply.body).unwrap()
}

#[test]
fn the_api_gives_what_the_command_line_gives() {
    let claim = case("cz-both-sections", &[]);
    let desk = Desk::with_claim(&claim);
    let (server, record) = (start(&desk), desk.settle().json());
    let mut client = server.connect();
    assert_eq!(parsed(&client.send("POST /api/settle", TOML, claim.as_bytes())), record);
    assert_eq!(parsed(&client.send("POST /api/settle", JSON, record["claim"].to_string().as_bytes())), record);
    for format in ["pdf", "docx", "xlsx", "html", "txt"] {
        desk.run(&["letter", "claim.toml", "--lang", "sl", "-o", &format!("letter.{format}")]).ok();
        let reply = client.send(&format!("POST /api/letter?format={format}&lang=sl"), TOML, claim.as_bytes());
        assert!(reply.body == fs::read(desk.path(&format!("letter.{format}"))).unwrap(), "{format}");
    }
    let hits = parsed(&client.send("GET /api/search?q=po%C5%BEiar&wording=si-ozp-2005&limit=3", "", b""));
    assert_eq!(hits.as_array().unwrap().len(), 3);
    assert_eq!(hits, desk.run(&["search", "požiar", "--wording", "si-ozp-2005", "--limit", "3", "--json"]).json());
}

#[test]
fn a_bad_request_gets_its_status_and_located_faults() {
    let server = start(&Desk::new());
    let reply = server.connect().send(
        "POST /api/settle",
        TOML,
        case("sk-plain", &[("format = 1", "format = 1\nlanguge = 1")]).as_bytes(),
    );
    let fault = &parsed(&reply)["faults"][0];
    assert_eq!(
        (reply.status, &fault["line"], &fault["key"], &fault["hint"]),
        (422, &json!(3), &json!("languge"), &json!("Did you mean `language`?"))
    );
    assert_eq!(fault.as_object().unwrap().keys().collect::<Vec<_>>(), ["line", "key", "code", "message", "hint"]);
    let (claim, huge) = (case("sk-plain", &[]), " ".repeat((5 << 20) + 1));
    let requests = [
        ("POST /api/settle", JSON, "{", 422),
        ("POST /api/settle", "Content-Type: text/plain\r\n", claim.as_str(), 415),
        ("POST /api/settle", TOML, huge.as_str(), 413),
        ("POST /api/letter?format=rtf", TOML, claim.as_str(), 400),
        ("POST /api/letter?lang=de", TOML, claim.as_str(), 400),
        ("GET /api/search?q=x&wording=none", "", "", 400),
        ("GET /site/..%2f..%2fCargo.toml", "", "", 404),
    ];
    for (request, headers, body, status) in requests {
        let reply = server.connect().send(request, headers, body.as_bytes());
        assert!(reply.status == status && parsed(&reply)["faults"][0]["hint"].is_string(), "{request}: {}", reply.head);
    }
}

#[test]
fn a_posted_claim_cannot_read_a_file_or_leave_one() {
    let desk = Desk::new().with("sales.csv", "month,amount\n2025-03,123456\n");
    let server = start(&desk);
    let totals = "standard_turnover = 330000\nactual_turnover = 130000\nannual_turnover = 1200000";
    for reference in ["\"sales.csv\"".to_owned(), format!("{{ file = {:?} }}", desk.path("sales.csv"))] {
        let reply = server.connect().send(
            "POST /api/letter",
            TOML,
            case("sk-plain", &[(totals, &format!("turnover = {reference}"))]).as_bytes(),
        );
        assert_eq!((reply.status, &parsed(&reply)["faults"][0]["code"]), (422, &json!("no-files")));
    }
    assert_eq!(
        server.connect().send("POST /api/letter?format=xlsx", TOML, case("sk-plain", &[]).as_bytes()).status,
        200
    );
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 1);
}

#[test]
fn a_foreign_host_or_origin_is_refused_and_every_answer_has_a_policy() {
    let server = start(&Desk::new());
    let port = server.port;
    let headers = [
        (format!("Host: localhost:{port}\r\nOrigin: http://localhost:{port}\r\n"), 200),
        (format!("Host: insurer.example:{port}\r\n"), 403),
        (format!("Host: 127.0.0.1.example:{port}\r\n"), 403),
        ("Origin: https://insurer.example\r\n".into(), 403),
        ("Origin: http://127.0.0.1:1\r\n".into(), 403),
        ("Origin: null\r\n".into(), 403),
    ];
    for (headers, status) in headers {
        for path in ["/", "/site/en/index.html", "/site/en/letters/si-ozp-2005/joinery.html", "/api/openapi.json"] {
            let reply = server.connect().send(&format!("GET {path}"), &headers, b"");
            assert_eq!(reply.status, status, "{path} {headers}");
            assert!(
                reply.head.contains("content-security-policy: default-src 'none';") && !reply.head.contains("unsafe")
            );
            assert!(reply.head.contains("cache-control: no-store"));
        }
    }
}

#[test]
fn a_port_in_use_is_named() {
    let desk = Desk::new();
    let server = start(&desk);
    assert!(
        desk.run(&["serve", "--port", &server.port.to_string()])
            .refused()
            .contains(&format!("Port {} is already in use", server.port))
    );
}

#[test]
fn every_reference_in_the_openapi_document_resolves() {
    let server = start(&Desk::new());
    let document = parsed(&server.connect().send("GET /api/openapi.json", "", b""));
    assert_eq!(
        document["paths"].as_object().unwrap().keys().collect::<Vec<_>>(),
        ["/api/settle", "/api/letter", "/api/search"]
    );
    assert!(document.pointer("/components/schemas/Record/properties/warnings").is_some());
    let text = document.to_string();
    let references: Vec<&str> =
        text.split("\"$ref\":\"#").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(references.contains(&"/components/schemas/Record"));
    assert!(references.iter().all(|reference| document.pointer(reference).is_some()));
}

#[test]
fn every_worked_case_opened_and_saved_is_the_same_claim() {
    let desk = Desk::new();
    let server = start(&desk);
    let mut client = server.connect();
    for (claim, page) in cases().iter().zip(["sk", "cs", "sl", "en"].iter().cycle()) {
        let text = fs::read(claim).unwrap();
        let in_form = client.send(&format!("POST /ui/open?page={page}"), "", &text).body;
        let saved = client.send(&format!("POST /ui/save?page={page}"), "", &in_form).body;
        let [before, after] = [text, saved].map(|claim| client.send("POST /api/settle", TOML, &claim));
        assert_eq!((after.status, parsed(&after)), (200, parsed(&before)), "{claim:?}");
    }
}

#[test]
fn the_page_is_told_the_kind_of_a_fault() {
    let server = start(&Desk::new());
    let draft = json!({ "format": 1, "wording": "sk-opppp-2018", "languge": "sk" }).to_string();
    let view = parsed(&server.connect().send("POST /ui/settle?page=en", "", draft.as_bytes()));
    let kind =
        |key: &str| &view["faults"].as_array().unwrap().iter().find(|fault| fault["key"] == key).unwrap()["kind"];
    assert_eq!([kind("languge"), kind("policy.number")], ["strayKey", "missing"], "{view}");
}

#[test]
fn an_unfinished_claim_is_saved_as_typed() {
    let server = start(&Desk::new());
    let item = json!({ "sum_insured": "1.200", "savings": "1 200,5", "name": "\"a\\", "odd key": "x" });
    let typed = json!({ "claim": { "loss_date": "31. 2. 2026" }, "item": [item] }).to_string();
    let saved = String::from_utf8(server.connect().send("POST /ui/save?page=sk", "", typed.as_bytes()).body).unwrap();
    let expected = "[claim]\nloss_date = \"31. 2. 2026\"\n\n[policy]\n\n[[item]]\nname = '\"a\\'\nsum_insured = \"1.200\"\nsavings = 1200.50\n\"odd key\" = \"x\"";
    assert_eq!(saved.trim(), expected);
}
