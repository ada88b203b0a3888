import type { ExternalToast, toast as sonnerToast } from 'sonner';
import { createStore } from 'zustand';

/** Whether a toast has been asked for, and so needs somewhere to show. */
export const toastsWanted = createStore(() => false);

function withSonner(use: (sonner: typeof sonnerToast) => void): void {
  toastsWanted.setState(true);
  import('sonner').then((loaded) => use(loaded.toast));
}

function toastOf(kind: 'message' | 'success' | 'warning' | 'error') {
  return (text: string, options?: ExternalToast): string | number => {
    const id = options?.id ?? Math.random().toString(36);
    withSonner((sonner) => sonner[kind](text, { ...options, id }));
    return id;
  };
}

/** Sonner's `toast`, which stays out of the first load as long as nothing imports it directly. */
export const toast = Object.assign(toastOf('message'), {
  success: toastOf('success'),
  warning: toastOf('warning'),
  error: toastOf('error'),
  dismiss: (id: string | number): void => withSonner((sonner) => sonner.dismiss(id)),
});
