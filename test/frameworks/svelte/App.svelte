<script lang="ts">
  let open = $state(false);
  let chosen = $state('');
  const items = $derived(chosen ? ['Unmount', 'Extra'] : ['Grow', 'Unmount']);
</script>

<anchor-tooltip message="Opens it"><button id="show" onclick={() => (open = true)}>Show</button></anchor-tooltip>
<output id="state">{open ? 'open' : 'closed'}</output>
{#if chosen !== 'Unmount'}
  <smart-overlay-menu
    {open}
    onoverlay-show={() => (open = true)}
    onoverlay-hide={() => (open = false)}
    onoverlay-select={(event) => {
      if (event.value !== 'Extra') event.preventDefault();
      chosen = event.value;
    }}
  >
    <p id="bubble">{chosen ? `Chose ${chosen}` : 'Hold me'}</p>
    <overlay-menu slot="bottom">
      {#each items as item (item)}
        <overlay-menu-item value={item}>{item}</overlay-menu-item>
      {/each}
    </overlay-menu>
  </smart-overlay-menu>
{/if}
