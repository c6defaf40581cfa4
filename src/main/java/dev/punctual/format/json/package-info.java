/** The tools with which all JSON is read and written. */
@NullMarked
package dev.punctual.format.json;

import org.jspecify.annotations.NullMarked;
