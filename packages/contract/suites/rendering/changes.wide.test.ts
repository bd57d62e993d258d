// What is kept from one read to the next must not outlive a change.
import { probe } from '../../support/probe';

probe(
  'a property that is registered later changes the styles that use it, until its sheet goes',
  '<style>body { --late: 9px } #a { margin-left: var(--late, 1px) }</style><div id="a"></div>',
  ({ css }) => {
    const seen = [css('a', 'margin-left')];
    const sheet = document.head.appendChild(document.createElement('style'));
    sheet.textContent = "@property --late { syntax: '*'; inherits: false; initial-value: 3px }";
    seen.push(css('a', 'margin-left'));
    sheet.remove();
    return [...seen, css('a', 'margin-left')];
  },
  ['9px', '3px', '9px'],
);

probe(
  'a shadow tree registers no property',
  '<div id="host"></div>',
  ({ $, css }) => {
    const root = $('host').attachShadow({ mode: 'open' });
    root.innerHTML = `<style>@property --inner { syntax: '*'; inherits: false; initial-value: 3px }
      p { margin-left: var(--inner, 1px) }</style><p></p>`;
    return css(root.lastElementChild!, 'margin-left');
  },
  '1px',
);

probe(
  'a style follows a tick that only an ancestor or a sibling answers to',
  `<style>div:has(:checked) { visibility: hidden } :checked + p { order: 1 }</style>
    <div><input id="box" type="checkbox"><p id="next"></p><b><i id="deep"></i></b></div>`,
  ({ $, css }) =>
    [false, true, false].map((checked) => {
      $('box').checked = checked;
      return [css('deep', 'visibility'), css('next', 'order')].join();
    }),
  ['visible,0', 'hidden,1', 'visible,0'],
);

probe(
  'rows come and go in a track of absolute rows, which then takes rows in its flow and another padding',
  `<div style="height:30px"></div><div id="port" style="height:50px;overflow:hidden">
    <div id="track" style="position:relative;padding:5px"></div></div><div id="below"></div>`,
  ({ $, rect }) => {
    const show = (...styles: string[]) => {
      $('track').innerHTML = styles.map((style) => `<div style="width:9px;height:20px;${style}"></div>`).join('');
      $('port').scrollTop = 999;
      return [[...$('track').children].map(rect).join(), $('track').offsetHeight, $('port').scrollTop];
    };
    const seen = [show(), show('position:absolute'), show('position:absolute;top:100px'), show('position:absolute')];
    seen.push(show('', 'position:absolute'), show('position:absolute'));
    $('track').style.padding = '7px';
    return [...seen, show('position:absolute')];
  },
  [
    ['', 10, 0],
    ['5 35 9 20', 10, 0],
    ['5 60 9 20', 10, 70],
    ['5 35 9 20', 10, 0],
    ['5 35 9 20,5 55 9 20', 30, 0],
    ['5 35 9 20', 10, 0],
    ['7 37 9 20', 14, 0],
  ],
);
