// The house style, and the pieces that every document shares.

#let fonts = ("Noto Sans", "DejaVu Sans Mono") // the second has the mathematical signs
#let ink = rgb("#16262e")
#let muted = rgb("#52636c")
#let accent = rgb("#0b5c73")
#let wash = rgb("#eef2f4")
#let hairline = 0.4pt + rgb("#cfd8dd")
#let tones = (
  plain: (ink: accent, wash: rgb("#e5f1f4")),
  good: (ink: rgb("#1a6b3c"), wash: rgb("#e6f3ea")),
  warn: (ink: rgb("#805000"), wash: rgb("#fdf3dc")),
  bad: (ink: rgb("#a8231b"), wash: rgb("#fcebe9")),
)

// Lets a word of `longest` characters or more break anywhere, without adding anything to its text.
#let wrapped(words, longest: 24) = {
  if words.len() < longest { return words }
  let taken = 0
  for word in words.matches(regex("[^ \n]{" + str(longest) + ",}")) {
    words.slice(taken, word.start)
    word.text.clusters().join(h(0.001pt))
    taken = word.end
  }
  words.slice(taken)
}

#let small(body, fill: muted) = text(size: 7.5pt, fill: fill, body)
#let bold(body, ..style) = text(weight: "bold", ..style, body)
#let eyebrow(body) = text(size: 7.5pt, weight: "bold", fill: accent, body)
#let order-code(code) = text(size: 8pt, wrapped(code, longest: 13))

#let tag(words, tone) = box(
  fill: tone.wash, radius: 2.5pt, inset: (x: 5pt), outset: (y: 3pt), bold(words, size: 8pt, fill: tone.ink),
)

#let notice(body, tone) = block(
  width: 100%, fill: tone.wash, stroke: (left: 2pt + tone.ink), inset: (x: 9pt, y: 7pt), spacing: 9pt, body,
)

// Nothing at all where there are no rows.
#let section(title, rows, layout) = if rows.len() > 0 {
  heading(level: 2, title)
  layout(rows)
}

#let ruled(..cells) = table(
  stroke: (bottom: hairline, rest: none),
  inset: (x, _) => (left: if x == 0 { 0pt } else { 8pt }, right: 0pt, y: 4pt),
  ..cells,
)

#let column-heads(..titles) = table.header(
  ..titles.pos().map(title => bold(title, size: 7.5pt, fill: muted)),
  table.hline(stroke: 0.8pt + ink),
)

#let letterhead(seller) = {
  let logo = sys.inputs.logo
  let name = bold(wrapped(seller.name), size: if logo == "" { 15pt } else { 9pt }, fill: accent)
  let details = seller.lines.map(line => small(wrapped(line))).join(linebreak())
  grid(
    columns: (1fr, 1fr), column-gutter: 12pt, align: (left + horizon, right + horizon),
    ..if logo == "" { (name, details) } else {
      (box(width: 55mm, align(left, context {
        let picture = image.with(bytes(logo), format: "svg", alt: seller.name)
        let size = measure(picture(height: 16mm))
        if size.width < 55mm { picture(height: 16mm) } else { picture(width: 55mm) }
      })), name + linebreak() + details)
    },
  )
  block(above: 9pt, below: 16pt, line(length: 100%, stroke: 1.2pt + accent))
}

#let shortened(words, longest) = {
  let characters = words.replace("\n", " ").clusters()
  if characters.len() > longest { characters.slice(0, longest).join() + "…" } else { characters.join() }
}

#let footer(data, title) = block(width: 100%, stroke: (top: hairline), inset: (top: 6pt), small({
  shortened(data.seller.name, 40) + " · " + shortened(title, 75)
  h(1fr)
  context data.labels.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().at(0)))
}))

// `marks` are printed at the head of every page.
#let frame(data, title, marks: (), body) = {
  set document(title: title, author: data.seller.name)
  set text(font: fonts, size: 9pt, fill: ink, lang: data.language.split("-").first(), ligatures: false)
  set par(leading: 0.55em, spacing: 0.9em)
  set list(marker: text(fill: muted, "•"), spacing: 0.7em)
  set page(
    paper: "a4",
    margin: (x: 18mm, top: 20mm, bottom: 20mm),
    header: align(right, marks.map(mark => tag(mark, tones.warn)).join(h(6pt))),
    footer: footer(data, title),
  )
  show heading.where(level: 1): set text(size: 19pt)
  show heading.where(level: 2): set text(size: 10pt, fill: accent)
  show heading.where(level: 2): set block(above: 15pt, below: 6pt)
  show link: set text(fill: accent)
  body
}
