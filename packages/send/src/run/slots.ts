/** Lets a number of holders in at once, in the order that they came. */
export class Slots {
  private taken = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(public capacity: number) {}

  acquire(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.admit();
    });
  }

  release(): void {
    this.taken--;
    this.admit();
  }

  resize(capacity: number): void {
    this.capacity = capacity;
    this.admit();
  }

  async within<T>(work: () => Promise<T>): Promise<T> {
    await this.acquire();
    try {
      return await work();
    } finally {
      this.release();
    }
  }

  private admit(): void {
    while (this.taken < this.capacity && this.waiting.length > 0) {
      this.taken++;
      this.waiting.shift()?.();
    }
  }
}
