import type { ReactNode } from 'react';
import { phrases } from '#language';
import { Card, Loaded, Notice, Secret, useQuery, useRange, useText } from '../../kit/index.ts';

const text = phrases({
  title: {
    en: 'Where devices connect',
    es: 'Dónde se conectan los dispositivos',
    it: 'Dove si collegano i dispositivi',
  },
  nats: { en: 'NATS, for a bridge', es: 'NATS, para un puente', it: 'NATS, per un bridge' },
  topic: {
    en: 'MQTT topic of launcher 1’s events',
    es: 'Tema MQTT de los eventos de la máquina 1',
    it: 'Topic MQTT degli eventi della macchina 1',
  },
  loopback: {
    en: 'Only programs on Fossat’s own computer can connect. For devices on the network, start Fossat with --host 0.0.0.0.',
    es: 'Solo pueden conectarse programas del propio ordenador de Fossat. Para dispositivos de la red, inicie Fossat con --host 0.0.0.0.',
    it: 'Possono collegarsi solo i programmi sul computer di Fossat. Per i dispositivi in rete, avvia Fossat con --host 0.0.0.0.',
  },
  external: {
    en: 'This Fossat uses an external NATS server. Credentials created or revoked here take effect only when its administrator loads the file that “fossat bus-users” prints.',
    es: 'Este Fossat usa un servidor NATS externo. Las credenciales creadas o revocadas aquí solo surten efecto cuando su administrador carga el archivo que genera «fossat bus-users».',
    it: 'Questo Fossat usa un server NATS esterno. Le credenziali create o revocate qui hanno effetto solo quando il suo amministratore carica il file prodotto da «fossat bus-users».',
  },
});

export function Addresses(): ReactNode {
  const t = useText();
  const range = useRange().id;
  const bus = useQuery('getBus', { range });
  return (
    <Card title={text.title}>
      <Loaded query={bus}>
        {({ embedded }) =>
          embedded ? (
            <>
              {embedded.loopbackOnly && <Notice>{t(text.loopback)}</Notice>}
              <Secret label={text.nats} value={embedded.natsUrl} />
              <Secret label="MQTT 3.1.1" value={embedded.mqttUrl} />
            </>
          ) : (
            <Notice tone="warning">{t(text.external)}</Notice>
          )
        }
      </Loaded>
      <Secret label={text.topic} value={`fossat/v1/${range}/launcher/1/event`} />
    </Card>
  );
}
