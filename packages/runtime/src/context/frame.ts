type Values = Record<PropertyKey, unknown>;

/**
 * The prototype of every frame's values, and the values of a closed frame. It keeps `toString` and `__proto__` from
 * looking set; an object with no prototype at all would too, but V8 keeps those in its slow dictionary form.
 */
const NOTHING: Values = Object.create(null);

/** One scope's values. */
export interface Frame {
  values: Values;
  /** What this frame inherits from, or gives way to when it is closed. */
  outer: Frame | undefined;
}

export function openFrame(values: object | undefined, outer: Frame | undefined): Frame {
  return { values: Object.assign(Object.create(NOTHING), values), outer };
}

/**
 * `enterWith` hands a frame to tasks that its owner cannot reach, and sometimes to the owner's caller. So a frame is
 * not taken away from them: it is emptied, and every lookup passes over it.
 */
export function closeFrame(frame: Frame): void {
  frame.values = NOTHING;
  // Overlapping scopes would otherwise leave an ever longer chain of closed frames.
  frame.outer = nearestOpen(frame.outer);
}

export function nearestOpen(start: Frame | undefined): Frame | undefined {
  let frame = start;
  while (frame?.values === NOTHING) frame = frame.outer;
  return frame;
}

/** The frame that a read of `key` from `start` is answered by. */
export function frameWith(key: PropertyKey, start: Frame | undefined, inherit: boolean): Frame | undefined {
  for (let frame = nearestOpen(start); frame; frame = frame.outer) {
    if (key in frame.values) return frame;
    if (!inherit) break;
  }
  return undefined;
}
