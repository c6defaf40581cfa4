/** A territory's records in JSON. */
@NullMarked
package dev.punctual.format.json.record;

import org.jspecify.annotations.NullMarked;
