import { type ReactNode, useMemo, useState } from 'react';
import type { Cell, Display, Labelled } from '#shared/result/display.ts';
import { formatValue } from '#shared/text/format-value.ts';
import { isWebUrl } from '#shared/text/web-url.ts';
import { useOpenLink } from '../parts/use-open-link.ts';
import { useRuntime } from '../runtime/context.ts';
import { LongText, ShowMore } from './long-text.tsx';

const PAGE = 50;
const SEARCH_FROM = 10;

/** `id` is the Result's, so that a click on any part selects that on the canvas. */
interface Owned {
  id: string;
}

/** The parts of a result, one under another. */
export function Displays({ id, parts }: Owned & { parts: Display[] }): ReactNode {
  return parts.map((part, at) => <Part key={at} id={id} part={part} />);
}

function Part({ id, part }: Owned & { part: Display }): ReactNode {
  const { locale } = useRuntime();

  switch (part.kind) {
    case 'text':
      return <LongText text={part.text} />;
    case 'image':
      return <img src={part.source} alt="From the tool" />;
    case 'audio':
      // biome-ignore lint/a11y/useMediaCaption: a tool's sound comes with none
      return <audio controls src={part.source} />;
    case 'metrics':
      return (
        <dl className="mv-figures">
          {part.figures.map(({ label, value }, at) => (
            <div key={at}>
              <dt className="mv-muted">{label}</dt>
              <dd>{value.toLocaleString(locale, { maximumSignificantDigits: 17 })}</dd>
            </div>
          ))}
        </dl>
      );
    case 'details':
      return <Paged items={part.pairs}>{(pairs) => <Pairs pairs={pairs} />}</Paged>;
    case 'list':
      return <Paged items={part.items}>{(items) => <Bullets items={items} />}</Paged>;
    case 'section':
      return (
        <div className="mv-section mv-stack">
          <h3>{part.label}</h3>
          <Displays id={id} parts={part.parts} />
        </div>
      );
    case 'folds':
      return (
        <Paged items={part.folds}>
          {(folds) => (
            <div>
              {folds.map((fold, at) => (
                <Fold key={at} id={id} {...fold} />
              ))}
            </div>
          )}
        </Paged>
      );
    default:
      return <Borrowed id={id} part={part} />;
  }
}

/** Drawn by a component of the catalog. Its props are given as they are, so no data is read as a binding. */
function Borrowed({ id, part }: Owned & { part: Display }): ReactNode {
  const { Table, Chart, Markdown } = useRuntime().components;

  return useMemo(() => {
    if (part.kind === 'markdown' && Markdown) {
      const props = { text: part.text };
      return <Markdown node={{ id, type: 'Markdown', props }} props={props} />;
    }
    if (part.kind === 'chart' && Chart) {
      const { chart, x, y, rows } = part;
      return <Chart node={{ id, type: 'Chart', props: { chart } }} props={{ chart, x, y, rows }} />;
    }
    if (part.kind !== 'table' || !Table) return null;
    const props = {
      rows: part.rows,
      columns: part.columns,
      search: part.rows.length > SEARCH_FROM,
      download: true,
    };
    return <Table node={{ id, type: 'Table', props }} props={props} />;
  }, [id, part, Table, Chart, Markdown]);
}

function Paged<Item>({ items, children }: { items: Item[]; children(shown: Item[]): ReactNode }): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  return (
    <>
      {children(items.slice(0, limit))}
      <ShowMore left={items.length - limit} unit="items" onPress={() => setLimit(limit * 2)} />
    </>
  );
}

function Pairs({ pairs }: { pairs: Labelled<Cell>[] }): ReactNode {
  return (
    <dl className="mv-pairs">
      {pairs.map(({ label, value }, at) => (
        <div key={at}>
          <dt>{label}</dt>
          <dd>
            <Value value={value} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Bullets({ items }: { items: Cell[] }): ReactNode {
  return (
    <ul className="mv-bullets">
      {items.map((item, at) => (
        <li key={at}>
          <Value value={item} />
        </li>
      ))}
    </ul>
  );
}

function Value({ value }: { value: Cell }): ReactNode {
  const { locale, timeZone } = useRuntime();
  const openLink = useOpenLink();
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'string' || !value) return String(value ?? '') || '–';
  if (!isWebUrl(value))
    return /^[\dT:.Z+-]+$/.test(value) ? formatValue(value, { format: 'date', timeZone }, locale) : value;
  return (
    <a href={value} rel="noreferrer" onClick={openLink}>
      {value}
    </a>
  );
}

function Fold({ id, label, value }: Owned & Labelled<() => Display[]>): ReactNode {
  const [parts, setParts] = useState<Display[]>();
  return (
    <details className="mv-fold" onToggle={() => setParts(parts ?? value())}>
      <summary>{label}</summary>
      <div className="mv-stack">{parts && <Displays id={id} parts={parts} />}</div>
    </details>
  );
}
