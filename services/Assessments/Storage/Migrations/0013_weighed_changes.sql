-- How a version differs from a registration, with the tonnes. Weighing takes several calculations, so it is done once.
-- The registrations themselves need no table: they are the decided versions.
CREATE TABLE weighed_changes (
    version    $key$ NOT NULL REFERENCES versions (id),
    registered $key$ NOT NULL REFERENCES versions (id),
    body       $blob$ NOT NULL,
    PRIMARY KEY (version, registered)
);
