import { useRef } from 'react';
import { AnchorTooltip, OverlaySheet, SmartOverlayMenu, toast } from 'smart-overlay-elements/react.js';

export function Typed() {
  const menu = useRef<SmartOverlayMenu>(null);
  return (
    <>
      <SmartOverlayMenu ref={menu} pressDelay={300} onOverlaySelect={({ value }) => toast(value.trim())} />
      <OverlaySheet
        onOverlaySnap={(event) => event.currentTarget.snap?.toFixed()}
        onClick={() => menu.current?.hide()}
      />
      {/* @ts-expect-error There is no such placement. */}
      <AnchorTooltip placement="above" />
      {/* @ts-expect-error A tooltip does not snap. */}
      <AnchorTooltip onOverlaySnap={() => undefined} />
    </>
  );
}
