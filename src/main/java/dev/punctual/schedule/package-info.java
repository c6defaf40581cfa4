/**
 * The rules of a territory's published schedule, in plain Java with no database. None of it is public API.
 *
 * <p>Start with {@code order.WorkOrder}. The ERP and the field change work orders through {@code intake}, and the
 * dispatcher through {@code dispatch}. {@code snapshot} prepares days for the planner, {@code publish} turns the
 * resulting drafts into the schedule, {@code plan} describes stored plans, and {@code view} reads the schedule. All of
 * them reach stored data and the clock only through {@code ledger}. This package itself holds the small types that they
 * share.
 */
@NullMarked
package dev.punctual.schedule;

import org.jspecify.annotations.NullMarked;
