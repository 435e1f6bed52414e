CREATE TABLE "Range" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "launcherCount" INTEGER NOT NULL,
    "simulated" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Range_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Person" (
    "username" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT,
    "owner" BOOLEAN NOT NULL,

    CONSTRAINT "Person_pkey" PRIMARY KEY ("username")
);

CREATE TABLE "Member" (
    "range" TEXT NOT NULL,
    "username" TEXT NOT NULL,
    "roles" JSONB NOT NULL,

    CONSTRAINT "Member_pkey" PRIMARY KEY ("range", "username")
);
CREATE INDEX "Member_username_idx" ON "Member"("username");

CREATE TABLE "Key" (
    "id" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "username" TEXT NOT NULL,
    "name" TEXT,
    "range" TEXT,
    "role" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Key_pkey" PRIMARY KEY ("id")
);
CREATE UNIQUE INDEX "Key_secretHash_key" ON "Key"("secretHash");

CREATE TABLE "SignInAttempts" (
    "subject" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInAttempts_pkey" PRIMARY KEY ("subject")
);

CREATE TABLE "Action" (
    "id" TEXT NOT NULL,
    "range" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "route" TEXT NOT NULL,
    "path" TEXT NOT NULL,

    CONSTRAINT "Action_pkey" PRIMARY KEY ("id")
);
CREATE INDEX "Action_range_at_idx" ON "Action"("range", "at");

CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "Action"
    FOR EACH ROW EXECUTE FUNCTION fossat_refuse_change();
