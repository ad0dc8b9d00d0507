'use client';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import {
  AnchorMention,
  OverlayListbox,
  OverlayMenu,
  OverlayMenuItem,
  OverlayOption,
  SmartOverlayMenu,
  toast,
} from 'smart-overlay-elements/react.js';
import { connect, HISTORY, PEOPLE } from '../../../support/live-chat-server.js';

export default function Chat() {
  const thread = useRef(null);
  const composer = useRef(null);
  const server = useRef(null);
  const [messages, setMessages] = useState(HISTORY);
  const [deleted, setDeleted] = useState([]);
  const [draft, setDraft] = useState('');
  const [quote, setQuote] = useState();
  const [query, setQuery] = useState('');

  useEffect(() => {
    server.current = connect(setMessages);
    return server.current.close;
  }, []);

  useLayoutEffect(() => {
    thread.current.scrollTop = thread.current.scrollHeight;
  }, [messages, deleted]);

  function choose({ value, currentTarget }) {
    const { key } = currentTarget.contextTarget.dataset;
    if (value === 'reply') {
      setQuote(messages.find((message) => message.key === key).text);
      composer.current.focus();
    } else {
      setDeleted((keys) => [...keys, key]);
      const onClick = () => setDeleted((keys) => keys.filter((other) => other !== key));
      toast('Message deleted', { action: { label: 'Undo', onClick }, position: 'top-center', duration: 0 });
    }
  }

  function send(event) {
    event.preventDefault();
    server.current.send(draft, quote);
    setDraft('');
    setQuote(undefined);
  }

  return (
    <main>
      <ul id="thread" ref={thread}>
        {messages
          .filter(({ key }) => !deleted.includes(key))
          .map((message) => (
            <li
              key={message.key}
              data-key={message.key}
              data-id={message.id}
              className={message.mine && 'mine'}
            >
              {message.quote && <q>{message.quote}</q>}
              <span>{message.text}</span>
            </li>
          ))}
      </ul>
      <SmartOverlayMenu for="thread" selector="li" presentation="auto" onOverlaySelect={choose}>
        <OverlayMenu slot="bottom">
          <OverlayMenuItem value="reply">Reply</OverlayMenuItem>
          <OverlayMenuItem value="delete" variant="danger">
            Delete
          </OverlayMenuItem>
        </OverlayMenu>
      </SmartOverlayMenu>
      <form onSubmit={send}>
        <AnchorMention onOverlayQuery={(event) => setQuery(event.query)}>
          <textarea
            ref={composer}
            aria-label="Message"
            placeholder={quote && `Reply to ${quote}`}
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
            onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && send(event)}
          />
          <OverlayListbox slot="content">
            {PEOPLE.filter((name) => name.startsWith(query)).map((name) => (
              <OverlayOption key={name} value={`@${name}`}>
                {name}
              </OverlayOption>
            ))}
          </OverlayListbox>
        </AnchorMention>
        <button>Send</button>
      </form>
    </main>
  );
}
