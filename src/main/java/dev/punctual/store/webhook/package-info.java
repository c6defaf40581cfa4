/** Webhooks, and the messages that are on their way to them. */
@NullMarked
package dev.punctual.store.webhook;

import org.jspecify.annotations.NullMarked;
