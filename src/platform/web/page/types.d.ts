// What Emscripten and the newest browsers supply, for the type check.

interface Files {
  ErrnoError: new (code: number) => Error;
  chdir(path: string): void;
  mkdirTree(path: string): void;
  readFile(path: string): Uint8Array;
  readdir(path: string): string[];
  rename(from: string, to: string): void;
  unlink(path: string): void;
  writeFile(path: string, content: string | Uint8Array): void;
}

interface Loaded {
  FS: Files;
  callMain(words: string[]): number;
}

declare function loadProgram(settings: object): Promise<Loaded>;

declare class DecompressionStream extends TransformStream<Uint8Array, Uint8Array> {
  constructor(format: string);
}

declare namespace WebAssembly {
  const Suspending: (new (call: Function) => Function) | undefined;
  const promising: ((call: Function) => Function) | undefined;
}

interface Window {
  bowline: { describe(): Promise<unknown> };
}
