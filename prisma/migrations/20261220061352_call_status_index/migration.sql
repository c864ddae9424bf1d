-- CreateIndex
CREATE INDEX "Call_status_idx" ON "Call"("status");

DROP INDEX "Call_unrated_idx";
