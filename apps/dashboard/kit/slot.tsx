import { createContext, use, type ComponentType, type ReactNode } from 'react';
import { allows, useRange } from './data/range.ts';
import { Boundary } from './display/boundary.tsx';
import type { PanelEntry, SlotProps } from './feature.ts';

export const PanelsContext = createContext<(PanelEntry & { View: ComponentType })[]>([]);

/** The panels that features have added to one shared screen. One that fails leaves the rest working. */
export function Slot<Name extends keyof SlotProps>({
  name,
  ...props
}: { name: Name } & SlotProps[Name]): ReactNode {
  const { roles } = useRange();
  return use(PanelsContext).map(
    ({ slot, permission, View }, index) =>
      slot === name &&
      allows(roles, permission) && (
        <Boundary key={index}>
          <View {...props} />
        </Boundary>
      ),
  );
}
