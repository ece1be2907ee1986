interface Fields {
  [name: string]: string | string[] | Fields;
}

/** A name with up to eight named steps, as in `user[address][city]`. */
const NESTED_NAME = /^[^[\]]+(?:\[[^[\]]+\]){1,8}$/;

/** A form's fields, nested as frameworks nest them, so that a path names the same field here as in the app. */
export function parseForm(text: string, isCut: boolean): Fields {
  const form: Fields = Object.create(null);
  const whole = isCut ? text.slice(0, text.lastIndexOf('&') + 1) : text;
  for (const [written, value] of new URLSearchParams(whole)) {
    const name = written.endsWith('[]') ? written.slice(0, -2) : written;
    const steps = NESTED_NAME.test(name) ? name.replaceAll(']', '').split('[') : [name];
    addField(form, steps, value);
  }
  return form;
}

/** Of `a=1` and `a[b]=2`, which can't both be held, the first stays. */
function addField(form: Fields, steps: string[], value: string): void {
  const last = steps.pop() as string;
  let holder = form;
  for (const step of steps) {
    holder[step] ??= Object.create(null) as Fields;
    const next = holder[step];
    if (typeof next === 'string' || Array.isArray(next)) return;
    holder = next;
  }
  const earlier = holder[last];
  if (earlier === undefined) holder[last] = value;
  else if (typeof earlier === 'string') holder[last] = [earlier, value];
  else if (Array.isArray(earlier)) earlier.push(value);
}
