import type { Alarm } from '#contracts';

const BEEP_S = 0.18;
let audio: AudioContext | undefined;

/** Three high beeps for a critical alarm, one lower one for a warning. */
export function sound(severity: Alarm['severity']): void {
  audio ??= new AudioContext();
  // A browser keeps a page silent until it has been touched; beeps must not pile up until then.
  if (!navigator.userActivation.hasBeenActive) return;
  void audio.resume();
  const pitchesHz = severity === 'critical' ? [880, 880, 880] : [587];
  for (const [index, frequency] of pitchesHz.entries()) {
    const start = audio.currentTime + index * BEEP_S * 1.5;
    const tone = new OscillatorNode(audio, { frequency });
    tone.connect(new GainNode(audio, { gain: 0.25 })).connect(audio.destination);
    tone.start(start);
    tone.stop(start + BEEP_S);
  }
}
