// Takes dropped or chosen files and folders, and sends each file to the workbench, which keeps it in memory.
async function filesIn(entry) {
  if (entry.isFile) return [[entry.fullPath, await new Promise((done, failed) => entry.file(done, failed))]];
  const reader = entry.createReader(), found = [];
  for (let some; (some = await new Promise((done, failed) => reader.readEntries(done, failed))).length; ) {
    for (const each of some) found.push(...(await filesIn(each)));
  }
  return found;
}

export default {
  template: `
    <div class="dropzone" :class="{ over: isOver }">
      <q-icon name="file_upload" size="26px" />
      <span v-if="status">{{ status }}</span>
      <span v-else>Drop a folder of exports here, or choose
        <button @click="$refs.folder.click()">a folder</button> or <button @click="$refs.files.click()">files</button>.
      </span>
      <input ref="folder" type="file" webkitdirectory hidden @change="chosen" aria-label="A folder of exports">
      <input ref="files" type="file" multiple hidden @change="chosen" aria-label="Exports">
    </div>`,
  props: { desk: Number },
  data: () => ({ isOver: false, status: "" }),
  mounted() {
    document.ondragover = (event) => { event.preventDefault(); this.isOver = true; };
    document.ondragleave = () => { this.isOver = false; };
    document.ondrop = this.dropped;
  },
  methods: {
    chosen({ target }) {
      this.send([...target.files].map((file) => [file.webkitRelativePath || file.name, file]));
      target.value = "";
    },
    async dropped(event) {
      event.preventDefault();
      this.isOver = false;
      const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
      const lists = items.map((item) => (item.webkitGetAsEntry() ? filesIn(item.webkitGetAsEntry()) : [[item.getAsFile().name, item.getAsFile()]]));
      await Promise.all(lists).then((all) => this.send(all.flat()), () => this.$emit("arrived", ["The folder cannot be read. Check its permissions."]));
    },
    async send(files) {
      const faults = [];
      for (const [number, [name, file]] of files.entries()) {
        this.status = `Reading file ${number + 1} of ${files.length}`;
        const query = new URLSearchParams({ desk: this.desk, name });
        const answer = await fetch(`dropped?${query}`, { method: "PUT", body: file }).catch(() => null);
        if (!answer?.ok) faults.push(answer ? await answer.text() : `${name}: the file cannot be read. Close it in other programs, and check its size.`);
      }
      this.status = "";
      this.$emit("arrived", faults.slice(0, 20));
    },
  },
};
