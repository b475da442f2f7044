-- A body is a protobuf message, not compressed. The other columns repeat what queries and constraints need of it.
-- Days are counted from 1970-01-01.

-- Whatever changes a project's versions, requests, entries or log first locks its row here.
CREATE TABLE projects (
    id            $key$ PRIMARY KEY,
    organisation  TEXT NOT NULL,
    project_id    TEXT NOT NULL,
    verifier      TEXT NOT NULL,
    -- The id of its first assessment, which orders projects by age.
    first_version $key$ NOT NULL,
    versions      INTEGER NOT NULL DEFAULT 0,
    requests      INTEGER NOT NULL DEFAULT 0,
    log_length    INTEGER NOT NULL DEFAULT 0,
    log_head      TEXT NOT NULL DEFAULT '',
    -- Its last issuance that has not been reversed.
    last_issuance BIGINT,
    body          $blob$ NOT NULL
);

CREATE INDEX projects_by_age ON projects (first_version);
CREATE INDEX projects_by_organisation ON projects (organisation, first_version);
CREATE INDEX projects_by_verifier ON projects (verifier, first_version);
CREATE INDEX projects_by_id ON projects (project_id);

-- The review of each assessment, under the assessment's id.
CREATE TABLE versions (
    id          $key$ PRIMARY KEY,
    project     $key$ NOT NULL REFERENCES projects (id),
    number      INTEGER NOT NULL,
    state       INTEGER NOT NULL,
    basis       INTEGER NOT NULL,
    first_day   INTEGER,
    last_day    INTEGER,
    -- Of its readings. It is worked out when the version is recommended.
    fingerprint TEXT NOT NULL DEFAULT '',
    body        $blob$ NOT NULL,
    UNIQUE (project, number)
);

CREATE INDEX versions_by_project ON versions (project, state);
CREATE INDEX versions_by_state ON versions (state, id);

CREATE TABLE requests (
    project $key$ NOT NULL REFERENCES projects (id),
    number  INTEGER NOT NULL,
    body    $blob$ NOT NULL,
    PRIMARY KEY (project, number)
);

-- Numbers that must have no gaps: the last entry, serial number and place in the feed. Each row is also a lock.
CREATE TABLE counters (
    name TEXT PRIMARY KEY,
    last BIGINT NOT NULL
);

INSERT INTO counters (name, last) VALUES ('entry', 0), ('serial', 0), ('feed', 0);

CREATE TABLE entries (
    number     BIGINT PRIMARY KEY,
    project    $key$ NOT NULL REFERENCES projects (id),
    version    $key$ NOT NULL REFERENCES versions (id),
    kind       INTEGER NOT NULL,
    request_id TEXT,
    -- What an issuance leaves to the next period.
    carryover  $blob$,
    body       $blob$ NOT NULL
);

CREATE INDEX entries_by_project ON entries (project, number);
-- A version is issued once and reversed once. It may have many cancellations, which are kind 2.
CREATE UNIQUE INDEX entries_once ON entries (version, kind) WHERE kind <> 2;
CREATE UNIQUE INDEX entries_by_request ON entries (version, request_id) WHERE request_id IS NOT NULL;
CREATE INDEX versions_by_fingerprint ON versions (fingerprint) WHERE fingerprint <> '';

-- The entries' blocks, for balances. The count is negative in a correction.
CREATE TABLE blocks (
    entry   BIGINT NOT NULL REFERENCES entries (number),
    vintage INTEGER NOT NULL,
    first   BIGINT NOT NULL,
    count   INTEGER NOT NULL,
    PRIMARY KEY (entry, vintage)
);

CREATE UNIQUE INDEX blocks_issued_once ON blocks (first) WHERE count > 0;

-- The key is what keeps a day from being credited twice, whatever the code above it does, and under whichever organisation.
CREATE TABLE credited_days (
    project_id TEXT NOT NULL,
    day        INTEGER NOT NULL,
    entry      BIGINT NOT NULL REFERENCES entries (number),
    PRIMARY KEY (project_id, day)
);

-- Every public key that has signed a statement.
CREATE TABLE signing_keys (
    x           TEXT NOT NULL,
    y           TEXT NOT NULL,
    first_entry BIGINT NOT NULL,
    PRIMARY KEY (x, y)
);
