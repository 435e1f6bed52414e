import type { ComponentType } from 'react';
import { lazily } from '../kit/display/boundary.tsx';
import { byOrder, type Feature } from '../kit/feature.ts';

const features = Object.values(
  import.meta.glob<Feature>('../features/*/index.ts', { eager: true, import: 'feature' }),
);

function withView<Entry extends { load: () => Promise<unknown> }>(
  entry: Entry,
): Entry & { View: ComponentType } {
  return { ...entry, View: lazily(entry.load as () => Promise<ComponentType>) };
}

export const pages = features
  .flatMap((feature) => feature.pages ?? [])
  .toSorted(byOrder)
  .map(withView);
export const sitePages = features.flatMap((feature) => feature.sitePages ?? []).map(withView);
export const barePages = features.flatMap((feature) => feature.barePages ?? []).map(withView);
export const panels = features
  .flatMap((feature) => feature.panels ?? [])
  .toSorted(byOrder)
  .map(withView);
