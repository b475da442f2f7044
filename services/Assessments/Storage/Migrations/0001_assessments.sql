-- Times are microseconds since 1970, in UTC. States and verdicts are the numbers of their protobuf enums.
-- Every blob but a failure and a message is compressed with gzip.

-- What a list shows, apart from anything large. Ids rise with time.
CREATE TABLE assessments (
    id              $key$ PRIMARY KEY,
    organisation    TEXT NOT NULL,
    project_id      TEXT NOT NULL,
    verifier        TEXT NOT NULL,
    submitter       TEXT NOT NULL,
    title           TEXT NOT NULL,
    search_text     TEXT NOT NULL,
    methodology     TEXT NOT NULL,
    basis           INTEGER NOT NULL,
    request_id      TEXT,
    request_hash    TEXT,
    state           INTEGER NOT NULL,
    verdict         INTEGER NOT NULL DEFAULT 0,
    first_day       TEXT,
    last_day        TEXT,
    reduction_tco2e DOUBLE PRECISION,
    issuable_tco2e  INTEGER,
    failure         $blob$,
    create_time     BIGINT NOT NULL,
    update_time     BIGINT NOT NULL,
    -- When the present step's command is to be sent again, and how often it has been sent.
    due_time        BIGINT NOT NULL,
    sendings        INTEGER NOT NULL DEFAULT 1
);

CREATE INDEX assessments_by_organisation ON assessments (organisation, id);
CREATE INDEX assessments_by_verifier ON assessments (verifier, id);
CREATE INDEX assessments_by_project ON assessments (project_id, id);
CREATE INDEX assessments_by_state ON assessments (state, id);
CREATE UNIQUE INDEX assessments_by_request ON assessments (organisation, request_id) WHERE request_id IS NOT NULL;

-- What was submitted and what each step made. A row is written once.
CREATE TABLE assessment_parts (
    assessment_id $key$ NOT NULL REFERENCES assessments (id),
    kind          TEXT NOT NULL,
    content       $blob$ NOT NULL,
    PRIMARY KEY (assessment_id, kind)
);

-- Files and dossiers, by the SHA-256 of the whole, in pieces numbered from 0.
CREATE TABLE blobs (
    sha256  $key$ NOT NULL,
    piece   INTEGER NOT NULL,
    content $blob$ NOT NULL,
    PRIMARY KEY (sha256, piece)
);

-- Messages that the bus has not yet confirmed.
CREATE TABLE outbox (
    id           $key$ PRIMARY KEY,
    message_type TEXT NOT NULL,
    message      $blob$ NOT NULL,
    trace_parent TEXT,
    create_time  BIGINT NOT NULL,
    -- When any instance may take it up, in case the one that wrote it has died.
    due_time     BIGINT NOT NULL
);
