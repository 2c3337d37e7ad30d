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
