/** The command line: a thin layer over planning and the file formats. */
@NullMarked
package dev.punctual.cli;

import org.jspecify.annotations.NullMarked;
