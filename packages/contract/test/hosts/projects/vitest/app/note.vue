<script setup>
import { ref } from 'vue';
const isOpen = ref(false);
</script>

<template>
  <button id="open" @click="isOpen = true">Open</button>
  <p id="note" :class="{ shut: !isOpen }">Note</p>
</template>

<style scoped>
.shut {
  display: none;
}
</style>
