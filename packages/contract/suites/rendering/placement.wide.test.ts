// Floats, absolute boxes, writing modes, and the sizes that images and fonts bring with them.
import { probe } from '../../support/probe';

probe(
  'floats in sibling wrappers share a context, and nested content keeps clear of them',
  `<style>i { float: left; width: 100px; height: 40px } b { display: inline-block; width: 20px; height: 20px; vertical-align: top }</style>
   <div style="width: 250px"><div><i></i><i></i></div><div><i id="a"></i></div><div><div><b id="b"></b></div></div>
   <div><div id="c" style="clear: left; height: 5px"></div></div></div>`,
  ({ rect }) => ['a', 'b', 'c'].map((id) => rect(id)),
  ['0 40 100 40', '200 0 20 20', '0 80 250 5'],
);

probe(
  'an absolute child of a grid takes the area that it names, and one of a flex box its static place',
  `<style>i { position: absolute } b { position: absolute; width: 10px; height: 10px } div { position: relative }</style>
   <div style="display: grid; grid: 30px 40px / 50px [mid] 60px; gap: 10px; padding: 5px; width: 200px">
     <i id="a" style="grid-area: 2 / mid / 3 / -1; inset: 0"></i><i id="b" style="grid-column: 2 / 9; inset: 0"></i>
     <b id="c" style="grid-area: 1 / 1 / span 1 / span 1; place-self: end"></b>
   </div>
   <div style="display: flex; flex-direction: column; justify-content: right; width: 100px; height: 50px">
     <b id="d" style="align-self: self-start; direction: rtl"></b>
   </div>`,
  ({ rect }) => ['a', 'b', 'c', 'd'].map((id) => rect(id)),
  ['65 45 60 40', '65 0 145 90', '45 25 10 10', '90 90 10 10'],
);

probe(
  'a vertical writing mode turns blocks, flex lines, logical sizes and scrolling',
  `<div id="s" style="writing-mode: vertical-rl; width: 100px; height: 80px; overflow: hidden">
     <div id="a" style="block-size: 30px; margin-inline-start: 10px"></div>
     <div style="display: flex; width: 120px"><i style="height: 20px"></i><i id="b" style="flex: 1; margin-right: 5px"></i></div>
   </div>
   <div id="c" style="writing-mode: vertical-lr"><div style="width: 15px; height: 25px"></div><div style="width: 5px"></div></div>`,
  ({ $, rect }) => {
    const rects = ['a', 'b', 'c'].map((id) => rect(id));
    $('s').scrollLeft = -999;
    return [...rects, $('s').scrollLeft];
  },
  ['70 10 30 70', '-50 20 115 60', '0 80 20 25', -50],
);

const SVG = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='80' height='40'/%3E";

probe(
  'an image at a local address has its own size',
  `<style>img { display: block }</style><img id="a" src="${SVG}"><img id="b" src="${SVG}" style="width: 40px">`,
  ({ rect }) => [rect('a'), rect('b')],
  ['0 0 80 40', '0 40 40 20'],
);

probe(
  'a grid with no height repeats its rows once',
  '<div id="a" style="display: grid; grid-template-rows: repeat(auto-fill, 50px)"><i></i></div>',
  ({ rect }) => rect('a'),
  '0 0 800 50',
);

probe(
  'flex and grid containers make room as a browser does',
  `<style>.f { display: flex } i { display: block; flex: none } body > * { margin-bottom: 30px }</style>
   <div id="columns" class="f" style="flex-flow: column wrap; height: 40px; width: max-content">
     <i style="width: 30px; height: 30px"></i><i style="width: 20px; height: 30px"></i></div>
   <div id="picture" class="f" style="height: 20px; width: max-content"><canvas></canvas></div>
   <div class="f" style="flex-direction: column-reverse; justify-content: space-between; height: 10px">
     <i id="overflowing" style="height: 30px"></i></div>
   <div style="display: grid; grid-template-rows: 25% auto"><i style="height: 10px"></i><i id="second" style="height: 70px"></i></div>
   <i id="ratio" style="position: fixed; top: 0; bottom: 550px; aspect-ratio: 2; margin: 0"></i>`,
  ({ rect }) => ['columns', 'picture', 'overflowing', 'second', 'ratio'].map((id) => rect(id)),
  ['0 0 50 40', '0 70 40 20', '0 100 800 30', '0 180 800 70', '0 0 100 50'],
);

probe(
  'a float waits for a full line, a spanning cell leaves an empty row empty, and a line covers what lies under it',
  `<style>b { display: inline-block; vertical-align: top; width: 40px; height: 20px } td { padding: 0 }</style>
   <div style="display: flow-root; width: 50px"><b></b><b id="float" style="float: left"></b></div>
   <table style="border-spacing: 0"><tr><td rowspan="2" style="height: 50px"></td></tr><tr id="row"><td style="height: 10px"></td></tr></table>
   <div id="line" style="isolation: isolate"><b style="position: relative; z-index: -1"></b><b></b></div>`,
  ({ rect }) => [rect('float'), rect('row'), document.elementFromPoint(10, 100)!.id],
  ['0 20 40 20', '0 40 0 50', 'line'],
);

probe(
  'order moves a positioned item over the others, but not over what lies deep inside them',
  ['<i id="near"></i>', '<div><div><i id="deep"></i></div></div>']
    .map((inside) => `<div style="display: flex"><i id="last" style="order: 1; margin-left: -90px"></i>${inside}</div>`)
    .join('') + '<style>i { display: block; position: relative; width: 90px; height: 20px }</style>',
  () => [10, 30].map((y) => document.elementFromPoint(10, y)!.id),
  ['last', 'deep'],
);

probe(
  'a box with round corners that clips sideways takes no press on what overflows below it',
  ['0', '4px']
    .map((radius) => `<div style="overflow-x: clip; border-radius: ${radius}; height: 40px; margin-bottom: 60px">`)
    .map((start) => `${start}<div id="tall" style="height: 80px"></div></div>`)
    .join(''),
  () => [60, 160].map((y) => document.elementFromPoint(10, y)!.id),
  ['tall', ''],
);
