/** One line of `residue doctor`. Unless all is well, the sentence says how to mend it. */
export interface Finding {
  readonly level: 'ok' | 'warning' | 'fault';
  readonly sentence: string;
}

export const fine = (sentence: string): Finding => ({ level: 'ok', sentence });
export const warning = (sentence: string): Finding => ({ level: 'warning', sentence });
export const fault = (sentence: string): Finding => ({ level: 'fault', sentence });
