CREATE TABLE "Flight" (
    "range" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "number" BIGINT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "commandId" TEXT,
    "flight" JSONB NOT NULL,

    CONSTRAINT "Flight_pkey" PRIMARY KEY ("range", "at", "number")
);
CREATE INDEX "Flight_range_launcher_at_number_idx" ON "Flight"("range", "launcher", "at", "number");
CREATE INDEX "Flight_range_commandId_idx" ON "Flight"("range", "commandId");

CREATE TABLE "Ground" (
    "range" TEXT NOT NULL,
    "ground" JSONB NOT NULL,

    CONSTRAINT "Ground_pkey" PRIMARY KEY ("range")
);

CREATE TABLE "LauncherSetup" (
    "range" TEXT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "setup" JSONB NOT NULL,

    CONSTRAINT "LauncherSetup_pkey" PRIMARY KEY ("range", "launcher")
);

CREATE TABLE "SpeedWatch" (
    "range" TEXT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "lastFlight" BIGINT NOT NULL,
    "watch" JSONB NOT NULL,

    CONSTRAINT "SpeedWatch_pkey" PRIMARY KEY ("range", "launcher")
);

CREATE TABLE "Profile" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "profile" JSONB NOT NULL,

    CONSTRAINT "Profile_pkey" PRIMARY KEY ("range", "id")
);

