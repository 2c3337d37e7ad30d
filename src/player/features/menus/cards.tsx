import type { ComponentChildren, VNode } from "preact";
import type { Category } from "../../../format/config/mod.ts";
import type { PartProps } from "../../feature.ts";
import { ConfigText } from "../../ui/html.tsx";
import { byCategory, type Entry } from "./entries.ts";
import { MENU_TEXTS } from "./texts.ts";

interface CardProps extends PartProps {
  class: string;
  /** Starts the class names of the title and the description. */
  kind: string;
  entry: Entry;
  badge?: ComponentChildren;
  children?: ComponentChildren;
}

export function Card({ session, kind, entry, badge, children, ...props }: CardProps): VNode {
  const { place, title, description, icon } = entry;
  const src = session.imageUrl(icon);
  return (
    <li class={`card nrt-tile ${props.class}`} tabIndex={-1}>
      {src && <img class={`card-icon ${kind}-icon`} src={src} alt="" />}
      <div class="card-content">
        <div class="card-header">
          <ConfigText session={session} class={`card-title ${kind}-title`} html={title} place={place} />
          {badge}
        </div>
        <ConfigText session={session} class={`card-text ${kind}-description`} html={description} place={place} />
        {children}
      </div>
    </li>
  );
}

interface SectionsProps<Member> extends PartProps {
  categories?: Category[];
  entries: Member[];
  card(entry: Member): VNode;
}

/** Cards under the titles of their categories. */
export function Sections<Member extends Entry>({ session, categories, entries, card }: SectionsProps<Member>): VNode {
  if (entries.length === 0) return <NoCards />;
  return (
    <>
      {byCategory(entries, categories).map(({ id, title, members }) => (
        <div key={id} class="modal-section" tabIndex={-1}>
          {title !== undefined && (
            <h3 class="card-category">
              <ConfigText session={session} html={title} />
            </h3>
          )}
          <ul class="cards">{members.map(card)}</ul>
        </div>
      ))}
    </>
  );
}

export function NoCards(): VNode {
  return <p class="card-text no-cards">{MENU_TEXTS.nothing}</p>;
}
