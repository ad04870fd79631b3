const capacity = 1 << 16;

/** Memory in which a worker that may hang leaves word of what it is about to do. Either thread can wrap it. */
export class Heartbeat {
  readonly memory: SharedArrayBuffer;
  /** The count of beats, and the length of the note. */
  private readonly head: Int32Array;
  private readonly bytes: Buffer;

  constructor(memory = new SharedArrayBuffer(8 + capacity)) {
    this.memory = memory;
    this.head = new Int32Array(memory, 0, 2);
    this.bytes = Buffer.from(memory, 8);
  }

  get beats(): number {
    return Atomics.load(this.head, 0);
  }

  /** Restarts the clock. */
  beat(note: unknown = null): void {
    Atomics.store(this.head, 1, this.bytes.write(JSON.stringify(note)));
    Atomics.add(this.head, 0, 1);
  }

  /** The last note, if there is a whole one. */
  note(): unknown {
    try {
      return JSON.parse(this.bytes.toString("utf8", 0, Atomics.load(this.head, 1)));
    } catch {
      return null;
    }
  }
}
