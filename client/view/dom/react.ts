// The part of React that views use, in a fifth of the bytes of Preact. The build of the packs puts it in React's place.
export { createElement, Fragment, jsx, jsx as jsxs, memo } from './element.ts';
export {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from './hooks.ts';
export { createRoot } from './tree.ts';
