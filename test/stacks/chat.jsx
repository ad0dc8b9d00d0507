import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

let count = 10_000;

function Chat() {
  const [messages, setMessages] = useState(() => Array.from({ length: count }, (_, id) => id));
  const [held, setHeld] = useState();
  const [replyTo, setReplyTo] = useState();
  const thread = useRef();
  const list = useVirtualizer({
    count: messages.length,
    getScrollElement: () => thread.current,
    getItemKey: (index) => messages[index],
    estimateSize: () => 50,
  });
  useEffect(() => void (thread.current.scrollTop = thread.current.scrollHeight), [messages]);
  window.receive = () => {
    const id = count++;
    setMessages((before) => [...before, id]);
    return id;
  };

  function choose({ value }) {
    if (value === 'Reply') setReplyTo(held);
    else setMessages((before) => before.filter((id) => id !== held));
  }

  return (
    <>
      <div id="thread" ref={thread} style={{ height: 600, overflow: 'auto' }}>
        <div style={{ position: 'relative', height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ key, start }) => (
            <div
              key={key}
              data-id={key}
              className="message"
              style={{ position: 'absolute', padding: 12, transform: `translateY(${start}px)` }}
            >
              Message {key}
            </div>
          ))}
        </div>
      </div>
      <input placeholder={`Reply to ${replyTo}`} />
      <smart-overlay-menu
        for="thread"
        selector=".message"
        onoverlay-show={({ target }) => setHeld(Number(target.contextTarget.dataset.id))}
        onoverlay-select={choose}
      >
        <overlay-menu slot="bottom">
          <overlay-menu-item>Reply</overlay-menu-item>
          {held % 2 === 0 && <overlay-menu-item>Delete</overlay-menu-item>}
        </overlay-menu>
      </smart-overlay-menu>
    </>
  );
}

createRoot(document.querySelector('#app')).render(<Chat />);
