// A search box that offers its matches as a list, for mouse and keyboard.
import { h, render } from './dom.js';
import { icon } from './icons.js';

const MOST_OFFERED = 8;
let made = 0;

/** `choices(text)` gives objects with an `id`, and perhaps a `kind`; `onpick` gets one of them. */
export function picker(label, choices, onpick, shortcut) {
  return h('byway-picker', { settings: { label, choices, onpick, shortcut } });
}

/** Those that hold every word: the exact name first, then those that start with it, otherwise in the order given. */
function matches(choices, text) {
  const wanted = text.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = (name) => (name === wanted ? 0 : name.startsWith(wanted) ? 1 : 2);
  return choices
    .filter((choice) => words.every((word) => choice.id.toLowerCase().includes(word)))
    .sort((a, b) => rank(a.id.toLowerCase()) - rank(b.id.toLowerCase()))
    .slice(0, MOST_OFFERED);
}

customElements.define(
  'byway-picker',
  class extends HTMLElement {
    #id = `picker-${made++}`;
    #offered = null;
    #active = 0;

    connectedCallback() {
      this.#draw();
    }

    focus() {
      this.#input.focus();
    }

    get #input() {
      return this.querySelector('input');
    }

    #offer(offered) {
      this.#offered = offered;
      this.#active = 0;
      this.#draw();
    }

    #search() {
      this.#offer(matches(this.settings.choices(this.#input.value.trim()), this.#input.value));
    }

    #pick(choice) {
      this.#input.value = '';
      this.#offer(null);
      this.settings.onpick(choice);
    }

    #press(event) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && this.#offered?.length) {
        this.#active = (this.#active + step + this.#offered.length) % this.#offered.length;
        this.#draw();
      } else if (step) {
        this.#search();
      } else if (event.key === 'Enter' && this.#offered?.length) {
        this.#pick(this.#offered[this.#active]);
      } else if (event.key === 'Escape' && this.#offered) {
        this.#input.value = '';
        this.#offer(null);
      } else {
        return;
      }
      event.preventDefault();
    }

    #draw() {
      const { label, shortcut } = this.settings;
      const offered = this.#offered;
      render(
        this,
        icon('search'),
        h('input', {
          role: 'combobox',
          placeholder: label,
          autocomplete: 'off',
          spellcheck: 'false',
          'aria-label': label,
          'aria-controls': this.#id,
          'aria-expanded': Boolean(offered),
          'aria-activedescendant': offered?.length ? `${this.#id}-${this.#active}` : null,
          oninput: () => this.#search(),
          onclick: () => this.#search(),
          onblur: () => this.#offered && this.#offer(null),
          onkeydown: (event) => this.#press(event),
        }),
        shortcut && h('kbd', shortcut),
        h(
          'ul',
          { id: this.#id, role: 'listbox', hidden: !offered, onmousedown: (event) => event.preventDefault() },
          offered?.length === 0 && h('li.muted', 'Nothing matches'),
          offered?.map((choice, i) =>
            h(
              'li',
              {
                id: `${this.#id}-${i}`,
                role: 'option',
                'aria-selected': i === this.#active,
                onclick: () => this.#pick(choice),
              },
              h('span', choice.id),
              h('small', choice.kind),
            ),
          ),
        ),
      );
    }
  },
);
