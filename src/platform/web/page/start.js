/** The page as it was written, without whatever a host or an extension has added. A live page is made from it. */
function ownSource() {
  /** @param {Element} part */
  const within = (part) => [...part.querySelectorAll(".own, title, #model")].map((each) => each.outerHTML).join("\n");
  return `<!doctype html>\n<html lang="en">\n<head>\n${within(document.head)}\n</head>\n<body>\n${within(document.body)}\n</body>\n</html>\n`;
}

/** @param {string} id */
function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A reload carries on where it was. Otherwise the page opens on its link, or on the model that it holds.
 * @param {Events} events
 * @param {Keeper} keeper
 * @param {string} model
 */
function followLinks(events, keeper, model) {
  const session = keeper.recall("session");
  /** @param {string} done a link that is not to be followed again */
  const follow = (done) => {
    const link = location.hash;
    if (!link || (model && !link.startsWith("#model="))) return false;
    if (link !== done) events.add("link", { text: link });
    keeper.remember("link", link.slice(0, 70e3));
    // The address would go on naming the model as it was before any edit.
    Keeper.ifAllowed(() => history.replaceState(null, "", location.href.split("#")[0]));
    return true;
  };
  if (session) events.add("session", { text: session });
  if (!follow(session && keeper.recall("link")) && !session && model) events.add("drop", { text: "/index.html" });
  addEventListener("hashchange", () => follow(""));
}

/**
 * @param {Events} events
 * @param {Porter} porter
 */
function takeDrops(events, porter) {
  /** @param {DataTransfer | null} data */
  const take = async (data) => {
    const address = data?.getData("text/uri-list") ?? "";
    if (address.includes("#model=")) return events.add("link", { text: address });
    const { path, problem } = await porter.takeIn([...(data?.files ?? [])], false);
    if (problem) alert(`${problem}. Nothing has been changed.`);
    else if (path) events.add("drop", { text: path });
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    take(event.dataTransfer);
  });
}

async function start() {
  const source = ownSource();
  const canvas = /** @type {HTMLCanvasElement} */ (part("board"));
  const model = part("model").textContent ?? "";
  const keeper = new Keeper(model);
  const events = new Events();
  const keys = new Keys(/** @type {HTMLTextAreaElement} */ (part("keys")), events);
  const program = new Program(events, () => fitCanvas(canvas));
  /** @type {Porter} */
  let porter;

  const keepSession = () => program.ask("session", (/** @type {string} */ text) => keeper.remember("session", text));
  /** @param {string} words */
  const say = (words) => {
    program.loop = 0;
    part("word").textContent = words;
  };
  /** @param {unknown} cause */
  const fail = (cause) => say(`Bowline has stopped (${cause}). Reload the page to get your work back.`);

  /** All that src/platform/web asks of the page. */
  const page = {
    canvas,
    fail,
    tracedFont,
    address: () => location.href.split("#")[0],
    answer: program.answer.bind(program),
    askForClipboard: () => program.canPause && !keys.knowsClipboard && Boolean((program.awaited = keys.readClipboard())),
    begin: (/** @type {number} */ loop) => {
      part("word").textContent = "";
      program.loop = loop;
      program.schedule(0);
    },
    clipboard: () => keys.clipboard,
    density: () => devicePixelRatio,
    download: (/** @type {string} */ path) => porter.download(path),
    isLocked: keeper.isLocked.bind(keeper),
    lock: (/** @type {string} */ path) => keeper.setLock(path, true),
    pick: (/** @type {string} */ endings, /** @type {boolean} */ asFolder) => porter.pick(endings, asFolder),
    setClipboard: keys.copy.bind(keys),
    setFullScreen: (/** @type {boolean} */ on) => {
      // It is refused unless the user has just asked for it, and a presentation then fills the page instead.
      (on ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
    },
    setKeyboard: (/** @type {boolean} */ wanted) => (document.hasFocus() ? keys.focus(wanted) : (keys.wanted = wanted)),
    stateFolder: () => keeper.stateFolder,
    takeEvents: () => events.queue.splice(0),
    unlock: (/** @type {string} */ path) => keeper.setLock(path, false),
  };

  listenToPointers(canvas, events, keys);
  listenToScreen(events);
  followLinks(events, keeper, model);
  addEventListener("pagehide", keepSession);
  document.addEventListener("visibilitychange", () => document.hidden && keepSession());
  // A tablet takes the graphics from a page that has been out of sight.
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    keepSession();
    say("The browser has taken Bowline’s graphics away. Reload the page to carry on.");
  });
  canvas.addEventListener("webglcontextrestored", () => location.reload());
  addEventListener("error", ({ error }) => error instanceof WebAssembly.RuntimeError && fail(error.message));
  addEventListener("unhandledrejection", ({ reason }) => reason instanceof WebAssembly.RuntimeError && fail(reason.message));
  if (window === top) keys.focus(false, matchMedia("(pointer: coarse)").matches);
  window.bowline = {
    describe: () => new Promise((resolve) => program.ask("description", (text) => resolve(JSON.parse(text))) || resolve(null)),
  };

  fitCanvas(canvas);
  /** @type {Loaded} */
  const loaded = await new Promise((resolve, reject) => {
    /** @type {(imports: WebAssembly.Imports, receive: Function) => void} */
    const instantiateWasm = (imports, receive) => {
      program.instantiate(part("program").textContent ?? "", imports).then((made) => receive(made.instance, made.module), reject);
    };
    const printErr = (/** @type {string} */ words) => (program.loop ? console.error(words) : say(words));
    loadProgram({ page, instantiateWasm, printErr, noInitialRun: true }).then(resolve, reject);
  });
  loaded.FS.writeFile("/index.html", source);
  keeper.mount(loaded.FS);
  porter = new Porter(loaded.FS);
  takeDrops(events, porter);
  await porter.restore();
  loaded.callMain([]);
}

start().catch((cause) => {
  part("word").textContent =
    `Bowline cannot start in this browser (${cause}). It needs Chrome or Edge 95, Firefox 113, Safari 16.4, or a later one.`;
});
