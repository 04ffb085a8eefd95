import type { DecimalMark } from '../options.ts';

/** The value under each decimal mark that the text allows. `1.234` has two, and `41,5` has one. */
export type Readings = Partial<Record<DecimalMark, number>>;

const PLAIN = /^-?\d+(\.\d+)?$/;
const WITH_POINT = /^[-+]?(\d+\.?\d*|\.\d+|([1-9]\d{0,2}([, ']\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?)(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(\d+,?\d*|,\d+|[1-9]\d{0,2}([. ']\d{3})+(,\d*)?)(e[-+]?\d+)?$/i;
const IP_ADDRESS = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.|$)){4}$/;
const MAX_NUMBER_LENGTH = 400;

export function readNumber(text: string): Readings | undefined {
  if (PLAIN.test(text) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    const point = Number(text);
    return text.includes('.') ? { point } : { point, comma: point };
  }
  if (text.length > MAX_NUMBER_LENGTH || IP_ADDRESS.test(text)) return undefined;
  const spelled = text
    .replace(/[＋-．０-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^'/, '')
    .replace(/^[−–]/, '-')
    .replace(/[\u202f\u2009’]/g, "'");
  const point = WITH_POINT.test(spelled) ? Number(spelled.replace(/[, ']/g, '')) : undefined;
  const comma = WITH_COMMA.test(spelled) ? Number(spelled.replace(/[. ']/g, '').replace(',', '.')) : undefined;
  return point === undefined && comma === undefined ? undefined : { point, comma };
}

/** What a program writes when a number has failed, or a number with its unit: never a state unless the user says so. */
export function isFailedNumber(text: string): boolean {
  return (
    /^([-+]?(nan|inf|infinity|∞)|#+|#n\/a|#nv|#[a-z/0]+[!?])$/i.test(text) ||
    /^[-+−]?([$€£¥] ?-?[\d.,]+|[\d.,]+ ?([%$€£¥℃℉]|°[CF]?|dB[a-zA-Z]{0,2}|k?Wh?|ppm|rpm|hPa)|[\d.,]+ m?[VAs])$/.test(
      text,
    )
  );
}

/** Text that is suspect wherever there are numbers too. */
export function resemblesNumber(text: string): boolean {
  return /^([-+−<>~(]?\s?[.,]?\d|(n\/?a|null|none|nil|[-–—?]+)$)/i.test(text);
}
