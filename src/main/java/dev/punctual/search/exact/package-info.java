/**
 * Searches that prove how good a plan is: branch and price for a fleet, and branch and bound for one route over
 * scenarios.
 */
@NullMarked
package dev.punctual.search.exact;

import org.jspecify.annotations.NullMarked;
