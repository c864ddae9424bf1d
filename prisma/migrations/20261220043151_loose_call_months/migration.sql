-- Makes the table of a month that has none, and leaves it without indexes and outside "Call", where it fills several
-- times faster. Returns its name, or NULL if the month has a table. The same transaction then calls
-- ensure_call_partition.
CREATE FUNCTION begin_call_partition(month text) RETURNS text
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    partition text := 'call_months.calls_' || replace(month, '-', '_');
BEGIN
    IF month IS NULL OR month !~ '^[0-9]{4}-(0[1-9]|1[0-2])$' THEN
        RAISE EXCEPTION '"%" is not a month in the form YYYY-MM', month;
    END IF;
    IF to_regclass(partition) IS NULL THEN
        LOCK TABLE ONLY "Call" IN SHARE UPDATE EXCLUSIVE MODE;
        -- Whoever held the lock may have added this very month.
        IF to_regclass(partition) IS NULL THEN
            EXECUTE format('CREATE TABLE %s (LIKE "Call" INCLUDING DEFAULTS INCLUDING CONSTRAINTS)', partition);
            RETURN partition;
        END IF;
    END IF;
    RETURN NULL;
END
$$;

-- Returns the partition's name. CREATE TABLE ... PARTITION OF would block every reader until the import commits;
-- attaching blocks only another transaction that adds a month.
CREATE OR REPLACE FUNCTION ensure_call_partition(month text) RETURNS text
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT AS $$
DECLARE
    partition text := 'call_months.calls_' || replace(month, '-', '_');
BEGIN
    PERFORM begin_call_partition(month);
    IF NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = partition::regclass) THEN
        EXECUTE format('ALTER TABLE "Call" ATTACH PARTITION %s FOR VALUES IN (%L)', partition, month);
        -- The statistics of a small month would mislead once it has grown.
        IF pg_relation_size(partition::regclass) > 10000000 THEN
            EXECUTE format('ANALYZE %s (month, "importId", "answeredAt", "contractId", status, "barredBy")', partition);
        END IF;
    END IF;
    RETURN partition;
END
$$;
