const SECRET_WORD =
  /^(\w*(apikey|accesskey|token|secret|password|sessionid|sessid)|key|passwd|passphrase|pass|pwd|auth|authorization|authentication|bearer|signature|sig|credentials?|session|sid|jwt|appid|appkey|authkey|csrf|xsrf|cookie)$/;

/** With one of these in front, a key or a token is a place in a list, or names something. */
const HARMLESS =
  /(page|paging|pagination|next|prev|previous|continuation|cursor|sync|sort|order|group|partition|row|idempotency|project|issue|cache|search|max)(key|token)$/;

/** Whether a header, a query parameter or a field of this name holds a credential. */
export function isSecretName(name: string): boolean {
  const words =
    name
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  const joined = words.join('');
  if (HARMLESS.test(joined)) return false;
  return SECRET_WORD.test(words.at(-1) ?? '') || /(sessionid|apikey|authtoken|accesstoken)/.test(joined);
}
