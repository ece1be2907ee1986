import { log } from '../../runtime/log.ts';

/** What a subscriber throws becomes an uncaught exception in the app, so none may. */
export function guarded<Message>(subscriber: (message: Message) => void): (message: Message) => void {
  return (message) => {
    try {
      subscriber(message);
    } catch {
      // The error itself may quote a URL, with its secrets.
      log.warnOnce('An outgoing HTTP call could not be traced. The call itself is not affected.');
    }
  };
}
