import { sqlMigration } from '../migrate.ts';

export const createPlatform = sqlMigration(
  'CreatePlatform1797724800000',
  `
  CREATE TABLE platform.encryption_keys (id text PRIMARY KEY);

  CREATE TABLE platform.sessions (
    token_hash bytea PRIMARY KEY,
    id uuid NOT NULL UNIQUE DEFAULT gen_random_uuid(),
    actor_kind text NOT NULL,
    actor_id uuid NOT NULL,
    role text NOT NULL,
    organisation_id uuid,
    crew_id uuid,
    scopes text[],
    proven_at timestamptz,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX ON platform.sessions (actor_id);
  CREATE INDEX ON platform.sessions (expires_at);

  CREATE TABLE platform.standings (
    organisation_id uuid PRIMARY KEY,
    prefecture_code text,
    area_code text,
    active boolean NOT NULL
  );
  CREATE INDEX ON platform.standings (area_code);

  CREATE TABLE platform.idempotency_records (
    owner_id uuid NOT NULL,
    key text NOT NULL,
    request_digest bytea NOT NULL,
    result jsonb NOT NULL,
    created_at timestamptz NOT NULL,
    PRIMARY KEY (owner_id, key)
  );
  CREATE INDEX ON platform.idempotency_records (created_at);

  CREATE TABLE platform.audit_entries (
    serial bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at timestamptz NOT NULL,
    action text NOT NULL,
    subject_ids text[] NOT NULL,
    actor_kind text NOT NULL,
    actor_id uuid NOT NULL,
    role text NOT NULL,
    organisation_id uuid,
    request_id text NOT NULL
  );
  CREATE INDEX ON platform.audit_entries USING gin (subject_ids);
  CREATE INDEX ON platform.audit_entries (actor_id, serial);
  CREATE INDEX ON platform.audit_entries USING brin (at);

  CREATE FUNCTION platform.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON platform.audit_entries
    EXECUTE FUNCTION platform.refuse_change();

  CREATE TABLE platform.feeds (name text PRIMARY KEY, head bigint NOT NULL);

  CREATE TABLE platform.events (
    id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    feed text NOT NULL,
    position bigint,
    kind text NOT NULL,
    data jsonb NOT NULL,
    audience text[] NOT NULL,
    occurred_at timestamptz NOT NULL,
    UNIQUE (feed, position)
  );

  CREATE TABLE platform.reactions (
    name text PRIMARY KEY,
    feed text NOT NULL REFERENCES platform.feeds,
    position bigint NOT NULL,
    event_id uuid NOT NULL
  );

  -- An event takes its position during COMMIT, under the feed's row lock. So positions follow
  -- commit order, and a transaction that stays open holds up nobody.
  CREATE FUNCTION platform.place_event() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE
    place bigint;
  BEGIN
    UPDATE platform.feeds SET head = head + 1 WHERE name = NEW.feed RETURNING head INTO STRICT place;
    UPDATE platform.events SET position = place WHERE id = NEW.id;
    PERFORM pg_notify('kyukyu_hub', 'feed:' || NEW.feed);
    RETURN NULL;
  END $$;
  CREATE CONSTRAINT TRIGGER place_event AFTER INSERT ON platform.events
    DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION platform.place_event();

  -- A feed begins with an event for nobody, so that even an empty one has a cursor.
  CREATE PROCEDURE platform.create_feed(feed_name text) LANGUAGE sql AS $$
    INSERT INTO platform.feeds VALUES (feed_name, 0);
    INSERT INTO platform.events (feed, kind, data, audience, occurred_at)
      VALUES (feed_name, 'ORIGIN', '{}', '{}', '2000-01-01Z');
  $$;
  `,
);
