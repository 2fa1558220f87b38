-- Both designs: each link can be followed from either end.
CREATE INDEX entity_link_to ON entity_link (to_id);
CREATE INDEX title_link_title ON title_link (title_id);
CREATE INDEX agent_link_agent ON agent_link (agent_id);
CREATE INDEX subject_link_subject ON subject_link (subject_id);
CREATE INDEX series_link_series ON series_link (series_id);
CREATE INDEX statement_entity ON statement (entity_id);
CREATE INDEX item_manifestation ON item (manifestation_id);
