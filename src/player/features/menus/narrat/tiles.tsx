/** What items and skills share: a grid of pictures, each of which opens a page of details. */
import type { ComponentChildren, RefObject, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PartProps } from "../../../feature.ts";
import type { Session } from "../../../session.ts";
import { TEXTS } from "../../../texts.ts";
import { Button } from "../../../ui/button.tsx";
import { ConfigText } from "../../../ui/html.tsx";
import type { Entry } from "../entries.ts";

interface Chosen<Member> {
  chosen?: Member;
  choose(id?: string): void;
  /** It belongs on the element that holds the tiles or the details. */
  holder: RefObject<HTMLDivElement | null>;
}

/** The entry whose details are open. The focus goes into them, and afterwards back to the entry's tile. */
export function useChosen<Member extends Entry>(entries: Member[]): Chosen<Member> {
  const [id, choose] = useState<string>();
  const last = useRef<string>(undefined);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    last.current = id ?? last.current;
    if (last.current === undefined) return;
    const target = id === undefined ? `[data-entry="${CSS.escape(last.current)}"]` : ".nrt-button:enabled";
    holder.current!.querySelector<HTMLElement>(target)?.focus();
  }, [id]);
  return { chosen: entries.find((entry) => entry.id === id), choose, holder };
}

export function pictureOf(session: Session, { icon }: Entry): { backgroundImage?: string } {
  const url = session.imageUrl(icon);
  return url ? { backgroundImage: `url(${JSON.stringify(url)})` } : {};
}

interface DetailsProps extends PartProps {
  kind: "item" | "skill";
  entry: Entry;
  /** The amount or the level. */
  figure: string;
  back(): void;
  children?: ComponentChildren;
}

export function Details({ session, kind, entry, figure, back, children }: DetailsProps): VNode {
  const { id, place, title, description } = entry;
  return (
    <div id={`${kind}-display-${id}`}>
      <div class={`${kind}-description-container`}>
        <div class={`${kind}-left`}>
          <div class={`${kind}-display`} style={pictureOf(session, entry)} />
        </div>
        <div class={`${kind}-right`}>
          <h2>
            <ConfigText session={session} html={title} place={place} />
          </h2>
          <hr class="hr-solid" />
          <h3>{figure}</h3>
          <p class={`card-text ${kind}-description`}>
            <ConfigText session={session} html={description} place={place} />
          </p>
          {children}
        </div>
      </div>
      <Button text={TEXTS.back} press={back} />
    </div>
  );
}
