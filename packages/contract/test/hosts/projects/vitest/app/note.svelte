<script>
  let isOpen = $state(false);
</script>

<button id="open" onclick={() => (isOpen = true)}>Open</button>
<p id="note" class:shut={!isOpen}>Note</p>

<style>
  .shut { display: none; }
</style>
