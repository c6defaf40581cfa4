/** Checks input and refuses it with all of its faults at once, each with the path of its field. */
@NullMarked
package dev.punctual.input;

import org.jspecify.annotations.NullMarked;
