// Loaded before a command, and before each process that it starts, to leave their peak resident memory in kB in a folder.
const { writeFileSync } = process.getBuiltinModule('node:fs');

/** @returns {void} */
const note = () => writeFileSync(`${process.env.BENCH_PEAKS}/${process.pid}`, String(process.resourceUsage().maxRSS));

if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  process.on('exit', note);
  // A process for large documents is killed when its work is done, so it notes its peak with each answer.
  const { send } = process;
  if (send) process.send = (/** @type {unknown[]} */ ...message) => (note(), Reflect.apply(send, process, message));
}
