/** What the worker uses of its global object. TypeScript's own types for it cannot stand beside those of the DOM. */
export interface WorkerScope {
  registration: ServiceWorkerRegistration;
  /** This worker. Not every browser has it. */
  serviceWorker?: ServiceWorker;
  clients: {
    claim(): Promise<void>;
    matchAll(): Promise<{ id: string; postMessage(message: string): void }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: ExtendableEvent) => void): void;
  addEventListener(type: "message", listener: (event: ExtendableEvent & { data: string[] }) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
}

interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  request: Request;
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}
