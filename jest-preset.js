module.exports = require('./dist/tapemark.js').preset();
