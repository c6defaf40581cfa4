/** API keys, the audit trail, and the answers that are remembered under idempotency keys. */
@NullMarked
package dev.punctual.store.access;

import org.jspecify.annotations.NullMarked;
