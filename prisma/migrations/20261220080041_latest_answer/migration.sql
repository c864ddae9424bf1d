-- CreateIndex
CREATE INDEX "UsageMonth_lastAnsweredAt_idx" ON "UsageMonth"("lastAnsweredAt");
