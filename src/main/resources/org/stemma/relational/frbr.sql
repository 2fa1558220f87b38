-- The FRBR design. Ids are those of the site, and their first letter is their table:
-- w work, x expression, m manifestation, a agent, s and p subject, r series.
-- So one link table serves all three levels, through a column named entity_id.
CREATE TABLE work (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  year INTEGER,
  original_language TEXT
) WITHOUT ROWID;

CREATE TABLE expression (
  id TEXT PRIMARY KEY,
  work_id TEXT NOT NULL REFERENCES work,
  content_type TEXT NOT NULL,
  year INTEGER,
  revision TEXT,
  abridged INTEGER NOT NULL
) WITHOUT ROWID;

CREATE TABLE manifestation (
  id TEXT PRIMARY KEY,
  source TEXT NOT NULL,
  record TEXT NOT NULL,
  first_year INTEGER,
  last_year INTEGER
) WITHOUT ROWID;

CREATE TABLE item (
  id INTEGER PRIMARY KEY,
  manifestation_id TEXT NOT NULL REFERENCES manifestation,
  barcode TEXT,
  branch TEXT,
  location TEXT,
  call_number TEXT,
  volume TEXT,
  status TEXT NOT NULL,
  due TEXT,
  restrictions TEXT,
  provenance TEXT,
  note TEXT
);

CREATE TABLE holding (
  manifestation_id TEXT NOT NULL REFERENCES manifestation,
  branch TEXT,
  location TEXT,
  call_number TEXT,
  run TEXT
);

-- Between works, expressions and manifestations. Each link is held once, in one direction.
CREATE TABLE entity_link (
  from_id TEXT NOT NULL,
  relation TEXT NOT NULL,
  to_id TEXT NOT NULL,
  position INTEGER,
  label TEXT,
  PRIMARY KEY (from_id, relation, to_id)
) WITHOUT ROWID;

-- A relationship to something that the library lacks.
CREATE TABLE outside_link (
  entity_id TEXT NOT NULL,
  relation TEXT NOT NULL,
  title TEXT,
  creator TEXT,
  label TEXT
);

CREATE TABLE title (
  id INTEGER PRIMARY KEY,
  title TEXT NOT NULL,
  subtitle TEXT NOT NULL,
  UNIQUE (title, subtitle)
);

CREATE TABLE title_link (
  entity_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  title_id INTEGER NOT NULL REFERENCES title,
  PRIMARY KEY (entity_id, kind, title_id)
) WITHOUT ROWID;

CREATE TABLE agent (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  dates TEXT
) WITHOUT ROWID;

CREATE TABLE agent_link (
  entity_id TEXT NOT NULL,
  agent_id TEXT NOT NULL REFERENCES agent,
  role TEXT NOT NULL,
  position INTEGER NOT NULL,
  PRIMARY KEY (entity_id, agent_id, role)
) WITHOUT ROWID;

-- Topics, genres, periods and places.
CREATE TABLE subject (
  id TEXT PRIMARY KEY,
  kind TEXT NOT NULL,
  name TEXT NOT NULL
) WITHOUT ROWID;

-- subject_id is that of a subject or an agent; relation is 'subject' or 'origin'.
CREATE TABLE subject_link (
  entity_id TEXT NOT NULL,
  relation TEXT NOT NULL,
  subject_id TEXT NOT NULL,
  PRIMARY KEY (entity_id, relation, subject_id)
) WITHOUT ROWID;

CREATE TABLE series (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE series_link (
  entity_id TEXT NOT NULL,
  series_id TEXT NOT NULL REFERENCES series,
  number TEXT NOT NULL,
  PRIMARY KEY (entity_id, series_id, number)
) WITHOUT ROWID;

-- The other names of agents, subjects and series, and the links between them.
CREATE TABLE nomen (
  entity_id TEXT NOT NULL,
  name TEXT NOT NULL,
  category TEXT NOT NULL,
  language TEXT,
  PRIMARY KEY (entity_id, name)
) WITHOUT ROWID;

CREATE TABLE authority_link (
  from_id TEXT NOT NULL,
  relation TEXT NOT NULL,
  to_id TEXT NOT NULL,
  PRIMARY KEY (from_id, relation, to_id)
) WITHOUT ROWID;

CREATE TABLE language_link (
  expression_id TEXT NOT NULL REFERENCES expression,
  language TEXT NOT NULL,
  PRIMARY KEY (expression_id, language)
) WITHOUT ROWID;

CREATE TABLE format_link (
  manifestation_id TEXT NOT NULL REFERENCES manifestation,
  format TEXT NOT NULL,
  PRIMARY KEY (manifestation_id, format)
) WITHOUT ROWID;

CREATE TABLE identifier (
  entity_id TEXT NOT NULL,
  scheme TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (entity_id, scheme, value)
) WITHOUT ROWID;

CREATE TABLE classification (
  entity_id TEXT NOT NULL,
  scheme TEXT NOT NULL,
  number TEXT NOT NULL,
  PRIMARY KEY (entity_id, scheme, number)
) WITHOUT ROWID;

-- Publisher, extent, summary and every other attribute that may be repeated.
CREATE TABLE statement (
  entity_id TEXT NOT NULL,
  attribute TEXT NOT NULL,
  value TEXT NOT NULL
);

CREATE TABLE web_link (
  manifestation_id TEXT NOT NULL REFERENCES manifestation,
  kind TEXT NOT NULL,
  url TEXT NOT NULL,
  label TEXT
);
