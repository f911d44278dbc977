// Lays out a list of blocks. All text arrives as JSON strings, so none of it is read as markup.
#let doc = json(bytes(sys.inputs.content))
#let grey = luma(90)
#let small(body) = text(size: 7.5pt, fill: grey, body)

#set document(title: doc.title)
#set text(font: json(bytes(sys.inputs.fonts)), size: 9pt, ligatures: false, lang: doc.language)
#set page(
  paper: "a4",
  margin: (x: 17mm, top: 17mm, bottom: 20mm),
  footer: context small[#doc.footer #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#set page(width: 180mm, height: auto, margin: 2mm, footer: none, fill: white) if doc.is_figure
#show heading: set text(size: 11pt)
#show heading: set block(above: 1.3em, below: 0.7em)
#if sys.inputs.inputs != "" {
  pdf.attach("inputs.toml", bytes(sys.inputs.inputs), relationship: "source")
}

// Lets a long run without spaces break, so that it stays on the page.
#show regex("[!-~]{45,}"): run => run.text.clusters().map(box).join()

#let table-block(b) = {
  set text(size: 8pt)
  let titled(c) = if c.numeric and c.stretch == 0 {
    // A number column is as wide as its numbers need; its title wraps.
    box(width: if doc.language == "ja" { 18mm } else { 15mm }, strong(c.title.replace("（", "\n（")))
  } else { strong(c.title) }
  table(
    columns: b.columns.map(c => if c.stretch > 0 { c.stretch * 1fr } else { auto }),
    align: b.columns.map(c => if c.numeric { right } else { left }),
    inset: (x: 4pt, y: 3.5pt),
    stroke: (x, y) => (bottom: if y == 0 { 0.7pt } else { 0.3pt + luma(200) }),
    table.header(..b.columns.map(c => table.cell(titled(c), align: bottom))),
    ..b.rows.zip(b.may_break).map(((row, may-break)) => {
      row.map(cell => table.cell(cell, breakable: may-break))
    }).flatten(),
  )
  if b.note != "" { block(above: 0.7em, small(b.note)) }
}

#let chart-block(b) = block(breakable: false, {
  if b.title != "" { text(weight: "bold", b.title) }
  image(bytes(b.svg), format: "svg", width: 100%)
  let key(entry) = (
    if b.is_stacked { rect(width: 4mm, height: 2.5mm, fill: rgb(entry.colour)) } else {
      line(length: 9mm, stroke: (paint: rgb(entry.colour), thickness: 1.5pt, dash: entry.dash))
    },
    text(size: 8pt, entry.name),
  )
  grid(columns: (auto, 1fr) * 2, gutter: 5pt, align: horizon, ..b.legend.map(key).flatten())
  small(b.caption)
})

#let pictures(items, across, height) = grid(
  columns: (1fr,) * across,
  gutter: 4mm,
  ..items.map(item => block(breakable: false, {
    image(bytes(item.svg), format: "svg", width: 100%, height: height, fit: "contain")
    block(above: 0.6em, small(item.caption))
  })),
)

#if not doc.is_figure {
  text(size: 17pt, weight: "bold", doc.title)
  block(above: 0.9em, text(fill: grey, doc.subtitle))
}

#for b in doc.blocks {
  if b.kind == "Heading" {
    if b.new_page { pagebreak(weak: true) }
    heading(b.text)
  } else if b.kind == "Paragraph" {
    par(b.text)
  } else if b.kind == "Bullets" {
    list(..b.items)
  } else if b.kind == "Table" {
    table-block(b)
  } else if b.kind == "Chart" {
    chart-block(b)
  } else if b.kind == "Drawings" {
    pictures(b.items, b.items.len(), auto)
  } else if b.kind == "Photos" {
    pictures(b.items, 2, 64mm)
  } else if b.kind == "Verdict" {
    let colour = rgb(b.colour)
    block(width: 100%, inset: 9pt, fill: colour.lighten(92%), stroke: (left: 3pt + colour), {
      text(weight: "bold", fill: colour, b.label)
      parbreak()
      text(size: 10.5pt, weight: "bold", b.text)
    })
  } else if b.kind == "Signatures" {
    let field(role) = rect(width: 100%, height: 17mm, stroke: 0.4pt + grey, [
      #text(size: 8pt, role) #v(1fr) #small(b.prompt)
    ])
    block(breakable: false, above: 1.6em, grid(
      columns: (1fr,) * b.roles.len(), gutter: 4mm, ..b.roles.map(field),
    ))
  } else {
    panic("unknown block " + b.kind)
  }
}
