// One selection's data sheet.
#import "style.typ": *

#let tone-of = (
  ok: tones.good, confirm: tones.warn, rejected: tones.bad, pass: tones.good, unknown: tones.warn, fail: tones.bad,
)

#let bullets(points) = list(..points.map(wrapped))

// A short list or table moves to the next page whole.
#let together(layout) = rows => block(breakable: json.encode(rows).len() > 2000, layout(rows))

#let callout(title, points, tone) = if points.len() > 0 {
  notice(block(sticky: true, below: 6pt, bold(title, fill: tone.ink)) + bullets(points), tone)
}

#let values(rows) = ruled(
  columns: (1fr, if rows.any(row => row.value.len() > 24) { 45% } else { auto }), align: (left, right),
  ..rows.map(row => (text(fill: muted, row.label), wrapped(row.value))).flatten(),
)

#let side-by-side = grid.with(columns: (1fr, 1fr), column-gutter: 22pt)

// Kept on one page where it fits, since the left column reads on into the right one.
#let two-columns(rows) = layout(room => {
  let both = side-by-side(..rows.chunks(calc.ceil(rows.len() / 2)).map(values))
  block(breakable: measure(both, width: room.width).height > 0.9 * room.height, both)
})

#let inputs-and-figures(sheet, labels) = {
  let both(layout) = (section(labels.inputs, sheet.inputs, layout), section(labels.figures, sheet.figures, layout))
  if calc.abs(sheet.inputs.len() - sheet.figures.len()) <= 5 {
    block(above: 15pt, side-by-side(..both(values)))
  } else {
    both(two-columns).join()
  }
}

#let parts(rows, labels) = ruled(
  columns: (32mm, 1fr, auto), align: (left, left, right),
  column-heads(labels.code, labels.item, labels.quantity),
  ..rows.map(part => (
    order-code(part.code),
    {
      if part.designation != part.code { bold(wrapped(part.designation)) + h(6pt) }
      wrapped(part.description)
      if part.bought_in { h(6pt) + small(labels.bought_in) }
    },
    str(part.quantity),
  )).flatten(),
)

#let bar(check) = if check.used_pct != none {
  h(6pt)
  box(width: 16mm, height: 5pt, fill: wash, align(left, box(
    width: calc.min(check.used_pct, 100) * 1%, height: 5pt, fill: tone-of.at(check.result).ink,
  )))
  h(1fr)
  small(str(check.used_pct) + " %")
}

#let checks(rows, labels) = ruled(
  columns: (1fr, 23mm, 23mm, 31mm, auto), align: (left, right, right, left, right),
  column-heads(labels.check, labels.required, labels.available, h(6pt) + labels.used, labels.result),
  ..rows.map(check => (
    table.cell(breakable: false, check.label + linebreak() + small(wrapped(check.message) + " (" + check.source + ")")),
    check.required,
    check.available,
    bar(check),
    bold(check.result_label, size: 8pt, fill: tone-of.at(check.result).ink),
  )).flatten(),
)

#let working(rows) = ruled(
  columns: (1fr, 1.7fr, 23mm), align: (left, left, right),
  ..rows.map(step => (
    text(fill: muted, step.label), table.cell(breakable: false, wrapped(step.formula)), wrapped(step.value),
  )).flatten(),
)

#let drawing(each) = block(breakable: false, width: 100%, above: 15pt, {
  heading(level: 2, each.title)
  align(center, image(bytes(each.svg), format: "svg", width: 82%, alt: each.title))
})

#let data-sheet(sheet, caption, labels) = {
  set text(size: 8.5pt)
  eyebrow(caption + " · " + sheet.title)
  h(1fr)
  tag(sheet.verdict_label, tone-of.at(sheet.verdict))
  {
    show heading: set text(size: 15pt)
    show heading: set block(above: 9pt, below: 8pt)
    heading(wrapped(sheet.designation))
  }
  block(below: 12pt, text(size: 9.5pt, fill: muted, wrapped(sheet.summary)))
  callout(labels.failed_checks, sheet.failed_checks, tones.bad)
  callout(labels.open_points, sheet.open_points, tones.warn)
  section(labels.parts, sheet.parts, rows => parts(rows, labels))
  inputs-and-figures(sheet, labels)
  section(labels.checks, sheet.checks, rows => checks(rows, labels))
  section(labels.working, sheet.steps, together(working))
  sheet.drawings.map(drawing).join()
  section(labels.mounting, sheet.mounting, together(bullets))
  section(labels.notes, sheet.notes + sheet.advice, together(bullets))
  section(labels.not_checked, sheet.not_checked, together(bullets))
}
