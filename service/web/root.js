// Where the service is, if a gateway has put it under a prefix. Links that the API gives have that already.

const PREFIX = new URL("..", import.meta.url).pathname.slice(0, -1);

export const rooted = (path) => (/^\/(v1\/|readyz$|openapi\.json$)/.test(path) ? PREFIX + path : path);
