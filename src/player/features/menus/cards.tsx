import type { ComponentChildren, VNode } from "preact";
import type { Category } from "../../../format/config/mod.ts";
import type { PartProps } from "../../feature.ts";
import { ConfigText } from "../../ui/html.tsx";
import { MENU_TEXTS } from "./texts.ts";

interface CardProps extends PartProps {
  class: string;
  /** Starts the class names of the title and the description. */
  kind: string;
  /** Whose texts these are, such as `items.bread`. */
  place: string;
  title: string;
  description: string;
  icon?: string;
  badge?: ComponentChildren;
  children?: ComponentChildren;
}

export function Card({ session, kind, place, title, description, icon, badge, children, ...props }: CardProps): VNode {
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

interface SectionsProps extends PartProps {
  categories?: Category[];
  cards: { category?: string; card: VNode }[];
}

/** Cards under the titles of their categories. A game with one category needs no titles. */
export function Sections({ session, categories = [], cards }: SectionsProps): VNode {
  if (cards.length === 0) return <p class="card-text no-cards">{MENU_TEXTS.nothing}</p>;
  const indexOf = (category = "default"): number => categories.findIndex(({ id }) => id === category);
  const used = [...new Set(cards.map(({ category }) => indexOf(category)))].sort((a, b) => a - b);
  return (
    <>
      {used.map((index) => (
        <div key={index} class="modal-section" tabIndex={-1}>
          {index >= 0 && categories.length > 1 && (
            <h3 class="card-category">
              <ConfigText session={session} html={categories[index].title} />
            </h3>
          )}
          <ul class="cards">{cards.map(({ category, card }) => indexOf(category) === index && card)}</ul>
        </div>
      ))}
    </>
  );
}
