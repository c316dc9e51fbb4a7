#import "style.typ": frame, letterhead
#import "sheet.typ": data-sheet

#let data = json(bytes(sys.inputs.data))
#show: frame.with(data, data.labels.data_sheet + " " + data.sheet.designation)

#letterhead(data.seller)
#data-sheet(data.sheet, data.labels.data_sheet + " · " + data.date, data.labels)
#if data.url != "" { block(above: 15pt, link(data.url, underline(data.labels.open_selection))) }
