// Sends a user's file to the service, and words the outcome.
import { call, get } from '../data/api.js';
import { Route } from '../route.js';
import { ask } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { plural, sentence } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { field, notice } from '../ui/widgets.js';

/** Opens the system's file chooser. */
export function chooseFiles(onchosen, multiple = false) {
  h('input', { type: 'file', multiple, onchange: (event) => onchosen([...event.target.files]) }).click();
}

/** The handlers that make an element take dropped files. It has the class `dropping` while they are over it. */
export function dropTarget(ondropped) {
  const drag = (event, over) => {
    event.preventDefault();
    event.currentTarget.classList.toggle('dropping', over);
  };
  return {
    ondragover: (event) => drag(event, true),
    ondragleave: (event) => drag(event, false),
    ondrop: (event) => {
      drag(event, false);
      if (event.dataTransfer.files.length) {
        ondropped([...event.dataTransfer.files]);
      }
    },
  };
}

/** The rows of an inventory or of counters that name nothing in the network. */
export function unmatchedRows(rows = []) {
  return (
    rows.length > 0 &&
    notice(
      'warn',
      h('strong', `${plural(rows.length, 'row')} did not match.`),
      h(
        'ul.unmatched',
        rows.map((row) => h('li', row)),
      ),
    )
  );
}

/** The network's name comes from the file's. Replacing a network takes the user's word; null if that is refused. */
export async function nameFor(file) {
  // The list on the screen may be old, and a name that is wrongly thought free would replace a network.
  const taken = (await get('networks')).map((network) => network.name);
  let name =
    file.name
      .replace(/(\.[^.]*)?(\.gz)?$/, '')
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[._-]+/, '')
      .slice(0, 63) || 'network';
  while (taken.includes(name)) {
    const answer = await ask({
      title: `${name} exists already`,
      action: 'Upload',
      content: [
        h('p', `Keep the name to replace that network with ${file.name}, or change it to add a new one.`),
        field(
          'Name',
          { name: 'name', value: name, required: true, pattern: '[A-Za-z0-9][\\w.\\-]{0,62}' },
          'Letters, digits, dots, dashes and underscores.',
        ),
      ],
    });
    if (!answer || answer.name === name) {
      return answer && name;
    }
    name = answer.name;
  }
  return name;
}

/** `what` is `network` or one of its parts, such as `demands`. Gives a function that draws the import's summary or its error. */
export async function upload(file, name, what) {
  try {
    const path = what === 'network' ? `networks/${name}` : `networks/${name}/${what}`;
    const { summary, notes, changed, revision, unmatched = [] } = await call('PUT', path, { body: file });
    return () =>
      notice(
        unmatched.length || notes.some((note) => note.startsWith('incomplete:')) ? 'warn' : 'good',
        h(
          '.outcome',
          h(
            'div',
            h(
              'strong',
              changed ? `${file.name} is revision ${revision} of ${name}.` : `${file.name} changes nothing in ${name}.`,
            ),
            h('p', summary),
            // An inventory's own card lists them for as long as they last.
            what !== 'inventory' && unmatchedRows(unmatched),
            notes.length > 0 &&
              h(
                'ul',
                notes.map((note) => h('li', note)),
              ),
          ),
          h('a.button', { href: new Route(name).href }, 'Open the map', icon('arrow')),
        ),
      );
  } catch (error) {
    return () => notLoaded(file, error);
  }
}

export function notLoaded(file, error) {
  // The service cannot know the file's name.
  const detail = error.message.startsWith('request body')
    ? error.message.replace('request body', () => file.name)
    : sentence(error.message);
  return notice('bad', h('strong', `${file.name} was not loaded.`), h('p', detail));
}
