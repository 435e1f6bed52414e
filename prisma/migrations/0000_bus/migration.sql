CREATE TABLE "Instance" (
    "service" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Instance_pkey" PRIMARY KEY ("service", "name")
);

CREATE TABLE "Lease" (
    "service" TEXT NOT NULL,
    "range" TEXT NOT NULL,
    "holder" TEXT NOT NULL,
    "epoch" INTEGER NOT NULL,
    "deviceStream" TEXT NOT NULL,
    "deviceSeq" BIGINT NOT NULL,
    "factStream" TEXT NOT NULL,
    "factSeq" BIGINT NOT NULL,
    "factsHeard" JSONB NOT NULL,
    "emitted" BIGINT NOT NULL,
    "published" BIGINT NOT NULL,

    CONSTRAINT "Lease_pkey" PRIMARY KEY ("service", "range")
);

CREATE TABLE "Boot" (
    "service" TEXT NOT NULL,
    "range" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "boot" TEXT NOT NULL,
    "seen" JSONB NOT NULL,
    "released" INTEGER NOT NULL,
    "releases" INTEGER NOT NULL,
    "current" BOOLEAN NOT NULL,
    "lastAt" TIMESTAMPTZ(3) NOT NULL,
    "restedAt" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "Boot_pkey" PRIMARY KEY ("service", "range", "kind", "number", "boot")
);

CREATE TABLE "Fact" (
    "range" TEXT NOT NULL,
    "service" TEXT NOT NULL,
    "seq" BIGINT NOT NULL,
    "type" TEXT NOT NULL,
    "launcher" INTEGER,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT,
    "data" JSONB NOT NULL,

    CONSTRAINT "Fact_pkey" PRIMARY KEY ("range", "service", "seq")
);
CREATE INDEX "Fact_range_type_launcher_at_idx" ON "Fact"("range", "type", "launcher", "at");
CREATE INDEX "Fact_range_at_idx" ON "Fact"("range", "at");

CREATE TABLE "DeadLetter" (
    "id" TEXT NOT NULL,
    "range" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "subject" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "bytes" INTEGER NOT NULL,
    "payload" TEXT NOT NULL,

    CONSTRAINT "DeadLetter_pkey" PRIMARY KEY ("id")
);
CREATE INDEX "DeadLetter_range_at_idx" ON "DeadLetter"("range", "at");
CREATE INDEX "DeadLetter_range_subject_idx" ON "DeadLetter"("range", "subject");

-- An instance that has lost a range cannot commit to it: every commit writes the lease it was made under.
CREATE FUNCTION fossat_refuse_old_epoch() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'range % has another owner', NEW."range" USING ERRCODE = 'lock_not_available';
END $$;
CREATE TRIGGER "fenced" BEFORE UPDATE ON "Lease"
    FOR EACH ROW WHEN (NEW."epoch" < OLD."epoch") EXECUTE FUNCTION fossat_refuse_old_epoch();

CREATE FUNCTION fossat_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;
CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "Fact"
    FOR EACH ROW EXECUTE FUNCTION fossat_refuse_change();
