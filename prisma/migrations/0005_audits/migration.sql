CREATE TABLE "ThrowAudit" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "verdict" TEXT NOT NULL,
    "sha256" TEXT,
    "report" JSONB NOT NULL,

    CONSTRAINT "ThrowAudit_pkey" PRIMARY KEY ("range", "id")
);

CREATE TABLE "FollowedRound" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "open" BOOLEAN NOT NULL,
    "followed" JSONB NOT NULL,

    CONSTRAINT "FollowedRound_pkey" PRIMARY KEY ("range", "id")
);

CREATE TABLE "RangeLayout" (
    "range" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT,
    "layout" JSONB NOT NULL,

    CONSTRAINT "RangeLayout_pkey" PRIMARY KEY ("range")
);

CREATE INDEX "ThrowAudit_range_at_idx" ON "ThrowAudit"("range", "at");

CREATE INDEX "FollowedRound_range_open_idx" ON "FollowedRound"("range", "open");
