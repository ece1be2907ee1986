/** A map that remembers at least its last `size` entries, and at most twice as many. */
export class Recent<Value> {
  private readonly size: number;
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();

  constructor(size: number) {
    this.size = size;
  }

  get(key: string): Value | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: string, value: Value): void {
    if (this.young.size >= this.size) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key, value);
  }
}
