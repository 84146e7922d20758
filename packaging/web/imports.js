// page/program.js puts the working one in its place. Under Node nothing watches long work.
addToLibrary({ bowline_breathe: () => {} });
