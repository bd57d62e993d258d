require('./required.css');
