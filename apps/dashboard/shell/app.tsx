import { useLayoutEffect, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { Boundary } from '../kit/display/boundary.tsx';
import { Toasts } from '../kit/display/toast.tsx';
import { useLanguage } from '../kit/index.ts';
import { theme } from '../kit/preferences.ts';
import { PanelsContext } from '../kit/slot.tsx';
import { useStore } from '../kit/store.ts';
import { DeadEnd } from './dead-end.tsx';
import { barePages, panels, sitePages } from './features.ts';
import { Frame } from './frame.tsx';
import { Gate } from './gate.tsx';
import { RangeScreen } from './range-screen.tsx';
import { SignInByLink } from './sign-in.tsx';

export function App(): ReactNode {
  const language = useLanguage();
  const look = useStore(theme);
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = look;
  }, [language, look]);
  return (
    <PanelsContext value={panels}>
      <Boundary>
        <Switch>
          {barePages.map(({ path, View }) => (
            <Route key={path} path={path}>
              <View />
            </Route>
          ))}
          <Route path="/sign-in" component={SignInByLink} />
          <Route>
            <Gate>
              <Switch>
                <Route path="/ranges/:range/*?">
                  {({ range }) => <RangeScreen key={range} id={range} />}
                </Route>
                {sitePages.map(({ path, View }) => (
                  <Route key={path} path={path}>
                    <Frame>
                      <View />
                    </Frame>
                  </Route>
                ))}
                <Route>
                  <Frame>
                    <DeadEnd why="missing" />
                  </Frame>
                </Route>
              </Switch>
            </Gate>
          </Route>
        </Switch>
      </Boundary>
      <Toasts />
    </PanelsContext>
  );
}
