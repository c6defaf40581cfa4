/** Territories and their settings. */
@NullMarked
package dev.punctual.store.territory;

import org.jspecify.annotations.NullMarked;
