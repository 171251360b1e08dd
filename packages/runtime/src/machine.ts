/** What a machine needs of its surroundings: where its state is kept, and its one timer. */
export interface MachineDriver<Context, Timer extends string> {
  state(context: Context): string;
  setState(context: Context, state: string): void;
  /** Replaces the machine's timer; undefined stops it. */
  setTimer(context: Context, timer: Timer | undefined): void;
}

/** One arrow. Guards and actions are named functions, because their names label the diagrams. */
export interface Row<Context, State extends string> {
  readonly if?: (context: Context) => boolean;
  readonly do?: readonly ((context: Context) => void)[];
  /** Left out to stay, with the timer still running. */
  readonly to?: State;
}

/** The first row whose guard holds is taken; with none, the event is ignored. */
export type Rows<Context, State extends string> = Row<Context, State> | readonly Row<Context, State>[];

/** A timer that depends on the case at hand lists all that it may be, for the diagrams. */
export type TimerChoice<Context, Timer extends string> =
  | Timer
  | { readonly oneOf: readonly Timer[]; readonly pick: (context: Context) => Timer };

export interface StateTable<Context, State extends string, Event extends string, Timer extends string> {
  /** Started on entry and stopped on exit. Running out is the event `expiry`. */
  readonly timer?: TimerChoice<Context, Timer>;
  /** For a state with no timer of its own: why it needs none. */
  readonly rests?: string;
  readonly enter?: readonly ((context: Context) => void)[];
  /** Makes this a decision, which is left at once. The last row has no guard. */
  readonly choose?: readonly Row<Context, State>[];
  readonly on?: { readonly [E in Event | 'expiry']?: Rows<Context, State> };
  /** Events that mean nothing here. */
  readonly ignore?: readonly Event[];
}

export interface MachineTable<Context, State extends string, Event extends string, Timer extends string> {
  readonly initial: State;
  readonly events: readonly Event[];
  readonly states: { readonly [S in State]: StateTable<Context, State, Event, Timer> };
  /** For every state that neither handles nor ignores the event. */
  readonly inAnyState?: { readonly [E in Event]?: Rows<Context, State> };
}

const listed = <C, S extends string>(rows: Rows<C, S>): readonly Row<C, S>[] =>
  Array.isArray(rows) ? rows : [rows as Row<C, S>];

/** A state machine declared as a table, which can be run, checked and drawn. */
export class Machine<Context, State extends string, Event extends string, Timer extends string> {
  readonly table: MachineTable<Context, State, Event, Timer>;
  readonly #driver: MachineDriver<Context, Timer>;

  constructor(driver: MachineDriver<Context, Timer>, table: MachineTable<Context, State, Event, Timer>) {
    this.#driver = driver;
    this.table = table;
  }

  /** The rows for an event: none where it is ignored, undefined where the table forgot it. */
  rows(state: State, event: Event | 'expiry'): readonly Row<Context, State>[] | undefined {
    const { on, ignore } = this.table.states[state];
    const own = on?.[event];
    if (own) return listed(own);
    if (event === 'expiry') return undefined;
    if (ignore?.includes(event)) return [];
    const general = this.table.inAnyState?.[event];
    return general && listed(general);
  }

  /** Returns false if the event was ignored. */
  dispatch(context: Context, event: Event | 'expiry'): boolean {
    return this.#take(context, this.rows(this.#driver.state(context) as State, event) ?? []);
  }

  #take(context: Context, rows: readonly Row<Context, State>[]): boolean {
    for (const row of rows) {
      if (row.if && !row.if(context)) continue;
      if (row.do) for (const action of row.do) action(context);
      if (row.to) this.#enter(context, row.to);
      return true;
    }
    return false;
  }

  #enter(context: Context, state: State): void {
    const { enter, choose, timer } = this.table.states[state];
    if (!choose) {
      this.#driver.setTimer(context, typeof timer === 'object' ? timer.pick(context) : timer);
      this.#driver.setState(context, state);
    }
    if (enter) for (const action of enter) action(context);
    if (choose) this.#take(context, choose);
  }
}
