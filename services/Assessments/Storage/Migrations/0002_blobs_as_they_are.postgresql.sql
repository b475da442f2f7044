-- These are compressed already, and PostgreSQL would spend time trying again.
ALTER TABLE assessment_parts ALTER COLUMN content SET STORAGE EXTERNAL;
ALTER TABLE blobs ALTER COLUMN content SET STORAGE EXTERNAL;
