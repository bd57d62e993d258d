const BUTTON_INPUTS = 'input:is([type=button], [type=submit], [type=reset], [type=color])';
const DATE_INPUTS = 'input:is([type=date], [type=time], [type=datetime-local], [type=month], [type=week])';

/** The defaults that bear on boxes, visibility and text, with the values that Chromium computes. */
export const USER_AGENT_SHEET = `
html, body, div, p, address, article, aside, footer, header, hgroup, main, nav, section, search, blockquote, figure,
figcaption, center, hr, h1, h2, h3, h4, h5, h6, ul, ol, menu, dir, dl, dt, dd, form, fieldset, legend, pre, details,
summary, dialog, optgroup, option { display: block }
head, link, meta, script, style, title, base, template, noscript, datalist, param, rp, noembed, noframes, area,
audio:not([controls]), dialog:not([open]) { display: none }
input[type=hidden] { display: none !important }
slot { display: contents }
body { margin: 8px }
p, dl, ul, ol, menu, dir, pre { margin: 1em 0 }
blockquote, figure { margin: 1em 40px }
dd { margin-inline-start: 40px }
ul, ol, menu, dir { padding-inline-start: 40px }
ol { list-style-type: decimal }
:is(ul, ol, menu, dl) :is(ul, ol, menu, dl) { margin-block: 0 }
li, details > summary:first-of-type { display: list-item }
h1 { font-size: 2em; margin: .67em 0 }
h2 { font-size: 1.5em; margin: .83em 0 }
h3 { font-size: 1.17em; margin: 1em 0 }
h4 { margin: 1.33em 0 }
h5 { font-size: .83em; margin: 1.67em 0 }
h6 { font-size: .67em; margin: 2.33em 0 }
h1, h2, h3, h4, h5, h6, b, strong, th, optgroup { font-weight: bold }
i, em, cite, var, dfn, address { font-style: italic }
pre, code, kbd, samp, tt { font-family: monospace }
pre { white-space: pre }
nobr { white-space: nowrap }
small, sub, sup { font-size: smaller }
big { font-size: larger }
sub { vertical-align: sub }
sup { vertical-align: super }
u, ins { text-decoration: underline }
s, del, strike { text-decoration: line-through }
mark { background-color: yellow; color: black }
center { text-align: -webkit-center }
a:any-link { color: linktext; text-decoration: underline; cursor: pointer }
hr { margin: .5em auto; border: 1px inset; color: gray; overflow: hidden }
iframe { border: 2px inset }
img, video, canvas, iframe, embed, object { overflow: clip }
svg { overflow: hidden }

table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate; text-indent: 0 }
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
thead, tbody, tfoot, table > tr { vertical-align: middle }
tr { display: table-row; vertical-align: inherit }
td, th { display: table-cell; vertical-align: inherit; padding: 1px }
th { text-align: -internal-center }

fieldset { margin: 0 2px; padding: .35em .75em .625em; border: 2px groove #a0a0a0; min-width: min-content }
legend { padding: 0 2px }
label { cursor: default }
input, textarea, select, button {
  display: inline-block; font: 13.3333px Arial; color: fieldtext; letter-spacing: normal; text-transform: none;
  text-indent: 0; text-align: start; cursor: default; appearance: auto
}
input, select { overflow: clip }
input { padding: 1px 2px; border: 2px inset #767676; background-color: field; cursor: text }
input:is([type=search], [type=checkbox], [type=radio]) { box-sizing: border-box }
${DATE_INPUTS} { font-family: monospace; padding: 0 0 0 1px; cursor: default }
button, ${BUTTON_INPUTS} {
  box-sizing: border-box; padding: 1px 6px; border: 2px outset buttonborder; background-color: buttonface;
  text-align: center; cursor: default
}
input[type=color] { width: 50px; height: 27px; padding: 1px 2px; border: 1px solid }
input:is([type=checkbox], [type=radio], [type=range], [type=file], [type=image]) {
  padding: 0; border: none; background-color: transparent; cursor: default
}
input:is([type=checkbox], [type=radio], [type=range]) { overflow: visible }
input[type=checkbox] { margin: 3px 3px 3px 4px }
input[type=radio] { margin: 3px 3px 0 5px }
input[type=range] { margin: 2px }
textarea {
  font-family: monospace; padding: 2px; border: 1px solid #767676; background-color: field; overflow: auto;
  white-space: pre-wrap; overflow-wrap: break-word; cursor: text
}
select { box-sizing: border-box; border: 1px solid #767676; background-color: buttonface; white-space: pre }
select:is([multiple], [size]:not([size="1"])) {
  overflow: hidden scroll; vertical-align: text-bottom; background-color: field
}
option { padding: 0 2px 1px; min-height: 1.2em; white-space: nowrap }
:is(button, input):disabled { color: rgba(16, 16, 16, .3); cursor: default }
progress, meter { display: inline-block; box-sizing: border-box; width: 10em; height: 1em; vertical-align: -.2em }
meter { width: 5em }

dialog, [popover] {
  width: fit-content; height: fit-content; margin: auto; border: solid; background-color: canvas; color: canvastext
}
dialog { position: absolute; inset-inline: 0; padding: 1em }
dialog[open]:modal {
  position: fixed; inset-block: 0; overflow: auto; visibility: visible; interactivity: auto; overlay: auto !important;
  max-width: calc(100% - 6px - 2em); max-height: calc(100% - 6px - 2em)
}
[popover] { position: fixed; inset: 0; padding: .25em; overflow: auto }
[popover]:not(:popover-open, dialog[open]) { display: none }
[popover]:popover-open { overlay: auto !important }
[inert] { interactivity: inert !important }
[dir=rtl] { direction: rtl }
[dir=ltr] { direction: ltr }
[hidden]:not([hidden=until-found]) { display: none }
[hidden=until-found] { content-visibility: hidden }
`;
