/** A signal's exit status is 128 and its number. */
const STATUS_OF_SIGNAL = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

type EndingSignal = keyof typeof STATUS_OF_SIGNAL;

/** Time to remove temporary files and to cancel a query on a cluster. */
const GRACE_MILLIS = 5000;

/**
 * Runs `work` and gives its exit status. A signal asks the work to stop, and ends the process once it has,
 * or at once if it comes again. `takeInterrupt` may deal with Ctrl-C instead, and says whether it did.
 */
export async function untilSignalled(
  work: (signal: AbortSignal) => Promise<number>,
  takeInterrupt?: () => boolean,
): Promise<number> {
  const controller = new AbortController();
  let signalled: number | undefined;
  for (const name of Object.keys(STATUS_OF_SIGNAL) as EndingSignal[]) {
    process.on(name, () => {
      if (name === 'SIGINT' && takeInterrupt?.()) return;
      if (signalled) process.exit(signalled);
      signalled = STATUS_OF_SIGNAL[name];
      setTimeout(() => process.exit(signalled), GRACE_MILLIS);
      controller.abort();
    });
  }
  try {
    return await work(controller.signal);
  } finally {
    if (signalled) process.exit(signalled);
  }
}
