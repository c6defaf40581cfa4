/** The use cases of a working day: taking in records and reports, dispatching, and watching for risks. */
@NullMarked
package dev.punctual.scheduling.day;

import org.jspecify.annotations.NullMarked;
