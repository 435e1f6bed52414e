import type { ReactNode } from 'react';
import { phrases } from '#language';
import {
  api,
  Card,
  ConfirmButton,
  DataTable,
  DialogButton,
  Empty,
  Loaded,
  Page,
  useFormat,
  useQuery,
  useRange,
  useText,
  words,
} from '../../kit/index.ts';
import { TokenForm } from './token-form.tsx';
import { peopleWords, roleWords } from './words.ts';

const text = phrases({
  lead: {
    en: 'A scoreboard link shows the scores on a television, and nothing else. An API token lets another program use this range.',
    es: 'Un enlace de marcador muestra los resultados en un televisor, y nada más. Un token de API permite a otro programa usar este campo.',
    it: 'Un link del tabellone mostra i punteggi su un televisore, e nient’altro. Un token API permette a un altro programma di usare questo campo.',
  },
  newLink: { en: 'New scoreboard link', es: 'Nuevo enlace de marcador', it: 'Nuovo link del tabellone' },
  newToken: { en: 'New API token', es: 'Nuevo token de API', it: 'Nuovo token API' },
  created: { en: 'Created', es: 'Creado', it: 'Creato' },
  expires: { en: 'Expires', es: 'Caduca', it: 'Scade' },
  never: { en: 'Never', es: 'Nunca', it: 'Mai' },
  revoke: { en: 'Revoke', es: 'Revocar', it: 'Revoca' },
  revoking: {
    en: '“{name}” stops working at once, wherever it is in use.',
    es: '«{name}» deja de funcionar de inmediato, dondequiera que se use.',
    it: '«{name}» smette subito di funzionare, ovunque sia in uso.',
  },
  none: { en: 'No links or tokens', es: 'No hay enlaces ni tokens', it: 'Nessun link o token' },
  begin: {
    en: 'Create a scoreboard link and open it on the television at the range.',
    es: 'Cree un enlace de marcador y ábralo en el televisor del campo.',
    it: 'Crea un link del tabellone e aprilo sul televisore del campo.',
  },
});

export function TokensPage(): ReactNode {
  const t = useText();
  const format = useFormat();
  const range = useRange().id;
  const tokens = useQuery('listTokens', { range });
  const actions = (
    <>
      <DialogButton label={text.newLink} kind="primary">
        {() => <TokenForm role="scoreboard" />}
      </DialogButton>
      <DialogButton label={text.newToken}>{() => <TokenForm role="viewer" />}</DialogButton>
    </>
  );
  return (
    <Page title={peopleWords.tokens} lead={text.lead} actions={actions}>
      <Card>
        <Loaded query={tokens}>
          {({ items }) => (
            <DataTable
              label={peopleWords.tokens}
              rows={items}
              rowKey={({ id }) => id}
              empty={<Empty title={text.none} hint={text.begin} />}
              columns={[
                { title: words.name, cell: ({ name }) => name },
                { title: peopleWords.role, cell: ({ role }) => t(roleWords[role]) },
                {
                  title: text.created,
                  minor: true,
                  cell: (token) => `${format.date(token.createdAt)} · ${token.createdBy}`,
                },
                {
                  title: text.expires,
                  minor: true,
                  cell: ({ expiresAt }) => (expiresAt ? format.date(expiresAt) : t(text.never)),
                },
                {
                  title: words.actions,
                  cell: ({ id, name }) => (
                    <ConfirmButton
                      label={text.revoke}
                      question={t(text.revoking, { name })}
                      onConfirm={() => api('revokeToken', { range, id })}
                    />
                  ),
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
