// The URL of a queue. Its password appears in no message.
import { InputError } from '../../input/input-error.js';

export interface Address {
  /** The URL without its user and password. */
  readonly shown: string;
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly tls?: object;
  readonly username?: string;
  readonly password?: string;
}

const DEFAULT_PORT = 6379;

function read(text: string): Address | undefined {
  const { protocol, host, hostname, port, pathname, search, hash, username, password } = new URL(text);
  if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname) || search || hash)
    return undefined;
  return {
    shown: `${protocol}//${host}${pathname}`,
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port || DEFAULT_PORT),
    db: Number(pathname.slice(1)),
    tls: protocol === 'rediss:' ? {} : undefined,
    username: decodeURIComponent(username) || undefined,
    password: decodeURIComponent(password) || process.env.REALCONN_QUEUE_PASSWORD || undefined,
  };
}

/** @throws InputError, which does not repeat the text. */
export function addressOf(text: string): Address {
  try {
    const address = read(text);
    if (address) return address;
  } catch {
    // The errors of URL hold the text.
  }
  throw new InputError(
    'expected the queue to be a URL like redis://HOST:PORT or rediss://USER:PASSWORD@HOST:PORT/DATABASE, with any of / ? # % in the password percent-encoded',
  );
}
