import { type ReactNode, useState } from 'react';

const PAGE = 50_000;

/** Text as it came. Where its layout means something it has a fixed-width font, and scrolls. */
export function LongText({ text }: { text: string }): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  if (text.length < 1000 && !/\n.*\n|\t| {2}/.test(text)) return <p className="mv-words">{text}</p>;

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <pre className="mv-verbatim" tabIndex={0}>
        {text.slice(0, limit)}
      </pre>
      <ShowMore left={text.length - limit} unit="characters" onPress={() => setLimit(limit * 2)} />
    </>
  );
}

/** The button under something that has been cut short. */
export function ShowMore({
  left,
  unit,
  onPress,
}: {
  left: number;
  unit: string;
  onPress(): void;
}): ReactNode {
  if (left <= 0) return null;
  return (
    <div>
      <button type="button" className="mv-button mv-small" onClick={onPress}>
        {`Show more (${left} ${unit} left)`}
      </button>
    </div>
  );
}
