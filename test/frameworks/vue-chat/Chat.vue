<script setup>
import { toast } from 'smart-overlay-elements';
import { computed, onMounted, onUnmounted, reactive, ref, useTemplateRef, watch } from 'vue';
import { connect, HISTORY, PEOPLE } from '../../support/live-chat-server.js';

const thread = useTemplateRef('thread');
const composer = useTemplateRef('composer');
const messages = ref(HISTORY);
const deleted = reactive(new Set());
const draft = ref('');
const quote = ref();
const query = ref('');
const shown = computed(() => messages.value.filter(({ key }) => !deleted.has(key)));
const people = computed(() => PEOPLE.filter((name) => name.startsWith(query.value)));

const server = connect((change) => (messages.value = change(messages.value)));
onUnmounted(server.close);

const scrollToEnd = () => (thread.value.scrollTop = thread.value.scrollHeight);
onMounted(scrollToEnd);
watch(shown, scrollToEnd, { flush: 'post' });

function choose({ value, currentTarget }) {
  const { key } = currentTarget.contextTarget.dataset;
  if (value === 'reply') {
    quote.value = messages.value.find((message) => message.key === key).text;
    composer.value.focus();
  } else {
    deleted.add(key);
    const action = { label: 'Undo', onClick: () => deleted.delete(key) };
    toast('Message deleted', { action, position: 'top-center', duration: 0 });
  }
}

function send() {
  server.send(draft.value, quote.value);
  draft.value = '';
  quote.value = undefined;
}
</script>

<template>
  <main>
    <ul id="thread" ref="thread">
      <li
        v-for="message in shown"
        :key="message.key"
        :data-key="message.key"
        :data-id="message.id"
        :class="{ mine: message.mine }"
      >
        <q v-if="message.quote">{{ message.quote }}</q>
        <span>{{ message.text }}</span>
      </li>
    </ul>
    <smart-overlay-menu for="thread" selector="li" presentation="auto" @overlay-select="choose">
      <overlay-menu slot="bottom">
        <overlay-menu-item value="reply">Reply</overlay-menu-item>
        <overlay-menu-item value="delete" variant="danger">Delete</overlay-menu-item>
      </overlay-menu>
    </smart-overlay-menu>
    <form @submit.prevent="send">
      <anchor-mention @overlay-query="query = $event.query">
        <textarea
          ref="composer"
          v-model="draft"
          aria-label="Message"
          :placeholder="quote && `Reply to ${quote}`"
          @keydown.enter.exact.prevent="send"
        />
        <overlay-listbox slot="content">
          <overlay-option v-for="name in people" :key="name" :value="`@${name}`">{{ name }}</overlay-option>
        </overlay-listbox>
      </anchor-mention>
      <button>Send</button>
    </form>
  </main>
</template>
