-- The name of an event's kind, such as EVENT_KIND_APPROVED, for a reader who wants only some.
ALTER TABLE audit_events ADD COLUMN kind TEXT GENERATED ALWAYS AS (IIF(json_valid(record), record ->> 'kind', NULL)) VIRTUAL;

CREATE INDEX audit_events_by_kind ON audit_events (kind, place);
