-- CreateEnum
CREATE TYPE "PayerKind" AS ENUM ('extension', 'account');

-- AlterTable
ALTER TABLE "CallImport" ADD COLUMN     "documentMark" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "firstCallAt" TIMESTAMPTZ(3),
ADD COLUMN     "header" TEXT,
ADD COLUMN     "isUnseen" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "lastCallAt" TIMESTAMPTZ(3),
ADD COLUMN     "lostDuplicates" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "sourceId" INTEGER,
ADD COLUMN     "storedAt" TIMESTAMPTZ(3),
ADD COLUMN     "undoFailure" JSONB,
ADD COLUMN     "undoStatus" "WorkStatus",
ADD COLUMN     "undoneBy" TEXT,
ADD COLUMN     "undoneCalls" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "CallSource" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "format" TEXT,
    "timezone" TEXT NOT NULL,
    "mapping" JSONB,
    "dialPrefix" TEXT,
    "areaCode" TEXT,
    "folder" TEXT,
    "folderProblem" JSONB,

    CONSTRAINT "CallSource_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SourcePayer" (
    "sourceId" INTEGER NOT NULL,
    "kind" "PayerKind" NOT NULL,
    "code" TEXT NOT NULL,
    "contractId" INTEGER NOT NULL,

    CONSTRAINT "SourcePayer_pkey" PRIMARY KEY ("sourceId","kind","code")
);

-- CreateTable
CREATE TABLE "WatchedFile" (
    "sourceId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "inode" TEXT NOT NULL,
    "version" TEXT,
    "takenBytes" BIGINT NOT NULL DEFAULT 0,
    "takenLines" INTEGER NOT NULL DEFAULT 0,
    "fingerprint" TEXT,
    "waitingSince" TIMESTAMPTZ(3),
    "importId" INTEGER,
    "readImportId" INTEGER,

    CONSTRAINT "WatchedFile_pkey" PRIMARY KEY ("sourceId","name")
);

-- CreateIndex
CREATE UNIQUE INDEX "CallSource_name_key" ON "CallSource"("name");

-- CreateIndex
CREATE UNIQUE INDEX "CallSource_folder_key" ON "CallSource"("folder");

-- CreateIndex
CREATE INDEX "SourcePayer_contractId_idx" ON "SourcePayer"("contractId");

-- CreateIndex
CREATE INDEX "CallImport_sourceId_id_idx" ON "CallImport"("sourceId", "id");

-- AddForeignKey
ALTER TABLE "SourcePayer" ADD CONSTRAINT "SourcePayer_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "CallSource"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SourcePayer" ADD CONSTRAINT "SourcePayer_contractId_fkey" FOREIGN KEY ("contractId") REFERENCES "Contract"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WatchedFile" ADD CONSTRAINT "WatchedFile_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "CallSource"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WatchedFile" ADD CONSTRAINT "WatchedFile_importId_fkey" FOREIGN KEY ("importId") REFERENCES "CallImport"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CallImport" ADD CONSTRAINT "CallImport_sourceId_fkey" FOREIGN KEY ("sourceId") REFERENCES "CallSource"("id") ON DELETE SET NULL ON UPDATE CASCADE;
