/** The flags and input files that several commands share. */
@NullMarked
package dev.punctual.cli.arguments;

import org.jspecify.annotations.NullMarked;
