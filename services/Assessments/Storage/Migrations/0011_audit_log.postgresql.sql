CREATE TABLE audit_events (
    id       BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    project  TEXT COLLATE "C" NOT NULL REFERENCES projects (id),
    sequence INTEGER NOT NULL,
    record   TEXT NOT NULL,
    -- Its place in the feed, which it is given after it has been committed.
    place    BIGINT,
    UNIQUE (project, sequence)
);

CREATE UNIQUE INDEX audit_events_in_feed ON audit_events (place) WHERE place IS NOT NULL;
CREATE INDEX audit_events_not_in_feed ON audit_events (id) WHERE place IS NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS
'BEGIN RAISE EXCEPTION ''% can only be added to'', TG_TABLE_NAME; END';

CREATE TRIGGER audit_events_stay BEFORE DELETE OR TRUNCATE OR UPDATE OF id, project, sequence, record ON audit_events
EXECUTE FUNCTION refuse_change();
CREATE TRIGGER entries_stay BEFORE DELETE OR TRUNCATE OR UPDATE ON entries EXECUTE FUNCTION refuse_change();
CREATE TRIGGER blocks_stay BEFORE DELETE OR TRUNCATE OR UPDATE ON blocks EXECUTE FUNCTION refuse_change();
