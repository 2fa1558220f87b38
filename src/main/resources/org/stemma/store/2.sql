-- The tables are unchanged. Values are packed by model.Codec from here on, and store.Values still
-- reads those that format 1 packed, until each is next written.
SELECT 1;
