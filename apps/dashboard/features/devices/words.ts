import type { DeviceKind } from '#contracts';
import { fill, phrases, type Phrase } from '#language';
import { words } from '../../kit/index.ts';

export const deviceWords = phrases({
  devices: { en: 'Devices', es: 'Dispositivos', it: 'Dispositivi' },
  device: { en: 'Device', es: 'Dispositivo', it: 'Dispositivo' },
  deadLetters: { en: 'Dead letters', es: 'Mensajes descartados', it: 'Messaggi scartati' },
  events: { en: 'Event log', es: 'Registro de eventos', it: 'Registro eventi' },
  unheard: {
    en: 'No device has been heard yet',
    es: 'Aún no se ha recibido nada',
    it: 'Non è ancora arrivato nulla',
  },
  begin: {
    en: 'Give a launcher or a bridge its credentials and switch it on. It appears here with its first message.',
    es: 'Dé sus credenciales a una máquina o a un puente y enciéndalo. Aparecerá aquí con su primer mensaje.',
    it: 'Dai le credenziali a una macchina o a un bridge e accendilo. Comparirà qui al primo messaggio.',
  },
});

const names = phrases<DeviceKind>({
  launcher: words.launcherN,
  station: words.stationN,
  weather: {
    en: 'Weather station {number}',
    es: 'Estación meteorológica {number}',
    it: 'Stazione meteo {number}',
  },
  pit: { en: 'Pit door {number}', es: 'Puerta del foso {number}', it: 'Porta della fossa {number}' },
});

export const deviceName = ({ kind, number }: { kind: DeviceKind; number: number }): Phrase =>
  fill(names[kind], { number, launcher: number, station: number });
