-- The secret is kept as it is, since each delivery is signed with it.
CREATE TABLE webhooks (
  name     ${sorted} PRIMARY KEY,
  url      TEXT NOT NULL,
  secret   TEXT NOT NULL,
  events   TEXT NOT NULL,
  services TEXT NOT NULL,
  made_at  BIGINT NOT NULL
);

-- A delivery has due_at while it is pending, and ended_at afterwards. A server claims one by moving due_at ahead.
-- One in the state "undecided" is a new version whose diff is still to be worked out.
CREATE TABLE deliveries (
  serial   ${serial},
  id       TEXT NOT NULL,
  webhook  ${sorted} NOT NULL REFERENCES webhooks (name) ON DELETE CASCADE,
  event    TEXT NOT NULL,
  service  TEXT NOT NULL,
  state    TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  outcome  TEXT NOT NULL,
  made_at  BIGINT NOT NULL,
  due_at   BIGINT,
  ended_at BIGINT,
  body     TEXT NOT NULL,
  UNIQUE (id, webhook)
);
CREATE INDEX deliveries_by_webhook ON deliveries (webhook, serial);
CREATE INDEX deliveries_due ON deliveries (webhook, due_at, serial) WHERE due_at IS NOT NULL;
CREATE INDEX deliveries_ended ON deliveries (ended_at) WHERE ended_at IS NOT NULL;
