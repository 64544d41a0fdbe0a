-- Desk file 1. Amounts are decimal texts, days are ISO, and times are UTC.

-- What is large, stored once: PDFs, records, packs, ledgers' files and rows, and the logo.
CREATE TABLE blob (
    digest TEXT PRIMARY KEY, -- SHA-256, in hexadecimal
    bytes BLOB NOT NULL
) STRICT;

CREATE TABLE claim (
    id TEXT PRIMARY KEY,
    version INTEGER NOT NULL, -- the current one
    is_closed INTEGER NOT NULL DEFAULT 0,
    -- The rest is for the list, and is worked out again at each change.
    wording TEXT NOT NULL DEFAULT '',
    number TEXT NOT NULL DEFAULT '',
    policy TEXT NOT NULL DEFAULT '',
    insured TEXT NOT NULL DEFAULT '',
    loss_date TEXT,
    state TEXT NOT NULL DEFAULT 'open',
    amount TEXT,
    currency TEXT,
    deadline TEXT,
    deadline_code TEXT,
    words TEXT NOT NULL DEFAULT '',
    number_key TEXT NOT NULL DEFAULT '', -- the two numbers without case, spaces or punctuation
    policy_key TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX claim_by_number ON claim (number_key);
CREATE INDEX claim_by_policy ON claim (policy_key);

-- Rows are only ever added to this table and the next two.
CREATE TABLE version (
    claim TEXT NOT NULL REFERENCES claim,
    number INTEGER NOT NULL,
    saved_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ')),
    cause TEXT NOT NULL, -- typed, restored, issued; or clash, which never became the current one
    tab TEXT NOT NULL,
    seen INTEGER NOT NULL, -- the version that the tab had last seen
    draft TEXT NOT NULL, -- a JSON claim as typed; a ledger's rows are {"#blob": digest, "#rows": count}
    PRIMARY KEY (claim, number)
) STRICT;

CREATE TABLE letter (
    claim TEXT NOT NULL REFERENCES claim,
    number INTEGER NOT NULL,
    version INTEGER NOT NULL, -- the one that goes on from it
    issued_at TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ')),
    kind TEXT NOT NULL, -- interim, final, supplementary or notice
    date TEXT NOT NULL,
    decision TEXT,
    payable TEXT,
    settled TEXT, -- what later letters deduct for it
    currency TEXT,
    PRIMARY KEY (claim, number)
) STRICT;

CREATE TABLE letter_file (
    claim TEXT NOT NULL,
    letter INTEGER NOT NULL,
    name TEXT NOT NULL, -- its path in an export
    digest TEXT NOT NULL REFERENCES blob,
    PRIMARY KEY (claim, letter, name),
    FOREIGN KEY (claim, letter) REFERENCES letter
) STRICT;

CREATE TABLE setting (
    name TEXT PRIMARY KEY,
    version INTEGER NOT NULL,
    value TEXT NOT NULL
) STRICT;
