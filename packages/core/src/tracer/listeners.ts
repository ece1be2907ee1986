/** A list of listeners that may change while it is being walked. */
export class Listeners<Listener> {
  all: readonly Listener[] = [];

  add(listener: Listener): () => void {
    let added = true;
    this.all = [...this.all, listener];
    return () => {
      if (added) this.all = this.all.toSpliced(this.all.indexOf(listener), 1);
      added = false;
    };
  }
}
