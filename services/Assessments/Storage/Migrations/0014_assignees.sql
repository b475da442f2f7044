-- The subject of the person who has a version in hand. Empty for nobody.
ALTER TABLE versions ADD COLUMN assignee TEXT NOT NULL DEFAULT '';

CREATE INDEX versions_by_assignee ON versions (assignee, id);
