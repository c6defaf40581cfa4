/**
 * The immutable problem and plan. Each value checks its own fields when it is made, and a {@link
 * dev.punctual.model.Problem} checks that its records fit together.
 */
@NullMarked
package dev.punctual.model;

import org.jspecify.annotations.NullMarked;
