// Lays out a document. All text arrives as JSON strings, so none of it is read as markup.
#let doc = json(bytes(sys.inputs.content))
#let (navy, ink, grey, rule, wash, alarm) = doc.colours.pairs().map(((k, v)) => ((k): rgb(v))).sum()
#let is-japanese = doc.language == "ja"
#let small(body) = {
  set par(leading: 0.55em, justify: false)
  text(size: 7.5pt, fill: grey, body)
}
#let stamp(size) = if doc.stamp != "" {
  box(stroke: 0.09em + alarm, inset: (x: 0.6 * size, y: 0.4 * size), {
    text(size: size, weight: "bold", fill: alarm, doc.stamp)
  })
}
#let one-line(words, most) = {
  let letters = words.replace("\n", " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

#set document(title: doc.title)
#set text(
  font: json(bytes(sys.inputs.fonts)), size: 9.5pt, fill: ink, ligatures: false, lang: doc.language,
)
#set par(leading: 0.8em, spacing: 1.1em, justify: is-japanese)
#set list(marker: text(fill: navy, "•"), spacing: 0.9em, indent: 1mm)
#set block(spacing: 1.3em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 24mm, bottom: 20mm),
  header: if doc.cover != none {
    grid(
      columns: (1fr, auto), align: bottom, inset: (bottom: 4pt), stroke: (bottom: 0.4pt + rule),
      small[#one-line(doc.title, if is-japanese { 30 } else { 40 }) #h(1em) #one-line(doc.subtitle, 40)], stamp(7.5pt),
    )
  },
  footer: context grid(
    columns: (1fr, auto, 1fr),
    small(doc.footer),
    text(size: 8.5pt, fill: grey, counter(page).display("1 / 1", both: true)),
  ),
)
#set page(width: 175mm, height: auto, margin: 2mm, footer: none, fill: white) if doc.is_figure
#if sys.inputs.inputs != "" {
  pdf.attach("inputs.toml", bytes(sys.inputs.inputs), relationship: "source")
}

#show heading: set par(justify: false)
#show heading.where(level: 1): it => block(
  width: 100%, above: 0pt, below: 1.2em, sticky: true,
  inset: (bottom: 6pt), stroke: (bottom: 1.2pt + navy),
  text(size: 14pt, fill: navy, it.body),
)
#show heading.where(level: 2): it => block(
  above: 0pt, below: 1em, sticky: true, text(size: 11pt, fill: navy, it.body),
)

// Lets a long run without spaces break, so that it stays on the page.
#show regex("[!-~]{45,}"): run => run.text.clusters().map(box).join()

// Blocks

#let caption(b) = align(center, text(size: 8.5pt, weight: "bold")[#b.label #h(0.6em) #b.title])

// Goes to the next page unless so much of this one is left.
#let with-room(height, above) = {
  block(height: height, breakable: false, above: above, below: 0pt)
  v(-height)
}

// A number column is as wide as its numbers need, and its title wraps into even lines.
#let column-title(c) = {
  set text(weight: "bold", fill: navy, size: 7.5pt)
  if c.numeric and c.stretch == 0 {
    let title = c.title.replace("（", "\n（")
    context {
      let (whole, most) = (measure(title).width + 0.1pt, if is-japanese { 19mm } else { 15mm })
      let even = whole / calc.ceil(whole / most) + 8pt
      let word = if is-japanese { 0pt } else { calc.max(..title.split(" ").map(w => measure(w).width)) }
      box(width: if whole <= most { whole } else { calc.max(even, word + 0.1pt) }, title)
    }
  } else { c.title }
}

#let ruled-table(b, rows) = {
  let any-stretches = b.columns.any(c => c.stretch > 0)
  let count = b.columns.len()
  table(
    columns: b.columns.enumerate().map(((n, c)) => {
      if c.stretch > 0 { c.stretch * 1fr } else if any-stretches or (count > 6 and n == 0) { auto } else { 1fr }
    }),
    align: b.columns.map(c => if c.numeric { right } else { left }),
    inset: (x: if count > 9 { 2.8pt } else { 4.5pt }, y: if b.rows.len() > 30 { 3.2pt } else { 4pt }),
    fill: (x, y) => if y == 0 { wash },
    stroke: (x, y) => (top: if y == 0 { 0.7pt + navy } else { 0.3pt + rule }),
    table.header(..b.columns.map(c => table.cell(column-title(c), align: horizon))),
    ..rows.map(((row, may-break)) => row.map(cell => table.cell(cell, breakable: may-break))).flatten(),
    table.hline(stroke: 0.7pt + navy),
    // As the table's footer, the note stays with the last row.
    ..if b.note != "" and not b.is_halved {
      (table.footer(repeat: false, table.cell(colspan: count, align: left, inset: (x: 0pt, top: 7pt, bottom: 0pt), small(b.note))),)
    },
  )
}

// One that is led by a heading or a paragraph must not part from it.
#let table-block(b, is-led) = {
  let rows = b.rows.zip(b.may_break)
  let across = if b.is_halved and rows.len() > 5 { 2 } else { 1 }
  let may-break = rows.len() > 12 * across or b.may_break.any(may => may)
  let has-room = may-break and not is-led
  if has-room { with-room(32mm, 1.7em) }
  if "label" in b { block(sticky: true, above: if has-room { 0pt } else { 1.3em }, below: 0.7em, width: 100%, caption(b)) }
  set text(size: if rows.len() > 30 { 7.5pt } else { 8pt })
  set par(leading: 0.55em, justify: false)
  block(breakable: may-break, below: 1.8em, if b.is_halved {
    let halves = rows.chunks(calc.max(calc.ceil(rows.len() / across), 1))
    grid(columns: (1fr,) * across, gutter: 5mm, ..halves.map(half => ruled-table(b, half)))
    if b.note != "" { block(above: 7pt, small(b.note)) }
  } else { ruled-table(b, rows) })
}

#let chart(b) = {
  set block(spacing: 0.6em)
  set par(justify: false, leading: 0.5em)
  if b.title != "" and "label" not in b { text(size: 8.5pt, weight: "bold", b.title) }
  image(bytes(b.svg), format: "svg", width: 100%)
  let key(entry) = box(inset: (x: 2mm, y: 0.5mm), {
    box(baseline: if b.is_stacked or entry.is_point { 0.2mm } else { -1mm }, if b.is_stacked {
      rect(width: 4mm, height: 2.5mm, fill: rgb(entry.colour))
    } else if entry.is_point {
      text(size: 8pt, fill: rgb(entry.colour), "◆")
    } else {
      line(length: 8mm, stroke: (paint: rgb(entry.colour), thickness: 1.5pt, dash: entry.dash))
    })
    h(1.5mm)
    text(size: 8pt, entry.name)
  })
  if b.legend.len() > 1 or "label" not in b { align(center, block(b.legend.map(key).join())) }
  if b.caption != "" { align(center, block(small(b.caption))) }
}

#let pictures(items, across, height) = grid(
  columns: (1fr,) * across,
  gutter: 5mm,
  align: center + if height == auto { bottom } else { top },
  ..items.map(item => block(breakable: false, {
    image(bytes(item.svg), format: "svg", width: 100%, height: height, fit: "contain")
    block(above: 0.6em, small(item.caption))
  })),
)

#let figure-block(b) = block(breakable: false, width: 100%, above: 1.3em, below: 1.6em, {
  if b.kind == "Drawings" and "label" not in b and b.title != "" { text(size: 8.5pt, weight: "bold", b.title) }
  if b.kind == "Chart" { chart(b) } else if b.kind == "Photos" { pictures(b.items, 1, 90mm) } else { pictures(b.items, b.items.len(), auto) }
  if "label" in b { block(above: 0.9em, width: 100%, caption(b)) }
})

#let verdict-block(b) = {
  let colour = rgb(b.colour)
  let stroke = (left: 4pt + colour)
  block(width: 100%, inset: 1.1em, fill: colour.lighten(93%), stroke: stroke, breakable: false, {
    set par(spacing: 0.9em, justify: false)
    par(text(size: 1.35em, weight: "bold", fill: colour, b.label))
    if b.text != "" { par(text(size: 1.05em, b.text)) }
  })
}

#let signatures(b) = block(breakable: false, table(
  columns: (30mm,) * b.roles.len(), rows: (auto, 20mm), stroke: 0.4pt + grey, inset: 5pt,
  align: (x, y) => center + if y == 0 { horizon } else { bottom },
  ..b.roles.map(role => text(size: 8pt, role)),
  ..b.roles.map(role => text(size: 6.5pt, fill: grey, b.prompt)),
))

// The cover, the contents and the summary

#let cover(c) = page(header: none, footer: none, margin: (x: 28mm, y: 26mm), {
  set par(justify: false, leading: 0.6em)
  // A text of any length gets a size at which it leaves room for the rest.
  let sized(words, size, ..look) = text(
    size: size * calc.max(calc.min(1, calc.sqrt(70 / calc.max(words.len(), 1))), 0.3), ..look, words,
  )
  place(top + left, dx: -28mm, dy: -26mm, rect(width: 9mm, height: 297mm, fill: navy))
  v(22mm)
  sized(c.job, 15pt, fill: navy)
  v(22mm)
  block(sized(doc.title, 29pt, weight: "bold", fill: navy))
  block(above: 7mm, line(length: 100%, stroke: 1.2pt + navy))
  block(above: 7mm, sized(doc.subtitle, 19pt))
  block(above: 7mm, sized(c.details, 10.5pt, fill: grey))
  block(above: 12mm, stamp(13pt))
  block(height: 1fr)
  text(size: 13pt, c.date)
  block(above: 8mm, below: 14mm, grid(
    columns: (auto, 1fr), column-gutter: 8mm, row-gutter: 5mm, align: horizon,
    ..c.parties.map(((role, name)) => (text(fill: grey, role), sized(name, 13pt))).flatten(),
  ))
  align(right, signatures(c.signatures))
})

#let contents() = {
  show outline.entry.where(level: 1): set text(weight: "bold", fill: navy)
  show outline.entry.where(level: 1): set outline.entry(fill: none)
  set outline.entry(fill: repeat(text(fill: rule, "."), gap: 0.2em))
  context {
    // A long list is set closer and smaller, so that it keeps to one page.
    let entries = query(heading.where(outlined: true))
    let chapters = entries.filter(entry => entry.level == 1).len()
    let pitch = calc.clamp(225 / (entries.len() + 0.35 * chapters), 3.8, 6.6) * 1mm
    let size = calc.min(10pt, 0.66 * pitch)
    set text(size: size, top-edge: 0.8em)
    show outline.entry: set block(above: pitch - 0.8 * size, below: 0pt)
    show outline.entry.where(level: 1): set block(above: 1.35 * pitch - 0.8 * size)
    outline(title: doc.contents, indent: 1.5em)
  }
  pagebreak()
}

#let summary-body(s, size) = {
  set text(size: size)
  set par(leading: 0.65em, spacing: 0.65em)
  set block(spacing: 1.1em)
  block(text(fill: grey, s.lead))
  verdict-block(s.verdict)
  let card(f) = {
    set par(justify: false, leading: 0.45em)
    set block(spacing: 0.75em)
    let width = f.value.clusters().map(c => if c.len() > 2 { 2 } else { 1 }).sum(default: 0)
    block(text(size: 0.85em, fill: grey, f.caption))
    block(height: 1.9em, align(horizon, text(
      size: if width > 17 { 1.05em } else if width > 11 { 1.35em } else { 1.9em },
      weight: "bold", fill: rgb(f.colour), f.value,
    )))
    block(text(size: 0.8em, fill: grey, f.remark))
  }
  grid(
    columns: (1fr,) * s.figures.len(), column-gutter: 2.5mm, inset: 0.85em, fill: wash,
    ..s.figures.map(card),
  )
  grid(
    columns: (27mm, 1fr), inset: (y: 0.8em), stroke: (bottom: 0.4pt + rule),
    ..s.answers.map(a => (
      pad(right: 3mm, par(justify: false, text(weight: "bold", fill: navy, a.question))),
      if a.lines.len() == 1 { a.lines.first() } else { list(spacing: 0.7em, indent: 0mm, ..a.lines) },
    )).flatten(),
  )
}

// In the largest type that keeps it on one page, with its picture if there is room.
#let summary(s) = {
  heading(s.title)
  context {
    let (width, room) = (170mm, 240mm)
    let height(body) = measure(body, width: width).height
    let picture = if s.picture != none { figure-block(s.picture) }
    let whole = (9pt, 8.5pt, 8pt).map(size => summary-body(s, size) + picture)
    let bare = (9.5pt, 9pt, 8.5pt, 8pt, 7.5pt).map(size => summary-body(s, size))
    (whole + bare).find(body => height(body) <= room or body == bare.last())
  }
  pagebreak()
}

#if doc.cover != none {
  cover(doc.cover)
  contents()
} else if not doc.is_figure {
  text(size: 17pt, weight: "bold", fill: navy, doc.title)
  block(above: 0.9em, text(fill: grey, doc.subtitle))
}
#if doc.summary != none { summary(doc.summary) }

#let is-in-appendix = false
#for (n, b) in doc.blocks.enumerate() {
  if b.kind in ("Chapter", "Heading") {
    if b.new_page { pagebreak(weak: true) }
    let next = doc.blocks.at(n + 1, default: b).kind
    if b.kind == "Chapter" {
      with-room(if next == "Heading" { 55mm } else { 25mm }, 11mm)
    } else if n == 0 or doc.blocks.at(n - 1).kind != "Chapter" {
      with-room(if next == "Table" { 40mm } else { 20mm }, 7.5mm)
    }
    let number = if b.number != "" [#b.number #h(0.5em)]
    if b.kind == "Chapter" {
      is-in-appendix = b.part == "appendix"
      heading([#number#b.text])
    } else {
      heading(level: 2, outlined: not is-in-appendix, [#number#b.text])
    }
  } else if b.kind == "Paragraph" {
    // A few lines that lead to a table or a figure stay with it.
    let next = doc.blocks.at(n + 1, default: (:))
    block(sticky: "label" in next and b.text.len() < 600, spacing: 1.1em, par(b.text))
  } else if b.kind == "Bullets" {
    list(..b.items)
  } else if b.kind == "Table" {
    table-block(b, n > 0 and doc.blocks.at(n - 1).kind in ("Chapter", "Heading", "Paragraph"))
  } else if b.kind in ("Chart", "Drawings") {
    figure-block(b)
  } else if b.kind == "Photos" {
    pictures(b.items, calc.min(b.items.len(), 2), 60mm)
  } else if b.kind == "Verdict" {
    verdict-block(b)
  } else if b.kind == "Signatures" {
    align(right, signatures(b))
  } else {
    panic("unknown block " + b.kind)
  }
}
