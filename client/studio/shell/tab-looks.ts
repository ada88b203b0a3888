import { ChartColumn, LayoutDashboard, type LucideIcon, Sparkles, TextCursorInput } from 'lucide-react';
import type { Tab } from '../state/shown.ts';

export const TABS: Tab[] = ['prompt', 'form', 'dashboard', 'chart'];

export const TAB_LOOKS: Record<Tab, { label: string; icon: LucideIcon }> = {
  prompt: { label: 'Prompt', icon: Sparkles },
  form: { label: 'Form', icon: TextCursorInput },
  dashboard: { label: 'Dashboard', icon: LayoutDashboard },
  chart: { label: 'Chart', icon: ChartColumn },
};
