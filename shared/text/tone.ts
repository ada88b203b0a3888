import { toText } from '../json.ts';

export const TONES = ['neutral', 'info', 'success', 'warning', 'danger'] as const;

export type ToneName = (typeof TONES)[number];

const STATUSES: Record<ToneName, string> = {
  neutral: 'neutral',
  info: 'info,new,open,in progress,doing,running,scheduled,shipped',
  success:
    'success,ok,done,active,approved,complete,completed,paid,passed,resolved,healthy,delivered,on track',
  warning: 'warning,pending,waiting,medium,in review,paused,degraded,at risk',
  danger: 'danger,error,failed,rejected,declined,blocked,overdue,high,urgent,critical,down',
};

/** The tone that a value names, directly or as a common status. Anything else is neutral. */
export function toneOf(value: unknown): ToneName {
  const word = toText(value).trim().toLowerCase().replace(/[_-]/g, ' ');
  return TONES.find((tone) => STATUSES[tone].split(',').includes(word)) ?? 'neutral';
}
