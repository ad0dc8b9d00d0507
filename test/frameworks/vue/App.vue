<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OverlaySelectEvent } from 'smart-overlay-elements';

const open = ref(false);
const chosen = ref('');
const items = computed(() => (chosen.value ? ['Unmount', 'Extra'] : ['Grow', 'Unmount']));

function choose(event: OverlaySelectEvent) {
  if (event.value !== 'Extra') event.preventDefault();
  chosen.value = event.value;
}
</script>

<template>
  <anchor-tooltip message="Opens it"><button id="show" @click="open = true">Show</button></anchor-tooltip>
  <output id="state">{{ open ? 'open' : 'closed' }}</output>
  <smart-overlay-menu
    v-if="chosen !== 'Unmount'"
    :open="open"
    @overlay-show="open = true"
    @overlay-hide="open = false"
    @overlay-select="choose"
  >
    <p id="bubble">{{ chosen ? `Chose ${chosen}` : 'Hold me' }}</p>
    <overlay-menu slot="bottom">
      <overlay-menu-item v-for="item in items" :key="item" :value="item">{{ item }}</overlay-menu-item>
    </overlay-menu>
  </smart-overlay-menu>
</template>
