/** Who is calling and what they may do, with the endpoints for keys and the audit trail. */
@NullMarked
package dev.punctual.rest.access;

import org.jspecify.annotations.NullMarked;
