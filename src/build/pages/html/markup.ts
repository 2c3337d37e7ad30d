const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S+))?/g;

export function escapeHtml(value: unknown): string {
  return String(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** No text in the value can end the element. */
export function jsonElement(id: string, value: unknown): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll("<", "\\u003c")}</script>`;
}

/** Whether a page already has a layout of its own. */
export function isWholeDocument(html: string): boolean {
  return /^\s*(<!--[^]*?-->\s*)*<(!doctype|html)\b/i.test(html);
}

export function addToHead(html: string, tags: string[]): string {
  return tags.length === 0 ? html : html.replace(/<\/head>|<body\b|$/i, (tag) => `${tags.join("\n")}\n${tag}`);
}

export function attributesHtml(attributes: Record<string, string>): string {
  return Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join("");
}

/** Adds attributes to `<html>` or `<body>`. Classes join those of the element, and its other attributes win. */
export function addAttributes(html: string, element: "html" | "body", attributes: Record<string, string>): string {
  let isDone = false;
  const commentOrTag = new RegExp(`<!--[^]*?-->|<${element}(?=[\\s>])((?:"[^"]*"|'[^']*'|[^>"'])*)>`, "gi");
  return html.replace(commentOrTag, (tag, written?: string) => {
    if (isDone || written === undefined) return tag;
    isDone = true;
    const missing = { ...attributes };
    const kept = written.replace(ATTRIBUTE, (attribute, spelled: string, value = "") => {
      const name = spelled.toLowerCase();
      delete missing[name];
      if (name !== "class" || !attributes.class) return attribute;
      return `class="${value.replace(/["']/g, "")} ${escapeHtml(attributes.class)}"`;
    });
    return `<${element}${kept}${attributesHtml(missing)}>`;
  });
}
