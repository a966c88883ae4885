/**
 * Requests to one platform that may be under way at once. Without a bound, a rush opens a connection for every
 * question, and the handshakes make all of them late.
 */
export const REQUESTS_AT_ONCE = 100;
