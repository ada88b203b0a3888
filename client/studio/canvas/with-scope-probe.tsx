import { type ComponentType as Component, type ReactNode, useEffect } from 'react';
import { COMPONENT_TYPES, type ComponentType } from '#shared/catalog/catalog.ts';
import { type Components, type Drawers, type NodeProps, useRuntime } from '#view/runtime/context.ts';
import { useStudio } from '../state/studio.ts';
import { useCanvas } from './use-canvas.ts';

/** The same components, of which the selected one tells the inspector what its bindings can read. */
export function withScopeProbe(components: Components): Components {
  const drawers = Object.fromEntries(COMPONENT_TYPES.map((type) => [type, probed(components, type)]));
  return { ...components, ...drawers };
}

function probed<T extends ComponentType>(components: Drawers, type: T) {
  const Drawn: Component<NodeProps<T>> | undefined = components[type];

  return function Probed(props: NodeProps<T>): ReactNode {
    const isSelected = useCanvas(
      ({ editing, selected }) => editing && (selected ? selected === props.node.id : type === 'Page'),
    );
    return (
      <>
        {Drawn && <Drawn {...props} />}
        {isSelected && <Probe />}
      </>
    );
  };
}

function Probe(): ReactNode {
  const { canvas } = useStudio();
  const { scope } = useRuntime();

  useEffect(() => {
    // In a repeating list every entry has a probe, and the first one speaks.
    if (canvas.getState().scope) return;
    canvas.setState({ scope });
    return () => canvas.setState({ scope: undefined });
  }, [canvas, scope]);
  return null;
}
