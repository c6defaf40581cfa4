/** Turns routes into the plan that users see: figures, broken rules, reasons and warnings. */
@NullMarked
package dev.punctual.planning.report;

import org.jspecify.annotations.NullMarked;
