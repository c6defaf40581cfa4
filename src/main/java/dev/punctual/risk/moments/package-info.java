/** Quick estimates from the first moments of each time, with which the search screens changes. */
@NullMarked
package dev.punctual.risk.moments;

import org.jspecify.annotations.NullMarked;
