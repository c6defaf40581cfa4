/** Splits typed addresses into words, and compares names in spite of accents, abbreviations and slips. */
@NullMarked
package dev.punctual.travel.address.text;

import org.jspecify.annotations.NullMarked;
