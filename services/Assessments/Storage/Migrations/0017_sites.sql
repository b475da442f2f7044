-- What identifies each version's site. All of it is worked out from the version's dossier.
CREATE TABLE sites (
    version     $key$ PRIMARY KEY,
    project     $key$ NOT NULL,
    -- The version's issuance, until that is reversed.
    entry       BIGINT,
    permit      TEXT,
    latitude    DOUBLE PRECISION,
    longitude   DOUBLE PRECISION,
    -- A hash of all its readings. It takes the place of the column of this name in versions.
    fingerprint TEXT NOT NULL,
    -- Its period's readings by month and by day, as JSON compressed with gzip.
    readings    $blob$ NOT NULL
);

CREATE UNIQUE INDEX sites_by_entry ON sites (entry) WHERE entry IS NOT NULL;
CREATE INDEX sites_by_fingerprint ON sites (fingerprint) WHERE entry IS NOT NULL;
CREATE INDEX sites_by_permit ON sites (permit) WHERE entry IS NOT NULL;
CREATE INDEX sites_by_place ON sites (latitude, longitude) WHERE entry IS NOT NULL;

-- The index of credited readings. A mark is a hash of three readings that lie side by side.
CREATE TABLE reading_marks (
    mark  BIGINT NOT NULL,
    entry BIGINT NOT NULL,
    PRIMARY KEY (mark, entry)
);

-- Every issuance up to this entry is in the index. The server adds those that came before this migration.
INSERT INTO counters (name, last) VALUES ('indexed', 0);
