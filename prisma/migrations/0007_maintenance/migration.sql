CREATE TABLE "RangeCondition" (
    "range" TEXT NOT NULL,
    "trends" JSONB NOT NULL,
    "sealedTable" TEXT NOT NULL,

    CONSTRAINT "RangeCondition_pkey" PRIMARY KEY ("range")
);

CREATE TABLE "PitPosition" (
    "range" TEXT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "cycles" DOUBLE PRECISION NOT NULL,
    "tension" DOUBLE PRECISION NOT NULL,
    "lockOut" JSONB,
    "stoppage" TEXT,

    CONSTRAINT "PitPosition_pkey" PRIMARY KEY ("range", "launcher")
);

CREATE TABLE "Machine" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "serial" TEXT NOT NULL,
    "profile" TEXT NOT NULL,
    "launcher" INTEGER,
    "startCycles" INTEGER NOT NULL,
    "inServiceOn" TEXT NOT NULL,
    "counted" JSONB NOT NULL,
    "tracks" JSONB NOT NULL,
    "moves" JSONB NOT NULL,
    "due" JSONB NOT NULL,
    "coastDowns" JSONB NOT NULL,

    CONSTRAINT "Machine_pkey" PRIMARY KEY ("range", "id")
);

CREATE TABLE "MachineProfile" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "wear" JSONB NOT NULL,

    CONSTRAINT "MachineProfile_pkey" PRIMARY KEY ("range", "id")
);

CREATE TABLE "CounterReading" (
    "range" TEXT NOT NULL,
    "machine" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "cycles" INTEGER NOT NULL,
    "counted" DOUBLE PRECISION NOT NULL,
    "by" TEXT,

    CONSTRAINT "CounterReading_pkey" PRIMARY KEY ("range", "machine", "day")
);

CREATE TABLE "UsageDay" (
    "range" TEXT NOT NULL,
    "day" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "machine" TEXT,
    "cycles" DOUBLE PRECISION NOT NULL,
    "broken" INTEGER NOT NULL,
    "hourly" JSONB NOT NULL,
    "signals" JSONB NOT NULL,

    CONSTRAINT "UsageDay_pkey" PRIMARY KEY ("range", "day", "id")
);

CREATE TABLE "Outage" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "launcher" INTEGER NOT NULL,
    "beganAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),
    "failedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Outage_pkey" PRIMARY KEY ("range", "id")
);

CREATE TABLE "WorkOrder" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "state" TEXT NOT NULL,
    "machine" TEXT,
    "launcher" INTEGER,
    "cause" TEXT NOT NULL,
    "origin" TEXT NOT NULL,
    "title" JSONB NOT NULL,
    "assignee" TEXT NOT NULL,
    "checklist" JSONB NOT NULL,
    "notes" TEXT NOT NULL,
    "parts" JSONB NOT NULL,
    "labourEur" DOUBLE PRECISION NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,
    "doneAt" TIMESTAMPTZ(3),
    "counted" JSONB,
    "history" JSONB NOT NULL,

    CONSTRAINT "WorkOrder_pkey" PRIMARY KEY ("range", "id")
);

CREATE TABLE "ServicePlan" (
    "range" TEXT NOT NULL,
    "profile" TEXT NOT NULL,
    "part" TEXT NOT NULL,
    "name" TEXT,
    "everyCycles" INTEGER,
    "everyDays" INTEGER,
    "onCondition" BOOLEAN NOT NULL,
    "costEur" DOUBLE PRECISION NOT NULL,
    "checklist" JSONB,

    CONSTRAINT "ServicePlan_pkey" PRIMARY KEY ("range", "profile", "part")
);

CREATE TABLE "SpareStock" (
    "range" TEXT NOT NULL,
    "part" TEXT NOT NULL,
    "quantity" INTEGER NOT NULL,
    "reorderAt" INTEGER NOT NULL,

    CONSTRAINT "SpareStock_pkey" PRIMARY KEY ("range", "part")
);

CREATE TABLE "Webhook" (
    "range" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "alarms" BOOLEAN NOT NULL,
    "dueWork" BOOLEAN NOT NULL,
    "language" TEXT NOT NULL,

    CONSTRAINT "Webhook_pkey" PRIMARY KEY ("range")
);

CREATE TABLE "WebhookDelivery" (
    "range" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "nextAt" TIMESTAMPTZ(3) NOT NULL,
    "outcome" TEXT NOT NULL,

    CONSTRAINT "WebhookDelivery_pkey" PRIMARY KEY ("range", "id")
);

CREATE INDEX "WebhookDelivery_range_at_idx" ON "WebhookDelivery"("range", "at");
