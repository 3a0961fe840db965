import { setTimeout as sleep } from 'node:timers/promises';
import { Failure, Refusal, type Problem } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import { reportLines } from '../../tables/index.ts';
import { importFireOa } from '../import-records.ts';
import { profileTablesOf } from '../profiles/recognise.ts';
import { listTables, readIfWhole, type Arrival } from './arrivals.ts';
import { messages } from './messages.ts';
import { leaveReport } from './report.ts';
import { saveState, type State } from './state.ts';

export interface Taking {
  folder: string;
  profile?: string;
  /** How many milliseconds a file must stay the same before it counts as written. */
  quiet: number;
  /** Told of each file, in a line without any of its content. */
  say(line: string): void;
}

type Whole = Arrival & { content: Buffer };

const DIGITS_OF_A_DAY = 8;
const digitsOf = ({ name }: Arrival): string => name.normalize('NFKC').replace(/\D/g, '');

/** What is wrong with the file itself. Anything else, such as a database that is down, is thrown on. */
function faultOf(error: unknown): Problem {
  if (error instanceof Refusal) return error.problems[0];
  if (error instanceof Failure && [413, 422].includes(error.status)) return error.problem;
  throw error;
}

/** One round over the files that are new, or have been written again. */
export class Intake {
  /** Whether anything was rejected. */
  faulty = false;

  constructor(
    private readonly context: Context,
    private readonly options: Taking,
    private readonly state: State,
  ) {}

  async run(): Promise<void> {
    const tables = await listTables(this.options.folder);
    const isNew = ({ name, fingerprint }: Arrival): boolean =>
      this.state.taken[name] !== fingerprint;
    if (!tables.some(isNew)) return;
    const present = tables.filter((table) => !isNew(table));
    this.state.taken = Object.fromEntries(present.map((each) => [each.name, each.fingerprint]));
    await sleep(this.options.quiet);
    for (const table of tables) {
      const file = isNew(table) && (await this.read(table));
      if (file) await this.take(file, tables);
    }
  }

  private async read(table: Arrival): Promise<Whole | undefined> {
    const { folder, quiet } = this.options;
    try {
      const content = await readIfWhole(folder, table, quiet);
      return content && { ...table, content };
    } catch (error) {
      // Windows locks a file for as long as it is being written.
      const { code } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      await this.report(table, [this.worded(messages.FILE_UNREADABLE(code))]);
      return undefined;
    }
  }

  private async take(file: Whole, tables: Arrival[]): Promise<void> {
    const { context, options } = this;
    const files = [file];
    let lines: string[];
    try {
      const part = await profileTablesOf(context, file.content, options.profile);
      if (part !== 'whole') {
        const partner = await this.partnerOf(file, part, tables);
        if (!partner) return await this.finish(files, [this.worded(messages.PARTNER_MISSING())]);
        files.splice(part === 'main' ? 1 : 0, 0, partner);
      }
      const [main, linked] = files.map(({ content }) => content) as [Buffer, Buffer?];
      const report = await importFireOa(context, main, { profile: options.profile, linked });
      const { counts, notes } = reportLines(report, context.language);
      this.faulty ||= report.rejected.length > 0;
      lines = [counts, ...notes];
    } catch (error) {
      lines = [this.worded(messages.NOT_TAKEN()), this.worded(faultOf(error))];
      this.faulty = true;
    }
    await this.finish(files, lines);
  }

  /** The newest file of the other table, taken before or not. */
  private async partnerOf(
    file: Whole,
    part: string,
    tables: Arrival[],
  ): Promise<Whole | undefined> {
    const others = tables.toReversed().filter(({ name }) => name !== file.name);
    // An OA that stamps each file to the second writes the two a moment apart.
    const alike = [Infinity, DIGITS_OF_A_DAY].flatMap((length) =>
      others.filter(
        (other) => digitsOf(other).slice(0, length) === digitsOf(file).slice(0, length),
      ),
    );
    for (const table of new Set(alike)) {
      const other = await this.read(table);
      if (!other) continue;
      const found = await profileTablesOf(this.context, other.content, this.options.profile).catch(
        faultOf,
      );
      if (found !== part && (found === 'main' || found === 'linked')) return other;
    }
    return undefined;
  }

  private async finish(files: Arrival[], lines: string[]): Promise<void> {
    for (const file of files) {
      await this.report(file, lines);
      this.state.taken[file.name] = file.fingerprint;
    }
    await saveState(this.options.folder, this.state);
  }

  private async report({ name }: Arrival, lines: string[]): Promise<void> {
    await leaveReport(this.options.folder, name, lines);
    this.options.say(`${name}: ${lines[0]}`);
  }

  private worded({ text }: Problem): string {
    return text[this.context.language];
  }
}
