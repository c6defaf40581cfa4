/** The endpoints for runs, plans, the schedule and changes to it. */
@NullMarked
package dev.punctual.rest.plan;

import org.jspecify.annotations.NullMarked;
