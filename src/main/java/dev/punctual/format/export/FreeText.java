package dev.punctual.format.export;

/** A cell with an address or an attribute, which is text even if it looks like a number. */
record FreeText(String text) {}
