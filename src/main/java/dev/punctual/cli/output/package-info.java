/** What commands write to files and show in the terminal. */
@NullMarked
package dev.punctual.cli.output;

import org.jspecify.annotations.NullMarked;
