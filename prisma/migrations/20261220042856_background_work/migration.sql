-- CreateEnum
CREATE TYPE "UploadKind" AS ENUM ('contracts', 'statements');

-- CreateTable
CREATE TABLE "Upload" (
    "id" SERIAL NOT NULL,
    "kind" "UploadKind" NOT NULL,
    "fileName" TEXT NOT NULL,
    "fileIds" UUID[],
    "encoding" TEXT,
    "confirmed" BOOLEAN NOT NULL,
    "status" "WorkStatus" NOT NULL,
    "progress" INTEGER NOT NULL DEFAULT 0,
    "result" JSONB,
    "problems" JSONB NOT NULL DEFAULT '[]',
    "failure" JSONB,
    "actor" TEXT NOT NULL,
    "userId" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Download" (
    "id" SERIAL NOT NULL,
    "request" JSONB NOT NULL,
    "status" "WorkStatus" NOT NULL,
    "progress" INTEGER NOT NULL DEFAULT 0,
    "fileId" UUID NOT NULL,
    "type" TEXT,
    "failure" JSONB,
    "actor" TEXT NOT NULL,
    "userId" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Download_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BillBatch" (
    "billRunId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "firstId" INTEGER NOT NULL,
    "lastId" INTEGER NOT NULL,
    "worker" TEXT,
    "documents" INTEGER NOT NULL DEFAULT 0,
    "failures" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "BillBatch_pkey" PRIMARY KEY ("billRunId","position")
);

-- CreateIndex
CREATE UNIQUE INDEX "Download_fileId_key" ON "Download"("fileId");

-- AddForeignKey
ALTER TABLE "Download" ADD CONSTRAINT "Download_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillBatch" ADD CONSTRAINT "BillBatch_billRunId_fkey" FOREIGN KEY ("billRunId") REFERENCES "BillRun"("id") ON DELETE CASCADE ON UPDATE CASCADE;
