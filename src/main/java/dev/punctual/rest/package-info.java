/**
 * The HTTP API. The sub-packages hold its thin JAX-RS resources, by subject. This package holds what applies to them
 * all: the transaction around a change, the limit on concurrent calls, and errors as problem documents. It also has the
 * endpoints about the service itself.
 */
@NullMarked
package dev.punctual.rest;

import org.jspecify.annotations.NullMarked;
