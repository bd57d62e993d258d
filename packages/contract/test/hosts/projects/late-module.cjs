document.addEventListener('ping', () => exports.pings++);
document.head.append(Object.assign(document.createElement('style'), { textContent: '.tall { margin-left: 2px }' }));
exports.pings = 0;
