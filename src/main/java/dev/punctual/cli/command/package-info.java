/** One class for each command. */
@NullMarked
package dev.punctual.cli.command;

import org.jspecify.annotations.NullMarked;
