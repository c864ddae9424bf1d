-- AlterTable
ALTER TABLE "CallImport" ADD COLUMN     "purged" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Subscriber" ADD COLUMN     "anonymisedOn" DATE;

-- CreateTable
CREATE TABLE "PurgedMonth" (
    "month" TEXT NOT NULL,
    "calls" INTEGER NOT NULL,
    "purgedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PurgedMonth_pkey" PRIMARY KEY ("month")
);

-- CreateTable
CREATE TABLE "RetentionRun" (
    "id" SERIAL NOT NULL,
    "status" "WorkStatus" NOT NULL,
    "progress" INTEGER NOT NULL DEFAULT 0,
    "failure" JSONB,
    "report" JSONB,
    "actor" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RetentionRun_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AuditEntry_action_at_idx" ON "AuditEntry"("action", "at");

-- CreateIndex
CREATE INDEX "AuditEntry_actor_at_idx" ON "AuditEntry"("actor", "at");

CREATE TRIGGER "PurgedMonth_only_grows" BEFORE UPDATE OR DELETE OR TRUNCATE ON "PurgedMonth"
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A purged month's sums are all that is left of its calls; without them the next run would credit the month.
CREATE FUNCTION refuse_frozen_usage() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    frozen text;
BEGIN
    SELECT month INTO frozen FROM touched JOIN "PurgedMonth" USING (month) LIMIT 1;
    IF FOUND THEN
        RAISE EXCEPTION 'The calls of % were removed, so its sums are frozen', frozen;
    END IF;
    RETURN NULL;
END
$$;
CREATE TRIGGER "UsageMonth_frozen_update" AFTER UPDATE ON "UsageMonth"
    REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION refuse_frozen_usage();
CREATE TRIGGER "UsageMonth_frozen_delete" AFTER DELETE ON "UsageMonth"
    REFERENCING OLD TABLE AS touched FOR EACH STATEMENT EXECUTE FUNCTION refuse_frozen_usage();

-- Dropping a partition needs the owner's rights, which the role that the application works under may lack.
CREATE FUNCTION drop_call_partition(purged text) RETURNS void LANGUAGE plpgsql SECURITY DEFINER AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM "PurgedMonth" WHERE month = purged) THEN
        RAISE EXCEPTION 'The month % is not frozen', purged;
    END IF;
    EXECUTE format('DROP TABLE IF EXISTS call_months.%I', 'calls_' || replace(purged, '-', '_'));
END
$$;

-- The one exception is erase_personal_words. Any role can set the flag, but only that function lends the owner's name.
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'UPDATE' AND current_setting('impuls.erasing', true) = 'on'
        AND TG_TABLE_NAME IN ('AuditEntry', 'Payment', 'PaymentReversal', 'Posting', 'StatementImport')
        AND pg_has_role((SELECT relowner FROM pg_catalog.pg_class WHERE oid = TG_RELID), 'USAGE') THEN
        RETURN NULL;
    END IF;
    RAISE EXCEPTION '% on "%" is refused: its rows are never changed or deleted', TG_OP, TG_TABLE_NAME;
END
$$;

-- Erases names and free text about an anonymised subscriber from tables that only grow. No amount, date or link changes.
CREATE FUNCTION erase_personal_words(subscriber int) RETURNS void LANGUAGE plpgsql SECURITY DEFINER AS $$
DECLARE
    erased constant text := '[usunięto]';
    payments int[];
    users int[] := ARRAY(SELECT id FROM "User" WHERE "subscriberId" = subscriber);
BEGIN
    IF NOT EXISTS (SELECT FROM "Subscriber" WHERE id = subscriber AND "anonymisedOn" IS NOT NULL) THEN
        RAISE EXCEPTION 'Subscriber % is not anonymised', subscriber;
    END IF;
    PERFORM set_config('impuls.erasing', 'on', true);

    -- A transfer that also pays for someone else is theirs too, and one that was matched by mistake is not this one's.
    payments := ARRAY(
        SELECT posting."paymentId" FROM "Posting" posting LEFT JOIN "Subscriber" payee ON payee.id = posting."subscriberId"
        WHERE posting."paymentId" IN (SELECT "paymentId" FROM "Posting" WHERE "subscriberId" = subscriber)
            AND posting."undoesId" IS NULL
            AND (NOT EXISTS (SELECT FROM "Posting" WHERE "undoesId" = posting.id)
                OR EXISTS (SELECT FROM "PaymentReversal" WHERE "paymentId" = posting."paymentId"))
        GROUP BY 1 HAVING bool_and(payee."anonymisedOn" IS NOT NULL)
    );
    UPDATE "PaymentReversal" SET reason = erased WHERE "paymentId" = ANY(payments);
    payments := payments || ARRAY(
        SELECT "bankEntryId" FROM "PaymentReversal" WHERE "paymentId" = ANY(payments) AND "bankEntryId" IS NOT NULL
    );
    -- A statement that was imported twice lists the transfer, with its title, among the rows that it passed over.
    WITH titles AS (
        SELECT jsonb_build_object('paidOn', "paidOn", 'amount', amount::text) AS transfer FROM "Payment" WHERE id = ANY(payments)
    )
    UPDATE "StatementImport" SET report = jsonb_set(report, '{passedRows}', (
        SELECT jsonb_agg(
            CASE WHEN EXISTS (SELECT FROM titles WHERE passed @> transfer) THEN passed || jsonb_build_object('title', erased)
            ELSE passed END ORDER BY position)
        FROM jsonb_array_elements(report->'passedRows') WITH ORDINALITY AS listed(passed, position)
    ))
    WHERE (report->>'duplicates')::int > 0
        AND EXISTS (SELECT FROM titles WHERE report->'passedRows' @> jsonb_build_array(transfer));
    UPDATE "Payment" SET title = erased, "payerName" = erased, "payerAccount" = NULL, details = erased WHERE id = ANY(payments);
    UPDATE "Posting" SET note = erased WHERE "subscriberId" = subscriber AND note <> '';

    UPDATE "AuditEntry" SET summary = '{"pl": "Treść usunięta przy anonimizacji", "en": "Erased on anonymising"}',
        before = NULL, after = NULL, actor = CASE WHEN "userId" = ANY(users) THEN erased ELSE actor END
    WHERE ("subscriberId" = subscriber OR ("subscriberId" IS NULL AND "userId" = ANY(users)))
        AND ("userId" = ANY(users) OR action NOT IN ('document.issued', 'calls.viewed', 'privacy.exported'));

    PERFORM set_config('impuls.erasing', 'off', true);
END
$$;

-- With the temporary schema last, a caller's own temporary table cannot stand in for one of these.
DO $$
BEGIN
    EXECUTE format('ALTER FUNCTION drop_call_partition(text) SET search_path = %I, pg_temp', current_schema());
    EXECUTE format('ALTER FUNCTION erase_personal_words(int) SET search_path = %I, pg_temp', current_schema());
END
$$;
