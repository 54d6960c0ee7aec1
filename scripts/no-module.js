// Takes the place of a module that the bundle names and never uses.
module.exports = {};
