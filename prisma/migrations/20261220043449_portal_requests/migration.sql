-- CreateEnum
CREATE TYPE "RequestKind" AS ENUM ('pack', 'sender_id', 'itemised_bill', 'plan_change', 'unblock', 'details', 'other');

-- CreateEnum
CREATE TYPE "RequestStatus" AS ENUM ('waiting', 'done', 'declined', 'withdrawn');

-- CreateTable
CREATE TABLE "PortalRequest" (
    "id" SERIAL NOT NULL,
    "subscriberId" INTEGER NOT NULL,
    "contractId" INTEGER,
    "kind" "RequestKind" NOT NULL,
    "item" TEXT,
    "subject" JSONB NOT NULL,
    "message" TEXT,
    "status" "RequestStatus" NOT NULL DEFAULT 'waiting',
    "answer" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "PortalRequest_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "PortalRequest_subscriberId_idx" ON "PortalRequest"("subscriberId");

-- CreateIndex
CREATE INDEX "PortalRequest_contractId_idx" ON "PortalRequest"("contractId");

-- CreateIndex
CREATE INDEX "PortalRequest_status_id_idx" ON "PortalRequest"("status", "id");

-- AddForeignKey
ALTER TABLE "PortalRequest" ADD CONSTRAINT "PortalRequest_subscriberId_fkey" FOREIGN KEY ("subscriberId") REFERENCES "Subscriber"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PortalRequest" ADD CONSTRAINT "PortalRequest_contractId_fkey" FOREIGN KEY ("contractId") REFERENCES "Contract"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
