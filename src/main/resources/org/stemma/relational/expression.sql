-- Turns the FRBR design into the expression-prioritized one.

-- An expression need not have a work, so the link between them moves to entity_link.
INSERT INTO entity_link (from_id, relation, to_id) SELECT work_id, 'realized-through', id FROM expression;

-- A collection with one expression needs no artificial work: the expression takes its place.
CREATE TEMP TABLE moved (old_id TEXT PRIMARY KEY, new_id TEXT NOT NULL) WITHOUT ROWID;
INSERT INTO moved
  SELECT work_id, min(expression.id) FROM expression JOIN work ON work.id = work_id
  WHERE kind = 'aggregating' GROUP BY work_id HAVING count(*) = 1;
ALTER TABLE expression DROP COLUMN work_id;
DELETE FROM work WHERE id IN (SELECT old_id FROM moved);
DELETE FROM entity_link WHERE relation = 'realized-through' AND from_id IN (SELECT old_id FROM moved);
UPDATE OR REPLACE entity_link SET from_id = new_id FROM moved WHERE from_id = old_id;
UPDATE OR REPLACE entity_link SET to_id = new_id FROM moved WHERE to_id = old_id;
UPDATE OR REPLACE agent_link SET entity_id = new_id FROM moved WHERE entity_id = old_id;
UPDATE OR REPLACE subject_link SET entity_id = new_id FROM moved WHERE entity_id = old_id;
UPDATE OR REPLACE identifier SET entity_id = new_id FROM moved WHERE entity_id = old_id;
UPDATE OR REPLACE classification SET entity_id = new_id FROM moved WHERE entity_id = old_id;
UPDATE outside_link SET entity_id = new_id FROM moved WHERE entity_id = old_id;
UPDATE statement SET entity_id = new_id FROM moved WHERE entity_id = old_id;

-- A mere binding-together gets an expression of no work, to carry its title: 'xm12' for 'm12'.
CREATE TEMP TABLE bound AS
  SELECT id FROM manifestation WHERE id NOT IN (SELECT to_id FROM entity_link WHERE relation = 'embodied-in');
INSERT INTO expression (id, content_type, year, abridged)
  SELECT 'x' || to_id, min(content_type), min(first_year), 0
  FROM entity_link JOIN expression ON expression.id = from_id JOIN manifestation ON manifestation.id = to_id
  WHERE relation = 'contained-in' AND to_id IN bound GROUP BY to_id;
INSERT INTO entity_link (from_id, relation, to_id, position) SELECT 'x' || id, 'embodied-in', id, 0 FROM bound;

-- Titles, series, and the statements of responsibility and edition belong to the expression.
INSERT INTO moved SELECT to_id, min(from_id) FROM entity_link WHERE relation = 'embodied-in' GROUP BY to_id;
INSERT OR IGNORE INTO title_link
  SELECT new_id, max(CASE WHEN kind <> 'proper' OR new_id LIKE 'xm%' THEN kind ELSE 'variant' END), title_id
  FROM title_link AS link JOIN moved ON old_id = entity_id
  WHERE NOT EXISTS (SELECT 1 FROM title_link WHERE entity_id = new_id AND title_id = link.title_id)
  GROUP BY new_id, title_id;
DELETE FROM title_link WHERE entity_id IN (SELECT old_id FROM moved);
UPDATE OR REPLACE series_link SET entity_id = new_id FROM moved WHERE entity_id = old_id;
INSERT INTO statement
  SELECT DISTINCT new_id, attribute, value FROM statement JOIN moved ON old_id = entity_id
  WHERE attribute IN ('responsibility', 'edition', 'series-statement');
DELETE FROM statement
  WHERE attribute IN ('responsibility', 'edition', 'series-statement') AND entity_id IN (SELECT old_id FROM moved);
