export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof dateOrders)[number];

export const timeUnits = ['s', 'ms', 'us', 'ns', 'serial'] as const;
export type TimeUnit = (typeof timeUnits)[number];

export const decimalMarks = ['point', 'comma'] as const;
export type DecimalMark = (typeof decimalMarks)[number];

export const hourPasses = ['earlier', 'later'] as const;
export type HourPass = (typeof hourPasses)[number];

/** The flags that say how to read a history. */
export interface HistoryOptions {
  component?: string;
  key?: string;
  instance?: string;
  columns?: string[];
  timeColumn?: string;
  state?: string[];
  encoding?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  timeUnit?: TimeUnit;
  timezone?: string;
  repeatedHour?: HourPass;
}

/** A value that a message can point to. */
export interface Sighting {
  line: number;
  text: string;
}

/** Why a cell cannot be used. It is returned, not thrown, since a file may hold millions. */
export class Unusable {
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}
