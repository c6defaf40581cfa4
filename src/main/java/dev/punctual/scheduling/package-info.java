/** Runs searches on the server's managed executor: queued runs, and problems whose caller waits for the plan. */
@NullMarked
package dev.punctual.scheduling;

import org.jspecify.annotations.NullMarked;
