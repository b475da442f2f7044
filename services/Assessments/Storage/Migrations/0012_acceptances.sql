-- A verifier's acceptance of one reservation, on the version where it was given. Later versions look here for one that carries.
CREATE TABLE acceptances (
    version     $key$ NOT NULL REFERENCES versions (id),
    -- SHA-256 of the reservation's id, which holds a user's text of any length.
    reservation $key$ NOT NULL,
    -- SHA-256 of the values and the evidence that were accepted.
    grounds     TEXT NOT NULL,
    -- The SHA-256 of each of the version's evidence files, with spaces between.
    documents   TEXT NOT NULL,
    -- The tonnes at stake for each day of the version.
    daily_stake DOUBLE PRECISION NOT NULL,
    act         $blob$ NOT NULL,
    PRIMARY KEY (version, reservation)
);
