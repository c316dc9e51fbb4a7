// Compiled as PDF/A, this fails if a character is in no font.
#import "style.typ": fonts
#set text(font: fonts)
#sys.inputs.data
