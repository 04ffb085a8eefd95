// Ends this process, as SIGTERM would, when the parent at the other end of its channel is gone.
if (process.channel) {
  const end = () => process.kill(process.pid, 'SIGTERM');
  if (!process.connected) end();
  process.once('disconnect', end);
  process.channel?.unref();
}
// Workers and forks inherit these flags, and have their own reasons to disconnect.
const flag = process.execArgv.indexOf(import.meta.url);
if (flag > 0) process.execArgv.splice(flag - 1, 2);
