/** How bad input is refused: every fault at once, each with the path of its field. */
@NullMarked
package dev.punctual.input;

import org.jspecify.annotations.NullMarked;
