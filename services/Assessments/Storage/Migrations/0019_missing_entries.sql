-- Entries that a replay has shown to exist, and that a restore from a backup has lost.
CREATE TABLE missing_entries (
    number     BIGINT PRIMARY KEY,
    -- The id under which it credited days. Empty if that is not known, or if it is a correction.
    project_id TEXT NOT NULL DEFAULT '',
    -- An Act: the admin's decision to go on without it.
    waiver     $blob$
);
