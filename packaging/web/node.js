Module["folder"] = __dirname;
// A command is soon over, so only what it spends much time in is worth checking early or optimising.
require("v8").setFlagsFromString("--wasm-lazy-validation --wasm-tiering-budget=20000000");
