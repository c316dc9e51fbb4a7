#import "style.typ": *
#import "sheet.typ": data-sheet

#let data = json(bytes(sys.inputs.data))
#let labels = data.labels
#let title = (labels.title + " " + data.number).trim()
#show: frame.with(data, title, marks: (
  ..if data.kind == "draft" { (labels.draft,) },
  ..if data.demo { (labels.demo,) },
))

#let addressing = grid(
  columns: (1fr, 78mm), column-gutter: 24pt,
  {
    eyebrow(labels.customer)
    block(above: 7pt, below: 6pt, bold(wrapped(data.customer.name), size: 11pt))
    data.customer.lines.map(wrapped).join(linebreak())
  },
  block(fill: wash, radius: 4pt, inset: 10pt, width: 100%, grid(
    columns: (26mm, 1fr), gutter: 7pt,
    ..data.facts.map(fact => (text(fill: muted, fact.label), wrapped(fact.value, longest: 18))).flatten(),
  )),
)

#let remarks(line) = (
  ..if line.not_included.len() > 0 {
    (small((bold(labels.not_included), ..line.not_included.map(wrapped)).join(linebreak())),)
  },
  ..line.warnings.map(warning => small(bold(wrapped(warning)), fill: tones.bad.ink)),
  ..line.notes.map(note => small(wrapped(note))),
)

// The line's own code, then a row for each of its parts, so that all order codes stand in one column.
#let item(line) = grid(
  columns: (24mm, 1fr), column-gutter: 6pt, row-gutter: 5pt,
  order-code(line.code),
  (
    ..if line.designation != "" { (bold(wrapped(line.designation)),) },
    ..if line.description != "" { (text(size: 8pt, wrapped(line.description)),) },
  ).join(linebreak()),
  ..line.parts.map(part => (
    order-code(part.code), text(size: 8pt, part.quantity + " × " + wrapped(part.designation)),
  )).flatten(),
  ..remarks(line).map(remark => (none, remark)).flatten(),
)

// A line stays on one page unless it may be too long for one.
#let is-long(line) = {
  let words = json.encode(line, pretty: false)
  words.len() > 1500 or words.split("\\n").len() > 12
}

// A long chain is stacked, or its column would squeeze the items.
#let discount(chain) = if chain.len() > 12 { chain.replace("+", "\n+") } else { chain }

#let lines = {
  let priced = ("quantity", "unit_price", "discount", "net").filter(key => data.lines.any(line => line.at(key) != ""))
  ruled(
    columns: (auto, 1fr, ..priced.map(_ => auto)),
    align: (left, left, ..priced.map(_ => right)),
    inset: (x, _) => (left: if x == 0 { 0pt } else { 9pt }, right: 0pt, y: 6pt),
    column-heads(
      labels.position, box(width: 24mm + 6pt, labels.code) + labels.item, ..priced.map(key => labels.at(key)),
    ),
    ..data.lines.map(line => (
      text(fill: muted, line.position),
      table.cell(breakable: is-long(line), item(line)),
      ..priced.map(key => if key == "discount" { discount(line.discount) } else { line.at(key) }),
    )).flatten(),
  )
}

#let totals() = block(breakable: false, above: 8pt, grid(
  columns: (1fr, 78mm), column-gutter: 24pt, align: (left + bottom, left),
  text(size: 8pt, wrapped(data.vat_note.replace("\n", " "))),
  {
    let (..steps, total) = data.totals
    grid(
      columns: (1fr, auto), align: (left + horizon, right + horizon), inset: (x: 8pt, y: 5pt),
      ..steps.map(step => (text(fill: muted, step.label), step.value)).flatten(),
      ..(total.label, total.value).map(words => grid.cell(
        fill: accent, inset: 8pt, bold(words, size: 11pt, fill: white),
      )),
    )
  },
))

#letterhead(data.seller)
#heading(labels.title + if data.number != "" { " " + text(fill: accent, data.number) })
#v(8pt)
#addressing
#v(6pt)
#for words in data.notices { notice(wrapped(words), tones.plain) }
#lines
#if data.totals.len() > 0 { totals() }
#section(labels.note, data.note, wrapped)
#section(labels.terms, data.terms, terms => grid(
  columns: (30mm, 1fr), gutter: 7pt,
  ..terms.map(term => (text(fill: muted, term.label), wrapped(term.value))).flatten(),
))
#if data.url != "" {
  block(above: 15pt, breakable: false, link(data.url, bold(labels.online) + linebreak() + small(wrapped(data.url))))
}

#for each in data.sheets {
  let caption = labels.sheet_for.replace("{position}", each.position)
  page(footer: footer(data, title + " · " + caption), data-sheet(each.sheet, caption, labels))
}
