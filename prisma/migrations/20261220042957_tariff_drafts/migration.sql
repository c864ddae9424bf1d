-- AlterTable
ALTER TABLE "TariffVersion" ADD COLUMN     "isAside" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "publishedBy" TEXT;

-- CreateTable
CREATE TABLE "TariffDraft" (
    "id" SERIAL NOT NULL,
    "name" JSONB NOT NULL,
    "source" TEXT NOT NULL,
    "decks" JSONB NOT NULL,
    "checksum" TEXT NOT NULL,
    "baseId" INTEGER,
    "updatedBy" TEXT NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TariffDraft_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TariffImpact" (
    "id" SERIAL NOT NULL,
    "draftId" INTEGER NOT NULL,
    "checksum" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "status" "WorkStatus" NOT NULL,
    "progress" INTEGER NOT NULL DEFAULT 0,
    "failure" JSONB,
    "totals" JSONB,
    "rows" JSONB NOT NULL DEFAULT '[]',
    "actor" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TariffImpact_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "TariffImpact_draftId_key" ON "TariffImpact"("draftId");

-- AddForeignKey
ALTER TABLE "TariffImpact" ADD CONSTRAINT "TariffImpact_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "TariffDraft"("id") ON DELETE CASCADE ON UPDATE CASCADE;
