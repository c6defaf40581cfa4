/** The use cases of a working day: importing records, dispatching, and watching for risks. */
@NullMarked
package dev.punctual.scheduling.day;

import org.jspecify.annotations.NullMarked;
