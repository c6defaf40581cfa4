/**
 * The server's use cases, which join the schedule's rules, the store and the planner. {@code day} serves callers who
 * wait, {@code run} does queued work, and {@code webhook} sends messages. This package itself holds what they share:
 * the node's settings, its clock, its pool of planners and its metrics.
 */
@NullMarked
package dev.punctual.scheduling;

import org.jspecify.annotations.NullMarked;
