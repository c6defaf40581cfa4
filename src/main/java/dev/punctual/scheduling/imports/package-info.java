/**
 * The use cases that bring files into a territory, with the ERP profiles and geocoders that the operator offers for
 * them.
 */
@NullMarked
package dev.punctual.scheduling.imports;

import org.jspecify.annotations.NullMarked;
