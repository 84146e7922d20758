/** Keeps the settings, the copies of unsaved work and this tab's session in the browser's storage. */
class Keeper {
  /** @param {string} model the one that the page holds, if it is a live page. Each has its own unsaved work. */
  constructor(model) {
    let hash = 0;
    for (let i = 0; i < model.length; ++i) hash = (Math.imul(hash, 31) + model.charCodeAt(i)) >>> 0;
    this.stateFolder = `/kept/state-${hash}`;
    this.tab = `bowline:${hash}:${location.pathname}:`;
    /** @type {Set<string>} */
    this.locks = new Set();
    setInterval(() => this.showLocks(true), 20e3);
    addEventListener("pageshow", () => this.showLocks(true));
    addEventListener("pagehide", () => this.showLocks(false));
  }

  /**
   * A browser may have no storage for this page, or no room in it.
   * @template T
   * @param {() => T} use
   * @returns {T | undefined}
   */
  static ifAllowed(use) {
    try {
      return use();
    } catch {
      return undefined;
    }
  }

  /**
   * Fills /kept from storage. The program saves by renaming a finished file, so that is when one is stored.
   * @param {Files} files
   */
  mount(files) {
    const prefix = "bowline:";
    const [notAllowed, noRoom] = [2, 51];
    for (const folder of ["/kept/config", this.stateFolder]) {
      files.mkdirTree(folder);
      for (const [key, text] of Keeper.ifAllowed(() => Object.entries(localStorage)) ?? []) {
        if (key.startsWith(`${prefix}${folder}/`)) files.writeFile(key.slice(prefix.length), text);
      }
    }
    const { rename, unlink } = files;
    /** @param {string} path */
    const forget = (path) => Keeper.ifAllowed(() => localStorage.removeItem(prefix + path));
    files.rename = (from, to) => {
      try {
        if (to.startsWith("/kept/")) localStorage.setItem(prefix + to, new TextDecoder().decode(files.readFile(from)));
      } catch (error) {
        throw new files.ErrnoError(error instanceof Error && error.name === "QuotaExceededError" ? noRoom : notAllowed);
      }
      rename(from, to);
      forget(from);
    };
    files.unlink = (path) => {
      unlink(path);
      forget(path);
    };
  }

  /**
   * A lock is the time at which its tab was last alive. A hidden tab's timers may run only once a minute.
   * @param {boolean} alive
   */
  showLocks(alive) {
    for (const key of [...this.locks].map((path) => `bowline-lock:${path}`))
      Keeper.ifAllowed(() => (alive ? localStorage.setItem(key, String(Date.now())) : localStorage.removeItem(key)));
  }

  /** @param {string} path */
  isLocked(path) {
    return Date.now() - Number(Keeper.ifAllowed(() => localStorage.getItem(`bowline-lock:${path}`))) < 150e3;
  }

  /**
   * @param {string} path
   * @param {boolean} held
   */
  setLock(path, held) {
    this.showLocks(false);
    this.locks[held ? "add" : "delete"](path);
    this.showLocks(true);
  }

  /** @param {string} name */
  recall(name) {
    return Keeper.ifAllowed(() => sessionStorage.getItem(this.tab + name)) ?? "";
  }

  /**
   * For this tab alone. What there is no room for leaves nothing older in its place.
   * @param {string} name
   * @param {string} text
   */
  remember(name, text) {
    Keeper.ifAllowed(() => sessionStorage.removeItem(this.tab + name));
    Keeper.ifAllowed(() => sessionStorage.setItem(this.tab + name, text));
  }
}
