/** @typedef {{ over: boolean, path: string, problem: string }} Picked */

/**
 * Copies the user's files in among the program's, and sends its files out as downloads. The latest models and pictures
 * are shelved in the browser's database, so that the recent files and a draft's scan outlast a reload.
 */
class Porter {
  /** @param {Files} files */
  constructor(files) {
    this.files = files;
    files.mkdirTree("/files");
    files.chdir("/files");
    /** @type {Promise<IDBDatabase | undefined>} */
    this.shelf = new Promise((resolve) => {
      const request = Keeper.ifAllowed(() => indexedDB.open("bowline"));
      setTimeout(resolve, request ? 2000 : 0);
      if (!request) return;
      request.onupgradeneeded = () => request.result.createObjectStore("files").createIndex("time", "time");
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => resolve(undefined);
    });
    const { rename } = files;
    files.rename = (from, to) => {
      rename(from, to);
      if (!to.startsWith("/kept/")) this.shelve(to);
    };
  }

  /** Puts the latest on the shelf back among the files, and throws the rest away. */
  async restore() {
    const [mostFiles, mostBytes] = [16, 48e6];
    const store = (await this.shelf)?.transaction("files", "readwrite").objectStore("files");
    if (!store) return;
    const walk = store.index("time").openCursor(null, "prev");
    let [count, bytes] = [0, 0];
    walk.onsuccess = () => {
      const entry = walk.result;
      if (!entry) return;
      bytes += entry.value.bytes.length;
      if (++count > mostFiles || bytes > mostBytes) entry.delete();
      else this.files.writeFile(String(entry.primaryKey), entry.value.bytes);
      entry.continue();
    };
    await new Promise((resolve) => (store.transaction.oncomplete = store.transaction.onabort = resolve));
  }

  /** @param {string} path */
  async shelve(path) {
    const name = /^(?:\/files\/|\.\/)?([^/]+\.(?:json|png|jpe?g))$/i.exec(path)?.[1];
    if (!name) return;
    const entry = { bytes: this.files.readFile(name), time: Date.now() };
    const shelf = await this.shelf;
    Keeper.ifAllowed(() => shelf?.transaction("files", "readwrite").objectStore("files").put(entry, name));
  }

  /**
   * @param {File[]} chosen
   * @param {boolean} asFolder
   * @returns {Promise<Picked>}
   */
  async takeIn(chosen, asFolder) {
    const mostMegabytes = asFolder ? 512 : 128;
    if (chosen.length === 0) return { over: true, path: "", problem: "" };
    // A draft may come with its scan.
    const path = asFolder ? "the chosen files" : (chosen.find((file) => !file.type.startsWith("image/")) ?? chosen[0]).name;
    if (chosen.reduce((sum, file) => sum + file.size, 0) > mostMegabytes * 2 ** 20)
      return { over: true, path, problem: `${path}: larger than the limit of ${mostMegabytes} MB` };
    try {
      if (asFolder) this.files.mkdirTree(`/files/${path}`);
      for (const old of asFolder ? this.files.readdir(path) : []) Keeper.ifAllowed(() => this.files.unlink(`${path}/${old}`));
      for (const file of chosen) {
        const name = asFolder ? `${path}/${file.name}` : file.name;
        this.files.writeFile(name, new Uint8Array(await file.arrayBuffer()));
        this.shelve(name);
      }
    } catch {
      return { over: true, path, problem: `${path}: the browser could not read it` };
    }
    return { over: true, path, problem: "" };
  }

  /**
   * Shows the browser's picker. What this returns is filled in when the user has answered.
   * @param {string} endings
   * @param {boolean} asFolder
   */
  pick(endings, asFolder) {
    /** @type {Picked} */
    const picked = { over: false, path: "", problem: "" };
    document.getElementById("picker")?.remove();
    const input = Object.assign(document.createElement("input"), { id: "picker", type: "file", hidden: true });
    Object.assign(input, { accept: endings, multiple: asFolder });
    for (const answer of ["change", "cancel"])
      input.addEventListener(answer, async () => Object.assign(picked, await this.takeIn([...(input.files ?? [])], asFolder)));
    document.body.append(input);
    input.click();
    return picked;
  }

  /** @param {string} path */
  download(path) {
    const address = URL.createObjectURL(new Blob([this.files.readFile(path)], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href: address, download: path.split("/").pop() }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60e3);
    // A model or a picture may be wanted again.
    if (!/\.(json|png|jpe?g)$/i.test(path)) this.files.unlink(path);
  }
}
