-- One schema serves SQLite and PostgreSQL. Times are microseconds since 1970. Paths sort by their bytes.

-- The store. All but path and body is derived from those two, for the indexes.
CREATE TABLE documents (
  path     ${sorted} PRIMARY KEY,
  service  ${sorted} NOT NULL,
  kind     ${sorted} NOT NULL,
  grp      ${sorted} NOT NULL,
  name     ${sorted} NOT NULL,
  status   ${sorted},
  consumer ${sorted},
  made_at  BIGINT,
  digest   TEXT NOT NULL,
  bytes    INTEGER NOT NULL,
  body     TEXT NOT NULL
);
CREATE INDEX documents_by_kind ON documents (kind, path);
CREATE INDEX documents_by_name ON documents (kind, name) WHERE made_at IS NOT NULL;
CREATE INDEX documents_by_consumer ON documents (consumer, kind, path) WHERE consumer IS NOT NULL;
CREATE INDEX documents_by_time ON documents (kind, made_at, path) WHERE made_at IS NOT NULL;
CREATE INDEX documents_by_status ON documents (kind, status, made_at, path) WHERE status IS NOT NULL;
CREATE INDEX documents_by_group ON documents (kind, grp, made_at, path) WHERE made_at IS NOT NULL;
CREATE INDEX documents_by_service ON documents (service, kind, made_at, path) WHERE made_at IS NOT NULL;

-- The changes that were applied lately, so that one that is sent again is not.
CREATE TABLE changes (
  id      TEXT PRIMARY KEY,
  changed INTEGER NOT NULL,
  made_at BIGINT NOT NULL
);
CREATE INDEX changes_by_time ON changes (made_at);

CREATE TABLE access_keys (
  id         ${sorted} PRIMARY KEY,
  hash       TEXT NOT NULL UNIQUE,
  owner      TEXT NOT NULL,
  scopes     TEXT NOT NULL,
  services   TEXT NOT NULL,
  made_at    BIGINT NOT NULL,
  revoked_at BIGINT
);

CREATE TABLE sessions (
  hash       TEXT PRIMARY KEY,
  key_id     ${sorted} NOT NULL REFERENCES access_keys (id),
  expires_at BIGINT NOT NULL
);

CREATE TABLE audit (
  id       ${serial},
  made_at  BIGINT NOT NULL,
  key_id   TEXT NOT NULL,
  owner    TEXT NOT NULL,
  action   TEXT NOT NULL,
  service  TEXT NOT NULL,
  subjects TEXT NOT NULL
);
CREATE INDEX audit_by_service ON audit (service, id);
