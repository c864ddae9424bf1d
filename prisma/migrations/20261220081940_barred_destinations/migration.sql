-- AlterEnum
ALTER TYPE "RestrictionKind" ADD VALUE 'destination_barred';

-- AlterTable
ALTER TABLE "Restriction" ADD COLUMN     "destinations" TEXT[] DEFAULT ARRAY[]::TEXT[];
