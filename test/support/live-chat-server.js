// What the Vue chat and the Next.js chat have in place of a server. It runs in the page.

export const PEOPLE = ['ada', 'alan', 'alice', 'grace'];

const incoming = (number) => ({ key: `in-${number}`, id: `pending-${number}`, text: `Message ${number}` });

export const HISTORY = Array.from({ length: 30 }, (_, number) => ({ ...incoming(number), id: `${number}` }));

/** Calls `change` with a function from the old messages to the new, whenever there is news. */
export function connect(change) {
  const timers = new Set();
  let count = HISTORY.length;

  function add(message) {
    const id = message.id.replace('pending-', '');
    change((messages) => [...messages, message]);
    // Longer than a hold, so that an id can change under an open menu.
    const timer = setTimeout(() => {
      timers.delete(timer);
      change((messages) => messages.map((other) => (other.key === message.key ? { ...other, id } : other)));
    }, 2000);
    timers.add(timer);
  }

  const arrivals = setInterval(() => add(incoming(count++)), 300);
  return {
    send(text, quote) {
      const number = count++;
      add({ key: `out-${number}`, id: `pending-${number}`, text, quote, mine: true });
    },
    close() {
      clearInterval(arrivals);
      timers.forEach(clearTimeout);
    },
  };
}
