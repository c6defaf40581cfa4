/** Completes an upload with what is already stored: it applies partial updates, places addresses, and matches names. */
@NullMarked
package dev.punctual.format.upload;

import org.jspecify.annotations.NullMarked;
