/**
 * A key's name as a menu shows it. It goes by what the layout prints on it, but letters of another alphabet go by their
 * place, as do digits that need Shift.
 * @param {KeyboardEvent} event
 */
function nameOfKey({ key, code }) {
  if (key === "+" && code === "Equal") return "=";
  if (/^[a-z\d+=-]$/i.test(key)) return key.toUpperCase();
  if (/^Digit\d$/.test(code) || (/^Key.$/.test(code) && !/^[!-~]$/.test(key))) return code.slice(-1);
  if (/^(Escape|Enter|Tab|Backspace|Delete|Home|End|F\d+|[!-~])$/.test(key)) return key;
  if (key.startsWith("Arrow")) return key.slice(5);
  return key.startsWith("Page") ? `Page ${key.slice(4)}` : key === " " ? "Space" : "";
}

/** Keys, typed text and the clipboard, all of which reach a page through a hidden text box. */
class Keys {
  /**
   * @param {HTMLTextAreaElement} box
   * @param {Events} events
   */
  constructor(box, events) {
    this.box = box;
    this.events = events;
    this.typed = "";
    this.wanted = false;
    this.onScreen = false;
    this.clipboard = "";
    /** Whether that is sure to be what the system's clipboard holds. */
    this.knowsClipboard = false;
    this.empty();
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("keyup", (event) => events.add("key", {}, event));
    addEventListener("blur", () => {
      this.knowsClipboard = false;
      events.add("key", {}, new KeyboardEvent("keyup"));
    });
    document.addEventListener("paste", (event) => {
      event.preventDefault();
      this.clipboard = event.clipboardData?.getData("text/plain") ?? "";
      this.knowsClipboard = true;
    });
    box.addEventListener("input", (event) => this.follow(event instanceof InputEvent && event.isComposing));
    box.addEventListener("compositionend", () => setTimeout(() => this.follow(false)));
  }

  /** Some blanks are left in it, for a touch screen's backspace to take. */
  empty() {
    this.box.value = this.typed = "    ";
  }

  /**
   * A release follows at once, as a Mac sends none while Command is down.
   * @param {string} name
   * @param {string} text
   * @param {KeyboardEvent} [event]
   */
  strike(name, text, event) {
    this.events.add("key", { text: name, down: true }, event);
    for (const letter of text) this.events.add("character", { code: letter.codePointAt(0) }, event);
    this.events.add("key", { text: name }, event);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const name = nameOfKey(event);
    const { control, alt } = modifiersOf(event);
    const composing = event.isComposing || event.keyCode === 229 || (event.key === "Dead" && !alt);
    const browsers = name === "F12" || (control && (/^(R|L|Tab)$/.test(name) || (event.shiftKey && name === "I")));
    if (composing || browsers) return;
    // On a Mac, Option with a key may type a sign such as @.
    const types = [...event.key].length === 1 && !control && (!alt || !/^[a-z]$/i.test(event.key));
    this.strike(name, types ? event.key : "", event);
    // Only the browser's own pasting gives the clipboard without asking.
    if (name === "" && !types || (control && name === "V")) return;
    event.preventDefault();
    if (control || name === "F5" || name === "F11") this.events.onGesture();
  }

  /**
   * An input method or a touch screen edits the box without saying which keys were pressed.
   * @param {boolean} composing
   */
  follow(composing) {
    const [before, now] = [[...this.typed], [...this.box.value]];
    let same = 0;
    while (same < before.length && before[same] === now[same]) ++same;
    for (let i = same; i < before.length; ++i) this.strike("Backspace", "");
    for (const letter of now.slice(same)) letter === "\n" ? this.strike("Enter", "") : this.strike("", letter);
    this.typed = this.box.value;
    if (!composing) this.empty();
  }

  /**
   * @param {boolean} wanted whether there is anything to type into
   * @param {boolean} onScreen whether the keys would be a touch screen's
   */
  focus(wanted = this.wanted, onScreen = this.onScreen) {
    Object.assign(this, { wanted, onScreen });
    const mode = onScreen && !wanted ? "none" : "text";
    if (this.box.inputMode !== mode) this.box.blur();
    this.box.inputMode = mode;
    this.box.focus({ preventScroll: true });
  }

  /** @param {string} text */
  async copy(text) {
    this.clipboard = text;
    this.knowsClipboard = true;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // The only way on a host without https, or in another site's frame.
      this.box.value = text;
      this.box.select();
      document.execCommand("copy");
      this.empty();
    }
  }

  /** For a command in a menu. The browser may ask the user, and a refusal leaves what was last known. */
  async readClipboard() {
    try {
      const patience = new Promise((resolve) => setTimeout(resolve, 15e3, this.clipboard));
      this.clipboard = await Promise.race([navigator.clipboard.readText(), patience]);
    } catch {
      return;
    }
  }
}
