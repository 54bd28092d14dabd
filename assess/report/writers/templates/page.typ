#let accent = rgb("14508c")
#let soft = rgb("505a66")

#let on-title-page = state("on-title-page", false)

// The section that runs on from the page before, so that no table or figure stands without its subject.
#let continued() = {
  let next = query(selector(heading).after(here())).at(0, default: none)
  let is-next = next != none and next.location().page() == here().page() and next.location().position().y < 30mm
  let before = query(selector(heading).before(here())).filter(each => each.outlined)
  if before.len() > 0 and not is-next [ · #before.last().body, continued]
}

#let report(title, subtitle, label, identifier, issued, has-title-page, body) = {
  set document(title: title + ": " + subtitle, date: issued)
  set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, lang: "en", hyphenate: false)
  set page(
    paper: "a4",
    margin: (x: 18mm, top: 22mm, bottom: 20mm),
    header: context if counter(page).get().first() > 1 {
      set text(8pt, soft)
      grid(columns: (1fr, auto), gutter: 1em, [#title#continued()], strong(label))
    },
    footer: context {
      set text(8pt, soft)
      let name = if identifier == "" { subtitle } else { text(black, identifier) }
      grid(columns: (1fr, auto), gutter: 1em, name, [Page #counter(page).display("1 of 1", both: true)])
    },
  )
  set heading(numbering: "1.1")
  show heading: set text(accent)
  show heading: set block(above: 1.5em, below: 0.8em)
  set list(spacing: 0.8em)
  show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"))
  on-title-page.update(has-title-page)
  if has-title-page { v(10mm) }
  text(if has-title-page { 14pt } else { 11pt }, soft, subtitle)
  block(above: 1em, text(if has-title-page { 26pt } else { 21pt }, weight: "bold", title))
  if has-title-page and identifier != "" { block(text(14pt, accent, identifier)) }
  if label != "" { block(text(rgb("8a4b00"), strong(label))) }
  if has-title-page { block(above: 1.2em, below: 1.6em, line(length: 100%, stroke: 1.2pt + accent)) }
  body
}

#let contents() = {
  on-title-page.update(false)
  pagebreak(weak: true)
  outline(depth: 2, indent: 1.2em)
  pagebreak(weak: true)
}

#let attached(name, description, kind, key) = pdf.attach(
  name, bytes(sys.inputs.at(key)), relationship: "data", mime-type: kind, description: description,
)

#let subscripted(base, index, argument) = box[#if base.clusters().len() == 1 { emph(base) } else { base }#sub(typographic: false, index)#argument]

#let unit(name) = [#linebreak()#text(0.9em, soft, weight: 100, name)]

#let toned(tone, body) = if tone == "small" { block(text(8.5pt, soft, body)) } else if tone == "" { par(body) } else if tone == "end" {
  block(above: 2em, width: 100%, inset: (top: 6pt), stroke: (top: 1.2pt + accent), align(center, strong(body)))
} else if tone == "entry" {
  show regex("# [^}]*$"): box  // a comment broken over two lines could not be pasted
  block(inset: (left: 12pt), spacing: 5pt, text(6.2pt, font: ("DejaVu Sans Mono", "DejaVu Sans"), hyphenate: false, body))
} else {
  let (bar, fill) = if tone == "good" { ("23733d", "eaf5ed") } else { ("b3261e", "fcecea") }
  block(width: 100%, inset: 8pt, fill: rgb(fill), stroke: (left: 3pt + rgb(bar)), body)
}

// A cell of its own, because functions for stroke and fill would be called for every cell.
#let column-title(title) = table.cell(align: bottom, fill: luma(242), stroke: (bottom: 0.6pt + black), strong(title))

// The caption is part of the header, so that it is never parted from the rows and stands on each page of a long table.
#let listing(caption, widths, aligns, titles, cells, note, is-wordy) = context {
  set text(if on-title-page.get() { 9.5pt } else if widths.len() > 12 { 7.5pt } else { 8.5pt })
  // Placed, so that a long line does not widen a narrow table.
  let across(body) = {
    let line = block(width: page.width - 36mm, body)
    let room = block(height: measure(line).height + 1pt, width: 0pt, place(line))
    table.cell(colspan: widths.len(), inset: (x: 0pt), stroke: (bottom: none), align: left + top, room)
  }
  let name = if caption != none { (across(text(9pt, strong(caption))),) } else { () }
  let body = table(
    columns: widths,
    align: aligns.map(side => side + top),
    inset: (x: if widths.len() > 11 { 3pt } else { 5pt }, y: if on-title-page.get() { 5pt } else { 3.2pt }),
    stroke: (top: none, x: none, bottom: 0.3pt + luma(200)),
    ..if name.len() + titles.len() > 0 { (table.header(..name, ..titles.map(column-title)),) },
    ..cells,
    ..if note != none { (table.footer(across(text(8pt, soft, note))),) },
  )
  // A few rows stay together, unless their text is too long for that. Measuring is slow, so only wordy ones are measured.
  let is-short = cells.len() <= 16 * widths.len() and (not is-wordy or cells.len() <= 2 * widths.len() or measure(body, width: page.width - 36mm).height < 110mm)
  if is-short { block(above: 1em, below: 1.2em, breakable: false, body) } else {
    block(above: 1em, below: 0pt, height: 30mm, breakable: false)  // room for more than a lone first row
    v(-30mm)
    block(above: 0pt, below: 1.2em, body)
  }
}

// Close-set figures. The caption is part of the header, so that it stands on each page of a long table.
#let grouped(caption, spans, aligns, titles, starts, cells) = block(above: 0.6em, below: 0.9em, {
  set text(8pt)
  set par(leading: 0.4em)
  let edges = range(1, spans.len()).map(n => spans.slice(0, n).map(span => span.at(1)).sum())
  table(
    columns: range(aligns.len()).map(n => if n + 1 in edges.slice(1) + (aligns.len(),) { 1.45fr } else { 1fr }),
    align: aligns,
    inset: (x: 3pt, y: 2.5pt),
    stroke: none,
    table.header(
      table.cell(colspan: aligns.len(), align: left, inset: (x: 0pt, bottom: 5pt), text(9pt, strong(caption))),
      ..spans.map(((title, count)) => table.cell(colspan: count, align: center, fill: luma(228), strong(title))),
      ..titles.map(column-title),
    ),
    ..edges.map(x => table.vline(x: x, start: 1, stroke: 0.4pt + luma(150))),
    ..starts.slice(1).map(y => table.hline(y: y + 3, stroke: 0.3pt + luma(170))),
    ..cells,
    table.hline(stroke: 0.6pt),
  )
})

#let gallery(count, plots) = grid(
  columns: (1fr,) * count,
  gutter: 9pt,
  ..plots.map(((svg, caption)) => grid.cell(breakable: false, {
    image(svg, format: "svg", width: 100%)
    block(above: 3pt, text(8pt, soft, caption))
  })),
)

// On one line where that fits, else on two, each shrunk to the page if it has to be.
#let working(meaning, about, formula, numbers) = block(breakable: false, above: 1em, {
  block(below: 0.6em, text(8.5pt)[#strong(meaning) #h(4pt) #text(soft, about)])
  set text(9pt)
  pad(left: 10pt, layout(size => {
    let joined = box(math.equation(block: true, formula.body + numbers.body))
    if measure(joined).width <= size.width { joined } else {
      let parts = (formula, numbers).map(box)
      let widths = parts.map(part => measure(part).width)
      stack(spacing: 6pt, ..parts.zip(widths).map(((part, width)) => scale(calc.min(1, size.width / width) * 100%, reflow: true, box(width: width, part))))
    }
  }))
})

#let signatures(statement, roles) = block(breakable: false, sticky: true, statement + v(18mm) + grid(
  columns: (1fr,) * roles.len(),
  gutter: 12mm,
  ..roles.map(role => block(width: 100%, stroke: (top: 0.5pt), inset: (top: 4pt), text(8.5pt, soft, role))),
))
