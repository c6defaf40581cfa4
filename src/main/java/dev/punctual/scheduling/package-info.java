/** The server's work on its managed threads: searches, queued or while a caller waits, webhooks, chores and metrics. */
@NullMarked
package dev.punctual.scheduling;

import org.jspecify.annotations.NullMarked;
