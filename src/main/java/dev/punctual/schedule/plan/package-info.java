/** What is stored about a plan beside its routes: where it came from, what its run had read, and which days it has. */
@NullMarked
package dev.punctual.schedule.plan;

import org.jspecify.annotations.NullMarked;
