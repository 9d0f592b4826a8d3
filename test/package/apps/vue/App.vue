<script setup lang="ts">
import { computed, reactive, ref } from 'vue';

const users = [
  { id: 0, title: 'Nobody', email: '' },
  { id: 7, title: 'Owner', email: 'owner@example.com' },
];
const user = ref<number | null>(0);
const email = ref('');
const tags = ref(['bug']);
const applied = ref<string[] | null>(null);
const isLocked = ref(false);
const fruit = reactive([{ title: 'Apple' }, { title: 'Cherry' }]);
const copies = computed(() => fruit.map((item) => ({ ...item })));
const search = reactive({ keys: ['title'], thread: 'worker' as const });
const TAGS = ['bug', 'docs', 'design'];
</script>

<template>
  <myriad-list
    id="user"
    v-model="user"
    selection="single"
    searchable
    :items="users"
    :formatItem="(item) => ({ trailing: item.email })"
    @itemActivated="email = $event.detail.item.email"
  />
  <myriad-select
    id="tags"
    v-model="tags"
    multiple
    creatable
    :show-select-all="false"
    :items="TAGS"
  />
  <myriad-select id="applied" v-model="applied" multiple confirm :items="TAGS" />
  <myriad-menu id="menu">
    <myriad-item :disabled="isLocked" :danger="false">Rename</myriad-item>
    <myriad-item :checked="isLocked" :keep-open="false">Locked</myriad-item>
  </myriad-menu>
  <myriad-list id="fruit" searchable :items="fruit" :search="search" />
  <myriad-list id="copies" :items="copies" />
  <button id="push" @click="tags.push('design')">Push</button>
  <button id="clear" @click="user = null">Clear</button>
  <button id="lock" @click="isLocked = true">Lock</button>
  <button id="rename" @click="fruit[0].title = 'Zebra'">Rename</button>
  <output>{{ JSON.stringify({ user, email, tags, applied }) }}</output>

  <template v-if="false">
    <!-- @vue-expect-error -->
    <myriad-list selection="many" />
    <!-- @vue-expect-error -->
    <myriad-list :items="users" @itemActivated="$event.detail.item.phone" />
    <!-- @vue-expect-error -->
    <myriad-select v-model="email" :items="users" />
    <!-- @vue-expect-error -->
    <myriad-item :disabled="3" />
  </template>
</template>
