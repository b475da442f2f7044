CREATE TABLE webhooks (
    id           $key$ PRIMARY KEY,
    url          TEXT NOT NULL UNIQUE,
    -- The place in the feed up to which all has been delivered.
    place        BIGINT NOT NULL,
    failures     INTEGER NOT NULL DEFAULT 0,
    last_failure TEXT NOT NULL DEFAULT '',
    -- When the waiting event may be sent. Null once the receiver has asked for no more.
    due_time     BIGINT DEFAULT 0,
    -- Until then one instance is sending, and no other may.
    lease_end    BIGINT NOT NULL DEFAULT 0,
    -- The parts of a Webhook that never change, with its secret.
    body         $blob$ NOT NULL
);
