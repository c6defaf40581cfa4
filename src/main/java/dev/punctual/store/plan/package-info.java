/** Stored plans, and the published days that point to them. */
@NullMarked
package dev.punctual.store.plan;

import org.jspecify.annotations.NullMarked;
