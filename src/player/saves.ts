export interface Saves {
  readonly resumable: boolean;
}
