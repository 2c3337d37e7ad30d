export interface AsciiMap {
  rows: string[];
}
