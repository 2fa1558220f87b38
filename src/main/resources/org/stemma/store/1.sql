CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- A deleted record keeps its row, so that its edition keeps its id if it comes back.
CREATE TABLE records (
  id INTEGER PRIMARY KEY,
  source TEXT NOT NULL,
  kind TEXT NOT NULL,
  own_id TEXT NOT NULL,
  agency TEXT NOT NULL,
  alias TEXT,
  state TEXT NOT NULL,
  digest INTEGER NOT NULL,
  holdings_of TEXT,
  added INTEGER NOT NULL,
  changed INTEGER NOT NULL,
  touched INTEGER NOT NULL,
  last_work INTEGER NOT NULL DEFAULT 0
);
CREATE UNIQUE INDEX records_by_key ON records (source, own_id, kind, agency);
CREATE INDEX records_by_alias ON records (source, alias) WHERE alias IS NOT NULL;
CREATE INDEX records_by_edition ON records (source, holdings_of) WHERE holdings_of IS NOT NULL;
CREATE TABLE contents (record INTEGER PRIMARY KEY, syntax TEXT NOT NULL, content BLOB NOT NULL, original BLOB);
CREATE TABLE descriptions (record INTEGER PRIMARY KEY, type TEXT NOT NULL, packed BLOB NOT NULL);

CREATE TABLE barcodes (barcode TEXT, record INTEGER, PRIMARY KEY (barcode, record)) WITHOUT ROWID;
CREATE TABLE statuses (barcode TEXT PRIMARY KEY, packed BLOB NOT NULL, as_of INTEGER NOT NULL) WITHOUT ROWID;

-- The id of a name is the digest of its anchor. An authority record's use has a negative number.
CREATE TABLE names (id INTEGER PRIMARY KEY, entity INTEGER NOT NULL DEFAULT 0, former INTEGER NOT NULL DEFAULT 0, packed BLOB NOT NULL);
CREATE INDEX names_by_entity ON names (entity) WHERE entity > 0;
CREATE TABLE name_keys (key INTEGER, member INTEGER, PRIMARY KEY (key, member)) WITHOUT ROWID;
CREATE TABLE name_uses (name INTEGER, record INTEGER, PRIMARY KEY (name, record)) WITHOUT ROWID;
CREATE TABLE see_also (source INTEGER, relation TEXT, target INTEGER, PRIMARY KEY (source, relation, target)) WITHOUT ROWID;
CREATE INDEX see_also_by_target ON see_also (target);
CREATE TABLE entities (id INTEGER PRIMARY KEY, packed BLOB NOT NULL);

-- The id of a claim is its record's id times 65536, plus its place among that record's claims.
CREATE TABLE claims (
  id INTEGER PRIMARY KEY,
  embodies INTEGER NOT NULL,
  work INTEGER NOT NULL,
  former_work INTEGER NOT NULL,
  version INTEGER NOT NULL,
  former_version INTEGER NOT NULL,
  target INTEGER NOT NULL,
  reason TEXT NOT NULL,
  packed BLOB NOT NULL
);
CREATE INDEX claims_by_work ON claims (work) WHERE work > 0;
CREATE INDEX claims_by_target ON claims (target) WHERE target <> 0;
CREATE TABLE claim_keys (key INTEGER, member INTEGER, PRIMARY KEY (key, member)) WITHOUT ROWID;
CREATE TABLE works (id INTEGER PRIMARY KEY, versions INTEGER NOT NULL, packed BLOB NOT NULL);

CREATE TABLE redirects (number INTEGER PRIMARY KEY, old_id TEXT NOT NULL, new_id TEXT NOT NULL);
CREATE INDEX redirects_by_target ON redirects (new_id);

CREATE TABLE suggestions (
  about TEXT, one INTEGER, other INTEGER, kind TEXT, reason TEXT NOT NULL, weight INTEGER NOT NULL,
  PRIMARY KEY (about, one, other, kind)
) WITHOUT ROWID;
CREATE TABLE decisions (
  id INTEGER PRIMARY KEY, decision TEXT NOT NULL, summary TEXT NOT NULL, made_by TEXT NOT NULL, made_at INTEGER NOT NULL,
  undone_by TEXT, undone_at INTEGER
);
CREATE TABLE imports (id INTEGER PRIMARY KEY, summary TEXT NOT NULL);

CREATE TABLE queue (stage INTEGER, item INTEGER, PRIMARY KEY (stage, item)) WITHOUT ROWID;

CREATE TABLE accounts (name TEXT PRIMARY KEY, password_hash TEXT NOT NULL, changed INTEGER NOT NULL) WITHOUT ROWID;
