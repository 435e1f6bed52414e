CREATE TABLE "EditionVersion" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "EditionVersion_pkey" PRIMARY KEY ("range", "id", "version")
);

CREATE TABLE "TableChoice" (
    "range" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "choice" JSONB NOT NULL,

    CONSTRAINT "TableChoice_pkey" PRIMARY KEY ("range", "seq")
);

CREATE TABLE "TableDraw" (
    "id" TEXT NOT NULL,
    "range" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "firstDay" TEXT NOT NULL,
    "lastDay" TEXT NOT NULL,
    "draw" JSONB NOT NULL,

    CONSTRAINT "TableDraw_pkey" PRIMARY KEY ("id", "range")
);
CREATE INDEX "TableDraw_range_at_idx" ON "TableDraw"("range", "at");

CREATE TABLE "SealChange" (
    "range" TEXT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "seq" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "change" TEXT NOT NULL,
    "table" JSONB NOT NULL,
    "state" JSONB NOT NULL,

    CONSTRAINT "SealChange_pkey" PRIMARY KEY ("range", "launcher", "seq")
);
CREATE INDEX "SealChange_range_at_idx" ON "SealChange"("range", "at");

CREATE TABLE "ToleranceSetting" (
    "range" TEXT NOT NULL,
    "discipline" TEXT NOT NULL,
    "angleDeg" DOUBLE PRECISION NOT NULL,
    "heightM" DOUBLE PRECISION NOT NULL,
    "distanceM" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "ToleranceSetting_pkey" PRIMARY KEY ("range", "discipline")
);

