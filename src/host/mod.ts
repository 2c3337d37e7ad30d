import { type HostOptions, HostSite } from "./site.ts";

/** Makes a site on the built-in host, as Lume's default export makes one on Lume. */
export default function host(options?: HostOptions): HostSite {
  return new HostSite(options);
}
