/** Works out from the field's reports what has happened on each shift so far. */
@NullMarked
package dev.punctual.planning.progress;

import org.jspecify.annotations.NullMarked;
