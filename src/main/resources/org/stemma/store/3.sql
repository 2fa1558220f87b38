-- Records that Stemma itself failed on. They are hidden until they, or the rules, change.
CREATE TABLE IF NOT EXISTS set_aside (record INTEGER PRIMARY KEY, cause TEXT NOT NULL);

-- The claims or names that an id stood for when it was merged away. Its redirect follows them.
CREATE TABLE IF NOT EXISTS redirect_members (number INTEGER, member INTEGER, PRIMARY KEY (number, member)) WITHOUT ROWID;
