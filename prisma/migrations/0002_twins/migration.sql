CREATE TABLE "Event" (
    "range" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "position" BIGINT NOT NULL,
    "kind" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "heartbeat" BOOLEAN NOT NULL,
    "event" JSONB NOT NULL,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("range", "at", "position")
);

CREATE TABLE "Device" (
    "range" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "online" BOOLEAN NOT NULL,
    "lastSeenAt" TIMESTAMPTZ(3) NOT NULL,
    "position" BIGINT NOT NULL,
    "boot" TEXT NOT NULL,
    "clockErrorMs" DOUBLE PRECISION,
    "state" JSONB NOT NULL,

    CONSTRAINT "Device_pkey" PRIMARY KEY ("range", "kind", "number")
);

CREATE TABLE "Alarm" (
    "id" TEXT NOT NULL,
    "range" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "launcher" INTEGER,
    "key" TEXT,
    "severity" TEXT NOT NULL,
    "message" JSONB NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,
    "acknowledgedAt" TIMESTAMPTZ(3),
    "acknowledgedBy" TEXT,
    "clearedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Alarm_pkey" PRIMARY KEY ("id")
);
CREATE INDEX "Alarm_range_openedAt_idx" ON "Alarm"("range", "openedAt");
CREATE INDEX "Alarm_range_clearedAt_idx" ON "Alarm"("range", "clearedAt");

CREATE TABLE "Thinned" (
    "range" TEXT NOT NULL,
    "until" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Thinned_pkey" PRIMARY KEY ("range")
);

CREATE TRIGGER "append_only" BEFORE UPDATE ON "Event"
    FOR EACH ROW EXECUTE FUNCTION fossat_refuse_change();
CREATE TRIGGER "only_heartbeats_are_thinned" BEFORE DELETE ON "Event"
    FOR EACH ROW WHEN (NOT OLD."heartbeat") EXECUTE FUNCTION fossat_refuse_change();
