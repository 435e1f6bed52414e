CREATE TABLE "RangeControl" (
    "range" TEXT NOT NULL,
    "control" JSONB NOT NULL,
    "signingKey" TEXT NOT NULL,

    CONSTRAINT "RangeControl_pkey" PRIMARY KEY ("range")
);

CREATE TABLE "Round" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "seed" TEXT NOT NULL,
    "signature" TEXT,
    "summary" JSONB NOT NULL,
    "results" JSONB NOT NULL,

    CONSTRAINT "Round_pkey" PRIMARY KEY ("range", "id")
);
CREATE INDEX "Round_range_startedAt_idx" ON "Round"("range", "startedAt");

CREATE TABLE "RoundEntry" (
    "range" TEXT NOT NULL,
    "round" TEXT NOT NULL,
    "n" INTEGER NOT NULL,
    "entry" JSONB NOT NULL,

    CONSTRAINT "RoundEntry_pkey" PRIMARY KEY ("range", "round", "n")
);

CREATE TABLE "SquadQueue" (
    "range" TEXT NOT NULL,
    "squads" JSONB NOT NULL,

    CONSTRAINT "SquadQueue_pkey" PRIMARY KEY ("range")
);

