// Draws a chart with Plotly. Of a long line it holds a few thousand points, and asks for finer ones after each move.
const LOOKS = {
  own: { color: "#14508c", width: 2 },
  raw: { color: "#e8923a", width: 1.3 },
  second: { color: "#23733d", width: 1.4, dash: "dash" },
  third: { color: "#7a3b8f", width: 1.4, dash: "dot" },
  other: { color: "#b9c1cb", width: 1.1 },
  mean: { color: "#f5b800", width: 2 },
  fit: { color: "#1b2430", width: 1, dash: "dash" },
  chosen: { color: "#b3261e", width: 4 },
};
// Plotly reads tags and templates in its texts.
const text = (words) => words.replace(/[&<>%$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const unit = (axis) => text(axis.label.includes(" in ") ? axis.label.split(" in ").at(-1) : "");

function traces(chart) {
  const isPicking = chart.lines.some((line) => line.isPicked);
  const where = `%{x:.6~g} ${unit(chart.x)}, %{y:.5~g} ${unit(chart.y)}`;
  const firstOther = chart.lines.find((line) => line.look === "other");
  const hover = (isOn, words) => (isOn ? { hovertemplate: `${words}<extra></extra>` } : { hoverinfo: "skip" });
  const lines = chart.lines.map((line) => ({
    x: line.x, y: line.y, customdata: line.samples ?? undefined,
    mode: line.x.length < 80 && line.samples ? "lines+markers" : "lines",
    line: LOOKS[line.look], marker: { size: 4, color: LOOKS[line.look].color },
    name: line.look === "other" ? "others of the group" : text(line.name),
    legendgroup: line.look === "other" ? "other" : undefined,
    showlegend: line.look !== "other" || line === firstOther,
    ...hover(isPicking ? line.isPicked : line.look !== "chosen",
      `<b>${text(line.name)}</b><br>${where}${line.samples ? "<br>sample %{customdata}" : ""}`),
  }));
  const marks = chart.marks.map((mark) => ({
    x: mark.x, y: mark.y, mode: "markers", name: text(mark.label),
    marker: mark.symbol === "x" ? { symbol: "x", size: 12, color: "#b3261e" }
      : { symbol: mark.symbol, size: mark.x.length > 1 ? 7 : 11, color: mark.symbol === "diamond" ? "#ffd54a" : "white", line: { color: "#1b2430", width: 1.5 } },
    ...hover(!isPicking, `<b>${text(mark.label)}</b><br>${where}`),
  }));
  return [...lines, ...marks];
}

function shapes(chart) {
  const label = (words, textposition) => ({ text: text(words), textposition, textangle: 0, font: { size: 12, color: "#5a6572" } });
  const rules = chart.rules.map(({ label: words, axis, value }) => ({
    type: "line", line: { color: "#7c8692", width: 1.5 },
    ...(axis === "x" ? { x0: value, x1: value, yref: "paper", y0: 0, y1: 1 } : { y0: value, y1: value, xref: "paper", x0: 0, x1: 1 }),
    label: { ...label(words, axis === "x" ? "end" : "start"), xanchor: axis === "x" ? "right" : "left", yanchor: "top", padding: 5 },
  }));
  const bands = chart.bands.map((band) => ({
    type: "rect", x0: band.low, x1: band.high, yref: "paper", y0: 0, y1: 1, layer: "below",
    fillcolor: "rgba(20, 80, 140, 0.09)", line: { width: 0 }, label: label(band.label, "bottom center"),
  }));
  return [...rules, ...bands];
}

function layout(chart, ranges, dragmode) {
  const axis = (own, range) => ({
    title: { text: text(own.label), standoff: 8, font: { size: 13 } }, range: [...range], type: chart.isLog ? "log" : "linear", automargin: true,
    gridcolor: "#e9edf1", zerolinecolor: "#c5ccd4", linecolor: "#c5ccd4", showline: true, mirror: true, exponentformat: "none",
    ...(chart.isLog ? { minorloglabels: "complete" } : {}),
  });
  return {
    xaxis: axis(chart.x, ranges[0]), yaxis: axis(chart.y, ranges[1]), shapes: shapes(chart), dragmode,
    margin: { l: 58, r: 12, t: 28, b: 44 }, hovermode: "closest", separators: ". ",
    hoverdistance: chart.lines.some((line) => line.isPicked) ? -1 : 25,
    font: { family: '"Segoe UI", Roboto, sans-serif', size: 12.5, color: "#1b2430" },
    showlegend: true, legend: { orientation: "h", x: 0, y: 0, yref: "container", yanchor: "bottom", font: { size: 12 }, tracegroupgap: 0 },
    hoverlabel: { bgcolor: "white", font: { color: "#1b2430" } },
  };
}

export default {
  template: '<div class="plot"></div>',
  props: { chart: String },
  watch: { chart: "draw" },
  async mounted() {
    this.Plotly = (await import("nicegui-plotly")).Plotly;
    this.observer = new ResizeObserver(() => this.drawn && this.$el.offsetParent && this.Plotly.Plots.resize(this.$el));
    this.observer.observe(this.$el);
    this.draw();
  },
  unmounted() {
    this.observer?.disconnect();
    if (this.drawn) this.Plotly.purge(this.$el);
  },
  methods: {
    async draw() {
      if (!this.Plotly || !this.chart) return;
      const chart = JSON.parse(this.chart);
      const isMoved = this.isMoved = this.isMoved && this.drawn?.subject === chart.subject;
      const isFirst = !this.drawn;
      const ranges = isMoved ? this.ranges() : [chart.x.range, chart.y.range];
      this.drawn = chart;
      await this.Plotly.react(this.$el, traces(chart), layout(chart, ranges, this.$el.layout?.dragmode ?? "pan"), {
        scrollZoom: true, doubleClick: false, displaylogo: false, displayModeBar: true, showTips: false, showSendToCloud: false,
        modeBarButtons: [["pan2d", "zoom2d", { name: "Show all", icon: this.Plotly.Icons.home, click: this.showAll }]],
      });
      if (isFirst) {
        this.$el.on("plotly_relayout", this.moved);
        this.$el.on("plotly_click", this.clicked);
        this.$el.on("plotly_doubleclick", this.showAll);
      }
      this.$el.classList.toggle("picking", chart.lines.some((line) => line.isPicked));
      this.$el.dataset.subject = chart.subject;
      if (isMoved) this.askForDetail();
    },
    ranges() {
      return [this.$el.layout.xaxis.range, this.$el.layout.yaxis.range];
    },
    showAll() {
      const { x, y } = this.drawn;
      this.Plotly.relayout(this.$el, { "xaxis.range": [...x.range], "yaxis.range": [...y.range] }).then(() => { this.isMoved = false; });
    },
    moved(change) {
      if (!Object.keys(change).some((key) => key.includes("axis.range"))) return;
      this.isMoved = true;
      this.askForDetail();
    },
    askForDetail() {
      if (!this.drawn.lines.some((line) => line.hasMore)) return;
      const [low, high] = this.ranges()[0].map((end) => (this.drawn.isLog ? 10 ** end : end));
      this.$emit("window", { serial: this.drawn.serial, low, high });
    },
    detail(serial, lines) {
      if (serial !== this.drawn.serial) return;
      const own = Object.values(lines);
      const update = { x: own.map((line) => line.x), y: own.map((line) => line.y), customdata: own.map((line) => line.samples) };
      this.Plotly.restyle(this.$el, update, Object.keys(lines).map(Number)).then(() => this.$el.dispatchEvent(new Event("detailed")));
    },
    clicked({ points: [point] }) {
      const line = this.drawn.lines[point.curveNumber];
      if (line?.isPicked) {
        const [low, high] = this.ranges()[0];
        const seen = (point.data.customdata ?? []).filter((_, index) => point.data.x[index] >= low && point.data.x[index] <= high);
        const reach = Math.ceil(((seen.at(-1) ?? 0) - (seen[0] ?? 0)) / 100);
        this.$emit("pick", { serial: this.drawn.serial, sample: point.customdata ?? 0, x: point.x, reach: Math.max(reach, 3) });
      } else if (line?.test) this.$emit("other", line.test);
    },
  },
};
