/** Marks which types programs may rely on. */
@NullMarked
package dev.punctual.annotation;

import org.jspecify.annotations.NullMarked;
