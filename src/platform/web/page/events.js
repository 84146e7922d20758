/** @typedef {{ x?: number, y?: number, code?: number, down?: boolean, text?: string }} Details */

/** @param {KeyboardEvent | MouseEvent} event */
function modifiersOf(event) {
  const plain = !event.getModifierState("AltGraph");
  return { control: (event.ctrlKey && plain) || event.metaKey, shift: event.shiftKey, alt: event.altKey && plain };
}

/** The queue that the program takes its events from. */
class Events {
  constructor() {
    /** As `WindowEvent::Kind`. */
    this.kinds = ["refresh", "close", "move", "leave", "button", "scroll", "key", "character", "finger", "finger_move",
                  "finger_lost", "touch_screen", "drop", "link", "session", "left_full_screen"];
    /** @type {object[]} */
    this.queue = [];
    this.onAdd = () => {};
    /** Called where the browser allows a picker, a copy or full screen, which Safari does only within the event. */
    this.onGesture = () => {};
  }

  /**
   * @param {string} kind
   * @param {Details} [details]
   * @param {KeyboardEvent | MouseEvent} [source]
   */
  add(kind, details, source) {
    const held = source ? modifiersOf(source) : { control: false, shift: false, alt: false };
    const time = (source?.timeStamp ?? performance.now()) / 1000;
    this.queue.push({ kind: this.kinds.indexOf(kind), x: 0, y: 0, code: 0, down: false, text: "", time, ...held, ...details });
    this.onAdd();
  }
}

/**
 * A pen is a mouse, and a hand that rests beside it is passed over.
 * @param {HTMLCanvasElement} canvas
 * @param {Events} events
 * @param {Keys} keys
 */
function listenToPointers(canvas, events, keys) {
  let buttons = 0;
  let penSeen = -Infinity;
  /** @param {MouseEvent} event */
  const place = ({ clientX, clientY }) => {
    const box = canvas.getBoundingClientRect();
    return { x: ((clientX - box.left) * canvas.width) / box.width, y: ((clientY - box.top) * canvas.height) / box.height };
  };
  /** @param {PointerEvent} event */
  const take = (event) => {
    const { type, pointerType, pointerId } = event;
    const down = type === "pointerdown";
    if (pointerType === "pen" && event.buttons) penSeen = event.timeStamp;
    if (pointerType !== "touch") {
      events.add("move", place(event), event);
      for (const code of [0, 1, 2]) {
        if ((buttons ^ event.buttons) & (1 << code)) events.add("button", { code, down: !(buttons & (1 << code)) }, event);
      }
      buttons = event.buttons;
    } else if (!down || event.timeStamp - penSeen > 400) {
      const kind = type === "pointermove" ? "finger_move" : type === "pointercancel" ? "finger_lost" : "finger";
      events.add(kind, { ...place(event), code: pointerId, down }, event);
    }
    if (down) Keeper.ifAllowed(() => canvas.setPointerCapture(pointerId));
    if (down || type === "pointerup") keys.focus(undefined, pointerType !== "mouse");
    if (type !== "pointerup") return;
    events.onGesture();
    // Not sooner, as the room that the window makes for a tablet's keys would move what is being touched.
    if (pointerType !== "mouse") events.add("touch_screen");
  };
  canvas.onpointerdown = canvas.onpointermove = canvas.onpointerup = canvas.onpointercancel = take;
  canvas.onpointerleave = (event) => event.pointerType === "mouse" && events.add("leave", {}, event);
  // Each of these would take the focus from the keys, or act on the page itself.
  for (const type of ["mousedown", "contextmenu", "gesturestart"]) canvas.addEventListener(type, (event) => event.preventDefault());
  canvas.onwheel = (event) => {
    // Lecture notes scroll past a page in a frame until it is clicked.
    if (window !== top && !document.hasFocus()) return;
    event.preventDefault();
    const notches = -event.deltaY / [100, 3, 1][event.deltaMode];
    events.add("move", place(event), event);
    // A pinch on a touchpad comes as small turns with Ctrl.
    events.add("scroll", { y: event.ctrlKey ? Math.max(-1, Math.min(5 * notches, 1)) : notches }, event);
  };
}

/**
 * The canvas has a pixel for each of the screen's, and stays above a touch screen's keys.
 * @param {HTMLCanvasElement} canvas
 */
function fitCanvas(canvas) {
  canvas.style.height = visualViewport?.scale === 1 && visualViewport.height < innerHeight - 1 ? `${visualViewport.height}px` : "";
  const box = canvas.getBoundingClientRect();
  const [width, height] = [box.width, box.height].map((side) => Math.max(Math.round(side * devicePixelRatio), 1));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** @param {Events} events */
function listenToScreen(events) {
  const refresh = () => events.add("refresh");
  addEventListener("resize", refresh);
  visualViewport?.addEventListener("resize", refresh);
  const watchDensity = () => {
    refresh();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, { once: true });
  };
  watchDensity();
  if (matchMedia("(pointer: coarse)").matches) events.add("touch_screen");
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || events.add("left_full_screen"));
}
