/** The options for planning and for learning in JSON. */
@NullMarked
package dev.punctual.format.json.options;

import org.jspecify.annotations.NullMarked;
