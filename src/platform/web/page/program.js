/**
 * The compiled program, and its turns. Long work is paused and resumed by the browser's promise integration for
 * WebAssembly, which needs no second thread and so no headers from the host.
 */
class Program {
  /**
   * @param {Events} events
   * @param {() => void} beforeTurn
   */
  constructor(events, beforeTurn) {
    this.events = events;
    this.beforeTurn = beforeTurn;
    /** @type {Function} */
    this.serve = () => {};
    /** The address of the `MainLoop`, while there is one. */
    this.loop = 0;
    /** @type {((answer: any) => void) | undefined} while a request is unanswered */
    this.answered = undefined;
    /** @type {Promise<void> | undefined} what a pause is to wait for, in place of a frame */
    this.awaited = undefined;
    this.pause = 0;
    this.timer = 0;
    this.frame = 0;
    this.askAfter = 0;
    this.canPause = Boolean(WebAssembly.Suspending && WebAssembly.promising);
    events.onAdd = () => this.schedule(0);
    events.onGesture = () => {
      for (let turns = 0; turns < 5 && this.pause <= 0; ++turns) this.turn();
    };
  }

  /**
   * @param {string} packed the program, gzipped and in base 64
   * @param {WebAssembly.Imports} imports
   */
  async instantiate(packed, imports) {
    const text = atob(packed);
    const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    const code = await new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    const { Suspending, promising } = WebAssembly;
    imports.env.bowline_breathe = Suspending ? new Suspending(() => this.breathe()) : this.askToGoOn.bind(this);
    const made = await WebAssembly.instantiate(code, imports);
    const serve = /** @type {Function} */ (made.instance.exports.bowline_serve);
    this.serve = promising ? promising(serve) : serve;
    return made;
  }

  async breathe() {
    const { awaited } = this;
    this.awaited = undefined;
    if (awaited || document.hidden) return awaited;
    await new Promise((resolve) => {
      requestAnimationFrame(() => setTimeout(resolve));
      setTimeout(resolve, 100);
    });
  }

  /**
   * An older browser cannot pause the work, but it can put a question in the middle of it.
   * @param {number} share
   * @param {number} seconds
   */
  askToGoOn(share, seconds) {
    if (seconds < this.askAfter) return;
    const asked = performance.now();
    const goOn = confirm(`Bowline has done ${Math.floor(100 * share)}% of this. Go on? Cancel stops it, and changes nothing.`);
    const thought = (performance.now() - asked) / 1000;
    this.askAfter = 2 * seconds + thought;
    // A frame that may not ask is refused at once, and that is not the user's answer.
    if (!goOn && thought > 0.02) this.events.add("key", { text: "Escape", down: true });
  }

  /**
   * False if the program is not free to be asked.
   * @param {"turn" | "session" | "description"} request
   * @param {(answer: any) => void} answered
   */
  ask(request, answered) {
    if (!this.loop || this.answered) return false;
    this.answered = answered;
    this.askAfter = 4;
    this.serve(this.loop, ["turn", "session", "description"].indexOf(request));
    return true;
  }

  /** @param {number | string} answer */
  answer(answer) {
    const { answered } = this;
    this.answered = undefined;
    answered?.(answer);
    if (this.events.queue.length > 0) this.schedule(0);
  }

  turn() {
    if (!this.answered) this.beforeTurn();
    this.ask("turn", (/** @type {number} */ seconds) => this.schedule(seconds));
  }

  /** @param {number} seconds */
  schedule(seconds) {
    this.pause = seconds;
    clearTimeout(this.timer);
    if (seconds > 1 / 50) {
      if (seconds < Infinity) this.timer = setTimeout(() => this.schedule(0), 1000 * seconds);
    } else if (!this.frame) {
      this.frame = requestAnimationFrame(() => {
        this.frame = 0;
        this.turn();
      });
    }
  }
}
