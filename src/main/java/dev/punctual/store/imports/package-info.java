/** What a territory remembers about reading its files, and the names that an import is matched against. */
@NullMarked
package dev.punctual.store.imports;

import org.jspecify.annotations.NullMarked;
