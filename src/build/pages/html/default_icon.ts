/** For a game that brings none. */
export const DEFAULT_ICON = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">' +
  '<path d="M1 7V4a3 3 0 0 1 6 0v3H5V5H3v2z" fill="#d9662b"/></svg>';
