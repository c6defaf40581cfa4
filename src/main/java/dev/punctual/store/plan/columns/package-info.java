/** The parts of a plan as groups of columns. */
@NullMarked
package dev.punctual.store.plan.columns;

import org.jspecify.annotations.NullMarked;
