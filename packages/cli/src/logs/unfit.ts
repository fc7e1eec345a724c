const colour = String.raw`(?:\x1b\[\d+m)*`;
const pretty = new RegExp(
  String.raw`^\[[\d:.TZ +-]+\] ${colour}(TRACE|DEBUG|INFO|WARN|ERROR|FATAL)${colour}( \(.*\))?:`,
  "m",
);

/** Why a log that starts like this has no record to read, if it is one of the forms that lose them. */
export function whyUnfit(head: string): string | undefined {
  if (/^\{"|\{"v":1,/m.test(head)) return undefined;
  if (pretty.test(head))
    return "is pino-pretty's text for people, not JSON. Read the JSON log that pino writes before it is prettified";
  if (/^[^\r\n{]*\b(err|error)\.ops\b/.test(head) && !head.includes('{""v""'))
    return "has the record spread over columns. Export JSON, or a column that holds the whole log line";
  return undefined;
}
