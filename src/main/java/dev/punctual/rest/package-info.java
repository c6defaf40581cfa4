/** The HTTP API: thin JAX-RS resources, the check of the key, and errors as problem documents. */
@NullMarked
package dev.punctual.rest;

import org.jspecify.annotations.NullMarked;
