CREATE TABLE audit_events (
    id       INTEGER PRIMARY KEY,
    project  TEXT NOT NULL REFERENCES projects (id),
    sequence INTEGER NOT NULL,
    record   TEXT NOT NULL,
    -- Its place in the feed, which it is given after it has been committed.
    place    BIGINT,
    UNIQUE (project, sequence)
);

CREATE UNIQUE INDEX audit_events_in_feed ON audit_events (place) WHERE place IS NOT NULL;
CREATE INDEX audit_events_not_in_feed ON audit_events (id) WHERE place IS NULL;

CREATE TRIGGER audit_events_stay BEFORE DELETE ON audit_events
BEGIN SELECT RAISE(ABORT, 'audit_events can only be added to'); END;
CREATE TRIGGER audit_events_stay_the_same BEFORE UPDATE OF id, project, sequence, record ON audit_events
BEGIN SELECT RAISE(ABORT, 'audit_events can only be added to'); END;

CREATE TRIGGER entries_stay BEFORE DELETE ON entries
BEGIN SELECT RAISE(ABORT, 'entries can only be added to'); END;
CREATE TRIGGER entries_stay_the_same BEFORE UPDATE ON entries
BEGIN SELECT RAISE(ABORT, 'entries can only be added to'); END;

CREATE TRIGGER blocks_stay BEFORE DELETE ON blocks
BEGIN SELECT RAISE(ABORT, 'blocks can only be added to'); END;
CREATE TRIGGER blocks_stay_the_same BEFORE UPDATE ON blocks
BEGIN SELECT RAISE(ABORT, 'blocks can only be added to'); END;
