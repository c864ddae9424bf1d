-- CreateEnum
CREATE TYPE "NetworkFileKind" AS ENUM ('ranges', 'ported');

-- CreateTable
CREATE TABLE "NetworkOperator" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "network" TEXT,

    CONSTRAINT "NetworkOperator_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AllottedRange" (
    "prefix" TEXT NOT NULL,
    "operatorId" INTEGER NOT NULL,

    CONSTRAINT "AllottedRange_pkey" PRIMARY KEY ("prefix")
);

-- CreateTable
CREATE TABLE "PortedNumber" (
    "number" INTEGER NOT NULL,
    "since" DATE NOT NULL,
    "operatorId" INTEGER NOT NULL,

    CONSTRAINT "PortedNumber_pkey" PRIMARY KEY ("number","since")
);

-- CreateTable
CREATE TABLE "NetworkTables" (
    "id" INTEGER NOT NULL,
    "stamp" UUID NOT NULL,
    "ranges" INTEGER NOT NULL,
    "ported" INTEGER NOT NULL,

    CONSTRAINT "NetworkTables_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NetworkImport" (
    "id" SERIAL NOT NULL,
    "kind" "NetworkFileKind" NOT NULL,
    "fileName" TEXT NOT NULL,
    "fileId" UUID,
    "replaces" BOOLEAN NOT NULL,
    "status" "WorkStatus" NOT NULL,
    "progress" INTEGER NOT NULL DEFAULT 0,
    "report" JSONB,
    "rejectedRows" JSONB NOT NULL DEFAULT '[]',
    "failure" JSONB,
    "actor" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "NetworkImport_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "NetworkOperator_key_key" ON "NetworkOperator"("key");
