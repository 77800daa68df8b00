/* Words that undo each other. */

/** `begin|start>end|stop`: any of the first words is undone by any of the second. */
export const OPPOSITES = [
  "begin|start|open|init|setup|create|connect|install|mount>end|stop|finish|close|commit|rollback|teardown|destroy|disconnect|cleanup|uninstall|unmount|dispose|shutdown",
  "enter|push|unshift>exit|leave|pop|shift",
  "acquire|lock|take|hold|retain|ref|reserve|borrow|wait>release|unlock|unref|free|give|signal",
  "add|set|register|subscribe|on|attach|use|insert|put|mkdir|write>remove|delete|clear|reset|unset|unregister|unsubscribe|off|detach|restore|rm|unlink",
  "pause|suspend|disable|freeze|mute|cork|hide|save|indent>resume|enable|unfreeze|unmute|uncork|show|restore|dedent|outdent",
  "enable|activate|show|increment|inc>disable|deactivate|hide|decrement|dec",
].map((pair) => pair.split(">").map((words) => new Set(words.split("|"))) as [Set<string>, Set<string>]);

export function wordsOf(text: string): string[] {
  return text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/\b(set|tear|clean) (up|down)\b/gi, "$1$2")
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}
