/**
 * The rules of a territory's published schedule, as plain Java. Three owners write to a request: the ERP through {@code
 * intake}, the field through {@code intake} too, and the dispatcher through {@code desk}. {@code view} reads the schedule,
 * and {@code publish} changes its days. All of them reach stored data and the clock only through a {@code Ledger}. None of
 * it is public API.
 */
@NullMarked
package dev.punctual.schedule;

import org.jspecify.annotations.NullMarked;
