// Sizes that rest on an aspect ratio, a percentage or a track, where one axis decides the other.
import { boxes, probe } from '../../support/probe';

probe(
  'a picture of a percentage height makes its wrapper wider when the bar around them grows',
  `<div id="bar" style="display: flex; height: 60px"><a id="link" style="height: 100%"><canvas style="height: 50%"></canvas></a></div>`,
  ({ $ }) => ['60px', '100px'].map((height) => (($('bar').style.height = height), $('link').offsetWidth)),
  [60, 100],
);

boxes(
  'an inline element around blocks has no aspect ratio',
  `<div data-box style="display: inline; aspect-ratio: 1 / 2"><div></div></div><div data-box style="height:9px"></div>`,
  ['0 0 0 0', '0 0 800 9'],
);

boxes(
  'in a column, a limit on a width that fits the content limits the height through the ratio',
  `<div data-box style="display: flex; flex-direction: column"><div data-box style="width: fit-content; max-width: 121px; aspect-ratio: 1"><div data-box style="width: 125px; height: 129px"></div></div></div>`,
  ['0 0 800 121', '0 0 121 121', '0 0 125 129'],
);

boxes(
  'a grid item as wide as its content takes its width from its row through the ratio',
  `<div data-box style="display: grid; grid-template-rows: 40px auto; width: 1px"><div data-box style="width: max-content; aspect-ratio: 16 / 9"><div data-box style="width: 153px"></div></div></div>`,
  ['0 0 1 40', '0 0 71 40', '0 0 153 0'],
);

boxes(
  'the rows of a grid are sized in the height that its ratio gives, and may outgrow it',
  `<div data-box style="display: grid; gap: 16px; width: 60px; aspect-ratio: 1 / 2"><div data-box style="height: 100px"></div><div data-box style="overflow: hidden"><div data-box style="min-height: 118px"></div></div><div data-box style="height: 142px"></div></div>`,
  ['0 0 60 274', '0 0 60 100', '0 116 60 0', '0 116 60 118', '0 132 60 142'],
);

boxes(
  'a height that flexing cut short does not squeeze automatic rows',
  `<div data-box style="display: flex; flex-direction: column"><div data-box style="display: grid; max-height: 86px"><div data-box style="min-height: 10px"><div data-box style="height: 236px"></div></div></div></div>`,
  ['0 0 800 86', '0 0 800 86', '0 0 800 236', '0 0 800 236'],
);

boxes(
  'a table with a minimum of its own lets its row be lower than it is',
  `<div data-box style="display: grid; justify-items: center; height: 23px"><table data-box style="min-height: 0"><tbody><tr><td></td></tr></tbody></table><div data-box style="height: 158px;width:9px"></div></div>`,
  ['0 0 800 23', '397 0 6 6', '396 0 9 158'],
);

boxes(
  'a percentage height joins the baseline of a fixed row',
  `<div data-box style="display: grid; align-items: baseline; grid-template-columns: 40px 40px; grid-auto-rows: 30px"><div data-box style="height: 50%"></div><div data-box style="height: 144px"></div></div>`,
  ['0 0 800 30', '0 129 40 15', '40 0 40 144'],
);

boxes(
  'a fixed table fits the content of its first row only',
  `<table data-box style="width: fit-content; table-layout: fixed"><tbody><tr><td></td></tr><tr><td><div data-box style="width: 228px"></div></td></tr></tbody></table>`,
  ['0 0 6 10', '3 7 228 0'],
);

boxes(
  'an absolute inline box goes below a line that overflows',
  `<div data-box style="width: 191px"><canvas></canvas><canvas data-box style="position: absolute"></canvas></div>`,
  ['0 0 191 154', '0 154 300 150'],
);

boxes(
  'a percentage height gives a picture its width, through a wrapper',
  `<div data-box style="display: flex; height: 60px"><a data-box style="height: 100%"><canvas data-box style="height: 50%"></canvas></a><div data-box style="width: 20px"></div></div>`,
  ['0 0 800 60', '0 0 60 60', '0 0 60 30', '60 0 20 60'],
);

boxes(
  'a picture in a cell takes its percentage of the height that the cell asks for',
  `<table><tbody><tr><td data-box style="height: 43px"><canvas data-box style="height: 40%"></canvas></td><td data-box style="height: 90px"></td></tr></tbody></table>`,
  ['2 2 36 92', '3 37 34 17', '40 2 2 92'],
);

boxes(
  'in a column, a basis overrules the height that a picture takes its width from',
  `<div data-box style="display: flex; flex-direction: column"><canvas data-box style="height: 80px; width: fit-content; flex: 1"></canvas></div>`,
  ['0 0 800 150', '0 0 300 150'],
);

boxes(
  'such a picture may then be wider than its column',
  `<div data-box style="display: inline-flex; flex-direction: column"><canvas data-box style="height: 59px; margin-right: auto; flex: 2"></canvas></div>`,
  ['0 0 118 150', '0 0 300 150'],
);

boxes(
  'an empty item with a basis of 0 gets no height from its ratio',
  `<div data-box style="display: flex; align-items: end; flex-direction: column"><div data-box style="height: 153px; aspect-ratio: 1 / 2; flex: 1 1 0px"></div></div>`,
  ['0 0 800 0', '800 0 0 0'],
);

boxes(
  'stretching in a row of no definite height gives no width through the ratio',
  `<div data-box style="display: flex; align-items: start"><div data-box style="display: flex"><div data-box style="height: 102px"></div><div data-box style="aspect-ratio: 1 / 2"></div></div></div>`,
  ['0 0 800 102', '0 0 0 102', '0 0 0 102', '0 0 0 102'],
);

boxes(
  'an absolute table in a flex container makes room for its percentages',
  `<div data-box style="display: flex"><table data-box style="position: absolute"><tbody><tr><td></td><th data-box style="width: 25%"><div data-box style="width: 76px"></div></th></tr></tbody></table></div>`,
  ['0 0 800 0', '0 0 318 6', '238 2 78 2', '239 3 76 0'],
);

boxes(
  'an absolute box that clips is not held open by its content',
  `<div data-box style="position: absolute; overflow-x: clip; width: 15px; height: 155px; aspect-ratio: 16 / 9"><div data-box style="width: 166px"></div></div>`,
  ['0 0 15 155', '0 0 166 0'],
);

boxes(
  'an item from the first line to the last of one track spans nothing',
  `<div data-box style="display: grid; grid-template-columns: 2fr; width: min-content"><div data-box style="grid-column: 1 / -1"><div data-box style="width: 246px; height: 9px"></div></div></div>`,
  ['0 0 246 9', '0 0 246 9', '0 0 246 9'],
);

boxes(
  'a minimum width says how often auto-fit repeats in a grid that fits its content',
  `<div data-box style="display: grid; grid-template-columns: repeat(auto-fit, minmax(118px, 1fr)); min-width: 162px; position: absolute"><div data-box style="height: 9px"></div><div data-box style="height: 9px"></div></div>`,
  ['0 0 236 9', '0 0 118 9', '118 0 118 9'],
);

boxes(
  'a picture with a percentage width is not squeezed below its own',
  `<div data-box style="display: flex; width: 400px"><canvas data-box style="width: 78%; flex: 1"></canvas><div data-box style="width: 300px"></div></div>`,
  ['0 0 400 150', '0 0 300 150', '300 0 100 150'],
);

boxes(
  'a box that clips is not held open by its content, whatever its ratio',
  `<div data-box style="overflow: clip; height: 62px; position: absolute; aspect-ratio: 1"><div data-box style="width: 98px; height: 56px"></div></div>`,
  ['0 0 62 62', '0 0 98 56'],
);

boxes(
  'size containment keeps a ratio from growing to the content',
  `<div data-box style="contain: strict; width: 14px; aspect-ratio: 1"><div data-box style="height: 40px"></div></div>`,
  ['0 0 14 14', '0 0 14 40'],
);

boxes(
  'an absolute box that fits its content takes its width from its insets through the ratio',
  `<div data-box style="position: absolute; top: 76px; bottom: 21px; aspect-ratio: 1 / 2; width: fit-content"></div>`,
  ['0 76 252 503'],
);

boxes(
  'a basis overrules the height of a table in a column',
  `<div data-box style="display: flex; flex-direction: column"><table data-box style="height: 150px; flex: 1"><tbody><tr><th></th></tr></tbody></table></div>`,
  ['0 0 800 6', '0 0 800 6'],
);

boxes(
  'a column is laid out before size containment takes its height',
  `<div data-box style="display: flex; flex-direction: column-reverse; contain: strict; padding: 10px"><div data-box style="height: 70px"></div></div>`,
  ['0 0 800 20', '10 10 780 70'],
);

boxes(
  'percentage heights decide how a wrapping column wraps, and so its width',
  `<div data-box style="display: flex; flex-direction: column; flex-wrap: wrap; height: 80px; width: fit-content"><div data-box style="height: 51%"><div data-box style="width: 250px; height: 127px"></div></div><div data-box style="width: 150px; height: 10px"></div></div>`,
  ['0 0 250 80', '0 0 250 41', '0 0 250 127', '0 41 150 10'],
);

boxes(
  'a limit on the height limits what a picture asks of a float',
  `<div data-box style="float: left"><canvas data-box style="display: block; width: min-content; max-height: 56px"></canvas></div>`,
  ['0 0 112 56', '0 0 112 56'],
);

boxes(
  'an absolute table makes no room for percentages if its containing block is a flex container',
  `<div data-box style="display: flex; position: relative"><table data-box style="position: absolute"><tbody><tr><td></td><th data-box style="width: 25%"><div data-box style="width: 76px"></div></th></tr></tbody></table></div>`,
  ['0 0 800 0', '0 0 86 6', '6 2 78 2', '7 3 76 0'],
);

boxes(
  'the insets of a fixed row give a stretched item its width through the ratio',
  `<div data-box style="display: flex; position: fixed; top: 0; bottom: 500px"><div data-box style="aspect-ratio: 16 / 9"></div></div>`,
  ['0 0 178 100', '0 0 178 100'],
);

boxes(
  'so does the percentage height of a fixed row, for a picture',
  `<div data-box style="display: flex; height: 20%; position: fixed"><canvas data-box style="order: 0"></canvas></div>`,
  ['0 0 240 120', '0 0 240 120'],
);

boxes(
  'a column wraps at the height that its ratio gives',
  `<div data-box style="display: flex; flex-direction: column; flex-wrap: wrap; width: 26px; aspect-ratio: 1 / 2"><div data-box style="height: 30px; width: 2px"></div><div data-box style="width: 123px; height: 132px"></div></div>`,
  ['0 0 26 132', '0 0 2 30', '2 0 123 132'],
);

boxes(
  'a percentage height gives a box that fits its content its width through the ratio',
  `<div data-box style="height: 200px"><div data-box style="height: 50%; width: fit-content; aspect-ratio: 2"></div></div>`,
  ['0 0 800 200', '0 0 200 100'],
);

boxes(
  'the baseline of an inline flex container that scrolls is inside it',
  `<div data-box style="line-height: 20px"><div data-box style="display: inline-flex; overflow: auto; height: 30px"><div data-box style="height: 73px; width: 9px"></div></div><div data-box style="display: inline-block; width: 9px; height: 40px"></div></div>`,
  ['0 0 800 45', '0 10 9 30', '0 10 9 73', '9 0 9 40'],
);

boxes(
  'a table in a column keeps its minimum height, whatever its basis',
  `<div data-box style="display: flex; flex-direction: column; height: 20px"><table data-box style="min-height: 37px; flex: 1 1 0px"><tbody><tr><td></td></tr></tbody></table></div>`,
  ['0 0 800 20', '0 0 800 37'],
);
