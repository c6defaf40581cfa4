/** The ways to choose visits and take them off their tours. */
@NullMarked
package dev.punctual.search.alns.removal;

import org.jspecify.annotations.NullMarked;
