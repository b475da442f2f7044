-- The name of an event's kind, such as EVENT_KIND_APPROVED, for a reader who wants only some.
-- It is not read as JSON, since PostgreSQL refuses a text with an escaped NUL, which a comment can hold.
ALTER TABLE audit_events ADD COLUMN kind TEXT GENERATED ALWAYS AS (substring(record FROM 'EVENT_KIND_[A-Z_]+')) STORED;

CREATE INDEX audit_events_by_kind ON audit_events (kind, place);
