import { commandSubject, type Credential, eventSubject } from '#contracts';
import type { NatsUser } from '#embedded';
import type { Database, Stored } from '#store';

function userOf({ username, passwordHash, range, devices }: Stored<'Credential'>): NatsUser {
  const own = devices as Credential['devices'];
  const commands = own.map(({ kind, number }) => commandSubject(range, kind, number));
  return {
    user: username,
    password: passwordHash,
    permissions: {
      publish: { allow: own.map(({ kind, number }) => eventSubject(range, kind, number)) },
      // The inbox is where the stream tells a NATS client that it has an event.
      subscribe: { allow: [...commands, `_INBOX.${username}.>`] },
    },
  };
}

/** Every stored credential, as a user of the bus. */
export async function deviceUsers(db: Database): Promise<NatsUser[]> {
  return (await db.credential.findMany({ orderBy: { username: 'asc' } })).map(userOf);
}

/** The same users, in the syntax of a NATS configuration file. */
export function usersFile(devices: readonly NatsUser[]): string {
  const users = [
    '{ user: fossat, password: $FOSSAT_NATS_PASSWORD }',
    ...devices.map((user) => JSON.stringify(user)),
  ];
  return [
    "# Fossat's services and devices. `fossat bus-users` prints this file.",
    'authorization {',
    '  users: [',
    ...users.map((user) => `    ${user}`),
    '  ]',
    '}',
  ].join('\n');
}
