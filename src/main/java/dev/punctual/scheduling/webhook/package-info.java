/** Sends webhook messages, to the hosts that the operator allows. */
@NullMarked
package dev.punctual.scheduling.webhook;

import org.jspecify.annotations.NullMarked;
