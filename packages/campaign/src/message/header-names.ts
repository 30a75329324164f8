const RESERVED =
  /^(?:from|sender|to|cc|bcc|reply-to|subject|date|message-id|mime-version|return-path|received|dkim-signature|list-unsubscribe(?:-post)?|content-(?!language$).*|resent-.*)$/i;

/** As RFC 5322 has it: printable ASCII but for the colon. */
export function isHeaderName(name: string): boolean {
  return /^[!-9;-~]{1,76}$/.test(name);
}

/** Whether a send sets this header itself, or it would change who gets the mail or how it is read. */
export function isReservedHeader(name: string): boolean {
  return RESERVED.test(name);
}
