// Sizes and places that decide whether an element is on screen. Each page names the elements that are measured.
import { boxes, probe } from '../../support/probe';

boxes(
  'an inline element around blocks covers its edges and its blocks, and leaves their direction to its container',
  `<div data-box style="display: inline; padding: 8px; direction: rtl"><div data-box style="width: 20px; height: 20px; margin: 5px"></div></div>
   <div><div data-box style="display: inline; padding: 8px"><div></div></div></div>`,
  ['0 -8 800 81', '5 23 20 20', '0 58 8 51'],
);

boxes(
  'the margin of a formatting context lies under a float',
  `<div style="float: left; width: 90px; height: 50px"></div><div data-box style="display: grid; height: 60px; margin: 0 20px"></div>`,
  ['90 0 690 60'],
);

boxes(
  'a table makes room for its percentages, unless it is in a track',
  `<style>td { width: 25% } i { display: block; width: 20px }</style>
   <div data-box style="width: max-content"><table><tr><td><i></i></table></div>
   <div style="display: flex"><div data-box><table><tr><td><i></i></table></div></div>`,
  ['0 0 92 6', '0 6 26 6'],
);

boxes(
  'a fixed table that fits its content shares that width evenly',
  `<table style="width: fit-content; table-layout: fixed"><tr><td data-box><div style="width: 300px"></div><td data-box><div style="width: 40px"></div></table>`,
  ['2 2 172 2', '176 2 172 2'],
);

boxes(
  'a fixed table with a percentage for its width takes all the room, and 0% is a length in a comparison',
  `<div style="display: flex"><div data-box><table style="width: 100%; table-layout: fixed"><tr><td></table></div></div>
   <div data-box style="height: clamp(10px, 0%, 50px)"><div style="height: 90px"></div></div>`,
  ['0 0 800 6', '0 6 800 10'],
);

boxes(
  'a header cell is centred only where nothing asks for another alignment',
  `<style>th { width: 100px } i { display: inline-block; width: 10px; height: 20px; vertical-align: top }</style>
   <table><tr><th><i data-box></i></table><table style="text-align: right"><tr><th><i data-box></i></table>`,
  ['48 3 10 20', '93 29 10 20'],
);

boxes(
  'a percentage fills a cell that has a height, or that its table has stretched',
  `<table><tr><td style="height: 50px"><div data-box style="overflow: auto; height: 100%"><div style="height: 200px"></div></div></table>
   <table style="height: 5px"><tr><td style="padding: 10px"><div data-box style="height: calc(50% + 10px)"></div></table>`,
  ['3 3 0 50', '12 68 0 0'],
);

boxes(
  'a grid is narrower than an item that has a minimum of its own, or spans flexible columns',
  `<style>div { display: grid; width: min-content } i { display: block; width: 200px }</style>
   <div data-box><b style="min-width: 30px"><i></i></b></div>
   <div data-box style="grid-template-columns: 1fr 1fr"><b style="grid-column: span 2; margin: 0 22px"><i></i></b></div>`,
  ['0 0 30 0', '0 0 44 0'],
);

boxes(
  "a grid item's percentages are of its area, and its ratio may follow its row",
  `<div data-box style="display: grid; grid-template-columns: 100px 1fr"><div data-box style="width: 250px; height: 10px; margin: 10%"></div></div>
   <div style="display: grid; grid: 100px / 20px; justify-items: start"><div data-box style="aspect-ratio: 2"></div></div>
   <div data-box style="display: grid; grid-template-rows: 40px 30%; min-height: 25px"><div style="grid-row: 2; height: 160px"></div></div>`,
  ['0 0 800 30', '10 10 250 10', '0 30 200 100', '0 130 800 200'],
);

boxes(
  'a row of a grid grows to hold the items that go down to its baseline',
  `<div data-box style="display: grid; align-items: baseline; grid-template-columns: 1fr 1fr"><div style="height: 140px"></div>
   <div data-box style="display: grid"><div></div><div style="height: 80px"></div></div></div>`,
  ['0 0 800 220', '400 140 400 80'],
);

boxes(
  'in a column, a flexible item keeps its height only as a limit, and baselines are left edges',
  `<div style="display: flex; flex-direction: column"><div style="height: 134px; flex: 1"><div data-box style="height: 50%"></div><div style="height: 94px"></div></div></div>
   <div style="display: flex; flex-direction: column; max-height: 18px"><div data-box style="height: 33px; flex: 1"><div style="height: 138px"></div></div></div>
   <div dir="rtl" style="display: flex; flex-direction: column; align-items: baseline"><div data-box style="width: 10px"></div><div style="width: 200px"></div></div>`,
  ['0 0 800 0', '0 94 800 33', '600 112 10 0'],
);

boxes(
  "a scroller's baseline stays inside it, and pictures in a wrapping row keep their size",
  `<div data-box style="display: flex; align-items: baseline"><div></div><div style="overflow: auto; height: 100px"><canvas></canvas></div></div>
   <div style="display: flex; flex-wrap: wrap; width: 40px; height: 15px"><canvas data-box></canvas></div>`,
  ['0 0 800 100', '0 100 300 150'],
);

boxes(
  'a ratio carries a limit from one axis to the other',
  `<div style="display: flex; flex-direction: column"><div data-box style="max-width: 120px; aspect-ratio: 1"><div style="height: 150px"></div></div></div>
   <div data-box style="width: max-content; max-height: 100px; aspect-ratio: 1 / 2"><div style="width: 250px"></div></div>
   <div data-box style="position: absolute; width: 12px; height: 10%; aspect-ratio: 1"><div style="width: 180px"></div></div>`,
  ['0 0 120 120', '0 120 50 100', '0 220 180 60'],
);

probe(
  'a scroller reaches over all its grid tracks, and not over a negative margin at its end',
  `<div id="grid" style="display: grid; grid-template-rows: 10px 90px; height: 40px; overflow: auto"><div></div></div>
   <div id="back" dir="rtl" style="width: 100px; padding: 0 30px; overflow: auto"><div style="margin: 0 -20px"></div></div>`,
  ({ $ }) => [$('grid').scrollHeight, $('back').scrollWidth],
  [100, 160],
);

probe(
  'a layer takes no hits outside a transformed box that clips along the other axis',
  `<style>div { width: 50px; height: 50px; overflow-y: clip } i { display: block; position: relative; width: 200px; height: 50px }</style>
   <div><i id="free"></i></div><div style="transform: translateX(1px)"><i id="cut"></i></div>`,
  () => [25, 75].map((y) => document.elementFromPoint(100, y)?.id),
  ['free', ''],
);

probe(
  'a line covers the text that overflows from a block before it',
  `<div id="outer"><div style="height: 0"><p id="text" style="margin: 0">Some text</p></div><i style="display: inline-block; margin-left: 200px; height: 40px"></i></div>`,
  () => document.elementFromPoint(10, 10)?.id,
  'outer',
);

boxes(
  'an inline element around blocks begins at the baseline of a tall line',
  `<div data-box style="display: inline"><div data-box style="display: inline-block; width: 116px; height: 88px"></div><div data-box style="height: 9px"></div></div>`,
  ['0 74 800 27', '0 0 116 88', '0 92 800 9'],
);

boxes(
  'white space is no line for the edge of an inline element around blocks',
  `<div data-box style="display: inline; padding-left: 12px"> <div data-box style="height: 20px"></div></div>`,
  ['0 0 800 38', '0 18 800 20'],
);
