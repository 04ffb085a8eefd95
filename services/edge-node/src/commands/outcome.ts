export type Failure = { status: 'failed'; error: { code: string; detail: string } };
export type Outcome = { status: 'done'; result: unknown } | Failure;

export function failure(code: string, detail: string): Failure {
  return { status: 'failed', error: { code, detail } };
}
