CREATE TABLE "Credential" (
    "username" TEXT NOT NULL,
    "range" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "devices" JSONB NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Credential_pkey" PRIMARY KEY ("username")
);
CREATE INDEX "Credential_range_idx" ON "Credential"("range");

